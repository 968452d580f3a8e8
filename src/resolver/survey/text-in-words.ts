// Works out, from what a program does with text, how many characters it expects a word to hold.
//
// Text that stays in its own words comes out right on any machine whose words are long enough: a title that is read
// and printed with 20A4 shows nothing. The length matters in three cases. A word may be given more than it can hold.
// The words of an array may be taken one at a time in one place, and as a single run of characters in another, as when
// 4HABCD,4HEFGH goes to a plot routine, or a long constant is printed with A4. Or a word of text may be used as a
// number. So variables that stand for the same storage are put in groups, and each group is judged by all its uses.
import { counted } from '../../common/diagnostic.js';
import type { Field, Format } from '../../parser/format-syntax.js';
import type { DataSet, Expression, ItemGroup, ListItem, Specifier, Transfer } from '../../parser/syntax.js';
import { partType, wordsIn } from '../types.js';
import type { Sign } from './survey.js';
import { literalIn, type SketchedCall, type SketchedRoutines, type UnitSketch } from './unit-sketch.js';
import { dataSetsOf, itemsIn } from './walk.js';

/** A number of characters to the word, and what showed it. */
export interface Width extends Sign {
  readonly characters: number;
}

export interface TextInWords {
  /** The most characters that one word is given. */
  widest?: Width;
  /** The words of an array are filled to this width, and it is also taken as one run of text. */
  packed?: Width;
  /** The first width to which some array is filled, which may not matter. */
  usual?: Width;
  /** Text that is used as a number, so that the machine's own codes matter. */
  asNumber?: Sign;
  inDouble?: Sign;
}

interface Group {
  parent?: Group;
  width?: Width;
  isRun?: boolean;
  hasText?: boolean;
  asNumber?: Sign;
}

/** Narrower fields are more often for single characters than for whole words. */
export const SHORTEST_WORD = 4;
const LONGEST_WORD = 10;
/** No more of a format or a list than this is followed. */
const MOST_FIELDS = 400;
const BIT_FUNCTIONS = /^(?:MOD|I?AND|I?OR|ISHFT|[ILR]?SHIFT|FLD)$/;

function fieldsOf(format: Format, fields: Field[] = []): Field[] {
  for (const item of format) {
    if (item.kind !== 'field' && item.kind !== 'group') continue;
    for (let turn = 0; turn < Math.min(item.repeat, MOST_FIELDS) && fields.length < MOST_FIELDS; turn++) {
      const before = fields.length;
      if (item.kind === 'field') fields.push(item);
      else if (fieldsOf(item.items, fields).length === before) break;
    }
  }
  return fields;
}

function isNumber(expression: Expression): boolean {
  if (expression.kind === 'unary') return isNumber(expression.operand);
  return expression.kind === 'bits' || (literalIn(expression) ?? 0) > 1;
}

class TextFinder {
  readonly found: TextInWords = {};
  readonly groups = new Map<string, Group>();

  constructor(private readonly routines: SketchedRoutines) {}

  read(unit: UnitSketch): void {
    unit.statements.forEach((statement, position) => {
      for (const set of dataSetsOf(statement)) this.readData(unit, set);
      if (statement.kind === 'transfer') this.readTransfer(unit, statement);
      if (statement.kind === 'assignment') this.readPair(unit, statement.target, statement.value, true);
      if (statement.kind === 'equivalence')
        for (const [first, ...others] of statement.sets)
          for (const other of others) this.join(unit, first.name, unit, other.name);
      for (const expression of unit.expressions[position])
        if (expression.kind === 'binary') this.readOperation(unit, expression);
    });
    for (const call of unit.calls) this.readCall(unit, call);
  }

  private groupOf(unit: UnitSketch, name: string): Group {
    const key = `${unit.blocks.get(name) ?? unit.index}/${name}`;
    let group = this.groups.get(key) ?? {};
    this.groups.set(key, group);
    while (group.parent) group = group.parent;
    return group;
  }

  private join(unit: UnitSketch, name: string, otherUnit: UnitSketch, otherName: string): void {
    const [kept, joined] = [this.groupOf(unit, name), this.groupOf(otherUnit, otherName)];
    if (kept === joined) return;
    Object.assign(kept, { ...joined, ...kept });
    joined.parent = kept;
  }

