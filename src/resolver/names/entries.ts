// The ways into a unit, and the value that comes out of it.
import type { Place } from '../../common/card.js';
import { equal } from '../../machine/operations/arithmetic.js';
import type { Header, Identifier, Statement, UnitSyntax } from '../../parser/syntax.js';
import { apply, choice, constant, plus, sequence, store, ZERO } from '../build.js';
import { FIRST_TOKEN, IMAGINARY_RESULT, type Code, type EntryPoint, type Parameter } from '../code.js';
import { newTarget } from '../statements/flow.js';
import { loadValue, numberAt } from '../storage/access.js';
import { homeOf, locateName, type Location } from '../storage/locations.js';
import { isComplex, partType } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import type { Name } from './scope.js';

/** A header or an ENTRY. */
export interface Opening {
  readonly statement: Statement;
  readonly name?: Identifier;
  readonly dummies: readonly Identifier[];
  readonly place: Place;
}

export function openingsOf({ header, body }: UnitSyntax, calledBare: ReadonlySet<string>): Opening[] {
  const statements = [
    header,
    ...body.map(({ statement }) => statement).filter((statement) => statement.kind === 'entry'),
  ];
  // An ENTRY with no list took the arguments of its routine for CDC, and none for IBM. Its calls show which is meant.
  const unlisted = ({ name }: Pick<Header, 'name'>): readonly Identifier[] =>
    calledBare.has(name?.name ?? '') ? [] : header.dummies;
  return statements.map((statement) => ({
    statement,
    name: statement.name,
    dummies: (statement.dummies ?? unlisted(statement)).filter(({ name }) => name !== '*'),
    place: statement.name?.place ?? statement.place,
  }));
}

/** Makes a unit's entry points known to the rest of the program. Its names have been declared. */
export function declareEntries(unit: UnitContext, index: number, openings: readonly Opening[]): EntryPoint[] {
  const { scope, program } = unit;
  const kind = unit.syntax.header.unit;
  const parameterOf = (name: Name): Parameter => {
    const declared = scope.typeIfUsed(name);
    const isText = declared.type === 'character' && name.role?.kind !== 'external';
    return (name.parameter ??= { name: name.name, isText, isArray: name.dimensions !== undefined, declared });
  };
  return openings.map(({ name, dummies, place }, position) => {
    const twice = dummies.find((dummy, at) => dummies.findIndex((other) => other.name === dummy.name) < at);
    if (twice) program.tell('error', twice.place, `${twice.name} is in the list of arguments twice`);
    const returnsText =
      kind === 'function' && name !== undefined && scope.typeIfUsed(scope.get(name)).type === 'character';
    const parameters = dummies.map((dummy) => parameterOf(scope.get(dummy)));
    if (returnsText)
      parameters.unshift((scope.get(name).parameter ??= parameterOf(scope.get(openings[0].name ?? name))));
    const entry = { name: name?.name ?? unit.title, unit: index, start: newTarget(), parameters };
    const token = FIRST_TOKEN + program.entries.push(entry) - 1;
    if (kind === 'program' || kind === 'blockData') {
      if (position > 0) program.tell('error', place, 'only a subroutine or a function can have an ENTRY');
      return entry;
    }
    const earlier = program.routinesOf(unit.syntax).get(entry.name)?.place.card;
    if (earlier) program.tell('error', place, `${entry.name} is already defined, at ${earlier.file}:${earlier.line}`);
    else program.routinesOf(unit.syntax).set(entry.name, { kind, place, entry, token, returnsText });
    return entry;
  });
}

/** The variables that take a function's value, of which each entry has one. They all share their storage. */
export function resultsOf(unit: UnitContext, openings: readonly Opening[]): Name[] {
  if (unit.syntax.header.unit !== 'function') return [];
  const results = openings
    .flatMap(({ name }) => (name ? [unit.scope.variable(name)] : []))
    .filter((name) => !name.parameter);
  if (results.length < 2) return results;
  const home = homeOf(unit, results[0]);
  home.block.size = Math.max(home.block.size, unit.program.sizeOf({ type: 'doubleComplex' }));
  for (const result of results) Object.assign(result, { home, isShared: true });
  return results;
}

/**
 * The value with which a function returns. `entry` gives the position of the entry that was called, if that matters.
 */
export function resultCode(unit: UnitContext, results: readonly Name[], entry?: Code): Code {
  const locations = results.map((result) => locateName(unit, result, result.place));
  if (locations.length === 0) return ZERO;
  if (!entry) return valueReturned(unit, locations.find(({ type }) => isComplex(type)) ?? locations[0]);
  return locations
    .map((location) => valueReturned(unit, location))
    .reduce((other, value, index) => choice(apply(equal, entry, constant(index)), value, other));
}

function valueReturned(unit: UnitContext, location: Location): Code {
  const { type, length, name, address } = location;
  const part = (offset: number): Code => numberAt(unit, { type: partType(type), length }, plus(address, offset));
  if (isComplex(type) || name.hasImaginaryPart)
    return sequence([store(IMAGINARY_RESULT, part(unit.program.sizeOf({ type: partType(type) })))], part(0));
  if (type !== 'integer' || length !== 8) return part(0);
  const { code, second = ZERO } = loadValue(unit, location, address);
  return sequence([code, store(IMAGINARY_RESULT, second)], part(0));
}
