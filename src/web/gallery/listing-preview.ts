// A page of the line printer as a small picture. It is set in the browser's own type, which takes a hundredth of the
// bytes that strokes would, and is cut down to the part that was printed on.
import { escaped } from '../../common/markup.js';

/** Ten characters and six lines to the inch. */
const [PITCH, LEADING] = [6, 10];
const LEAST = { columns: 48, lines: 12 };

/** `page` has what was printed on each line, pass by pass. */
export function listingPreview(page: readonly (readonly string[])[]): string {
  const lines = page.slice(
    page.findIndex((passes) => passes.length > 0),
    page.findLastIndex((passes) => passes.length > 0) + 1,
  );
  const columns = Math.max(LEAST.columns, ...lines.flat().map((pass) => pass.length));
  const [width, height] = [(columns + 4) * PITCH, (Math.max(LEAST.lines, lines.length) + 2) * LEADING];
  const texts = lines.flatMap((passes, row) =>
    passes.map(
      (pass) =>
        `<text x="${2 * PITCH}" y="${(row + 1.75) * LEADING}" ` +
        `textLength="${pass.length * PITCH}">${escaped(pass)}</text>`,
    ),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<g font-family="ui-monospace,'DejaVu Sans Mono',monospace" font-size="10" fill="#25242e" xml:space="preserve">
${[...new Set(texts)].join('\n')}
</g></svg>
`;
}
