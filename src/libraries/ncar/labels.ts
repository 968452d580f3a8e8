// The labels of a background, from the small FORMATs that LABMOD takes.
import { fixedText, floatingText, integerText } from '../../drawing/lettering/number-text.js';

/** Gives a value as the FORMAT would write it. */
export type LabelFormat = (value: number) => string;

const FIELD = /^\((?:(\d)X,)?(?:([+-]?\d)P,?)?1?([IFEGD])(\d\d?)(?:\.(\d\d?))?(?:,(?:'([^']*)'|\d+H(.*?)))?\)/;

/** With a scale factor of 1 or more, that many digits come before the point. */
function exponentForm(value: number, places: number, scale: number): string {
  if (scale < 1) return floatingText(value, places).trim();
  const [digits, power] = floatingText(Math.abs(value), places + 1)
    .slice(' 0.'.length)
    .split('E');
  const exponent = value === 0 ? 0 : Number(power) - scale;
  const tail = `E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
  return `${value < 0 ? '-' : ''}${digits.slice(0, scale)}.${digits.slice(scale)}${tail}`;
}

function fieldText(letter: string, value: number, places: number, scale: number): string {
  if (letter === 'I') return integerText(Math.sign(value) * Math.round(Math.abs(value))).trim();
  if (letter === 'F') return fixedText(value * 10 ** scale, places).trim();
  const digits = value === 0 ? 1 : Number(floatingText(value, places).split('E')[1]);
  if (letter === 'G' && digits >= 0 && digits <= places) return `${fixedText(value, places - digits).trim()}    `;
  return exponentForm(value, places, scale).replace('E', letter === 'D' ? 'D' : 'E');
}

/** Undefined unless it is one I, F, E, D or G field, with perhaps blanks before it and text after. */
export function labelFormat(format: string): LabelFormat | undefined {
  const match = FIELD.exec(format.replace(/^[^']*/, (start) => start.replaceAll(' ', '').toUpperCase()));
  if (match === null) return undefined;
  const [, blanks = 0, scale = 0, letter, width, places = 0, quoted, hollerith] = match;
  return (value) => {
    const whole = fieldText(letter, value, Number(places), Number(scale));
    const text = whole.length > Number(width) ? whole.replace(/^(-?)0\.(?=\d)/, '$1.') : whole;
    const field = text.length > Number(width) ? '*'.repeat(Number(width)) : text.padStart(Number(width));
    return ' '.repeat(Number(blanks)) + field + (quoted ?? hollerith ?? '');
  };
}
