// Lists of parameters, and the reading and setting of arguments.
import { counted } from '../../common/diagnostic.js';
import type { Text, Words } from '../../common/native.js';
import type { CellGrid } from '../../drawing/cells.js';
import { isUsableSpan, rectangle, type Rectangle } from '../../drawing/geometry.js';
import { BadCall, mustBe, requireRange, shown } from '../../drawing/library/bad-call.js';

/** Where the forms of the calls were read. */
export const [NCAR_GKS, XGKS] = ["NCAR's GKS", 'XGKS'];

export const STATION = ['IWK', 'integer'] as const;
export const WORLD_POINT = [
  ['X', 'real'],
  ['Y', 'real'],
] as const;
export const POINT_LIST = [
  ['N', 'integer'],
  ['X', 'reals'],
  ['Y', 'reals'],
] as const;

const isInteger = (name: string): boolean => /^[I-N]/.test(name);
const namesIn = (list: string): string[] => list.split(' ').filter((name) => name !== '');

/** Parameters that are plain numbers, typed by their first letters. */
export function numbers(list: string): (readonly [string, 'integer' | 'real'])[] {
  return namesIn(list).map((name) => [name, isInteger(name) ? 'integer' : 'real']);
}

/** The same for arrays, and for variables that the routine sets. */
export function storage(list: string): (readonly [string, 'integers' | 'reals'])[] {
  return namesIn(list).map((name) => [name, isInteger(name) ? 'integers' : 'reals']);
}

export function requireRoom(parameter: string, words: Words, count: number): void {
  if (words.length >= count) return;
  throw new BadCall(`${parameter} needs ${counted(count, 'element')}, but has only ${words.length}`, parameter);
}

export type EnquiryAnswer = number | readonly number[];

/** Sets the arguments of some parameters, or none of them if one is too short. */
export function answer(
  parameters: readonly (readonly [string, unknown])[],
  places: readonly Words[],
  answers: readonly EnquiryAnswer[],
): void {
  const lists = answers.map((value) => (typeof value === 'number' ? [value] : value));
  lists.forEach((list, index) => requireRoom(parameters[index][0], places[index], list.length));
  lists.forEach((list, index) => places[index].set(list));
}

export function edgesOf({ left, right, bottom, top }: Rectangle): number[] {
  return [left, right, bottom, top];
}

function describe(title: string, edges: readonly number[]): string {
  const [left, right, bottom, top] = edges.map(shown);
  return `the ${title}, ${left} to ${right} by ${bottom} to ${top},`;
}

/** Either axis may run backwards, which some makers allowed. */
export function windowFrom([left, right, bottom, top]: readonly number[]): Rectangle {
  if (isUsableSpan(left, right) && isUsableSpan(bottom, top)) return rectangle(left, right, bottom, top);
  throw new BadCall(`${describe('window', [left, right, bottom, top])} has no usable size (GKS error 51)`);
}

/** A sum of fractions in single precision can come to a little more than 1. */
const ROUNDING = 1e-5;

export function partOfUnitSquare(title: string, edges: readonly number[]): Rectangle {
  const [left, right, bottom, top] = edges.map((edge) => Math.min(1, Math.max(0, edge)));
  const described = describe(title, edges);
  if (edges.some((edge) => edge < -ROUNDING || edge > 1 + ROUNDING))
    throw new BadCall(`${described} is not within the unit square (GKS error ${title === 'viewport' ? 52 : 53})`);
  if (right - left < 1e-9 || top - bottom < 1e-9) throw new BadCall(`${described} is empty (GKS error 51)`);
  return rectangle(left, right, bottom, top);
}

/** All of a text, or as many characters as N says. Control characters become blanks. */
export function lettersOf(text: Text, count = text.length): string {
  requireRange('N', count, 0);
  return text.read(Math.min(count, text.length)).replace(/\p{Cc}/gu, ' ');
}

export const CELL_PART = numbers('IDIMX IDIMY ICOL IROW NCOLS NROWS');

/** A copy of part of an array of colour indices. The numbers are those of CELL_PART. */
export function cellsFrom(part: readonly number[], colours: Words): CellGrid<number> {
  const [width, height, column, row, columns, rows] = part;
  part.forEach((value, index) => requireRange(CELL_PART[index][0], value, 1));
  if (column + columns - 1 > width) throw mustBe(`at most ${width - column + 1} (GKS error 91)`, 'NCOLS', columns);
  if (row + rows - 1 > height) throw mustBe(`at most ${height - row + 1} (GKS error 91)`, 'NROWS', rows);
  requireRoom('ICOLS', colours, (row + rows - 2) * width + column + columns - 1);
  const cells = new Float64Array(columns * rows);
  for (let line = 0; line < rows; line++) {
    const start = (row - 1 + line) * width + column - 1;
    cells.set(colours.subarray(start, start + columns), line * columns);
  }
  const bad = cells.find((index) => !Number.isSafeInteger(index) || index < 0);
  if (bad !== undefined) throw new BadCall(`ICOLS holds ${shown(bad)}, which is no colour index`, 'ICOLS');
  return { columns, rows, colourAt: (across, down) => cells[down * columns + across] };
}
