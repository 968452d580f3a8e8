// DATA statements, and the initial values in type statements.
import type { Place } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { fitted } from '../../machine/operations/arithmetic.js';
import type { DataSet, DataValue, Expression, ListItem, UnitSyntax } from '../../parser/syntax.js';
import { constant, numberIn, plus, textIn, ZERO } from '../build.js';
import type { InitialValue, Typed } from '../code.js';
import { asStored, constantInteger, unescaped } from '../expressions/conversions.js';
import { bitsLiteral, hexadecimalReal } from '../expressions/literals.js';
import type { Name, Structure } from '../names/scope.js';
import { dataSetsOf } from '../survey/walk.js';
import type { UnitContext } from '../unit-context.js';
import { contentsOf, type GivenWord } from './bit-patterns.js';
import { patternBytes } from './byte-access.js';
import { extentOf, locate, locateField, locateName, requireStatic, type Location } from './locations.js';
import { checkPacking, checkWordLength, WORD_HINT } from './word-length.js';

function allDataSets({ body }: UnitSyntax): DataSet[] {
  return body.flatMap(({ statement }) => dataSetsOf(statement));
}

/** Gives the numbers that went to INTEGERs which share their storage, since they may spell something else. */
export function initialise(unit: UnitContext): GivenWord[] {
  const given: GivenWord[] = [];
  for (const name of unit.scope.names.values()) {
    if (name.declared?.structure && !name.parameter && hasValues(name.declared.structure))
      unit.attempt(name.place, () => initialiseRecords(unit, locateName(unit, name, name.place)));
  }
  for (const set of allDataSets(unit.syntax))
    unit.attempt(set.items[0].place, () => new Initialiser(unit, set, given).run(set.items));
  for (const { name } of given) name.isUsed = false;
  return given;
}

function hasValues({ fields }: Structure): boolean {
  return [...fields.values()].some(
    ({ values, name }) => values ?? (name.declared?.structure && hasValues(name.declared.structure)),
  );
}

/** Gives each element of a RECORD the values that its STRUCTURE has. */
function initialiseRecords(unit: UnitContext, records: Location): void {
  requireStatic(records.name, 'have an initial value', records.place);
  const { size = 0, fields } = records.name.declared?.structure ?? {};
  for (let offset = 0; fields && offset < extentOf(unit, records.name); offset += size) {
    for (const field of fields.values()) {
      const location = locateField(unit, { ...records, address: plus(records.address, offset) }, field);
      if (field.values) new Initialiser(unit, { values: field.values }, []).fill(location);
      else initialiseRecords(unit, location);
    }
  }
}

/** Implied DOs may not take more turns than this, beyond one for each word that there is to set. */
const SPARE_TURNS = 100_000;

/** In words. A value with more copies than this is filling an array, and not spelling a number. */
const LONGEST_PATTERN = 4;

interface Pending {
  readonly value: Typed;
  readonly place: Place;
  /** What a REAL takes it for, if that is another value. */
  readonly asReal?: Typed;
  copies: number;
  /** How much of a long text has been used. */
  taken: number;
}

/** Deals one list of values out to one list of variables. */
class Initialiser {
  private next = 0;
  private pending?: Pending;
  private turns = 0;
  private firstUnset?: Location;
  /** What was filled last. */
  private latest?: Location;

  constructor(
    private readonly unit: UnitContext,
    private readonly set: Omit<DataSet, 'items'>,
    private readonly given: GivenWord[],
  ) {}

  private get values(): readonly DataValue[] {
    return this.set.values;
  }

  run(items: readonly ListItem[]): void {
    const { program } = this.unit;
    for (const item of items) this.fillItem(item);
    this.spill();
    const spare = this.current();
    if (spare?.taken)
      program.tell(
        'warning',
        spare.place,
        'this text is longer than its variables hold, and the rest is dropped',
        WORD_HINT,
      );
    else if (spare)
      program.tell('warning', spare.place, 'there are more values than variables, and the rest are dropped');
    if (this.firstUnset)
      program.tell(
        'warning',
        this.firstUnset.place,
        `there is no value for ${this.firstUnset.name.name}, so it starts as zero`,
      );
  }