  /** Notes that one element of a variable is given, or shows, so many characters. */
  private holds(unit: UnitSketch, name: string, width: Width, isGiven: boolean, fillsArray: boolean): void {
    const { found } = this;
    const { type, length } = unit.typeOf(name);
    if (type === 'character') return;
    if (partType(type) === 'double') found.inDouble ??= width;
    const group = this.groupOf(unit, name);
    if (isGiven) group.hasText = true;
    if (wordsIn(type) > 1 || length !== undefined || width.characters > LONGEST_WORD) return;
    if (
      (isGiven || (fillsArray && width.characters === LONGEST_WORD)) &&
      width.characters > (found.widest?.characters ?? 0)
    )
      found.widest = width;
    if (!fillsArray || width.characters < 2) return;
    if (width.characters > (group.width?.characters ?? 0)) group.width = width;
    found.usual ??= width;
  }

  private readData(unit: UnitSketch, { items, values }: DataSet): void {
    if (!values.some(({ value }) => value.kind === 'text')) return;
    const pending = values.flatMap(({ repeat, value }) =>
      Array<Expression>(Math.min(MOST_FIELDS, literalIn(repeat) ?? 1)).fill(value),
    );
    for (const item of items) {
      const [variable] = itemsIn(item);
      if (variable.kind !== 'reference') continue;
      const { name } = variable;
      const count = elementsIn(unit, item) ?? Infinity;
      const isLast = item === items.at(-1);
      const texts = pending.splice(0, count).filter((value) => value.kind === 'text');
      const longest = texts.reduce<(typeof texts)[number] | undefined>(
        (most, text) => (text.text.length > (most?.text.length ?? 0) ? text : most),
        undefined,
      );
      if (!longest) continue;
      const { text, place } = longest;
      const width = {
        characters: text.length,
        what: `text of ${counted(text.length, 'character')} for a word of ${name}`,
        place,
      };
      const runsOn =
        unit.isArray(name) &&
        (count === 1 ? isLast && items.length === 1 : texts.length < count && (texts.length === 1 || count < Infinity));
      const isEven = texts.length > 1 && texts.slice(0, -1).every((other) => other.text.length === text.length);
      if (runsOn && text.length > SHORTEST_WORD && !(isEven && text.length <= LONGEST_WORD && longest.isHollerith)) {
        Object.assign(this.groupOf(unit, name), { isRun: true, hasText: true });
        if (partType(unit.typeOf(name).type) === 'double') this.found.inDouble ??= width;
      } else {
        this.holds(unit, name, isEven ? width : { ...width, characters: text.trimEnd().length }, true, isEven);
      }
    }
  }

  private readTransfer(unit: UnitSketch, { specifiers, items, direction, recordLength, place }: Transfer): void {
    const [format, file] = ['FMT', 'UNIT'].map((wanted) => specifiers.find(({ name }) => name === wanted)?.value);
    if (recordLength && file && unit.isVariable(file) && unit.isArray(file.name))
      this.groupOf(unit, file.name).isRun = true;
    if (format === undefined || format.kind === 'star') return;
    const stated = unit.formats.get(literalIn(format) ?? 0);
    if (!stated) {
      // A format that is made at run time may hold anything.
      const double = items
        .flatMap(itemsIn)
        .find((item) => unit.isVariable(item) && partType(unit.typeOf(item.name).type) === 'double');
      if (double && (format.kind !== 'text' || /A\d/i.test(format.text)))
        this.found.inDouble ??= { what: 'a format', place };
      return;
    }
    const fields = fieldsOf(stated);
    if (!fields.some(({ code }) => code === 'A')) return;
    let next = 0;
    const take = (item: ListItem, count = elementsIn(unit, item)): void => {
      if (item.kind === 'group' && (item.items.length > 1 || item.items[0].kind === 'group')) {
        for (let turn = 0; turn < (turnsIn(item) ?? 1) && next < fields.length; turn++)
          item.items.forEach((inner) => take(inner));
        return;
      }
      const [variable] = itemsIn(item);
      const field = fields[Math.min(next, fields.length - 1)];
      // An array whose size is not known is taken to go on as far as its descriptor is repeated.
      const run = fields.findIndex((other, at) => at > next && other !== field);
      next = count === undefined ? (run < 0 ? fields.length : run) : next + count;
      if (field.code !== 'A' || !unit.isVariable(variable)) return;
      const width = { characters: field.width ?? 0, what: `A${field.width ?? ''} for ${variable.name}`, place };
      this.holds(unit, variable.name, width, direction === 'read', count !== 1);
    };
    for (const item of items) take(item);
  }

  /** An assignment, or a comparison. */
  private readPair(unit: UnitSketch, variable: Expression, value: Expression, isAssigned: boolean): void {
    if (!unit.isVariable(variable)) return;
    const { name } = variable;
    if (value.kind === 'text') {
      const characters = value.text.trimEnd().length;
      const width = {
        characters,
        what: `text of ${counted(characters, 'character')} for the word ${name}`,
        place: value.place,
      };
      this.holds(unit, name, width, true, false);
    } else if (isAssigned && unit.isVariable(value) && unit.isArray(name) && unit.isArray(value.name)) {
      this.join(unit, name, unit, value.name);
    }
  }

