// A page that is to be published must not say where its archive happened to lie.
import path from 'node:path';
import type { Diagnostic } from '../../common/diagnostic.js';
import type { CardReference } from '../../devices/frame.js';
import type { Reel, RunDetails, Showing } from '../../devices/writers/writer.js';
import { realPath } from '../sandbox.js';
import { foldersAbove } from '../sources/routine-finder.js';

export type PathHider = (text: string) => string;

/** Gives the function that takes these folders, and all those above them, off the front of any path in a text. */
export function pathHider(folders: readonly string[]): PathHider {
  const spellings = folders.flatMap((folder) => [
    path.normalize(folder),
    realPath(folder),
    ...foldersAbove(path.join(folder, 'file')),
  ]);
  const prefixes = [...new Set(spellings.map((folder) => path.join(folder, path.sep)))]
    .filter((prefix) => prefix !== path.parse(prefix).root && prefix !== `.${path.sep}`)
    .sort((one, other) => other.length - one.length)
    .map((prefix) => prefix.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const pattern = new RegExp(String.raw`(?<![\w./\\-])(?:${[...prefixes, String.raw`(?:\.\.[/\\])+`].join('|')})`, 'g');
  return (text) => text.replace(pattern, '');
}

export function hiddenIn(said: Diagnostic, hide: PathHider): Diagnostic {
  const { message, hint, file, trace } = said;
  return {
    ...said,
    message: hide(message),
    ...(hint !== undefined && { hint: hide(hint) }),
    ...(file !== undefined && { file: hide(file) }),
    ...(trace !== undefined && { trace: trace.map((call) => ({ ...call, file: hide(call.file) })) }),
  };
}

export function withoutPaths(reels: readonly Reel[], details: RunDetails, hide: PathHider): [Reel[], RunDetails] {
  const names = new Map<string, string>();
  const placed = <Placed extends CardReference>(card: Placed): Placed => {
    if (!names.has(card.file)) names.set(card.file, hide(card.file));
    return { ...card, file: names.get(card.file) };
  };
  async function* shown(showings: AsyncIterable<Showing>): AsyncIterable<Showing> {
    for await (const { frame, isRepeat } of showings) {
      yield {
        frame: {
          ...frame,
          marks: frame.marks.map((mark) => ('card' in mark ? { ...mark, card: placed(mark.card) } : mark)),
        },
        isRepeat,
      };
    }
  }
  const { cards, diagnostics, remarks } = details;
  return [
    reels.map((reel) => ({
      device: reel.device,
      sheet: reel.sheet,
      pictures: () => shown(reel.pictures()),
      film: () => shown(reel.film()),
    })),
    {
      ...details,
      cards: cards.map(placed),
      diagnostics: diagnostics?.map((said) => hiddenIn(said, hide)),
      remarks: remarks?.map(hide),
    },
  ];
}
