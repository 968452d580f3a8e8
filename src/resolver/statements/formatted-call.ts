// A CALL that is also a WRITE. The 1620's CHAR read the rest of its arguments, and then the FORMAT that lay after the
// call, out of the compiled program. Here they are written to a hidden variable, and that is passed in their place.
import { Fault } from '../../common/diagnostic.js';
import { formsOf } from '../../common/native.js';
import type { Call, Reference, Specifier } from '../../parser/syntax.js';
import { findCallee } from '../expressions/linking.js';
import { callNative } from '../expressions/native-calls.js';
import type { Flow } from './flow.js';
import { transfer } from './transfers.js';

/** No program can spell this name. */
const HIDDEN = { name: 'the line of text', length: 200 };

function formatAfter(flow: Flow, call: Call): number {
  const { body } = flow.unit.syntax;
  const { label, statement } = body[body.findIndex((labelled) => labelled.statement === flow.current) + 1] ?? {};
  if (label !== undefined && statement.kind === 'format') return label;
  throw new Fault(`a call of ${call.routine.name} must be followed by its FORMAT`, undefined, call.routine.place);
}

/** Resolves the statement, if it is such a call. */
export function formattedCall(flow: Flow, call: Call): boolean {
  const { unit } = flow;
  const { name, list = [], place } = call.routine;
  const mayBe = unit.program.options.libraries.some(({ table }) =>
    formsOf(table, name).some((form) => form.takesFormattedList),
  );
  const callee = mayBe ? findCallee(unit, call.routine, list, true) : undefined;
  if (callee?.kind !== 'native' || !callee.signature.takesFormattedList) return false;
  const line: Reference = { kind: 'reference', name: HIDDEN.name, place };
  unit.scope.variable(line).declared = { type: 'character', length: HIDDEN.length };
  const specifiers: Specifier[] = [
    { name: 'UNIT', place, value: line },
    { name: 'FMT', place, value: { kind: 'integer', digits: String(formatAfter(flow, call)), place } },
  ];
  const plain = callee.signature.parameters.length - 1;
  transfer(flow, { kind: 'transfer', direction: 'write', specifiers, items: list.slice(plain), place });
  flow.do(callNative(unit, callee, { ...call.routine, list: [...list.slice(0, plain), line] }));
  return true;
}
