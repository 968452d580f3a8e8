// The resolved program: a tree in which every name has become an address and every operator a function. Types are
// gone too. A complex value is two real ones, a LOGICAL value is a boolean, and a CHARACTER value is a string.
import type { Place } from '../common/card.js';
import type { NativeSignature } from '../common/native.js';
import type { SizedType } from '../machine/byte-coding.js';
import type { Pure, Value } from '../machine/operations/operation.js';
import type { ServiceName } from './services.js';
import type { Type } from './types.js';

type Node<Kind extends string, Parts> = Readonly<{ kind: Kind } & Parts>;

/** Somewhere that the run may have to speak of. Nodes refer to it by its index in the program. */
export interface Site {
  readonly routine: string;
  readonly place: Place;
  readonly argumentPlaces?: readonly Place[];
  /** Set for a CALL statement, which can be passed over because nothing waits for its value. */
  readonly isCall?: boolean;
}

export interface Term {
  readonly subscript: Code;
  readonly stride: Code;
}

/** The address `origin` + each subscript times its stride, which must be at least `start` and less than `end`. */
export type Element = Node<
  'element',
  { origin: Code; terms: readonly Term[]; start: Code; end: Code; array: ArrayDescription; site: number; shown: Shown }
>;

/** What a message about a stray subscript needs. */
interface ArrayDescription {
  readonly name: string;
  /** What the subscript has strayed from, such as "COMMON /GRID/". */
  readonly block: string;
  readonly isText: boolean;
  /** For an element that is only read, how far outside its block counts as just outside. */
  readonly reach?: number;
}

/**
 * The variables of a statement, whose values an error there is to show. Their code has no effects, and is no part of
 * the node's usual work.
 */
export type Shown = readonly { readonly name: string; readonly type: Type; readonly code: Code }[];

/** What a load or a store moves in the memory of bytes, under the name that a DataView has for it. */
export type Cell = 'Int8' | 'Int16' | 'Int32' | 'Float32' | 'Float64';

/**
 * An argument goes as its address and the bounds of its block. For CHARACTER data the address is in the character
 * store, and `start` carries the length.
 */
export interface Argument {
  readonly address: Code;
  readonly start: Code;
  readonly end: Code;
  readonly isText: boolean;
}

/** `callee` gives a procedure's token. The value is the function's, or the number of an alternate return. */
export type ProcedureCall = Node<'call', { callee: Code; arguments: readonly Argument[]; site: number }>;
export type Service = Node<'service', { name: ServiceName; operands: readonly Code[]; site: number; shown?: Shown }>;
export type Apply = Node<'apply', { operation: Pure; operands: readonly Code[] }>;
// With a cell, the address is that of a byte. A store has a value only without one.
type Load = Node<'load', { address: Code; isWhole: boolean; cell?: Cell }>;
type Store = Node<'store', { address: Code; value: Code; cell?: Cell }>;

/** The parts of a node are evaluated in the order in which they are declared. */
export type Code =
  | Node<'constant', { value: Value }>
  | Node<'choice', { test: Code; ifTrue: Code; ifFalse: Code }>
  | Node<'sequence', { steps: readonly Code[]; result: Code }>
  | Load
  | Store
  | Apply
  | Element
  | ProcedureCall
  | Service;

/** The code for an expression, with the type that it has until it is resolved into its statement. */
export interface Typed {
  readonly type: Type;
  readonly code: Code;
  /**
   * The imaginary part of a complex value, the second word of a DOUBLE PRECISION one, or the rest of an INTEGER*8. It
   * is valid once `code` has been evaluated, and may be used any number of times.
   */
  readonly second?: Code;
  /** Set for an octal or hexadecimal constant, which goes into a word of any type as it is. */
  readonly isTypeless?: boolean;
  /** The bytes of an INTEGER or a LOGICAL, if it does not take a word. */
  readonly length?: number;
  /** All the bits of an octal or hexadecimal constant, which may be more than a word holds. */
  readonly pattern?: bigint;
  /**
   * For floating point that lies in bytes, a way to have its bits instead of its value. It adds the steps that it
   * needs, and gives them 32 at a time. They may be text or a whole number, which a value would not carry safely.
   */
  readonly bits?: (steps: Code[]) => Code[];
}

/** A position in a unit's instructions. */
export interface Target {
  pc: number;
}

/** How the branch that closes a DO with an INTEGER variable counts. `variable` is a load. */
export interface Counter {
  readonly variable: Code;
  readonly last: Code;
  readonly step: Code;
}

export type Instruction =
  | Node<'do', { code: Code }>
  | Node<'jump', { target: Target }>
  | Node<'branch', { code: Code; target: Target; counter?: Counter }>
  /** Goes to the target that `code` numbers from 1, and on to the next instruction if there is none. */
  | Node<'switch', { code: Code; targets: readonly Target[] }>
  | Node<'return', { code: Code }>;

/** The words in which a routine receives the parts of an argument. It has none for a part that it never uses. */
export interface Parameter {
  readonly name: string;
  readonly isText: boolean;
  readonly isArray: boolean;
  readonly declared: SizedType;
  address?: number;
  start?: number;
  end?: number;
}

/** A way into a unit: its first statement, or an ENTRY. */
export interface EntryPoint {
  readonly name: string;
  readonly unit: number;
  readonly start: Target;
  readonly parameters: readonly Parameter[];
}

