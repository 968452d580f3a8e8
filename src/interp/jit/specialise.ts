// Specialisation: copies a routine for the arguments that one call always passes, by propagating and folding constants.
//
// An argument arrives as its address and the bounds of its block, so each use of a dummy loads an address first, and
// each element of one is checked against bounds that are loaded too. In a brief routine that is most of the work. But
// storage is static, so most calls pass the same addresses every time. A copy of the routine made for those addresses
// has constants in their place, and the subscript checks that depend on nothing else are done here, once.
//
// It is the addresses that are fixed, and not the values at them, so the copy still loads and stores its arguments, and
// two dummies that share storage still do. The words that hold the addresses are set only by the call, so every load of
// one would have given the constant. Folding calls the same pure operations that the run would, and drops only
// constants, so no effect is lost or moved. An element becomes a plain address only if it is within its block. One that
// is outside keeps its check, and is reported if the run reaches it, and not before.
//
// Each instruction keeps its position, so the unit's jumps, entries and profile serve for the copy as well.
import { apply, constant, numberIn, plus, sequence, times } from '../../resolver/build.js';
import { fixedWord, type Code, type Element, type Shown, type UnitCode } from '../../resolver/code.js';

/** The unit as it would be if some words that it never sets held these values. */
export function specialised(unit: UnitCode, known: ReadonlyMap<number, number>): UnitCode {
  const instructions = unit.instructions.map((instruction) =>
    instruction.kind === 'jump' ? instruction : { ...instruction, code: folded(instruction.code, known) },
  );
  return { ...unit, instructions };
}

/** The number that a node always gives, whatever else it does. */
export function resultOf(code: Code): number | undefined {
  return code.kind === 'sequence' ? resultOf(code.result) : numberIn(code);
}

function folded(code: Code, known: ReadonlyMap<number, number>): Code {
  const fold = (part: Code): Code => folded(part, known);
  const foldShown = (shown: Shown): Shown => shown.map((variable) => ({ ...variable, code: fold(variable.code) }));
  switch (code.kind) {
    case 'constant':
      return code;
    case 'load': {
      const value = known.get(fixedWord(code) ?? NaN);
      return value === undefined ? { ...code, address: fold(code.address) } : constant(value);
    }
    case 'store':
      return { ...code, address: fold(code.address), value: fold(code.value) };
    case 'choice':
      return { ...code, test: fold(code.test), ifTrue: fold(code.ifTrue), ifFalse: fold(code.ifFalse) };
    case 'sequence':
      return sequence(code.steps.map(fold), fold(code.result));
    case 'apply':
      return apply(code.operation, ...code.operands.map(fold));
    case 'service':
      return { ...code, operands: code.operands.map(fold), shown: code.shown && foldShown(code.shown) };
    case 'element': {
      const terms = code.terms.map(({ subscript, stride }) => ({ subscript: fold(subscript), stride: fold(stride) }));
      return settled({
        ...code,
        origin: fold(code.origin),
        terms,
        start: fold(code.start),
        end: fold(code.end),
        shown: foldShown(code.shown),
      });
    }
    case 'call': {
      const given = code.arguments.map(({ address, start, end, isText }) => ({
        address: fold(address),
        start: fold(start),
        end: fold(end),
        isText,
      }));
      return { ...code, callee: fold(code.callee), arguments: given };
    }
  }
}

function settled(element: Element): Code {
  const sum = element.terms.reduce(
    (code, { subscript, stride }) => plus(code, times(subscript, stride)),
    element.origin,
  );
  const [address, start, end] = [sum, element.start, element.end].map((code) => numberIn(code) ?? NaN);
  return address >= start && address < end ? constant(address | 0) : element;
}
