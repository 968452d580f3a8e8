// Numbers as lettering: a sign or a blank, then digits with no padding.

function signed(value: number, digits: string): string {
  return (value < 0 && /^[0.]*[1-9]/.test(digits) ? '-' : ' ') + digits;
}

export function integerText(value: number): string {
  return signed(value, BigInt(Math.abs(Math.trunc(value))).toString());
}

/** FORTRAN's F form, which has its point even with no places after it. */
export function fixedText(value: number, places: number): string {
  const size = Math.abs(value);
  // From 1E21, toFixed gives an exponent. The digits beyond those that the number holds are noise, so they are zeros.
  const [mantissa, exponent] = size.toExponential().split('e');
  const whole = mantissa.replace('.', '').padEnd(Number(exponent) + 1, '0');
  const digits = size < 1e21 ? size.toFixed(places) : `${whole}.${'0'.repeat(places)}`;
  return signed(value, digits.includes('.') ? digits : `${digits}.`);
}

/** FORTRAN's E form, 0.123E-04. With no places no digit would be left, so one is kept. */
export function floatingText(value: number, places: number): string {
  const [mantissa, power] = Math.abs(value)
    .toExponential(Math.max(places, 1) - 1)
    .split('e');
  const exponent = value === 0 ? 0 : Number(power) + 1;
  const exponentText = (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0');
  return signed(value, `0.${mantissa.replace('.', '')}E${exponentText}`);
}

/** How many characters come before the decimal point, written or implied. */
export function cellsBeforePoint(text: string): number {
  return text.includes('.') ? text.indexOf('.') : text.length;
}
