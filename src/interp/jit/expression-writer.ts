// Code generation for expressions: writes a tree as a JavaScript expression that does what the walker would.
//
// Each node is written from its parts, by recursive descent. The words are M and the bytes B, a private word such as 12
// is the variable w12, and temporaries are t0, t1 and so on. Operations are inlined where they can be (inline.ts).
// Strays, services and the linkage of calls are the very functions that the walker uses, so the tiers give the same
// messages.
//
// The parts of a node must each be evaluated once, in order. JavaScript goes from left to right, so a part that is used
// once can stand where it is used. One that is used twice, as a subscript is by the address and by the message about
// it, is first put in a temporary by a comma expression. No temporary serves twice within an instruction, so an inner
// node cannot spoil an outer one's. A number or a name is repeated as it is. For a private word, that relies on the
// resolver: no part of a node sets the word that an earlier part gave as its value. Whatever has an operator is put in
// brackets before it becomes an operand, so precedence plays no part.
//
// The only things that become text are numbers, truth values and our own operations. Strings, and all else that came
// from a deck, are handed to the generated code as values, which it calls k0, k1 and so on. So nothing needs escaping,
// and no deck can put code of its own there.
import { asWhole } from '../../machine/operations/arithmetic.js';
import type { Pure, Value } from '../../machine/operations/operation.js';
import { numberIn } from '../../resolver/build.js';
import {
  childrenOf,
  SCRATCH,
  shownBy,
  type Code,
  type Element,
  type ProcedureCall,
  type Service,
} from '../../resolver/code.js';
import { receivedBy, type Runner } from '../linkage.js';
import type { Runtime } from '../runtime.js';
import { templateOf, usesEachOnce, type Template } from './inline.js';
import { resultOf } from './specialise.js';

/** A name or a number, which may be repeated freely. */
const ATOM = /^(\w+|\(-?[\w.+-]+\))$/;

export class ExpressionWriter {
  /** The values that the code calls k0, k1 and so on. */
  readonly values = new Map<Value, string>();
  /** The private words that it uses, and whether each holds a whole number. */
  readonly variables = new Map<number, boolean>();
  readonly written = new Set<number>();
  readonly callees = new Set<Runner>();
  temporaryCount = 0;
  /** Code for elements that are known to be within their blocks. */
  checked: ReadonlyMap<Element, string> = new Map();
  private temporariesInUse = 0;
  private readonly templates = new Map<Pure, Template | undefined>();

  constructor(
    private readonly privateWords: ReadonlySet<number>,
    private readonly runtime: Runtime,
  ) {}

  /** Writes the whole of an instruction's code. */
  write(code: Code): string {
    this.temporariesInUse = 0;
    return this.node(code);
  }

  /** Fetches a word from the store. */
  fetch(address: string, isWhole: boolean): string {
    return isWhole ? this.apply(asWhole.usual, [`M[${address}]`, this.constant(asWhole.helper)]) : `M[${address}]`;
  }

  private constant(value: Value): string {
    if (typeof value === 'number')
      return Object.is(value, -0)
        ? '(-0)'
        : Number.isInteger(value) && value >= 0 && value < 1e21
          ? `${value}`
          : `(${value})`;
    if (typeof value === 'boolean' || value === undefined) return `${value}`;
    const name = this.values.get(value) ?? `k${this.values.size}`;
    this.values.set(value, name);
    return name;
  }

  /** Adds a step that evaluates `text`, unless it is an atom, and gives an atom for its value. */
  private atom(text: string, steps: string[]): string {
    if (ATOM.test(text)) return text;
    const name = this.temporary();
    steps.push(`${name}=${text}`);
    return name;
  }

  private temporary(): string {
    this.temporaryCount = Math.max(this.temporaryCount, ++this.temporariesInUse);
    return `t${this.temporariesInUse - 1}`;
  }

  private variable(address: Code, isWhole: boolean): number | undefined {
    const word = numberIn(address);
    if (word === undefined || !this.privateWords.has(word)) return undefined;
    this.variables.set(word, isWhole || (this.variables.get(word) ?? false));
    return word;
  }

  private node(code: Code): string {
    switch (code.kind) {
      case 'constant':
        return this.constant(code.value);
      case 'load': {
        if (code.cell)
          return `B.get${code.cell}(${this.node(code.address)},${this.runtime.store.machine.isLittleEndian})`;
        const word = this.variable(code.address, code.isWhole);
        return word === undefined ? this.fetch(this.node(code.address), code.isWhole) : `w${word}`;
      }
      case 'store': {
        if (code.cell)
          return `B.set${code.cell}(${this.children(code).join(',')},${this.runtime.store.machine.isLittleEndian})`;
        const word = this.variable(code.address, false);
        if (word !== undefined) this.written.add(word);
        return `(${word === undefined ? `M[${this.node(code.address)}]` : `w${word}`}=${this.node(code.value)})`;
      }
      case 'choice':
        return `(${this.node(code.test)}?${this.node(code.ifTrue)}:${this.node(code.ifFalse)})`;
      case 'sequence':
        return `(${this.children(code).join(',')})`;
      case 'apply':
        return this.apply(code.operation, this.children(code));
      case 'element':
        return this.checked.get(code) ?? this.element(code);
      case 'call':
        return this.call(code);
      case 'service':
        return this.service(code);
    }
  }