  private readOperation(unit: UnitSketch, { operator, left, right }: Expression & { kind: 'binary' }): void {
    for (const [one, other] of [
      [left, right],
      [right, left],
    ]) {
      if (other.kind === 'text') this.readPair(unit, one, other, false);
      else if (isNumber(other) && operator !== '**') this.usedAsNumber(unit, one);
    }
  }

  private usedAsNumber(unit: UnitSketch, operand: Expression): void {
    const { place } = operand;
    if (operand.kind === 'parentheses' && operand.inner.kind === 'binary')
      return this.usedAsNumber(unit, operand.inner.left);
    if (operand.kind === 'text') this.found.asNumber ??= { what: 'text that is used as a number', place };
    if (!unit.isVariable(operand) || unit.typeOf(operand.name).type === 'character') return;
    this.groupOf(unit, operand.name).asNumber ??= { what: `the use of the text in ${operand.name} as a number`, place };
  }

  private readCall(unit: UnitSketch, { name, list, isFunction }: SketchedCall): void {
    const routine = this.routines.get(name);
    if (list.length > 0 && BIT_FUNCTIONS.test(name))
      this.usedAsNumber(unit, list[name === 'FLD' ? list.length - 1 : 0]);
    list.forEach((argument, index) => {
      const dummy = routine?.dummies.at(index);
      if (argument.kind === 'text' && routine && dummy !== undefined) {
        const { length } = argument.text.trimEnd();
        const isArray = routine.unit.isArray(dummy);
        if (isArray && length > SHORTEST_WORD) this.groupOf(routine.unit, dummy).isRun = true;
        this.groupOf(routine.unit, dummy).hasText = true;
      }
      if (!unit.isVariable(argument) || !unit.isArray(argument.name)) return;
      if (routine && dummy !== undefined && routine.unit.isArray(dummy))
        this.join(routine.unit, dummy, unit, argument.name);
      const isWhole = argument.list?.every((subscript) => literalIn(subscript) === 1) ?? true;
      // A routine that is not the program's own can only take an array of text as one run.
      if (!routine && !isFunction && isWhole && !(argument.list && isPickedFrom(unit, argument.name)))
        this.groupOf(unit, argument.name).isRun = true;
    });
  }
}

/** Whether an array's other elements are passed too, as those of a table of labels are. */
function isPickedFrom(unit: UnitSketch, name: string): boolean {
  return unit.calls.some(({ list }) =>
    list.some((item) => item.kind === 'reference' && item.name === name && item.list && literalIn(item.list[0]) !== 1),
  );
}

function turnsIn({ loop }: ItemGroup): number | undefined {
  if (!loop) return 1;
  return Math.max(0, (literalIn(loop.last) ?? NaN) - (literalIn(loop.first) ?? NaN) + 1) || undefined;
}

function elementsIn(unit: UnitSketch, item: ListItem): number | undefined {
  if (item.kind === 'group')
    return (
      item.items.reduce((sum, inner) => sum + (elementsIn(unit, inner) ?? NaN), 0) * (turnsIn(item) ?? NaN) || undefined
    );
  if (item.kind !== 'reference' || item.list || !unit.isArray(item.name)) return 1;
  const count = unit.countOf(item.name);
  // DIMENSION A(1) is how a dummy argument of any size was declared.
  return count === 1 ? undefined : count;
}

function mayHaveText({ statements, expressions, formats }: UnitSketch): boolean {
  const isMadeFormat = ({ name, value }: Specifier): boolean =>
    name === 'FMT' && value.kind !== 'integer' && value.kind !== 'star';
  return (
    expressions.some((all) => all.some(({ kind }) => kind === 'text')) ||
    statements.some((statement) => statement.kind === 'transfer' && statement.specifiers.some(isMadeFormat)) ||
    [...formats.values()].some((format) => fieldsOf(format).some(({ code }) => code === 'A'))
  );
}

export function findTextInWords(units: readonly UnitSketch[], routines: SketchedRoutines): TextInWords {
  if (!units.some(mayHaveText)) return {};
  const finder = new TextFinder(routines);
  for (const unit of units) finder.read(unit);
  const { found } = finder;
  for (const { parent, width, isRun, hasText, asNumber } of finder.groups.values()) {
    if (parent) continue;
    if (isRun && width && width.characters >= SHORTEST_WORD && width.characters > (found.packed?.characters ?? 0))
      found.packed = width;
    if (hasText) found.asNumber ??= asNumber;
  }
  return found;
}
