// The value of an expression that the translator works out itself. It is FORTRAN's, in integers, with 1 for true.

type Operator = (left: number, right: number) => number | boolean;

/** From the loosest binding to the tightest. All of them go from left to right, even `**`. */
const LEVELS: readonly Readonly<Record<string, Operator | undefined>>[] = [
  { '.OR.': (a, b) => a !== 0 || b !== 0 },
  { '.AND.': (a, b) => a !== 0 && b !== 0 },
  {
    '.EQ.': (a, b) => a === b,
    '.NE.': (a, b) => a !== b,
    '.LT.': (a, b) => a < b,
    '.LE.': (a, b) => a <= b,
    '.GT.': (a, b) => a > b,
    '.GE.': (a, b) => a >= b,
  },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b },
  { '**': (a, b) => a ** b },
];
/** The levels of what follows .NOT. and a sign. */
const [RELATIONS, PRODUCTS] = [2, 4];
const MOST_TOKENS = 400;

/** Undefined if the text is no such expression, or has no value. */
export function valueOf(text: string): number | undefined {
  const squeezed = text.replace(/\s/g, '').toUpperCase();
  const tokens = (squeezed.match(/\d+|\.[A-Z]+\.|\*\*|MOD\(|./g) ?? []).reverse();
  let isSound = tokens.length <= MOST_TOKENS;
  const takes = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const whole = (value: number): number => {
    isSound &&= Number.isSafeInteger(Math.trunc(value));
    return Math.trunc(value);
  };
  const upTo = (closing: string): number => {
    const value = binary(0);
    return takes(closing) ? value : whole(NaN);
  };
  const operand = (): number => {
    if (!isSound) return NaN;
    if (takes('.NOT.')) return Number(binary(RELATIONS) === 0);
    if (takes('-')) return -binary(PRODUCTS);
    if (takes('+')) return binary(PRODUCTS);
    if (takes('(')) return upTo(')');
    return whole(takes('MOD(') ? upTo(',') % upTo(')') : Number(tokens.pop()));
  };
  const binary = (level: number): number => {
    if (level === LEVELS.length) return operand();
    let value = binary(level + 1);
    for (let operator; (operator = LEVELS[level][tokens.at(-1) ?? '']);) {
      tokens.pop();
      value = whole(Number(operator(value, binary(level + 1))));
    }
    return value;
  };
  const value = binary(0);
  return isSound && tokens.length === 0 ? value + 0 : undefined;
}
