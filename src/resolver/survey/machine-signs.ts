// The signs of the machine that a program was written for, and the weighing of them.
//
// Most signs say only where a program came from. REAL*8 is IBM's, but a program that has it runs rightly on any
// machine, and to move it would change the last digits of its results for nothing. Other signs say that the program
// goes wrong anywhere else, and only those are binding. So the usual machine is kept unless a binding sign excludes
// it. Then every sign has a vote, and the lesser ones settle which of the possible machines it is.
import type { Place } from '../../common/card.js';
import { isEbcdicText } from '../../machine/float-formats.js';
import { hasBytes, MACHINES, type Machine, type MachineName } from '../../machine/machine.js';
import { COMPARISONS } from '../../machine/operations/arithmetic.js';
import type { Expression, Specifier, Statement } from '../../parser/syntax.js';
import { generatorIn } from './generators.js';
import type { Sharing } from './sharing.js';
import type { Sign } from './survey.js';
import { SHORTEST_WORD, type TextInWords, type Width } from './text-in-words.js';
import type { SketchedRoutines, UnitSketch } from './unit-sketch.js';

export interface MachineSign extends Sign {
  /** The likeliest first. */
  readonly machines: readonly MachineName[];
  /** `always`, or only against a machine of 32 bits, which a single statement of FORTRAN 77 would otherwise bring. */
  readonly binds?: 'always' | 'againstBytes';
}

type Evidence = Omit<MachineSign, 'place'>;

const BYTE_MACHINES: readonly MachineName[] = ['ibm360', 'vax', 'unix'];
const DEC_MACHINES: readonly MachineName[] = ['vax', 'pdp10'];
const ALL = Object.values(MACHINES);

function machinesWhere(test: (machine: Machine) => boolean): MachineName[] {
  return ALL.filter(test).map(({ name }) => name);
}

const cdc = (what: string, binds: MachineSign['binds'] = 'againstBytes'): Evidence => ({
  what,
  machines: ['cdc'],
  binds,
});
const pdp10 = (what: string): Evidence => ({ what, machines: ['pdp10'], binds: 'againstBytes' });

/** Routines that only one maker supplied. */
const LIBRARY_NAMES: Readonly<Record<string, Evidence | undefined>> = {
  MASK: cdc('MASK', 'always'),
  FLD: { what: 'FLD', machines: ['univac1108'], binds: 'always' },
  IFILE: pdp10('IFILE'),
  OFILE: pdp10('OFILE'),
  SECNDS: { what: 'SECNDS', machines: ['vax'] },
  ASSIGN: { what: 'CALL ASSIGN', machines: ['vax'] },
  DATSW: { what: 'DATSW', machines: ['ibm1130'] },
};

function statementEvidence(statement: Statement): Evidence | undefined {
  switch (statement.kind) {
    case 'header':
      return statement.hasFileList ? cdc('a CDC file list') : undefined;
    case 'buffer':
      return cdc('BUFFER', 'always');
    case 'data':
      return statement.sets.some(({ runsOn }) => runsOn) ? cdc("CDC's form of DATA", 'always') : undefined;
    case 'structure':
      return { what: 'STRUCTURE', machines: ['vax', 'unix'], binds: 'always' };
    case 'type':
      if (statement.type.name === 'BOOLEAN') return cdc('BOOLEAN', 'always');
      if (statement.type.name === 'BYTE') return { what: 'BYTE', machines: ['vax', 'unix'], binds: 'always' };
      return statement.type.length && statement.type.name !== 'CHARACTER'
        ? { what: 'a length in bytes', machines: BYTE_MACHINES }
        : undefined;
    case 'dimension':
      return statement.declarators.some(({ dimensions }) => dimensions?.some(({ isSlashed }) => isSlashed))
        ? pdp10('a slash between bounds')
        : undefined;
    case 'fileOperation': {
      const isTen = ({ name, value }: Specifier): boolean =>
        name === 'DEVICE' || (name === 'ACCESS' && value.kind === 'text' && /^SEQ(?:IN|OUT)/i.test(value.text));
      return statement.specifiers.some(isTen) ? pdp10("the PDP-10's form of OPEN") : undefined;
    }
    case 'transfer':
      return statement.isOnTerminal ? { what: 'TYPE or ACCEPT', machines: DEC_MACHINES } : undefined;
    default:
      return undefined;
  }
}