  private children(code: Code): string[] {
    return childrenOf(code).map((child) => this.node(child));
  }

  private atoms(code: Code, steps: string[]): string[] {
    return this.children(code).map((child) => this.atom(child, steps));
  }

  private apply(operation: Pure, operands: readonly string[]): string {
    if (!this.templates.has(operation)) this.templates.set(operation, templateOf(operation));
    const template = this.templates.get(operation);
    if (template === undefined) return `${this.constant(operation)}(${operands.join(',')})`;
    const steps: string[] = [];
    const given = usesEachOnce(template, operands.length)
      ? operands
      : operands.map((operand) => this.atom(operand, steps));
    const names = [...given];
    let body = '';
    for (const piece of template) {
      if (typeof piece === 'number') body += `(${(names[piece] ??= this.temporary())})`;
      else body += typeof piece === 'string' ? piece : this.constant(piece);
    }
    return steps.length === 0 ? `(${body})` : `(${steps.join(',')},${body})`;
  }

  private element(code: Element): string {
    const steps: string[] = [];
    const [origin, ...rest] = this.atoms(code, steps);
    const [start, end] = rest.splice(-2);
    const subscripts = rest.filter((_, index) => index % 2 === 0);
    const terms = subscripts.map((subscript, index) =>
      rest[2 * index + 1] === '1' ? subscript : `${subscript}*${rest[2 * index + 1]}`,
    );
    const address = this.atom([origin, ...terms].join('+'), steps);
    const told = [this.constant(code), address, start, end, ...subscripts, ...this.shown(code)];
    const stray = `${this.constant(this.runtime.stray)}(${told.join(',')})`;
    return `(${steps.join(',')},${address}>=${start}&&${address}<${end}?${address}|0:${stray})`;
  }

  private shown(code: Code): string[] {
    // They are only for a message, so the engine need not be told which are whole.
    return shownBy(code).map((part) => this.node(part.kind === 'load' ? { ...part, isWhole: false } : part));
  }

  private call(code: ProcedureCall): string {
    const { linkage } = this.runtime;
    const areText = code.arguments.map((argument) => argument.isText);
    const entry = linkage.plainEntry(numberIn(code.callee), areText);
    const link = this.constant(linkage);
    if (entry === undefined) {
      const [token, ...parts] = this.children(code);
      return `${link}.call(${token},[${parts.join(',')}],${this.constant(areText)},${code.site})`;
    }
    const runner = linkage.runners[entry.unit];
    const steps: string[] = [];
    const [, ...parts] = this.atoms(code, steps);
    const [, ...fixed] = childrenOf(code).map(resultOf);
    const received = receivedBy(entry);
    const known = new Map<number, number>();
    for (const { word, position } of received) {
      const value = position < parts.length ? fixed[position] : SCRATCH;
      if (value !== undefined) known.set(word, value);
    }
    const copy = runner.copyFor(entry, known);
    const opening = `(${this.constant(runner)},${code.site},${this.constant(entry)})`;
    const others = received.filter(({ word }) => !known.has(word)).map(({ position }) => parts[position]);
    let run = copy && `${this.constant(copy.run)}(${others.join(',')})`;
    if (copy?.isSilent) return `(${[...steps, `${link}.checkDepth${opening}`, run].join(',')})`;
    steps.push(`${link}.enter${opening}`);
    if (run === undefined) {
      this.callees.add(runner);
      for (const { word, position } of received) steps.push(`M[${word}]=${parts[position] ?? SCRATCH}`);
      run = `${this.constant(runner)}.run(${entry.start.pc})`;
    }
    const result = this.atom(run, steps);
    return `(${steps.join(',')},${link}.leave(${this.constant(runner)}),${result})`;
  }

  private service(code: Service): string {
    const { stack, services } = this.runtime;
    const steps: string[] = [];
    const operands = this.atoms(code, steps);
    steps.push(
      `${this.constant(stack)}.site=${code.site}`,
      ...(code.shown?.length
        ? [`${this.constant(stack)}.show(${this.constant(code.shown)},[${this.shown(code).join(',')}])`]
        : []),
      `${this.constant(services[code.name])}(${operands.join(',')})`,
    );
    return `(${steps.join(',')})`;
  }
}
