// The options that choose what is written. Every command loads this file, so it imports no writer.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { didYouMean } from '../../common/suggest.js';
import { LOOKS, type Look } from '../../devices/hardware.js';
import { isSize, SIZE_RANGE } from '../../devices/sheet.js';
import { FORMATS, type Format } from './formats.js';

/** Plain data, so that it can be sent to a worker or kept in a manifest. */
export interface OutputOptions {
  readonly format: readonly Format[];
  readonly look: Look;
  /** The pixels along the longer side of a picture. Without it, each device has its own size. */
  readonly size?: number;
  /** Frames a second, in a film. */
  readonly fps: number;
}

const DEFAULTS: OutputOptions = { format: ['png'], look: 'clean', fps: 24 };
const FORMAT_NAMES = Object.keys(FORMATS) as Format[];
/** Browsers slow down a GIF that asks for more than 50. */
const FPS_RANGE = { least: 0.1, most: 50 } as const;

export function addOutputOptions(command: Command): Command {
  return command
    .option(
      '-f, --format <list>',
      `any of ${FORMAT_NAMES.join(', ')}, with commas between (default: png)`,
      parseFormats,
    )
    .addOption(
      new Option('--look <look>', "exact lines on white, or the device's own raster and medium")
        .choices(LOOKS)
        .default(DEFAULTS.look),
    )
    .option('--size <pixels>', 'the longer side of a PNG, GIF or MP4 picture (default: to suit the device)', parseSize)
    .option('--fps <rate>', 'frames a second in a film', parseRate, DEFAULTS.fps);
}

/** Picks these options out of all that a command was given. */
export function outputOptionsFrom(given: Partial<OutputOptions>): OutputOptions {
  const { format = DEFAULTS.format, look = DEFAULTS.look, size, fps = DEFAULTS.fps } = given;
  return size === undefined ? { format, look, fps } : { format, look, size, fps };
}

/** The option may be repeated, and the lists add up. */
function parseFormats(list: string, earlier: readonly Format[] = []): Format[] {
  const formats = list.split(',').map((word) => {
    const name = word.trim().toLowerCase();
    const format = FORMAT_NAMES.find((known) => known === name);
    if (format !== undefined) return format;
    const guess = didYouMean(name, FORMAT_NAMES);
    const choices = `The formats are ${FORMAT_NAMES.join(', ')}`;
    throw new InvalidArgumentError(guess === undefined ? `${choices}.` : `${choices}: ${guess}`);
  });
  return [...new Set([...earlier, ...formats])];
}

function parseSize(text: string): number {
  if (isSize(Number(text))) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from ${SIZE_RANGE.least} to ${SIZE_RANGE.most}.`);
}

function parseRate(text: string): number {
  const rate = Number(text);
  if (rate >= FPS_RANGE.least && rate <= FPS_RANGE.most) return rate;
  throw new InvalidArgumentError(`Give a number from ${FPS_RANGE.least} to ${FPS_RANGE.most}.`);
}
