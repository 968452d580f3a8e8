// The tree walker, which defines what the tree means. Each node becomes a closure made for its kind and for the shape
// of its operands, so that nothing is decided twice.
import type { Value } from '../machine/operations/operation.js';
import { numberIn } from '../resolver/build.js';
import {
  childrenOf,
  fixedWord,
  shownBy,
  type Apply,
  type Code,
  type Element,
  type Instruction,
  type ProcedureCall,
  type Service,
} from '../resolver/code.js';
import type { Runtime } from './runtime.js';

type Walk = () => Value;
type WalkNumber = () => number;
type Operate = (...operands: Value[]) => Value;

/** Executes an instruction, and gives the position of the next. */
export type Step = () => number;

/** What a step gives when the unit has returned. */
export const RETURNED = -1;

function loadedWord(code: Code): number | undefined {
  return code.kind === 'load' ? fixedWord(code) : undefined;
}

export class Walker {
  /** The value of the latest return. */
  result = 0;

  constructor(private readonly runtime: Runtime) {}

  step(instruction: Instruction, pc: number): Step {
    const next = pc + 1;
    if (instruction.kind === 'jump') {
      const { pc: target } = instruction.target;
      return () => target;
    }
    const walk = this.number(instruction.code);
    switch (instruction.kind) {
      case 'do':
        return () => (walk(), next);
      case 'branch': {
        const { pc: target } = instruction.target;
        return () => (walk() ? target : next);
      }
      case 'switch': {
        const targets = instruction.targets.map((target) => target.pc);
        return () => targets[walk() - 1] ?? next;
      }
      case 'return':
        return () => ((this.result = walk()), RETURNED);
    }
  }

  private number(code: Code): WalkNumber {
    return this.node(code) as WalkNumber;
  }

  private node(code: Code): Walk {
    const { words, view, machine } = this.runtime.store;
    switch (code.kind) {
      case 'constant': {
        const { value } = code;
        return () => value;
      }
      case 'load': {
        if (code.cell) {
          const [get, address] = [view[`get${code.cell}`].bind(view), this.number(code.address)];
          return () => get(address(), machine.isLittleEndian);
        }
        const fixed = numberIn(code.address);
        if (fixed !== undefined) return () => words[fixed];
        const pointer = loadedWord(code.address);
        if (pointer !== undefined) return () => words[words[pointer]];
        const address = this.number(code.address);
        return () => words[address()];
      }
      case 'store': {
        if (code.cell) {
          const [set, address, value] = [
            view[`set${code.cell}`].bind(view),
            this.number(code.address),
            this.number(code.value),
          ];
          return () => void set(address(), value(), machine.isLittleEndian);
        }
        const fixed = numberIn(code.address);
        const value = this.number(code.value);
        if (fixed !== undefined) return () => (words[fixed] = value());
        const address = this.number(code.address);
        return () => (words[address()] = value());
      }
      case 'choice': {
        const [test, ifTrue, ifFalse] = childrenOf(code).map((child) => this.node(child));
        return () => (test() ? ifTrue() : ifFalse());
      }
      case 'sequence': {
        const steps = code.steps.map((step) => this.node(step));
        const result = this.node(code.result);
        return () => {
          for (const step of steps) step();
          return result();
        };
      }
      case 'apply':
        return this.apply(code);
      case 'element':
        return this.element(code);
      case 'call':
        return this.call(code);
      case 'service':
        return this.service(code);
    }
  }

  private apply({ operation, operands }: Apply): Walk {
    const { words } = this.runtime.store;
    const operate = operation as Operate;
    const walks = operands.map((operand) => this.node(operand));
    const [a, b, c] = walks;
    const last = operands[operands.length - 1];
    const given = last.kind === 'constant' ? last.value : undefined;
    const [first, second] = operands.map(loadedWord);
    if (operands.length === 1) return () => operate(a());
    if (operands.length === 2) {
      if (given !== undefined)
        return first === undefined ? () => operate(a(), given) : () => operate(words[first], given);
      if (first === undefined)
        return second === undefined ? () => operate(a(), b()) : () => operate(a(), words[second]);
      return second === undefined ? () => operate(words[first], b()) : () => operate(words[first], words[second]);
    }
    if (operands.length === 3)
      return given === undefined ? () => operate(a(), b(), c()) : () => operate(a(), b(), given);
    return () => operate(...walks.map((walk) => walk()));
  }

  private element(code: Element): WalkNumber {
    const stray = (address: number, ...values: number[]): number => {
      const [start, end, ...shown] = [code.start, code.end, ...shownBy(code)].map((part) => this.number(part)());
      return this.runtime.stray(code, address, start, end, ...values, ...shown);
    };
    const subscripts = code.terms.map((term) => this.number(term.subscript));
    const [i, j] = subscripts;
    const [base, least, past, step, secondStep] = [
      code.origin,
      code.start,
      code.end,
      ...code.terms.map((term) => term.stride),
    ].map(numberIn);
    if (base !== undefined && least !== undefined && past !== undefined && step !== undefined) {
      if (subscripts.length === 1) {
        return () => {
          const x = i();
          const address = base + x * step;
          return address >= least && address < past ? address | 0 : stray(address, x);
        };
      }
      if (subscripts.length === 2 && secondStep !== undefined) {
        return () => {
          const x = i();
          const y = j();
          const address = base + x * step + y * secondStep;
          return address >= least && address < past ? address | 0 : stray(address, x, y);
        };
      }
    }
    const [origin, start, end] = [code.origin, code.start, code.end].map((part) => this.number(part));
    const strides = code.terms.map((term) => this.number(term.stride));
    const [across, down] = strides;
    if (subscripts.length === 1) {
      return () => {
        const from = origin();
        const x = i();
        const address = from + x * across();
        return address >= start() && address < end() ? address | 0 : stray(address, x);
      };
    }
    if (subscripts.length === 2) {
      return () => {
        const from = origin();
        const x = i();
        const y = j();
        const address = from + x * across() + y * down();
        return address >= start() && address < end() ? address | 0 : stray(address, x, y);
      };
    }
    return () => {
      let address = origin();
      const values = subscripts.map((subscript) => subscript());
      for (let index = 0; index < values.length; index++) address += values[index] * strides[index]();
      return address >= start() && address < end() ? address | 0 : stray(address, ...values);
    };
  }

  private call(code: ProcedureCall): WalkNumber {
    const { linkage } = this.runtime;
    const [callee, ...parts] = childrenOf(code).map((child) => this.number(child));
    const areText = code.arguments.map((argument) => argument.isText);
    return () =>
      linkage.call(
        callee(),
        parts.map((part) => part()),
        areText,
        code.site,
      );
  }

  private service(code: Service): Walk {
    const { name, operands, site, shown = [] } = code;
    const { stack, services } = this.runtime;
    const serve = (services as unknown as Record<typeof name, Operate>)[name];
    const walks = operands.map((operand) => this.node(operand));
    const variables = shownBy(code).map((part) => this.number(part));
    return () => {
      const values = walks.map((walk) => walk());
      stack.site = site;
      if (variables.length > 0)
        stack.show(
          shown,
          variables.map((variable) => variable()),
        );
      return serve(...values);
    };
  }
}
