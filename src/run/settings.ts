import { STATEMENT_COLUMNS } from '../common/card.js';
import { LIMITS, type Limits } from '../common/limits.js';
import type { DeviceName } from '../devices/frame.js';
import { PLOT_UNITS, type GraphicsOptions } from '../drawing/library/library.js';
import { MACHINES, type MachineName } from '../machine/machine.js';

export const WIDEST_STATEMENT = 10_000;

/** The values that each setting with a fixed choice may take. */
export const CHOICES = {
  machine: Object.keys(MACHINES),
  std: ['f66', 'f77'],
  ghost: ['1967', '80'],
  printer: ['asa', 'raw'],
  subscripts: ['read', 'block', 'strict', 'warn'],
  unformatted: ['records', 'binary'],
  recorder: ['bl120', 'sc4020'],
  missing: ['stop', 'skip', 'error'],
  dummies: ['keep', 'replace'],
  plotUnit: Object.keys(PLOT_UNITS),
  gksBackground: ['white', 'black'],
  channels: ['film35', 'film16', 'hardcopy', 'plotter', 'display'] as DeviceName[],
  limits: Object.keys(LIMITS),
} as const;

export const GKS_PITCHES = [0.25, 4] as const;

export function isGksPitch(ratio: unknown): boolean {
  return typeof ratio === 'number' && ratio >= GKS_PITCHES[0] && ratio <= GKS_PITCHES[1];
}

/** Everything that the user can choose about a run. What is left out is worked out from the deck. */
export interface Settings extends GraphicsOptions {
  readonly machine?: MachineName;
  readonly std?: 'f66' | 'f77';
  readonly ghost?: '1967' | '80';
  /** The last column of a statement: 72 unless given. */
  readonly columns?: number;
  /** `asa` (the default) obeys the carriage control in column 1, and `raw` prints records as written. */
  readonly printer?: 'asa' | 'raw';
  /**
   * `block` stops at a subscript outside its storage block, and `read` (the default) does too, unless the element is
   * just outside and is only read. `strict` stops at one outside its declared bounds, and `warn` goes on.
   */
  readonly subscripts?: 'read' | 'block' | 'strict' | 'warn';
  /** How new unformatted files are written: as `records` of our own (the default), or as gfortran's `binary`. */
  readonly unformatted?: 'records' | 'binary';
  /** The console's sense switches that are down. */
  readonly switches?: readonly number[];
  /**
   * What becomes of a routine that nobody supplies. With `stop` (the default) the run ends if it gets there, `skip`
   * passes over a CALL of it, and `error` refuses the deck.
   */
  readonly missing?: 'stop' | 'skip' | 'error';
  /** `replace` puts our plot routines in the place of the deck's own, where those are empty. */
  readonly dummies?: 'keep' | 'replace';
  /** Which of several main programs to run: its name, or its number from 1. */
  readonly main?: string | number;
  /** What IARGC counts and GETARG gives. */
  readonly args?: readonly string[];
  /** False to walk the tree only. */
  readonly jit?: boolean;
  readonly limits?: Partial<Limits>;
}

/** How a run ended. */
export type Outcome = 'done' | 'run-error' | 'source-error';

/** A caller in plain JavaScript has had no compiler to check its settings. */
export function checkSettings(settings: Settings): void {
  const given = { ...settings, limits: Object.keys(settings.limits ?? {}) };
  for (const name of Object.keys(CHOICES) as (keyof typeof CHOICES)[]) {
    const choices: readonly string[] = CHOICES[name];
    const values = [given[name] ?? []].flat();
    const isEmptyForOne = name !== 'channels' && name !== 'limits' && Array.isArray(given[name]) && values.length === 0;
    const wrong = isEmptyForOne ? [] : values.find((value) => !choices.includes(value));
    if (wrong !== undefined)
      throw new RangeError(`${name} cannot be ${JSON.stringify(wrong)}: choose from ${JSON.stringify(choices)}`);
  }
  const { columns = STATEMENT_COLUMNS, hardcopyLimit, limits, main = 1, args = [] } = settings;
  if (typeof main !== 'string' && !(Number.isInteger(main) && main >= 1))
    throw new RangeError(`main cannot be ${main}: give a name, or a whole number from 1`);
  if (settings.gksPitch !== undefined && !isGksPitch(settings.gksPitch))
    throw new RangeError(`gksPitch cannot be ${settings.gksPitch}: give a number from ${GKS_PITCHES.join(' to ')}`);
  if (!Array.isArray(args) || args.some((text) => typeof text !== 'string'))
    throw new RangeError(`args cannot be ${JSON.stringify(args)}: give a list of strings`);
  if (!Number.isInteger(columns) || columns < STATEMENT_COLUMNS || columns > WIDEST_STATEMENT) {
    const range = `from ${STATEMENT_COLUMNS} to ${WIDEST_STATEMENT}`;
    throw new RangeError(`columns cannot be ${columns}: give a whole number ${range}`);
  }
  for (const [name, limit = 0] of Object.entries({ ...limits, hardcopyLimit })) {
    const isAmount = typeof limit === 'number' && limit >= 0 && (name === 'seconds' || Math.floor(limit) === limit);
    if (!isAmount) throw new RangeError(`the limit ${name} cannot be ${limit}: give an amount of 0 or more`);
  }
}
