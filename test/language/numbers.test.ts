// Printing and reading of numbers, against exact arithmetic on fractions.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseInteger, parseReal, withoutBlanks } from '../../src/interp/io/number-input.js';
import { exponentText, fixedText, generalText, integerText } from '../../src/interp/io/number-output.js';

const RUNS = { seed: 1966, numRuns: 3000 };

type Fraction = readonly [top: bigint, bottom: bigint];

function bitsOf(value: number) {
  return new BigUint64Array(new Float64Array([Math.abs(value)]).buffer)[0];
}

function fractionOfBits(bits: bigint): Fraction {
  const field = bits >> 52n;
  const significand = (bits % 2n ** 52n) + (field === 0n ? 0n : 2n ** 52n);
  return [significand << (field === 0n ? 1n : field), 2n ** 1075n];
}

const magnitudeOf = (value: number) => fractionOfBits(bitsOf(value));

function scaled([top, bottom]: Fraction, power: number): Fraction {
  return power < 0 ? [top, bottom * 10n ** BigInt(-power)] : [top * 10n ** BigInt(power), bottom];
}

function nearest([top, bottom]: Fraction, halfToEven: boolean) {
  const [whole, twiceRest] = [top / bottom, 2n * (top % bottom)];
  return twiceRest > bottom || (twiceRest === bottom && !(halfToEven && whole % 2n === 0n)) ? whole + 1n : whole;
}

/** The first `count` digits of a number that is not zero, and the power of ten that puts the point before them. */
function leadingDigits(value: number, count: number, halfToEven: boolean) {
  for (let power = Math.floor(Math.log10(Math.abs(value))) - 1; ; power++) {
    const digits = String(nearest(scaled(magnitudeOf(value), count - power), halfToEven));
    if (digits.length === count) return { digits, power };
  }
}

/** Right-justifies, and drops a zero before the point if only that makes it fit. */
function inField(text: string, width: number) {
  const tight = text.length > width ? text.replace(/^([+-]?)0(?=\.\d)/, '$1') : text;
  return tight.length > width ? '*'.repeat(width) : tight.padStart(width);
}

const signOf = (isNegative: boolean, showsPlus: boolean) => (isNegative ? '-' : showsPlus ? '+' : '');
const between = (min: number, max: number) => fc.integer({ min, max });

// Evenly drawn numbers would almost never be an exact half, or round up to a power of ten.
const values = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(between(-99_999, 99_999), between(-12, 12)).map(([whole, power]) => whole * 2 ** power),
  fc.tuple(between(-9999, 9999), between(-8, 24)).map(([whole, power]) => Number(`${whole}5e${power}`)),
  fc.tuple(between(1, 17), between(-20, 5)).map(([nines, power]) => Number(`${'9'.repeat(nines)}5e${power}`)),
);
const styles = fc.record({
  scale: fc.oneof(fc.constant(0), between(-8, 8)),
  showsPlus: fc.boolean(),
  signsZero: fc.boolean(),
  roundsHalfToEven: fc.boolean(),
});
type Style = typeof styles extends fc.Arbitrary<infer Value> ? Value : never;
const fields = fc.record({ width: between(1, 45), digits: between(0, 18) });
const roomyFields = between(1, 18).map((digits) => ({ width: digits + 9, digits }));

function exactFixed(value: number, width: number, digits: number, style: Style) {
  const whole = nearest(scaled(magnitudeOf(value), digits + style.scale), style.roundsHalfToEven);
  const all = String(whole).padStart(digits + 1, '0');
  const sign = signOf(value < 0 && (style.signsZero || whole > 0n), style.showsPlus);
  return inField(`${sign}${all.slice(0, all.length - digits)}.${all.slice(all.length - digits)}`, width);
}

test('I prints the digits, or asterisks', () => {
  const property = fc.property(
    fc.bigInt(-(2n ** 47n), 2n ** 47n),
    between(1, 20),
    between(1, 9),
    fc.boolean(),
    (value, width, least, plus) => {
      const digits = String(value < 0n ? -value : value).padStart(least, '0');
      expect(integerText(Number(value), width, least, plus)).toBe(inField(signOf(value < 0n, plus) + digits, width));
    },
  );
  fc.assert(property, RUNS);
});

