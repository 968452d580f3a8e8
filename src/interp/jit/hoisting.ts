// Takes the checks of subscripts out of a DO loop: bounds-check hoisting, with loop versioning.
//
// Checking that an address is within its block can cost as much as the work done with it. But in a DO loop most
// addresses are linear: a base plus a slope times the DO variable, where the loop changes neither. The variable moves
// one way, so such an address does too, and on every turn it lies between its values on the first turn and the last. If
// those two are within the block, all are. So one test before the loop can stand for the checks inside it.
//
// A test that fails proves nothing, for the loop may leave early, or use the element only under an IF. So the loop is
// written twice: without those checks for when the test passes, and as it was for when it does not. A stray subscript
// is then still reported on its own turn, after all the work that came before it.
//
// The argument needs the variable to change only by its step, and the base, slope and limits not at all. Only private
// words are trusted for that. No call or store through an address can reach them, so the loop's own stores show all
// that happens to them, and the variable must have just one. The caller sees that the loop is entered only at its top,
// and so never without the test. What the test evaluates is pure, and does no harm if the loop would not have reached
// it.
//
// It also needs the arithmetic to be that of mathematics, though INTEGER arithmetic wraps and an INTEGER's word may
// hold a fraction. So the test asks that each operand and stride be a whole number of 24 bits. A subscript's weight
// counts its operands, each as often as it is multiplied by a constant. With a weight of at most 16 its magnitude is at
// most 2**27, so it wraps on no machine. Its product with a stride is at most 2**50, and is exact. Within the loop the
// address is worked out in 32 bits, which may wrap on the way but comes out right, since the true address is known to
// be in the store.
import { linearKindOf } from '../../machine/operations/integers.js';
import { constant, minus, numberIn, plus, times, ZERO } from '../../resolver/build.js';
import { fixedWord, nodesIn, type Code, type Counter, type Element, type UnitCode } from '../../resolver/code.js';
import type { ExpressionWriter } from './expression-writer.js';
import type { Region } from './relooper.js';

/** Operands are tested to be whole numbers of 24 bits. With at most this many in a sum, nothing wraps or rounds. */
const MOST_WEIGHT = 16;

/** `slope` times the DO variable, plus `rest`. It is made of `operands` that the loop does not change. */
interface Linear {
  readonly slope: number;
  readonly rest: Code;
  readonly operands: readonly Code[];
  readonly weight: number;
}

export interface HoistedChecks {
  /** Declarations that the test and the addresses need. */
  readonly preamble: string;
  readonly test: string;
  readonly addresses: ReadonlyMap<Element, string>;
  /** A test that passes only if more than so many turns remain. */
  readonly hasMoreThan: (turns: number) => string;
}

/** Undefined unless the loop is a DO whose variable nothing else can change, and has such addresses. */
export function hoistChecks(unit: UnitCode, loop: Region, writer: ExpressionWriter): HoistedChecks | undefined {
  const closing = unit.instructions[loop.last];
  if (closing.kind !== 'branch' || !closing.counter || closing.target.pc !== loop.first) return undefined;
  const nodes = nodesIn(unit.instructions.slice(loop.first, loop.last + 1));
  const stored = nodes.flatMap((node) => (node.kind === 'store' ? [fixedWord(node)] : []));
  const word = wordOf(closing.counter.variable);
  if (!unit.privateWords.has(word) || stored.indexOf(word) !== stored.lastIndexOf(word)) return undefined;

  const isSteady = (code: Code): boolean =>
    code.kind === 'apply'
      ? code.operands.every(isSteady)
      : code.kind === 'constant' || (unit.privateWords.has(wordOf(code)) && !stored.includes(wordOf(code)));
  if (!isSteady(closing.counter.last) || !isSteady(closing.counter.step)) return undefined;
  const hoister = new CheckHoister(closing.counter, isSteady, writer);
  for (const node of nodes) if (node.kind === 'element') hoister.add(node);
  return hoister.finish();
}

function wordOf(code: Code): number {
  return (code.kind === 'load' ? fixedWord(code) : undefined) ?? NaN;
}

class CheckHoister {
  /** The name given to each expression that is worked out before the loop. */
  private readonly names = new Map<string, string>();
  private readonly tests = new Set<string>();
  private readonly addresses = new Map<Element, string>();
  private readonly variable: string;
  private readonly step: string;
  private readonly finalValue: string;

