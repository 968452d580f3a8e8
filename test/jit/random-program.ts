// Programs that are legal enough to run and always end, and otherwise do all that they can to upset a compiler:
// jumps into and out of loops, changed DO variables, aliased arguments, stray subscripts and integers that wrap.
import { randomOf, type Random } from '../support/random.js';
import { punch } from '../support/run.js';

const DECLARATIONS = ['COMMON /C/ KC,XC,LIST(40),FUEL', 'COMPLEX Z,ZS(12)', 'DIMENSION G(9,9),JS(30)', 'LOGICAL B'];
const COUNTERS = ['I', 'J', 'K'];

class UnitWriter {
  readonly statements: string[] = [];
  private labels = 0;
  /** Labels that some jump is waiting for, and labels already passed. */
  private readonly ahead: number[] = [];
  private readonly behind: number[] = [];

  constructor(
    private readonly random: Random,
    private readonly callees: readonly string[],
  ) {}

  private oneOf(...makers: (() => string)[]): string {
    return this.random.pick(makers)();
  }

  private subscript(): string {
    const { pick, between, chance } = this.random;
    const counter = pick(COUNTERS);
    if (chance(0.1)) return `IABS(MOD(${this.integer(1)},9))+1`;
    const offset = between(1, 3);
    return pick([
      counter,
      counter,
      `${counter}+${offset}`,
      `2*${counter}-1`,
      `9-${counter}`,
      `${counter}+L`,
      `${offset}`,
    ]);
  }

  private integerPlace(): string {
    const element = () => `${this.random.pick(['JS', 'LIST'])}(${this.subscript()})`;
    return this.oneOf(() => this.random.pick(['M', 'M2', 'KC', 'MOVER']), element);
  }

  private realPlace(): string {
    return this.oneOf(
      () => this.random.pick(['X', 'Y', 'XC', 'S']),
      () => `V(${this.subscript()})`,
      () => `${this.random.pick(['G', 'A'])}(${this.subscript()},${this.subscript()})`,
    );
  }

  private integer(depth: number): string {
    const { pick, between } = this.random;
    if (depth === 0) return this.oneOf(() => pick([...COUNTERS, 'N', 'L', `${between(0, 9)}`, '1234567891']));
    const operand = () => this.integer(depth - 1);
    return this.oneOf(
      () => this.integerPlace(),
      () => `(${operand()}${pick(['+', '-', '*'])}${operand()})`,
      () => `(${operand()}/${pick(['2', '(-3)', '(2*M+1)'])})`,
      () => `${pick(['MAX0', 'ISIGN', 'IDIM', 'IAND'])}(${operand()},${operand()})`,
      () => `IFIX(${this.real(depth - 1)})`,
    );
  }

  private real(depth: number): string {
    const { pick } = this.random;
    if (depth === 0) return pick(['X', 'Y', 'S', '0.5', '1.25', '3.E-2', 'FLOAT(I)']);
    const operand = () => this.real(depth - 1);
    return this.oneOf(
      () => this.realPlace(),
      () => `(${operand()}${pick(['+', '-', '*'])}${operand()})`,
      () => `(${operand()}/(1.+${operand()}**2))`,
      () => `${pick(['SIN', 'ATAN', 'ABS', 'TWICE'])}(${operand()})`,
      () => `ATAN(AIMAG(Z*ZS(${this.subscript()}))+${this.integer(depth - 1)})`,
    );
  }

  private condition(): string {
    const relation = this.random.pick(['.LT.', '.EQ.', '.GE.', '.NE.']);
    return this.oneOf(
      () => this.integer(1) + relation + this.integer(1),
      () => `B.OR.${this.real(1)}${relation}${this.real(1)}`,
    );
  }

  private forward(): number {
    if (this.ahead.length === 0 || this.random.chance(0.7)) this.ahead.push(++this.labels);
    return this.random.pick(this.ahead);
  }

  private call(): string {
    const { pick } = this.random;
    if (this.callees.length === 0) return 'CONTINUE';
    const vector = pick(['V', 'V', 'G(1,2)', `V(${this.subscript()})`]);
    const callee = pick(this.callees);
    return `CALL ${callee}(${pick(['G', 'A'])},${pick(['9', '8', 'N'])},${vector},${pick(['S', 'XC', '2.*X'])})`;
  }

