// Checks that what a tape holds is something that the routines could have written.
import { INCH } from '../../../devices/hardware.js';
import { isUsableSpan, type Rectangle } from '../../../drawing/geometry.js';
import { isUsableHeight } from '../carriage.js';
import { CHANNEL_NAMES, forEachChannel, type ChannelName } from '../channels.js';
import { CHARACTER_SETS } from '../character-sets.js';
import { fitsOn } from '../spaces.js';
import { MOST_LEVELS, type ChannelState, type State1967 } from '../state.js';

type Check = (value: unknown) => boolean;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

const number =
  (test: (value: number) => boolean): Check =>
  (value) =>
    Number.isFinite(value) && test(value as number);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const oneOf =
  (...choices: unknown[]): Check =>
  (value) =>
    choices.includes(value);
const list =
  (check: Check, least = 0, most = Infinity): Check =>
  (value) =>
    Array.isArray(value) && value.length >= least && value.length <= most && value.every(check);

function fields<Shape>(checks: Record<keyof Shape, Check>, test?: (value: Shape) => boolean): Check {
  const entries = Object.entries<Check>(checks);
  return (value) =>
    isObject(value) && entries.every(([key, check]) => check(value[key])) && (test?.(value as Shape) ?? true);
}

const isNumber: Check = Number.isFinite;
const isFlag = oneOf(true, false);
const isPoint = list(isNumber, 2, 2);
const isUnit = oneOf(1, 10, INCH);
const isSpace = oneOf('mathematical', ...CHANNEL_NAMES);
const isSpot = fields({ space: isSpace, unit: isUnit, point: isPoint });

function area(test: (area: Rectangle) => boolean): Check {
  return fields<Rectangle>({ left: isNumber, right: isNumber, bottom: isNumber, top: isNumber }, test);
}

const isUsable = ({ left, right, bottom, top }: Rectangle): boolean =>
  isUsableSpan(left, right) && isUsableSpan(bottom, top);
const isUpright = ({ left, right, bottom, top }: Rectangle): boolean => left < right && bottom < top;

function channel(name: ChannelName): Check {
  const fits = ({ left, right, bottom, top }: Rectangle): boolean =>
    left !== right && bottom !== top && fitsOn(name, [left, bottom]) && fitsOn(name, [right, top]);
  return fields<ChannelState>({
    isOn: isFlag,
    unit: isUnit,
    region: optional(area(fits)),
    limits: optional(area((limits) => fits(limits) && isUpright(limits))),
    hasOwnLimits: isFlag,
    characterHeight: optional(number(isUsableHeight)),
    carriage: optional(fields({ anchor: isPoint, offset: isPoint })),
    dashPhase: number((phase) => phase >= 0),
  });
}

export const isState = fields<State1967>({
  selected: isSpace,
  mathematical: fields({ region: area(isUsable), limits: optional(area(isUpright)), awaitsCurve: isFlag }),
  channels: fields(forEachChannel(channel)),
  position: optional(isSpot),
  rotation: optional(fields({ centre: isSpot, angle: isNumber })),
  expansion: optional(fields({ centre: isSpot, ratio: number((ratio) => ratio > 0) })),
  dashes: optional(list((units) => isCount(units) && units > 0, 4, 4)),
  density: isCount,
  pen: oneOf('black', 'red'),
  characterSet: oneOf(...CHARACTER_SETS.keys()),
  isItalic: isFlag,
  levels: list(oneOf(1, -1), 0, MOST_LEVELS),
  lastScale: number((scale) => scale > 0 && scale <= 1),
  isSmall: isFlag,
  isSideways: isFlag,
  isHeavy: isFlag,
  isAnnotated: isFlag,
  isInstant: isFlag,
}) as (value: unknown) => value is State1967;

const isSample: Check = (pair) =>
  Array.isArray(pair) && pair.length === 2 && isNumber(pair[0]) && (pair[1] === null || isNumber(pair[1]));

export const IS_STORED: Readonly<Record<string, Check>> = {
  integer: Number.isSafeInteger,
  real: isNumber,
  integers: list(Number.isSafeInteger),
  reals: list(isNumber),
  words: list(isNumber),
  text: (value) => typeof value === 'string',
  function: list(isSample, 1),
};
