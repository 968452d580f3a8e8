// IFTRAN becomes FORTRAN in two steps: its commands make the text, and then its structures become jumps.
//
// Every card that comes out has the file and the line of the one that it was made from, so messages point at the line
// that the user sees. No manual is known to us. The meaning is that which NCAR's own translator gives to examples.
import { wholeCard, type Card } from '../../common/card.js';
import { diagnostic } from '../../common/diagnostic.js';
import type { Limits } from '../../common/limits.js';
import { isEndCard } from '../formats/format.js';
import type { DeckHost } from '../substitute.js';
import { Commands } from './commands.js';
import { statementsIn } from './statements.js';
import { withoutStructures } from './structures.js';

/** With their operands, since a manual page or an assembler has lines that start in the same way. */
const COMMAND = /^\.(?:OP +[A-Z]{2}\b|(?:EL|AC) +[A-Z] *$|RE +(\W).+\1.*\1|SAVE +\w+ *$|IN\w* +\S+ *$)/i;
const INVOCATION = /^INVOKE\([^=]*\)$/;
/** Other structured FORTRANs have one half of such a pair, and not the other. */
const LOOP_OPENING = /^(DO|FOR|WHILE)\(.*\)$/;

/** The first card that only IFTRAN has. */
function signIn(cards: readonly Card[], columns: number): Card | undefined {
  const command = cards.find(({ text }) => COMMAND.test(text));
  if (command) return command;
  const statements = statementsIn(cards, columns);
  const wordings = new Set(statements.map(({ wording }) => wording));
  const isSign = ({ wording, isAssignment }: (typeof statements)[number]): boolean =>
    !isAssignment && (INVOCATION.test(wording) || wordings.has(`END${LOOP_OPENING.exec(wording)?.[1]}`));
  return statements.find(isSign)?.cards[0];
}

/** Up to the last END that closes some statements. A later one that closes none is a data card. */
function sizeOfSource(cards: readonly Card[], columns: number): number {
  let [size, hasStatements] = [0, true];
  cards.forEach(({ text }, index) => {
    const card = text.replace('\t', '      ').slice(0, columns);
    if (isEndCard(card) && hasStatements) size = index + 1;
    // END IF and its kin are statements like any other.
    hasStatements = !/^[ \d]{6,}END *$/i.test(card) && (hasStatements || /^[ \d]{6,}[A-Z]/i.test(card));
  });
  return size;
}

/** Gives the cards as they are unless they are IFTRAN. Throws a Fault for one that has no meaning. */
export function translated(cards: readonly Card[], limits: Limits, columns: number, host: DeckHost): readonly Card[] {
  // What follows the last END is data, which never went through the translator, unless it closes an .IF.
  let size = sizeOfSource(cards, columns);
  const source = (): readonly Card[] => cards.slice(0, size);
  const sign = signIn(source(), columns);
  if (sign === undefined) return cards;
  size = Math.max(size, cards.findLastIndex(({ text }) => /^\.(?:END|USE|CALL)/i.test(text)) + 1);
  const hint = 'a message shows a card as it has been translated, with its own line number';
  host.report(diagnostic('note', wholeCard(sign), 'this is IFTRAN, so the file is translated into FORTRAN', hint));
  const plain = new Commands(limits, columns, host).run(source());
  return withoutStructures(plain, columns).concat(cards.slice(size));
}
