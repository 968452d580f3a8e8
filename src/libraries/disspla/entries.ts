// What the entries of the table have in common. No manual was to be had, so each says whence its meaning comes.
import type { Text } from '../../common/native.js';
import type { Routine } from '../../drawing/library/routine.js';
import { BadCall } from '../../drawing/library/bad-call.js';
import type { DissplaOptions } from './options.js';
import { routine, type DissplaPage } from './page.js';
import { keywordOf } from './text.js';

/** As in MINDIS, an imitation of the period. */
export const IMITATED = { section: 'MINDIS' } as const;
export const FROM_CALLERS = { section: 'Callers', isInferred: true } as const;
export const RECALLED = { section: 'Recollection', isInferred: true } as const;
export type Standing = typeof IMITATED | typeof FROM_CALLERS | typeof RECALLED;

export const STRING = [
  ['TEXT', 'text'],
  ['N', 'integer'],
] as const;
export const PLACE = [
  ['X', 'real'],
  ['Y', 'real'],
] as const;
export const SIZE = [
  ['WIDTH', 'real'],
  ['HEIGHT', 'real'],
] as const;
/** In inches: one more pass of the pen. */
export const PEN_WIDTH = 0.01;
/** In inches. Plotters took rolls of 120 feet. */
export const LONGEST = 1440;

/** In inches, drawn and left blank by turns. */
export const DASHES = {
  DOT: [0.005, 0.045],
  DASH: [0.1, 0.06],
  CHNDOT: [0.2, 0.05, 0.005, 0.05],
  CHNDSH: [0.25, 0.05, 0.07, 0.05],
} as const;

/** A routine with no arguments that sets some options. */
export function switchOf(
  name: string,
  standing: Standing,
  summary: string,
  changes: Partial<DissplaOptions>,
): Routine<DissplaPage> {
  return routine({
    name,
    parameters: [],
    ...standing,
    summary,
    body: (page) => void Object.assign(page.options, changes),
  });
}

/** The number, or undefined if the argument is the word that may stand in its place. */
export function numberUnless(word: string, parameter: string, value: number | Text): number | undefined {
  if (typeof value === 'number') return value;
  if (keywordOf(value).startsWith(word.slice(0, 4))) return undefined;
  throw new BadCall(`${parameter} must be REAL, or '${word}'`, parameter);
}
