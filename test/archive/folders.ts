import { punch } from '../support/run.js';
import { workspace } from '../support/cli.js';

/** A working folder with these files in `in`, and the means to batch them into `out`. */
export function archive(decks: Record<string, string | Uint8Array>) {
  const space = workspace(
    Object.fromEntries(Object.entries(decks).map(([name, contents]) => [`in/${name}`, contents])),
  );
  const manifest = (out = 'out') => JSON.parse(space.read(`${out}/manifest.json`));
  const entries = () => Object.fromEntries(manifest().decks.map((entry) => [entry.name, entry]));
  const batch = (options = '') => space.ghostf(`batch in -o out -f json ${options}`.trim());
  /** How many decks a batch ran, not counting those that it skipped. */
  const ran = (options = '') => Number(/Ran (\d+)/.exec(batch(options).stderr)![1]);
  const ignored = () => Object.fromEntries(manifest().ignored.map(({ name, reason }) => [name, reason]));
  const printed = (name: string) => space.read(`out/${name}/printer.txt`).trim();
  return { ...space, ignored, printed, manifest, entries, batch, ran };
}

/** A subroutine that prints a word, and then does some more. */
export const routine = (name: string, word: string, ...more: string[]) =>
  `${punch(`SUBROUTINE ${name}`, 'WRITE(6,1)', `1 FORMAT(' ${word}')`, ...more, 'RETURN', 'END')}\n`;