  /** Text that is too long for the last element named runs on along its array, as in DATA T(1)/'A LONG TITLE'/. */
  private spill(): void {
    const { latest, unit } = this;
    if (!latest?.name.dimensions || latest.isWholeArray) return;
    const [first, start, size] = [latest.address, locateName(unit, latest.name, latest.place).address, latest.size].map(
      (code) => numberIn(code) ?? NaN,
    );
    const end = start + extentOf(unit, latest.name);
    for (
      let address = first + size;
      address < end && (this.set.runsOn ? this.current() : this.pending?.taken);
      address += size
    )
      this.fill({ ...latest, address: constant(address) });
  }

  private current(): Pending | undefined {
    while (!this.pending?.copies && this.next < this.values.length) {
      const { repeat, value } = this.values[this.next++];
      const copies = repeat ? constantInteger(this.unit, repeat, 'a repeat count') : 1;
      const typed = this.constantOf(value);
      const asReal =
        typed.pattern !== undefined && value.kind === 'reference' ? hexadecimalReal(value.name) : undefined;
      this.pending = { value: typed, asReal, place: value.place, copies: Math.max(0, copies), taken: 0 };
    }
    return this.pending?.copies ? this.pending : undefined;
  }

  private constantOf(expression: Expression): Typed {
    const { unit } = this;
    const { place } = expression;
    // O77 and Z3F look like names, and are names if a PARAMETER says so.
    const bare =
      expression.kind === 'reference' &&
      !unit.scope.names.get(expression.name)?.role &&
      /^(O[0-7]+|Z[\dA-F]+)$/.exec(expression.name);
    // What the constant is for is not known yet, so it may be as wide as a DOUBLE PRECISION.
    const words = Math.max(2, 64 / unit.program.options.machine.wordBits);
    if (bare)
      return bitsLiteral(
        unit,
        { kind: 'bits', digits: bare[0].slice(1), radix: bare[0][0] === 'O' ? 8 : 16, place },
        words,
      );
    if (expression.kind === 'bits') return bitsLiteral(unit, expression, words);
    const value = unit.value(expression);
    if (value.code.kind !== 'constant') throw new Fault('an initial value must be a constant', undefined, place);
    return value;
  }

  private fillItem(item: ListItem): void {
    const { unit } = this;
    if (item.kind === 'reference') return this.fill(locate(unit, item));
    if (item.kind !== 'group') throw new Fault('only a variable can be given an initial value', undefined, item.place);
    const { items, loop } = item;
    if (!loop) return items.forEach((inner) => this.fillItem(inner));
    const [first, last, step = 1] = [loop.first, loop.last, loop.step].map(
      (part) => part && constantInteger(unit, part, 'in DATA, a loop bound'),
    ) as number[];
    const outer = unit.bindings;
    for (let index = first; (last - index) * step >= 0 && !this.firstUnset; index += step) {
      const { words, characters, bytes } = unit.program.storage;
      if (++this.turns > 2 * (words + characters + bytes) + SPARE_TURNS)
        throw new Fault('this loop sets the same elements over and over', undefined, item.place);
      unit.bindings = new Map([...outer, [loop.variable.name, { type: 'integer', code: constant(index) }]]);
      for (const inner of items) this.fillItem(inner);
    }
    unit.bindings = outer;
  }