test('F rounds the exact value once', () => {
  const property = fc.property(values, fields, styles, (value, field, style) => {
    expect(fixedText(value, field, style)).toBe(exactFixed(value, field.width, field.digits, style));
  });
  fc.assert(property, RUNS);
});

test('E rounds the exact value once, at any scale', () => {
  const property = fc.property(values, fields, styles, (value, field, style) => {
    const { scale } = style;
    fc.pre(value !== 0 && scale > -field.digits && scale < field.digits + 2);
    const { digits, power } = leadingDigits(value, field.digits + Math.min(scale, 1), style.roundsHalfToEven);
    const body = scale > 0 ? `${digits.slice(0, scale)}.${digits.slice(scale)}` : `0.${'0'.repeat(-scale)}${digits}`;
    const size = String(Math.abs(power - scale)).padStart(2, '0');
    const exponent = `${size.length > 2 ? '' : 'E'}${signOf(power < scale, true)}${size}`;
    const text = signOf(value < 0, style.showsPlus) + body + exponent;
    expect(exponentText(value, field, 'E', style)).toBe(inField(text, field.width));
  });
  fc.assert(property, RUNS);
});

test('G is F where the rounded value needs no exponent, and otherwise E', () => {
  const property = fc.property(values, roomyFields, styles, (value, field, style) => {
    fc.pre(value !== 0);
    const { power } = leadingDigits(value, field.digits, style.roundsHalfToEven);
    expect(generalText(value, field, style)).toBe(
      power < 0 || power > field.digits
        ? exponentText(value, field, 'E', style)
        : `${exactFixed(value, field.width - 4, field.digits - power, { ...style, scale: 0 })}    `,
    );
  });
  fc.assert(property, RUNS);
});

test('what E prints with 17 digits reads back as the same number', () => {
  const property = fc.property(values, styles, (value, style) => {
    const text = exponentText(value, { width: 30, digits: 17 }, 'D', { ...style, scale: Math.abs(style.scale) });
    expect(parseReal(withoutBlanks(text, true), 17, style.scale)).toBe(value + 0);
  });
  fc.assert(property, RUNS);
});

const digitsAndBlanks = fc.string({ unit: fc.constantFrom(...'0123456789 '), maxLength: 14 });
const blanksRead = (text: string, asZeros: boolean) => text.replaceAll(' ', asZeros ? '0' : '');

test('I reads a blank as a zero, or ignores it', () => {
  const property = fc.property(
    fc.constantFrom('', '+', '-', '  -'),
    digitsAndBlanks,
    fc.boolean(),
    (sign, digits, asZeros) => {
      const exact = BigInt(blanksRead(digits, asZeros)) * (sign.endsWith('-') ? -1n : 1n);
      expect(parseInteger(withoutBlanks(sign + digits, asZeros))).toBe(Number(exact));
    },
  );
  fc.assert(property, RUNS);
});

test('F and E read the nearest number to what is punched', () => {
  const punched = fc.record({
    sign: fc.constantFrom('', '+', '-'),
    whole: digitsAndBlanks,
    fraction: fc.option(digitsAndBlanks),
    exponent: fc.option(fc.tuple(fc.constantFrom('E', 'D', 'E+', 'E-', 'd-', '+', '-'), between(0, 250))),
  });
  const property = fc.property(
    punched,
    between(0, 12),
    between(-5, 5),
    fc.boolean(),
    (parts, decimals, scale, asZeros) => {
      const { sign, whole, fraction, exponent } = parts;
      const field = `${sign}1${whole}${fraction === null ? '' : `.${fraction}`}${exponent?.join('') ?? ''}`;
      const after = blanksRead(fraction ?? '', asZeros);
      const stated = exponent === null ? -scale : exponent[0].endsWith('-') ? -exponent[1] : exponent[1];
      const power = stated - (fraction === null ? decimals : after.length);
      const [top, bottom] = scaled([BigInt(`1${blanksRead(whole, asZeros)}${after}`), 1n], power);
      const value = parseReal(withoutBlanks(field, asZeros), decimals, scale)!;
      const [below, found, above] = [-1n, 0n, 1n].map((step) => {
        const [near, common] = fractionOfBits(bitsOf(value) + step);
        return (near * bottom - top * common) ** 2n;
      });
      expect(value < 0).toBe(sign === '-');
      expect(found <= below && found <= above).toBe(true);
    },
  );
  fc.assert(property, RUNS);
});
