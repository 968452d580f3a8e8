// The options that choose what is written. Every command loads this file, so it imports no writer.
import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { LOOKS } from '../../devices/hardware.js';
import { SIZE_RANGE } from '../../devices/sheet.js';
import { DEFAULT_OUTPUT, FORMATS, type OutputFormat, type OutputOptions } from '../../devices/writers/formats.js';
import { choice, listOf, oneOf, wholeNumber } from './values.js';

const FORMAT_NAMES = Object.keys(FORMATS) as OutputFormat[];
/** Browsers slow down a GIF that asks for more than 50. */
const FPS_RANGE = { least: 0.1, most: 50 } as const;

export function addOutputOptions(command: Command): Command {
  return command
    .option(
      '-f, --format <list>',
      `any of ${FORMAT_NAMES.join(', ')}, with commas between (default: png)`,
      listOf(oneOf(FORMAT_NAMES, 'formats')),
    )
    .addOption(
      choice('--look <look>', "exact lines on white, or the device's own raster and medium", LOOKS).default(
        DEFAULT_OUTPUT.look,
      ),
    )
    .option(
      '--size <pixels>',
      'the longer side of a PNG, GIF or MP4 picture (default: to suit the device)',
      wholeNumber(SIZE_RANGE.least, SIZE_RANGE.most),
    )
    .option('--fps <rate>', 'frames a second in a film', parseRate, DEFAULT_OUTPUT.fps);
}

/** Picks these options out of all that a command was given. */
export function outputOptionsFrom(given: Partial<OutputOptions>): OutputOptions {
  const { format = DEFAULT_OUTPUT.format, look = DEFAULT_OUTPUT.look, size, fps = DEFAULT_OUTPUT.fps } = given;
  return size === undefined ? { format, look, fps } : { format, look, size, fps };
}

/** Where frames go without `--out`. */
export function defaultFolderFor(file: string): string {
  return `${path.parse(file).name}-frames`;
}

function parseRate(text: string): number {
  const rate = Number(text);
  if (rate >= FPS_RANGE.least && rate <= FPS_RANGE.most) return rate;
  throw new InvalidArgumentError(`Give a number from ${FPS_RANGE.least} to ${FPS_RANGE.most}.`);
}