  constructor(
    private readonly counter: Counter,
    private readonly isSteady: (code: Code) => boolean,
    private readonly writer: ExpressionWriter,
  ) {
    const [variable, last, step] = [counter.variable, counter.last, counter.step].map((code) => this.small(code));
    [this.variable, this.step] = [variable, step];
    this.finalValue = step === '1' ? last : this.named(`${last}-((${last}-${variable})%${step}|0)`);
  }

  add(element: Element): void {
    const { origin, terms, start, end } = element;
    const subscripts = terms.flatMap(({ subscript }) => this.linear(subscript) ?? []);
    const strides = terms.map(({ stride }) => stride);
    if (subscripts.length < terms.length || ![origin, start, end, ...strides].every(this.isSteady)) return;
    if (subscripts.some(({ weight }) => weight > MOST_WEIGHT)) return;
    for (const operand of [...strides, ...subscripts.flatMap(({ operands }) => operands)]) this.small(operand);
    if (numberIn(origin) === undefined) this.tests.add(`(${this.value(origin)}|0)===${this.value(origin)}`);

    const scaled = (parts: readonly Code[], from: Code): Code =>
      parts.reduce((sum, part, index) => (numberIn(part) === 0 ? sum : plus(sum, times(part, strides[index]))), from);
    const [rests, slopes] = [subscripts.map(({ rest }) => rest), subscripts.map(({ slope }) => constant(slope))];
    const [base, slope] = [this.value(scaled(rests, origin)), this.value(scaled(slopes, ZERO))];
    for (const turn of [this.variable, this.finalValue]) {
      const address = slope === '0' ? base : this.named(`${base}+${slope === '1' ? turn : `${slope}*${turn}`}`);
      this.tests.add(`${address}>=${this.value(start)}&&${address}<${this.value(end)}`);
    }
    const moved = slope === '1' ? this.variable : `Math.imul(${slope},${this.variable})`;
    this.addresses.set(element, `(${this.named(`${base}|0`)}+${moved}|0)`);
  }

  finish(): HoistedChecks | undefined {
    const { names, tests, addresses } = this;
    if (addresses.size === 0) return undefined;
    const preamble = [...names].map(([text, name]) => `const ${name}=${text};`).join('');
    const hasMoreThan = (turns: number): string =>
      `${this.step}>0&&(${this.variable}+${turns}*${this.step}|0)<=${this.finalValue}`;
    return { preamble, test: [...tests].join('&&'), addresses, hasMoreThan };
  }

  private named(text: string): string {
    if (/^\w+$/.test(text)) return text;
    const name = this.names.get(text) ?? `h${this.names.size}`;
    this.names.set(text, name);
    return name;
  }

  private value(code: Code): string {
    return this.named(this.writer.write(code));
  }

  private small(code: Code): string {
    const name = this.value(code);
    this.tests.add(`${name}<<8>>8===${name}`);
    return name;
  }

  private linear(code: Code): Linear | undefined {
    if (this.isSteady(code)) return { slope: 0, rest: code, operands: [code], weight: 1 };
    if (wordOf(code) === wordOf(this.counter.variable)) return { slope: 1, rest: ZERO, operands: [], weight: 1 };
    const kind = code.kind === 'apply' ? linearKindOf(code.operation) : undefined;
    if (code.kind !== 'apply' || kind === undefined) return undefined;
    const [a, b] = code.operands.slice(0, 2).map((operand) => this.linear(operand));
    if (!a || !b) return undefined;
    const operands = [...a.operands, ...b.operands];
    if (kind !== 'multiply') {
      const [sign, combine] = kind === 'add' ? [1, plus] : [-1, minus];
      return { slope: a.slope + sign * b.slope, rest: combine(a.rest, b.rest), operands, weight: a.weight + b.weight };
    }
    const [scale, varying] = a.slope === 0 ? [a, b] : [b, a];
    const factor = scale.slope === 0 ? numberIn(scale.rest) : undefined;
    if (factor === undefined) return undefined;
    const weight = varying.weight * Math.max(1, Math.abs(factor));
    return { slope: varying.slope * factor, rest: times(varying.rest, scale.rest), operands, weight };
  }
}