function octalEvidence(digits: string, style?: 'cdc' | 'dec'): Evidence | undefined {
  const bits = /^[0-7]+$/.test(digits) ? BigInt(`0o${digits}`).toString(2).length : 0;
  const what = `an octal constant of ${digits.length} digits`;
  if (style === 'cdc' || digits.length === 20) return cdc(what, bits > 48 ? 'always' : 'againstBytes');
  if (digits.length !== 12) return style === 'dec' ? { what, machines: ['pdp10', 'vax'] } : undefined;
  const machines: MachineName[] = style === 'dec' ? ['pdp10'] : ['ibm7090', 'univac1108', 'pdp10'];
  // With its first bit set, it is negative only in a word of its own length.
  return { what, machines, binds: bits === 36 ? 'always' : bits > 32 ? 'againstBytes' : undefined };
}

function hexadecimalEvidence(digits: string): Evidence {
  const isText = digits.length % 8 === 0 && digits.match(/.{8}/g)?.every((word) => isEbcdicText(parseInt(word, 16)));
  if (isText && /^(?:40|[C-F].)+$/.test(digits))
    return { what: 'EBCDIC text in hexadecimal', machines: ['ibm360'], binds: 'always' };
  return {
    what: 'a hexadecimal constant',
    machines: BYTE_MACHINES,
    binds: /^[89A-F].{7}$/.test(digits) ? 'always' : undefined,
  };
}

const LOGICAL_NUMBER: Evidence = { what: 'a LOGICAL used as a number', machines: DEC_MACHINES, binds: 'always' };

function isLogical(unit: UnitSketch, operand: Expression): boolean {
  if (operand.kind === 'parentheses') return isLogical(unit, operand.inner);
  if (operand.kind === 'binary') return COMPARISONS[operand.operator] !== undefined;
  if (operand.kind !== 'reference') return operand.kind === 'logical';
  const { type, length } = unit.typeOf(operand.name);
  return type === 'logical' && length !== 1;
}

/** Most compilers let an INTEGER be given a LOGICAL, and gave it 1. So this counts only beside a sign of DEC's. */
function givesTruthToInteger(unit: UnitSketch, statement: Statement): boolean {
  return (
    statement.kind === 'assignment' &&
    isLogical(unit, statement.value) &&
    !statement.target.field &&
    unit.typeOf(statement.target.name).type === 'integer'
  );
}

function expressionEvidence(unit: UnitSketch, expression: Expression, isData: boolean): Evidence | undefined {
  switch (expression.kind) {
    case 'bits':
      return expression.radix === 8 ? octalEvidence(expression.digits, expression.style) : undefined;
    case 'text':
      return expression.isRightJustified || expression.isZeroFilled ? cdc("CDC's L or R constant") : undefined;
    case 'integer': {
      const size = Number(expression.digits);
      if (size < 2 ** 32) return undefined;
      const machines = machinesWhere(({ wordBits }) => size <= 2 ** (wordBits - 1));
      return machines.length === 0
        ? undefined
        : { what: `the constant ${expression.digits}`, machines, binds: 'always' };
    }
    case 'reference': {
      if (!isData || !unit.isVariable(expression)) return undefined;
      const { name } = expression;
      return /^O[0-7]+$/.test(name)
        ? octalEvidence(name.slice(1))
        : /^Z[\dA-F]+$/.test(name)
          ? hexadecimalEvidence(name.slice(1))
          : undefined;
    }
    case 'binary': {
      const { operator, left, right } = expression;
      return '+-*/'.includes(operator) && (isLogical(unit, left) || isLogical(unit, right))
        ? LOGICAL_NUMBER
        : undefined;
    }
    case 'unary':
      return expression.operator === '-' && isLogical(unit, expression.operand) ? LOGICAL_NUMBER : undefined;
    default:
      return undefined;
  }
}

function widthSigns({ widest, packed, usual }: TextInWords): MachineSign[] {
  const exactly = (width: Width): MachineName[] =>
    machinesWhere(({ charactersPerWord }) => charactersPerWord === width.characters);
  const signs: MachineSign[] = [];
  if (packed) signs.push({ ...packed, machines: exactly(packed), binds: 'always' });
  if (widest && widest.characters > SHORTEST_WORD) {
    const roomy = ALL.filter(({ charactersPerWord }) => charactersPerWord >= widest.characters).sort(
      (a, b) => a.charactersPerWord - b.charactersPerWord,
    );
    signs.push(
      { ...widest, machines: roomy.map(({ name }) => name), binds: 'always' },
      { ...widest, machines: exactly(widest) },
    );
  }
  if (usual) signs.push({ ...usual, machines: exactly(usual) });
  return signs.filter(({ machines }) => machines.length > 0);
}