export interface UnitCode {
  readonly instructions: readonly Instruction[];
  /** Words that only this unit's own loads and stores can reach, and so need not be kept in the store. */
  readonly privateWords: ReadonlySet<number>;
  /** For a RECURSIVE unit, the words that each call has to itself. */
  readonly frame?: { readonly words: Extent; readonly bytes: Extent };
}

/** From `start` up to, but not including, `end`. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

/** `count` copies of a value, one after another. */
export interface InitialValue {
  readonly address: number;
  readonly count: number;
  readonly value: readonly number[] | Uint8Array | string;
}

/** A variable that has been moved from the bytes to a word, which must start with its value. */
export interface MovedVariable {
  readonly address: number;
  readonly cell: Cell;
  readonly word: number;
}

/** One form of a library's routine that the program calls. `library` is an index into those that were offered. */
export interface NativeRoutine {
  readonly library: number;
  readonly signature: NativeSignature;
}

/** A routine that nobody supplies, at its first use. */
export interface MissingRoutine {
  readonly name: string;
  readonly place: Place;
  /** Set if its first use is a CALL, so that it cannot be an array or a function. */
  readonly isCall?: boolean;
}

export interface Program {
  readonly units: readonly UnitCode[];
  readonly entries: readonly EntryPoint[];
  readonly main?: EntryPoint;
  readonly sites: readonly Site[];
  readonly natives: readonly NativeRoutine[];
  readonly missing: readonly MissingRoutine[];
  /** The intrinsic functions that are given the wrong number of arguments, and so may mean some other routine. */
  readonly misfits: ReadonlySet<string>;
  readonly words: number;
  readonly characters: number;
  /** Set if variables are kept in bytes. Words then hold only what no name can reach, and there are no characters. */
  readonly bytes?: number;
  readonly moved: readonly MovedVariable[];
  readonly hasAutomaticArrays: boolean;
  readonly commons: readonly (Extent & { readonly isText: boolean })[];
  /** The main program of each link of a chained job. */
  readonly links: ReadonlyMap<number, EntryPoint>;
  /** Whether any READ names the card reader outright. */
  readonly namesReader: boolean;
  readonly initialValues: readonly InitialValue[];
}

/** Words at the bottom of the store. The first ones take the loads and stores that have nowhere else to go. */
export const SCRATCH = 0;
/** Where a complex function leaves the imaginary part of its value. */
export const IMAGINARY_RESULT = 4;
/** The numbers with which a native routine calls a FORTRAN routine, with two words for each. */
export const CALLBACK_ARGUMENT = 6;
export const CALLBACK_WORDS = 32;
export const FIRST_FREE_WORD = CALLBACK_ARGUMENT + CALLBACK_WORDS + 4;
/** The bottom of the bytes is laid out as that of the words is, with this many for each. */
export const RESERVED_BYTES = 8;

/** Running code works out an address in 32 bits, so no store reaches this. */
export const END_OF_ADDRESSES = 2 ** 31 - 1;

/** A procedure is passed as a word that holds this plus its index in `entries`, which no likely number does. */
export const FIRST_TOKEN = 0x5a3c_9600_0000;
/** The token of a routine that nobody supplies is this plus its index in `missing`. */
export const FIRST_MISSING_TOKEN = FIRST_TOKEN + 2 ** 24;

/** The word that a node loads or stores, if it is always the same one. */
export function fixedWord(code: Code): number | undefined {
  if ((code.kind !== 'load' && code.kind !== 'store') || code.cell || code.address.kind !== 'constant')
    return undefined;
  return code.address.value as number;
}

const NO_NODES: readonly Code[] = [];

export function shownBy(code: Code): readonly Code[] {
  const shown = code.kind === 'element' || code.kind === 'service' ? code.shown : undefined;
  return shown?.map((variable) => variable.code) ?? NO_NODES;
}

/** The parts of a node, in the order in which they are evaluated. */
export function childrenOf(code: Code): readonly Code[] {
  switch (code.kind) {
    case 'constant':
      return [];
    case 'choice':
      return [code.test, code.ifTrue, code.ifFalse];
    case 'sequence':
      return [...code.steps, code.result];
    case 'load':
      return [code.address];
    case 'store':
      return [code.address, code.value];
    case 'element': {
      const children = [code.origin];
      for (const { subscript, stride } of code.terms) children.push(subscript, stride);
      children.push(code.start, code.end);
      return children;
    }
    case 'call': {
      const children = [code.callee];
      for (const { address, start, end } of code.arguments) children.push(address, start, end);
      return children;
    }
    default:
      return code.operands;
  }
}

/** A node and all those below it. */
export function nodesOf(code: Code, nodes: Code[] = []): Code[] {
  nodes.push(code);
  if (code.kind !== 'constant') childrenOf(code).forEach((child) => nodesOf(child, nodes));
  return nodes;
}

/** Every node of some instructions. */
export function nodesIn(instructions: readonly Instruction[]): Code[] {
  const nodes: Code[] = [];
  for (const instruction of instructions) if (instruction.kind !== 'jump') nodesOf(instruction.code, nodes);
  return nodes;
}

export function destinationsOf(instruction: Instruction): readonly Target[] {
  return instruction.kind === 'switch' ? instruction.targets : 'target' in instruction ? [instruction.target] : [];
}
