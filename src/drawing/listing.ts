// The line printer's output as pages, and a page as a frame. Many programs drew their pictures there.
import type { Frame, Ink, Mark, Point, Stroke } from '../devices/frame.js';
import { INCH, type Look } from '../devices/hardware.js';
import { outlineOf, rectangle, sum, turned } from './geometry.js';
import { CAPITAL_HEIGHT, type Font } from './lettering/font.js';
import { textMark } from './lettering/lettering.js';
import { EVERYWHERE } from './pen.js';

const PRINTER_COLUMNS = 132;
export const PAGE_LINES = 66;

/** Each line is what was printed on it, pass by pass. */
export type PrinterPage = readonly (readonly string[])[];

/** A line too long for the printer goes on in the next. */
function linesOf(printed: string): string[][] {
  const passes = printed.split('\r').map((pass) => [...pass.replace(/\p{Cc}/gu, ' ').trimEnd()]);
  const count = passes.reduce((most, pass) => Math.max(most, Math.ceil(pass.length / PRINTER_COLUMNS)), 1);
  return Array.from({ length: count }, (_, line) =>
    passes
      .map((pass) => pass.slice(line * PRINTER_COLUMNS, (line + 1) * PRINTER_COLUMNS).join(''))
      .filter((pass) => pass !== ''),
  );
}

/** A form feed starts a page, and so does the end of the last. Blank pages are left out. */
export function* printerPages(printed: string): Iterable<PrinterPage> {
  for (const [form] of printed.matchAll(/[^\f]+/g)) {
    let page: string[][] = [];
    const isBlank = (): boolean => page.every((passes) => passes.length === 0);
    for (const [text] of form.matchAll(/[^\n]*\n|[^\n]+/g)) {
      for (const line of linesOf(text.replace(/\n$/, ''))) {
        if (page.push(line) < PAGE_LINES) continue;
        if (!isBlank()) yield page;
        page = [];
      }
    }
    if (!isBlank()) yield page;
  }
}

// Ten characters and six lines to the inch, on the usual form of 14 7/8 by 11 inches. Lengths are millimetres.
const PITCH = INCH / 10;
const LEADING = INCH / 6;
const [WIDTH, HEIGHT] = [14.875 * INCH, PAGE_LINES * LEADING];
const LEFT = (WIDTH - PRINTER_COLUMNS * PITCH) / 2;
const TYPE_HEIGHT = (0.095 * INCH) / CAPITAL_HEIGHT;
/** A printer's type is broader than our lettering. */
const TYPE_STRETCH = 1.15;
const TYPE_WEIGHT = 0.3;

const FAN_FOLD = { paper: '#faf8ee', bars: '#dcebd9', holes: '#b9b7ad', ribbon: '#25242e' } as const;
const SPROCKET_STRIP = INCH / 2;
const HOLE_RADIUS = (5 / 64) * INCH;
const LINES_IN_A_BAR = 3;

/** Green bars, sprocket holes, and the perforations along which the strips tore off. */
function fanFold(ink: Ink): Mark[] {
  const fill = (points: Stroke, colour: string): Mark => ({ kind: 'fill', points, ...ink, colour });
  const bar = LINES_IN_A_BAR * LEADING;
  const bars = Array.from({ length: PAGE_LINES / LINES_IN_A_BAR / 2 }, (_, index) => {
    const top = HEIGHT - 2 * index * bar;
    return fill(outlineOf(rectangle(SPROCKET_STRIP, WIDTH - SPROCKET_STRIP, top - bar, top)), FAN_FOLD.bars);
  });
  const ring = Array.from({ length: 24 }, (_, step) => turned([HOLE_RADIUS, 0], (step * Math.PI) / 12));
  const holes = [SPROCKET_STRIP / 2, WIDTH - SPROCKET_STRIP / 2].flatMap((x) =>
    Array.from({ length: 22 }, (_, index) =>
      fill(
        ring.map((point) => sum(point, [x, ((index + 0.5) * INCH) / 2])),
        FAN_FOLD.holes,
      ),
    ),
  );
  const perforations = [SPROCKET_STRIP, WIDTH - SPROCKET_STRIP].map((x): Mark => ({
    kind: 'line',
    points: [
      [x, 0],
      [x, HEIGHT],
    ],
    ...ink,
    colour: FAN_FOLD.holes,
    width: 0.12,
  }));
  return [...bars, ...holes, ...perforations];
}

/** Pages count from 1. The frame has its paper among its marks, so it is to be drawn in the clean look. */
export function pageFrame(page: PrinterPage, number: number, look: Look, font: Font): Frame {
  const isPeriod = look === 'period';
  const ink: Ink = {
    pen: 'black',
    density: 1,
    width: TYPE_WEIGHT,
    ...(isPeriod && { colour: FAN_FOLD.ribbon }),
    card: { file: 'printer', line: number },
  };
  const lines = page.flatMap((passes, row) =>
    passes.flatMap((pass) => {
      // A character that the printer lacks still takes its place, and shows that something was there.
      const text = [...pass].map((character) => (font.glyph(character) ? character : '?')).join('');
      const origin: Point = [LEFT + PITCH / 2, HEIGHT - (row + 0.5) * LEADING];
      const mark = textMark(
        font,
        { text, origin, height: TYPE_HEIGHT, angle: 0, advance: [PITCH, 0], stretch: TYPE_STRETCH },
        EVERYWHERE,
        ink,
      );
      return mark === undefined ? [] : { ...mark, text: pass, pitch: PITCH };
    }),
  );
  const heading = {
    format: 'ghost-frame',
    version: 1,
    device: 'paper',
    frame: number,
    width: WIDTH,
    height: HEIGHT,
  } as const;
  return isPeriod
    ? { ...heading, background: FAN_FOLD.paper, marks: [...fanFold(ink), ...lines] }
    : { ...heading, marks: lines };
}