  private assignment(): string {
    return this.oneOf(
      () => `${this.realPlace()}=ATAN(${this.real(2)})`,
      () => `${this.realPlace()}=0.5*${this.real(1)}`,
      () => `${this.integerPlace()}=${this.integer(2)}`,
      () => `ZS(${this.subscript()})=Z/CMPLX(2.,${this.real(1)})`,
    );
  }

  private oddity(): string {
    const { pick, between } = this.random;
    return this.oneOf(
      () => this.call(),
      () => this.call(),
      () => `B=${this.condition()}`,
      () => `${pick([...COUNTERS, 'L'])}=${between(0, 5)}`,
      () => `IF(${this.condition()}) GO TO ${this.forward()}`,
      () => `IF(${this.integer(1)}) ${this.forward()},${this.forward()},${this.forward()}`,
      () => `GO TO (${this.forward()},${this.forward()}),${pick(COUNTERS)}`,
      () => (this.behind.length > 0 ? `IF(${this.condition()}) GO TO ${pick(this.behind)}` : 'CONTINUE'),
      () => `IF(${this.condition()}) RETURN`,
    );
  }

  private placeLabel(label: number): void {
    this.statements.push(`${label} FUEL=FUEL-1.`, 'IF(FUEL.LT.0.) GO TO 999');
    this.behind.push(label);
  }

  block(depth: number): void {
    const { between, chance, pick } = this.random;
    for (let count = between(1, 4); count > 0; count--) {
      if (this.ahead.length > 0 && chance(0.3)) this.placeLabel(this.ahead.shift()!);
      if (depth === COUNTERS.length || chance(0.6)) {
        this.statements.push(chance(0.7) ? this.assignment() : this.oddity());
        continue;
      }
      const end = ++this.labels;
      const bounds = pick(['1,4', '1,N', '2,6,2', '4,1,-1', 'L,5', '1,12,5', '3,N-7', 'N,1,-2']);
      this.statements.push(`DO ${end} ${COUNTERS[depth]}=${bounds}`, 'FUEL=FUEL-1.', 'IF(FUEL.LT.0.) GO TO 999');
      this.block(depth + 1);
      this.statements.push(`${end} CONTINUE`);
    }
  }

  finish(): string[] {
    for (const label of this.ahead.splice(0)) this.placeLabel(label);
    return [...this.statements, '999 XC=ATAN(XC+X+Y+REAL(ZS(2))+G(2,2))', 'KC=KC*3+M+M2+I+J+K+JS(3)', 'RETURN', 'END'];
  }
}

function subroutine(random: Random, name: string, callees: readonly string[]): string[] {
  const writer = new UnitWriter(random, callees);
  writer.block(0);
  if (random.chance(0.15)) writer.statements.push(`ENTRY ${name}E(A,N,V,S)`);
  writer.block(0);
  return [
    `SUBROUTINE ${name}(A,N,V,S)`,
    ...DECLARATIONS,
    'DIMENSION A(N,N),V(1)',
    // The integer then holds whatever was last given to the real.
    ...(random.chance(0.15) ? [`EQUIVALENCE (${random.pick(['MOVER', 'L'])},Y)`] : []),
    'DATA I,J,K/3*1/,X/0.75/,Z/(1.,2.)/',
    ...writer.finish(),
  ];
}

export function randomProgram(seed: number): string {
  const random = randomOf(seed);
  const names = ['SUBA', 'SUBB', 'SUBC'];
  return punch(
    ...['COMMON /C/ KC,XC,LIST(40),FUEL', 'DIMENSION A(9,9),V(30)', 'DO 1 I=1,30', '1 V(I)=1./FLOAT(I)'],
    ...['DO 2 I=1,12', 'FUEL=600.', ...names.map((name) => `CALL ${name}(A,9,V,S)`)],
    ...['2 WRITE(6,3) KC,XC,S,V(I),A(2,3),LIST(I)', '3 FORMAT(1X,I16,4E24.16,I16)', 'WRITE(6,4) A,V'],
    ...['4 FORMAT(1X,5E24.16)', 'END', 'FUNCTION TWICE(X)', 'TWICE=X+X', 'RETURN', 'END'],
    ...names.flatMap((name, index) => subroutine(random, name, names.slice(index + 1))),
  );
}
