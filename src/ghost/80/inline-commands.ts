// The strings of PLOTST and TYPEST. "!" opens and closes a run of commands and "#" a run of character codes. Doubled,
// each stands for itself. SWICHR chooses other signs.
import { BadCall } from '../../drawing/library/bad-call.js';
import { characterNumbered, LAST_CODE, spelled } from './characters.js';
import type { Ghost80 } from './ghost.js';
import type { State80, TextStyle } from './state.js';
import { LAST_FONT } from './typefaces.js';
import { enterLevel, LARGEST_SIZE, leaveLevel, MOST_UNDERLINES, type } from './typewriter.js';

/** One thing that a string asks for. `start` is the style in which the string began. */
export type TypingStep = (ghost: Ghost80, start: TextStyle) => void;

interface Setting {
  readonly least: number;
  readonly most: number;
  readonly isReal?: true;
  readonly change: (value: number) => Partial<TextStyle>;
}

export const STRETCH_RANGE = { least: 0.01, most: 100 };

const SETTINGS: Readonly<Record<string, Setting | undefined>> = {
  FO: { least: 0, most: LAST_FONT, change: (font) => ({ font, set: undefined }) },
  MA: { least: 1, most: LARGEST_SIZE, change: (size) => ({ size }) },
  IT: { least: 0, most: 1, change: (onOff) => ({ isItalic: onOff === 1 }) },
  UL: { least: 0, most: MOST_UNDERLINES, change: (underlines) => ({ underlines }) },
  OB: { ...STRETCH_RANGE, isReal: true, change: (stretch) => ({ stretch }) },
};

function changing(change: Partial<TextStyle>): TypingStep {
  return ({ state }) => void (state.text = { ...state.text, ...change });
}

function restore(state: State80, start: TextStyle): void {
  while (state.text.levels.length > start.levels.length) leaveLevel(state);
  state.text = start;
}

const ACTIONS: Readonly<Record<string, TypingStep | undefined>> = {
  SF: ({ state }) => enterLevel(state, -1),
  SP: ({ state }) => enterLevel(state, 1),
  NO: ({ state }, start) => (state.text.levels.length > start.levels.length ? leaveLevel(state) : undefined),
  UC: changing({ letterCase: 'upper' }),
  LC: changing({ letterCase: 'lower' }),
  BC: changing({ letterCase: undefined }),
  RE: ({ state }, start) => restore(state, start),
};

function commandStep(name: string, digits: string): TypingStep {
  const [action, setting, value] = [ACTIONS[name], SETTINGS[name], digits === '' ? NaN : Number(digits)];
  if (action !== undefined && digits === '') return action;
  if (setting === undefined) {
    const known = `the commands are ${Object.keys({ ...SETTINGS, ...ACTIONS }).join(', ')}, and !! draws !`;
    throw new BadCall(`PHRASE has ${name}${digits}, which is no command`, 'PHRASE', known).dueOnlyTo('PHRASE');
  }
  const { least, most, isReal, change } = setting;
  if (value >= least && value <= most && (isReal || Number.isInteger(value))) return changing(change(value));
  const message = `PHRASE has ${name}${digits}, but ${name} needs a number from ${least} to ${most}`;
  throw new BadCall(message, 'PHRASE').dueOnlyTo('PHRASE');
}

function codeStep(digits: string): TypingStep {
  if (!/^\d+$/.test(digits) || Number(digits) < 32 || Number(digits) > LAST_CODE) {
    const hint = `the codes are 32 to ${LAST_CODE}, and ## draws #`;
    throw new BadCall(`PHRASE has ${digits}, which is no character code`, 'PHRASE', hint).dueOnlyTo('PHRASE');
  }
  characterNumbered(Number(digits), 'PHRASE', 1);
  return (ghost) => {
    const style = ghost.state.text;
    type(ghost, spelled(characterNumbered(Number(digits), 'PHRASE', style.font), style));
  };
}

function textStep(text: string): TypingStep {
  return (ghost) => type(ghost, spelled(text, ghost.state.text));
}

/** Reads the whole string, so that a mistake in it is found before anything is drawn. A run may be left open. */
export function stepsOf(phrase: string, escapes: State80['escapes']): TypingStep[] {
  const [a, b] = escapes.map((sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const runs = phrase.matchAll(
    new RegExp(`((?:[^${a}${b}]+|${a}${a}|${b}${b})+)|${a}([^${a}]*)${a}?|${b}([^${b}]*)${b}?`, 'g'),
  );
  return [...runs].flatMap((run) => {
    const [text, commands, codes]: (string | undefined)[] = run.slice(1);
    if (text !== undefined) return [textStep(text.replace(new RegExp(`([${a}${b}])\\1`, 'g'), '$1'))];
    if (codes !== undefined) return (codes.match(/[^\s,]+/g) ?? []).map(codeStep);
    const words = (commands ?? '').toUpperCase().matchAll(/([^\s,]{1,2}) *([\d.]*)/g);
    return [...words].map(([, name, digits]) => commandStep(name, digits));
  });
}

/** Types a string, and then puts the style back as it was. */
export function typeSteps(ghost: Ghost80, steps: readonly TypingStep[]): void {
  const start = ghost.state.text;
  try {
    for (const step of steps) step(ghost, start);
  } finally {
    restore(ghost.state, start);
  }
}