export function findMachineSigns(
  units: readonly UnitSketch[],
  routines: SketchedRoutines,
  sharing: Sharing,
  text: TextInWords,
): MachineSign[] {
  const signs = new Map<string, MachineSign>();
  const add = (evidence: Evidence | undefined, place: Place): void => {
    // However often a sign is repeated, it has one vote.
    const key = evidence && `${evidence.what.replace(/\d+/g, '')}${evidence.machines.join()}${evidence.binds}`;
    if (key && !signs.has(key)) signs.set(key, { ...evidence, place });
  };
  const { parts, bitsRead, longs, sizes } = sharing;
  for (const sign of widthSigns(text)) add(sign, sign.place);
  if (parts) add({ ...parts, machines: BYTE_MACHINES, binds: 'always' }, parts.place);
  if (bitsRead) add({ ...bitsRead, machines: ['unix', 'ibm360', 'vax'], binds: 'always' }, bitsRead.place);
  if (longs) add({ ...longs, machines: ['unix', 'vax'], binds: 'always' }, longs.place);
  if (sizes) add({ ...sizes, machines: BYTE_MACHINES }, sizes.place);
  let shift: Place | undefined;
  let truth: Place | undefined;
  for (const unit of units) {
    const boolean = unit.syntax.body.find(({ mode }) => mode === 'boolean')?.statement;
    if (boolean) add({ what: 'B in column 1', machines: ['ibm7090'], binds: 'always' }, boolean.place);
    unit.statements.forEach((statement, position) => {
      add(statementEvidence(statement), statement.place);
      if (givesTruthToInteger(unit, statement)) truth ??= statement.place;
      const isData = statement.kind === 'data' || statement.kind === 'type';
      for (const expression of unit.expressions[position])
        if (!(longs && expression.kind === 'integer'))
          add(expressionEvidence(unit, expression, isData), expression.place);
    });
    for (const { name, list, isFunction } of unit.calls) {
      if (!(name in LIBRARY_NAMES || name === 'SHIFT') || routines.has(name) || list.length === 0) continue;
      if (unit.isLocalRoutine(name) || (['MASK', 'FLD', 'SHIFT'].includes(name) && !isFunction)) continue;
      add(LIBRARY_NAMES[name], list[0].place);
      if (name === 'SHIFT') shift ??= list[0].place;
    }
    const { bits, place } = generatorIn(unit) ?? {};
    const what = `a generator for words of ${bits} bits`;
    if (place) add({ what, machines: machinesWhere(({ wordBits }) => wordBits === bits), binds: 'always' }, place);
  }
  const isCdc = [...signs.values()].some(({ machines }) => machines.join() === 'cdc');
  const isDec = [...signs.values()].some(({ machines }) => DEC_MACHINES.includes(machines[0]));
  if (truth && isDec) add(LOGICAL_NUMBER, truth);
  if (shift && isCdc) add(cdc("CDC's SHIFT", 'always'), shift);
  // Once the codes of characters matter, so does whatever says whose codes they are. Two to a word says too little.
  const codesMatter = ({ machines }: MachineSign): boolean =>
    text.asNumber !== undefined && machines[0] !== 'ibm1130' && machines.join() !== DEC_MACHINES.join();
  // The first that binds is the one that is named, so those that bind in their own right go first.
  const all = [...signs.values()].sort((a, b) => Number(b.binds === 'always') - Number(a.binds === 'always'));
  return all.map((sign) => (codesMatter(sign) ? { ...sign, binds: 'always' } : sign));
}

const BINDING_VOTES = 4;

/** The machine that the signs show, with the sign that decided, unless the usual machine will do. */
export function weighSigns(
  signs: readonly MachineSign[],
  usual: MachineName,
): { readonly machine: MachineName; readonly sign: Sign } | undefined {
  const isBinding = ({ binds }: MachineSign): boolean =>
    binds === 'always' || (binds === 'againstBytes' && hasBytes(MACHINES[usual]));
  const against = signs.filter((sign) => isBinding(sign) && !sign.machines.includes(usual));
  const votesFor = (machine: MachineName): number =>
    signs.reduce((sum, sign) => sum + (!sign.machines.includes(machine) ? 0 : isBinding(sign) ? BINDING_VOTES : 1), 0);
  const candidates = against.flatMap((sign) => sign.machines.map((machine) => ({ machine, sign })));
  const best = candidates.toSorted((a, b) => votesFor(b.machine) - votesFor(a.machine)).at(0);
  return best && votesFor(best.machine) >= votesFor(usual) ? best : undefined;
}
