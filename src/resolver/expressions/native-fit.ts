// How well a call's arguments suit a form of a library's routine.
import type { NativeSignature, ParameterKind } from '../../common/native.js';
import type { Type } from '../../machine/type.js';
import type { Expression, Reference } from '../../parser/syntax.js';
import { numberIn } from '../build.js';
import { isStorage, storedType } from '../storage/locations.js';
import { isNumeric } from '../types.js';
import type { UnitContext } from '../unit-context.js';

/** `mended` is a wrong call whose meaning is plain, such as one with a stray argument at its end. */
export type Fit = 'exact' | 'mended' | 'bad';

/** Whether a number of one type can stand for a parameter of this kind, as it is. */
export function suits(type: Type, kind: ParameterKind): boolean {
  if (kind === 'words') return type !== 'character';
  return isNumeric(type) && (type === 'integer') === kind.startsWith('integer');
}

function argumentFit(unit: UnitContext, kind: ParameterKind, argument: Expression, isForgiving: boolean): Fit {
  const name = argument.kind === 'reference' && !argument.list ? unit.scope.get(argument) : undefined;
  const isRoutine = name?.role?.kind === 'external' || name?.role?.kind === 'intrinsic';
  if (kind === 'function' || kind === 'subroutine')
    return name !== undefined && (isRoutine || name.role === undefined) ? 'exact' : 'bad';
  if (isRoutine) return 'bad';
  if (kind === 'text' || kind === 'realOrText') return 'exact';
  // A variable is not fetched, since that would count as a use of its value.
  const value = isStorage(unit, argument) ? undefined : unit.value(argument);
  const { type } = value ?? storedType(unit, argument as Reference);
  const isValue = kind === 'integer' || kind === 'real';
  // Zero is the same word in either type.
  if (suits(type, kind) || (isValue && value && numberIn(value.code) === 0))
    return isValue && name?.dimensions ? 'mended' : 'exact';
  return isForgiving && isNumeric(type) ? 'mended' : 'bad';
}

export function fitOf(
  unit: UnitContext,
  signature: NativeSignature,
  list: readonly Expression[],
  isForgiving: boolean,
): Fit {
  const { takesAnything, takesFormattedList, mayLackArgument } = signature;
  const parameters = takesFormattedList ? signature.parameters.slice(0, -1) : signature.parameters;
  const hasStray = list.length > parameters.length && !takesFormattedList;
  if (takesAnything || (mayLackArgument && list.length === 0)) return 'exact';
  if (list.length < parameters.length || (hasStray && !isForgiving)) return 'bad';
  const fits = parameters.map(([, kind], index) => argumentFit(unit, kind, list[index], isForgiving));
  return fits.includes('bad') ? 'bad' : fits.includes('mended') || hasStray ? 'mended' : 'exact';
}
