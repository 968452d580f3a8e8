// Slips in numbers and in counted text.
import { STATEMENT_COLUMNS, type Card } from '../../common/card.js';
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import type { Field, Format } from '../../parser/format-syntax.js';
import type { Expression } from '../../parser/syntax.js';
import { isLocal, type UnitUses } from './uses.js';

/** More fields than this that end in a comma are a habit. */
const MOST_MISCOUNTS = 2;

/** A typewriter had no 1, and OCR still gives a small l for it. That is the variable L, which may well have a value. */
export function smallLetters({ names }: UnitUses, explained: Set<string>): Diagnostic[] {
  const suspects = [...names.values()].filter(({ name }) => name.includes('L') && !explained.has(name));
  return suspects.flatMap(({ name, uses }) => {
    const small = uses.filter(({ place: { card, column } }) =>
      card.text.slice(column - 1, column - 1 + name.length).includes('l'),
    );
    if (small.length === 0 || (small.length > 1 && small.length === uses.length)) return [];
    return small.flatMap(({ place }) => {
      const spelt = place.card.text.slice(place.column - 1, place.column - 1 + name.length);
      const code = place.card.text.replace(/'[^']*'|!.*/g, '');
      const meant = spelt.replaceAll('l', '1');
      if (/[a-km-z]/.test(code) || !/[A-Z]/.test(code) || !(/^\d+$/.test(meant) || names.has(meant))) return [];
      if (small.length === uses.length) explained.add(name);
      return diagnostic('warning', place, `${spelt} has a small l, and is read as ${name}`, `did you mean ${meant}?`);
    });
  });
}

export function lostPoints(unit: UnitUses): Diagnostic[] {
  return unit.quotients.flatMap(({ target, quotient: { left, right } }) => {
    const [above, below] = [left, right].map((side) => (side.kind === 'integer' ? Number(side.digits) : 0));
    if (above === 0 || above >= below || unit.typeOf(target) === 'INTEGER') return [];
    const message = `${above}/${below} is a division of whole numbers, and gives 0`;
    return diagnostic('warning', left.place, message, `did you mean ${above}./${below}?`);
  });
}

export function doubledSigns(unit: UnitUses): Diagnostic[] {
  return unit.doubledSigns.map((place) =>
    diagnostic('warning', place, 'this sign comes straight after an operator', 'has something been lost, or doubled?'),
  );
}

/** In COMMON, among dummies and under EQUIVALENCE, bounds were overrun on purpose. */
export function strayConstants({ names }: UnitUses): Diagnostic[] {
  const isConstant = ({ kind }: Expression): boolean => kind === 'integer' || kind === 'real';
  const arrays = [...names.values()].filter(({ dimensions, isNoVariable }) => dimensions && !isNoVariable);
  return arrays.flatMap((array) => {
    const { name, dimensions = [], uses } = array;
    return uses
      .filter(({ list }) => list?.some(isConstant))
      .flatMap(({ list = [] }) =>
        list.flatMap((subscript, position) => {
          if (subscript.kind === 'real')
            return diagnostic('warning', subscript.place, `this subscript of ${name} is a REAL constant`);
          if (subscript.kind !== 'integer' || !isLocal(array) || list.length !== dimensions.length) return [];
          const { lower, upper } = dimensions[position];
          const value = Number(subscript.digits);
          if (lower || upper.kind !== 'integer' || (value >= 1 && value <= Number(upper.digits))) return [];
          return diagnostic(
            'warning',
            subscript.place,
            `this subscript of ${name} is ${value}, outside 1 to ${upper.digits}`,
          );
        }),
      );
  });
}

function numberFieldsIn(format: Format): Field[] {
  return format.flatMap((item) =>
    item.kind === 'group'
      ? numberFieldsIn(item.items)
      : item.kind === 'field' && 'IFEDG'.includes(item.code)
        ? item
        : [],
  );
}

/** DEC let a field go without a width, but those who did so did not give widths to the rest of the format. */
export function lostWidths({ syntax }: UnitUses): Diagnostic[] {
  const found: Diagnostic[] = [];
  for (const { statement } of syntax.body) {
    const fields = statement.kind === 'format' ? numberFieldsIn(statement.format) : [];
    const bare = fields.filter(({ width }) => width === undefined);
    if (bare.length !== 1 || fields.length === 1) continue;
    found.push(diagnostic('warning', statement.place, `one ${bare[0].code} field of this format has no width`));
  }
  return found;
}

function textsIn(format: Format): string[] {
  return format.flatMap((item) =>
    item.kind === 'group' ? textsIn(item.items) : item.kind === 'text' ? item.text : [],
  );
}

/** An H field that is on one card, with the start of the descriptor that comes straight after it, if one does. */
interface CountedText {
  readonly card: Card;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly next: string;
}

function countedTextsOn(card: Card, texts: ReadonlySet<string>): CountedText[] {
  const found: CountedText[] = [];
  const count = /(\d+)H/gi;
  count.lastIndex = card.text.includes('\t') ? 0 : 6;
  for (let match = count.exec(card.text); match !== null; match = count.exec(card.text)) {
    const end = count.lastIndex + Number(match[1]);
    const text = card.text.slice(count.lastIndex, end);
    if (!texts.has(text)) continue;
    found.push({ card, start: match.index, end, text, next: card.text.slice(end, STATEMENT_COLUMNS).trim().charAt(0) });
    count.lastIndex = end;
  }
  return found;
}

function hasBareField(format: Format): boolean {
  return format.some((item, at) =>
    item.kind === 'group'
      ? hasBareField(item.items)
      : format[at - 1]?.kind === 'text' &&
        (item.kind === 'field' ? !item.width : item.kind === 'plusSign' || item.kind === 'move'),
  );
}

function endsInMark(text: string): boolean {
  return /[^/][,/]$/.test(text);
}

function miscounted({ card, start, end }: CountedText, message: string, count: number): Diagnostic {
  return diagnostic('warning', { card, column: start + 1, endColumn: end }, message, `did you mean ${count}H?`);
}

/**
 * A count that is one too large takes the comma after the text. The format is still legal, since that comma could be
 * left out, so this is suspect only in a unit whose author did not leave it out elsewhere. A count that is one too
 * small leaves a letter, which may pass for a descriptor.
 */
export function miscountedText({ syntax }: UnitUses, cardsOf: (first: Card) => readonly Card[]): Diagnostic[] {
  const formats = syntax.body.map(({ statement }) => statement).filter((statement) => statement.kind === 'format');
  if (!formats.some(({ format }) => hasBareField(format) || textsIn(format).some(endsInMark))) return [];
  const fields = formats.flatMap(({ place, format }) =>
    cardsOf(place.card).flatMap((card) => countedTextsOn(card, new Set(textsIn(format)))),
  );
  const short = fields.filter(
    ({ card, end, text }) => /[A-Z]{2}$/i.test(text) && /^[A-Z][,/)]/i.test(card.text.slice(end)),
  );
  const unparted = fields.filter((field) => /\w/.test(field.next) && !short.includes(field));
  const long = unparted.length <= MOST_MISCOUNTS && unparted.every(({ text }) => endsInMark(text)) ? unparted : [];
  return [
    ...short.map((field) =>
      miscounted(field, 'this H field stops one letter short of the end of its word', field.text.length + 1),
    ),
    ...long.map((field) => {
      const mark = field.text.endsWith(',') ? 'comma' : 'slash';
      return miscounted(field, `this H field takes the ${mark} after it as its last character`, field.text.length - 1);
    }),
  ];
}
