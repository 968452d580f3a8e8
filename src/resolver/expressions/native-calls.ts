import { counted } from '../../common/diagnostic.js';
import { formText, type NativeParameter, type ParameterKind } from '../../common/native.js';
import type { Expression, Reference } from '../../parser/syntax.js';
import { constant, numberIn, ONE, textIn, ZERO } from '../build.js';
import type { Code } from '../code.js';
import { asText, locateCopy, locateValue } from '../storage/access.js';
import { isStorage, storedType, type Location } from '../storage/locations.js';
import { isComplex, isNumeric, partType, TYPE_NAMES, type Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import { convert } from './conversions.js';
import { findCallee, procedureToken, type Native } from './linking.js';
import { suits } from './native-fit.js';

const WANTED: Readonly<Record<ParameterKind, string>> = {
  integer: 'INTEGER',
  integers: 'INTEGER',
  real: 'REAL',
  reals: 'REAL',
  words: 'a number',
  text: 'text',
  function: 'the name of a function',
  realOrText: 'REAL or text',
  subroutine: 'the name of a subroutine',
};

/** What an argument is, when it is not what is wanted. */
interface Mismatch {
  readonly kind: 'mismatch';
  readonly found: string;
  readonly hint?: string;
}

/** A call that cannot be right earns a warning and does nothing, so that the rest of the picture is still drawn. */
export function callNative(unit: UnitContext, { library, signature }: Native, call: Reference): Code {
  const { name, place } = call;
  const { parameters, mayLackArgument, takesAnything } = signature;
  const list: readonly Expression[] =
    mayLackArgument && !call.list?.length ? [{ kind: 'integer', digits: '0', place }] : (call.list ?? []);
  const { isForgiving } = unit.program.options.libraries[library].table;
  const form = `the form is ${formText(signature)}`;
  if (list.length < parameters.length || (list.length > parameters.length && !isForgiving && !takesAnything)) {
    const problem = `${name} takes ${counted(parameters.length, 'argument')}, not ${list.length}`;
    const lack = list.length < parameters.length ? ` (${parameters[list.length][0]} is missing)` : '';
    unit.program.tell('warning', place, `${problem}${lack}, so this call does nothing`, swallowedComma(list) ?? form);
    return ZERO;
  }
  const operands: Code[] = [];
  for (const [index, parameter] of parameters.entries()) {
    const operand = nativeArgument(unit, parameter, list[index], isForgiving);
    if (operand.kind !== 'mismatch') {
      operands.push(operand);
      continue;
    }
    const [title, kind] = parameter;
    const problem = `argument ${index + 1} (${title}) of ${name} must be ${WANTED[kind]}, not ${operand.found}`;
    unit.program.tell('warning', list[index].place, `${problem}, so this call does nothing`, operand.hint ?? form);
  }
  if (operands.length < parameters.length) return ZERO;
  const site = unit.site(place, { argumentPlaces: list.map((argument) => argument.place) });
  const { natives } = unit.program;
  const known = natives.findIndex((routine) => routine.signature === signature);
  return unit.service(
    'native',
    site,
    constant(known < 0 ? natives.push({ library, signature }) - 1 : known),
    ...operands,
  );
}

/** An H count that is too large takes the next argument into the text, and leaves a call that is still FORTRAN. */
function swallowedComma(list: readonly Expression[]): string | undefined {
  for (const argument of list) {
    if (argument.kind === 'text' && argument.isHollerith && /, *\w+ *$/.test(argument.text))
      return `check the H count: ${argument.text.length}H takes "${argument.text}"`;
  }
  return undefined;
}

function nativeArgument(
  unit: UnitContext,
  parameter: NativeParameter,
  argument: Expression,
  isForgiving: boolean,
): Code | Mismatch {
  const [, kind] = parameter;
  const { place } = argument;
  if (kind === 'function' || kind === 'subroutine') return functionArgument(unit, argument, kind);
  if (kind === 'text' || (kind === 'realOrText' && !isReal(unit, argument))) {
    if (isStorage(unit, argument)) return asText(unit, locateValue(unit, argument));
    const value = unit.value(argument);
    return value.type === 'character'
      ? unit.service('constantText', place, value.code)
      : asText(unit, locateCopy(unit, value, place));
  }
  const wanted = kind.startsWith('integer') ? 'integer' : 'real';
  const isTaken = (type: Type): boolean => suits(type, kind) || (isForgiving && isNumeric(type));
  if (kind === 'integers' || kind === 'reals' || kind === 'words') {
    const location = locateValue(unit, argument);
    if (!isTaken(location.type)) return { kind: 'mismatch', found: TYPE_NAMES[location.type] };
    return wordsOperand(unit, location, parameter);
  }
  const value = unit.value(argument);
  const { type, code } = value;
  // Zero is the same word in either type.
  if (isTaken(type) || numberIn(code) === 0)
    return wanted === 'integer' ? convert(unit, value, wanted, place).code : code;
  if (textIn(code) !== undefined) return { kind: 'mismatch', found: 'text' };
  const hint =
    numberIn(code) === undefined
      ? `convert it with ${wanted === 'real' ? 'FLOAT' : 'IFIX'}`
      : `write it ${wanted === 'real' ? 'with' : 'without'} a decimal point`;
  return { kind: 'mismatch', found: TYPE_NAMES[partType(type)], hint: isNumeric(type) ? hint : undefined };
}

/** Whether an argument that may be text is a number. */
function isReal(unit: UnitContext, argument: Expression): boolean {
  if (isStorage(unit, argument)) return ['real', 'double'].includes(storedType(unit, argument).type);
  const { type, code } = unit.value(argument);
  return type === 'real' || type === 'double' || numberIn(code) === 0;
}

/** How many elements beyond a variable's or an array's own are copied for a routine, in case it runs on into them. */
const SPARE_ELEMENTS = { variable: 64, array: 2048 };

/**
 * A routine sees numbers one to a word. Those that are kept otherwise are copied for it, and since a block may be
 * large, only as far as the routine is likely to go.
 */
function wordsOperand(unit: UnitContext, location: Location, [title, kind]: NativeParameter): Code {
  const { name, type, length, address, place } = location;
  const isArray = name.dimensions !== undefined;
  if (kind === 'reals' && isArray && type !== 'real' && type !== 'integer') {
    const taken = isComplex(type)
      ? 'its real and imaginary parts are taken in turn'
      : 'its values are taken as they are';
    const problem = `${name.name} is ${TYPE_NAMES[type]}, and the routine expects a REAL array for ${title}`;
    unit.program.tell('warning', place, problem, taken);
  }
  const isSpread = partType(type) === 'double' && isArray && kind === 'reals';
  if (!unit.program.bytes && !isSpread) return unit.service('words', place, address, location.end());
  const declared = name.parameter ? 1 : (numberIn(name.shape?.count ?? ONE) ?? 1);
  const own = isArray && declared === 1 ? Infinity : declared * (isComplex(type) ? 2 : 1);
  const most = own + SPARE_ELEMENTS[isArray ? 'array' : 'variable'];
  return unit.service(
    'copiedWords',
    place,
    constant({ type: partType(type), length }),
    address,
    location.end(),
    constant(most),
  );
}

/** Only a function can be meant here, so a missing EXTERNAL is forgiven. */
function functionArgument(unit: UnitContext, argument: Expression, kind: 'function' | 'subroutine'): Code | Mismatch {
  if (argument.kind !== 'reference' || argument.list) return { kind: 'mismatch', found: 'a value' };
  const { role } = unit.scope.get(argument);
  if (role?.kind === 'statementFunction')
    return { kind: 'mismatch', found: 'a statement function', hint: 'make it a FUNCTION' };
  const isProcedure = role
    ? role.kind === 'external' || role.kind === 'intrinsic'
    : findCallee(unit, argument) !== undefined;
  if (!isProcedure) return { kind: 'mismatch', found: 'a variable', hint: `name the ${kind} in an EXTERNAL statement` };
  return unit.service(
    kind === 'function' ? 'callback' : 'subroutineCallback',
    argument.place,
    procedureToken(unit, argument),
  );
}
