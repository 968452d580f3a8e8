// Tells the text of a statement (Hollerith fields, quoted strings, a trailing comment) from its code, even when its
// punctuation is damaged.
import { wordingOf, type CardGroup } from './layout.js';

/** The marks that may close a string, by the mark that opens it. A plain quote is closed only by its like. */
function closersOf(opener: string): string | undefined {
  if (`'"@`.includes(opener)) return opener;
  return ["‘’‚′´'", '“”„″"'].find((family) => family.includes(opener));
}

/** For each field of the statement, and each of its characters, whether that character is code. */
export function codeMask(statement: CardGroup, width: number): boolean[][] {
  const text = statement.fields.map((field) => field.text.padEnd(width)).join('');
  const wording = wordingOf(statement);
  const isFormat = /^FORMAT[(%]/.test(wording);
  // In REAL*8 H, the 8 is a length.
  const beforeCount = /^(?:INTEGER|REAL|COMPLEX|LOGICAL|CHARACTER)\*[^/]*$/.test(wording) ? /[^\w$*]/ : /[^\w$]/;
  const isCode = new Array<boolean>(text.length).fill(true);
  const count = /(\d[\d ]*)(H?)/iy;
  let previous = '';
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (/\s/.test(character)) continue;
    // CDC quoted the text of a format with stars.
    const closers = isFormat && character === '*' ? '*' : closersOf(character);
    let [start, end] = [at + 1, at + 1];
    count.lastIndex = at;
    const number = count.exec(text);
    if (number !== null) {
      const isHollerith = number[2] !== '' && (isFormat || beforeCount.test(previous));
      start = at + number[0].length;
      end = Math.min(text.length, start + (isHollerith ? Number(number[1].replaceAll(' ', '')) : 0));
      at = end - 1;
    } else if (closers !== undefined) {
      while (end < text.length && !closers.includes(text[end])) end++;
      at = end;
    } else if (character === '!') {
      end = (Math.floor(at / width) + 1) * width;
      at = end - 1;
    }
    isCode.fill(false, start, end);
    previous = character;
  }
  return statement.fields.map((field, index) => isCode.slice(index * width, index * width + field.text.length));
}