  fill(location: Location): void {
    const { name, place, isWholeArray } = location;
    if (name.parameter)
      throw new Fault(`${name.name} is a dummy argument, so it cannot have an initial value`, undefined, place);
    requireStatic(name, 'have an initial value', place);
    const [first, size] = [numberIn(location.address), numberIn(location.size)];
    if (first === undefined || size === undefined)
      throw new Fault(`this is not a fixed element within ${name.name}`, undefined, place);
    name.isSet = true;
    this.latest = location;
    const elements = isWholeArray ? (numberIn(name.shape?.count ?? ZERO) ?? 0) : 1;
    for (let done = 0; done < elements;) {
      const pending = this.current();
      if (!pending) {
        // To give an array only its first few values was common, and meant.
        if (done === 0) this.firstUnset ??= location;
        return;
      }
      const [value, isWhole] = this.take(pending, location, size);
      const count = isWhole ? Math.min(pending.copies, elements - done) : 1;
      if (pending.taken === 0) pending.copies -= count;
      this.unit.program.storage.initialValues.push({ address: first + done * size, count, value });
      if (location.type === 'integer') this.noteWords(name, pending, first + done * size, count, size);
      done += count;
    }
  }

  private noteWords(
    name: Name,
    { value: { code }, asReal }: Pending,
    first: number,
    count: number,
    size: number,
  ): void {
    const value = numberIn(code);
    if (value === undefined || !name.isShared || name.home?.block.title || count > LONGEST_PATTERN) return;
    for (let address = first; address < first + count * size; address += size)
      this.given.push({ name, address, value, isHexadecimal: asReal !== undefined });
  }

  /** The contents of one element, and whether they are all of the pending value. */
  private take(pending: Pending, location: Location, size: number): [InitialValue['value'], boolean] {
    const { unit } = this;
    const { program } = unit;
    const { type, name, isWholeArray } = location;
    const text = textIn(pending.value.code);
    if (text !== undefined && type === 'character')
      return [fitted(unescaped(unit, text, size, pending.place), size), true];
    // DEC let a CHARACTER be given its code.
    if (type === 'character' && pending.value.type === 'integer')
      return [fitted(String.fromCharCode(numberIn(pending.value.code) ?? 0), size), true];
    if (text === undefined) return [this.number(pending, location), true];
    // Long text runs on into the next element of an array. Elsewhere it does so only if no other value is waiting.
    const { hollerith, bytes } = program;
    const room = program.capacityOf(location);
    checkPacking(program, text, pending.place);
    const from = pending.taken;
    if (name.dimensions && room === hollerith.perWord && !bytes)
      checkWordLength(unit.program, text.length, pending.place);
    const runsOn = from + room < text.length && (isWholeArray || this.next === this.values.length);
    if (!runsOn && text.slice(from + room).trim() !== '') {
      unit.program.tell(
        'warning',
        pending.place,
        `this text is longer than ${name.name} holds, and the rest is dropped`,
        WORD_HINT,
      );
    }
    pending.taken = runsOn ? from + room : 0;
    const piece = text.slice(from, from + room);
    return [bytes?.textBytes(piece, size) ?? hollerith.pack(piece, size), from === 0 && !runsOn];
  }

  private number({ value: given, asReal, place }: Pending, location: Location): InitialValue['value'] {
    const { unit } = this;
    const { program } = unit;
    const { bytes, integers } = program;
    const { type, name } = location;
    if (type === 'character') throw new Fault(`${name.name} is CHARACTER, so its value must be text`, undefined, place);
    const isIbmReal = (type === 'real' || type === 'double') && asReal && bytes?.machine.name !== 'ibm360';
    const value = isIbmReal ? asReal : given;
    const size = program.sizeOf(location);
    const { pattern } = value;
    const width = BigInt(bytes ? 8 * size : size * integers.coding.bits);
    if (pattern !== undefined && pattern >> width !== 0n)
      program.tell(
        'warning',
        place,
        `this constant has more bits than ${name.name} holds, so the first are dropped`,
        WORD_HINT,
      );
    if (pattern !== undefined && bytes) return patternBytes(bytes, pattern, size);
    if (pattern !== undefined && size === 2 && pattern >> (width / 2n) !== 0n)
      return [pattern >> (width / 2n), pattern].map(integers.coding.withBits);
    const { code, second = ZERO } = asStored(unit, value, location, place);
    return contentsOf(program, location, numberIn(code) ?? 0, numberIn(second) ?? 0);
  }
}
