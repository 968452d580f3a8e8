// Finds where a program stops and its data begin, when no job card says so.
import { STATEMENT_COLUMNS, type Card } from '../common/card.js';
import {
  beginsSubprogram,
  endCardOf,
  isFortran,
  readsAsFortran,
  squeezed,
  cardGroupsOf,
  wordingOf,
  type CardGroup,
} from './layout.js';

interface Unit {
  readonly statements: CardGroup[];
  /** The position of its END card, if it has one. */
  readonly end?: number;
}

export interface Division {
  readonly source: Card[];
  readonly rest: Card[];
  readonly hasMainProgram: boolean;
}

function unitsOf(cards: readonly Card[], columns: number): Unit[] {
  const units: Unit[] = [];
  let statements: CardGroup[] = [];
  for (const statement of cardGroupsOf(cards, columns)) {
    const end = endCardOf(statement);
    const fields = statement.fields.filter((field) => end === undefined || field.index <= end);
    statements.push(end === undefined ? statement : { ...statement, fields });
    if (end === undefined) continue;
    units.push({ statements, end });
    statements = [];
  }
  return statements.length > 0 ? [...units, { statements }] : units;
}

const OPENING_STATEMENTS = 3;

function shareOfFortran(statements: readonly CardGroup[]): number {
  return statements.filter(isFortran).length / statements.length;
}

function isProgramUnit({ statements, end }: Unit, isMainExpected: boolean): boolean {
  const body = end === undefined ? statements : statements.slice(0, -1);
  if (body.length === 0) return false;
  if (end !== undefined && beginsSubprogram(body[0])) return true;
  if (end !== undefined) return shareOfFortran(body) >= 0.5;
  // Without an END it takes more to be sure: a title card may well read as a statement.
  if (body.length === 1 || !(isMainExpected ? isFortran(body[0]) : beginsSubprogram(body[0]))) return false;
  // Any number of data cards may follow where the END should be.
  const opensWell = beginsSubprogram(body[0]) && shareOfFortran(body.slice(0, OPENING_STATEMENTS)) === 1;
  return opensWell || shareOfFortran(body) >= 0.7;
}

function isMain(unit: Unit): boolean {
  return !beginsSubprogram(unit.statements[0]);
}

/** The source is the first program unit, and all that follows up to the last thing that is a program unit too. */
export function divideAtLastEnd(cards: readonly Card[], columns: number): Division {
  const units = unitsOf(cards, columns);
  const isMainExpected = !units.some((unit) => unit.end !== undefined && isMain(unit));
  let last = units.findLastIndex((unit, index) => index === 0 || isProgramUnit(unit, isMainExpected));
  // An END card punched twice is a slip in the source, not the first card of the data.
  while (units[last + 1]?.end === (units[last]?.end ?? NaN) + 1) last++;
  const size = (units[last]?.end ?? cards.length) + 1;
  return {
    source: cards.slice(0, size),
    rest: cards.slice(size),
    hasMainProgram: units.slice(0, last + 1).some(isMain),
  };
}

/** The source cut after each END, so that every program unit has the comments before it. */
export function cardsByUnit(source: readonly Card[], columns: number): Card[][] {
  const ends = unitsOf(source, columns).map(({ end = source.length }) => end + 1);
  return ends.map((end, index) => source.slice(ends[index - 1] ?? 0, index === ends.length - 1 ? undefined : end));
}

const HEADING = /^.*?(?:SUBROUTINE|FUNCTION)([A-Z][\w$]*)|^BLOCKDATA(\w+)/;

/** False only if the source surely has one main program at most, and no routine twice. It costs less than parsing. */
export function mayHoldRivals(source: readonly Card[], columns: number): boolean {
  const names = unitsOf(source, columns).map((unit) =>
    isMain(unit) ? '' : (HEADING.exec(wordingOf(unit.statements[0]))?.slice(1).join('') ?? '*'),
  );
  return new Set(names).size < names.length;
}

/** Whether the cards open with a program unit, rather than with data. */
export function opensWithProgram(cards: readonly Card[], columns: number): boolean {
  const [first]: (Unit | undefined)[] = unitsOf(cards, columns);
  return first !== undefined && isProgramUnit(first, true);
}

/** Whether cards after the last END are only blanks, sequence numbers and comments. */
export function isMereTrailer(cards: readonly Card[], columns: number): boolean {
  return cards.every(({ text }) =>
    /^(?:\s*$|!|[Cc*](?:\s*$|\s+(?![+-]?\.?\d)\S|\s*[-*=.C]{3}))/.test(text.slice(0, columns)),
  );
}

const SAMPLE_CARDS = 400;
const SHORT_DECK = 20;

const ALGOL = /^\s*(?:BEGIN|COMMENT|(?:[A-Z]+ +)?PROCEDURE) .*;|^\s*BEGIN\s*$|:=|\u2190/i;
/** Free-form source counts as FORTRAN here, so that the lexer can say what it is. */
const NAMED_END = /^\s*END +(?:MODULE|PROGRAM|SUBROUTINE|FUNCTION)\b/i;
const PUNCHED_AS_STATEMENT = /^(?:[ \d]{5}[ 0]|\d*\t)\s*[A-Za-z]|^\s*END\s*$/i;

/** Whether the cards might be FORTRAN, however badly transcribed. What fails this is not worth a list of errors. */
export function resemblesFortran(cards: readonly Card[]): boolean {
  const texts = cards
    .map((card) => card.text.slice(0, STATEMENT_COLUMNS))
    .filter((text) => !/^(?:[Cc*]|\s*(?:!|$)| {5}[^ 0])/.test(text));
  const sample = texts.slice(0, SAMPLE_CARDS);
  const unterminated = sample.filter((text) => !/;\s*$/.test(text));
  if (unterminated.length < 0.8 * sample.length && sample.some((text) => ALGOL.test(text))) return false;
  if (sample.length < SHORT_DECK && sample.some((text) => PUNCHED_AS_STATEMENT.test(text))) return true;
  if (texts.some((text) => NAMED_END.test(text))) return true;
  const statements = unterminated.filter((text) => readsAsFortran(squeezed(text).replace(/^\d+/, '')));
  return statements.length >= 0.4 * sample.length;
}
