import { expect, test } from 'vitest';
import { run } from '../support/run.js';
import { DECKS, describe, recordsOf } from './deck.js';

function matching(pattern: string) {
  const pieces = pattern.split('...').map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return expect.stringMatching(new RegExp(`^${pieces.join('.*')}`));
}

test.each(DECKS.map((deck) => [deck.name, deck] as const))('%s', (_, deck) => {
  expect(deck.printer.length + deck.diagnostics.length + deck.filesAfter.size).toBeGreaterThan(0);
  const [walked, compiled, inBytes] = [{ jit: false }, { warmUp: 0 }, { warmUp: 0, isAlwaysBytes: true }].map(
    (tier) => {
      const files = new Map([...deck.filesBefore].map(([name, text]) => [name, new TextEncoder().encode(text)]));
      return run(deck.source, { ...deck.settings, ...tier, files, data: deck.data || undefined });
    },
  );
  expect({ printer: recordsOf(walked.printer), diagnostics: walked.diagnostics.map(describe) }).toEqual({
    printer: deck.printer,
    diagnostics: deck.diagnostics.map(matching),
  });
  expect(walked.outcome !== 'done').toBe(deck.isInError);
  for (const [name, text] of deck.filesAfter) expect(new TextDecoder().decode(walked.files.get(name))).toBe(text);
  expect(compiled).toEqual(walked);
  const remarks = walked.remarks.join();
  if (deck.chosen) expect(/the (\w+) machine/.exec(remarks)?.[1] ?? 'kdf9').toBe(deck.chosen);
  // A deck that is kept in words must be one that could not tell.
  if (deck.settings.machine === 'unix' || remarks.includes('unix machine'))
    expect([inBytes.printer, inBytes.outcome, inBytes.files]).toEqual([walked.printer, walked.outcome, walked.files]);
});
