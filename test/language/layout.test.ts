// Every deck that runs is punched again, with blanks and continuations in other places, and must print the same.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../support/run.js';
import { DECKS, recordsOf } from './deck.js';

const WIDTH = 66;

/** The label and the text of each statement. */
function statementsOf(source: string) {
  const statements: { label: string; text: string }[] = [];
  for (const card of source.split('\n').filter((line) => /^[^C]/.test(line))) {
    const text = card.slice(6).padEnd(WIDTH);
    if (card[5] === ' ') statements.push({ label: card.slice(0, 5), text });
    else statements.at(-1)!.text += text;
  }
  return statements;
}

/** The pieces that a blank may come between: single characters, and whole texts, within which a blank counts. */
function piecesOf(text: string) {
  const isFormat = text.replaceAll(' ', '').startsWith('FORMAT(');
  const pieces: string[] = [];
  for (let at = 0; at < text.length;) {
    const rest = text.slice(at);
    const mayCount = (isFormat ? /^H/ : /^[HLR]/).test(rest);
    const count = mayCount
      ? (isFormat ? /(\d+)$/ : /[-+(),/=.*](\d+)$/).exec(
          pieces.map((piece) => (piece.length > 1 ? "'" : piece)).join(''),
        )?.[1]
      : undefined;
    const quoted = (isFormat ? /^('[^']*')+|^("[^"]*")+|^\*[^*]*\*/ : /^('[^']*')+/).exec(rest)?.[0];
    const piece = count ? rest.slice(0, Number(count) + 1) : (quoted ?? rest[0]);
    if (piece !== ' ') pieces.push(piece);
    at += piece.length;
  }
  return pieces;
}

function repunched(source: string, gaps: Iterator<number>) {
  return statementsOf(source)
    .flatMap(({ label, text }) => {
      let spread = '';
      for (const piece of piecesOf(text)) {
        const gap = gaps.next().value as number;
        // A negative gap leaves the rest of the card blank, so that the statement is continued there.
        spread += ' '.repeat(gap < 0 ? WIDTH - (spread.length % WIDTH) : gap) + piece;
      }
      const cards = spread.match(new RegExp(`.{1,${WIDTH}}`, 'g'))!;
      return cards.map((card, index) => (index === 0 ? `${label}0` : '     +') + card.trimEnd());
    })
    .join('\n');
}

const isPlainlyPunched = (source: string) =>
  source.split('\n').every((card) => /^(C|$|[ \d]{5}[ 1-9][^\t]{0,66}$)/.test(card));
const decks = DECKS.filter(
  (deck) => !deck.isInError && isPlainlyPunched(deck.source) && !/^(cards|slips)/.test(deck.name),
);
const gaps = fc.infiniteStream(
  fc.oneof(
    { weight: 12, arbitrary: fc.constant(0) },
    { weight: 7, arbitrary: fc.integer({ min: 1, max: 9 }) },
    { weight: 1, arbitrary: fc.constant(-1) },
  ),
);

test.each([...new Set(decks.map((deck) => deck.name.split('/')[0]))])('%s', (folder) => {
  for (const [seed, deck] of decks.entries()) {
    if (!deck.name.startsWith(`${folder}/`)) continue;
    const property = fc.property(gaps, (stream) => {
      const source = repunched(deck.source, stream);
      const files = new Map([...deck.filesBefore].map(([name, text]) => [name, new TextEncoder().encode(text)]));
      const { printer, outcome } = run(source, { ...deck.settings, files, data: deck.data || undefined });
      expect({ outcome, printer: recordsOf(printer) }, `${deck.name}\n${source}`).toEqual({
        outcome: 'done',
        printer: deck.printer,
      });
    });
    fc.assert(property, { seed, numRuns: 4 });
  }
});
