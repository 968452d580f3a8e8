// The options that choose what is written. Every command loads this file, so it imports no writer.
import path from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { LOOKS } from '../../devices/hardware.js';
import { SIZE_RANGE } from '../../devices/sheet.js';
import {
  DEFAULT_OUTPUT,
  FORMATS,
  LISTING_FORMATS,
  type OutputFormat,
  type OutputOptions,
} from '../../devices/writers/formats.js';
import { entryOf } from '../../node/file-finder.js';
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

    .option('--keep', "remove none of an earlier run's pictures")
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
  const { format = DEFAULT_OUTPUT.format, look = DEFAULT_OUTPUT.look, size, listing, fps = DEFAULT_OUTPUT.fps } = given;
  return { format, look, ...(size !== undefined && { size }), fps, ...(listing && { listing }) };
}

/** Where frames go without `--out`. */
export function defaultFolderFor(file: string): string {
  return `${path.parse(path.resolve(file)).name}-frames`;
}

function parseRate(text: string): number {
  const rate = Number(text);
  if (rate >= FPS_RANGE.least && rate <= FPS_RANGE.most) return rate;
  throw new InvalidArgumentError(`Give a number from ${FPS_RANGE.least} to ${FPS_RANGE.most}.`);
}

export function addListingOption(command: Command): Command {
  return command.option(
    '--listing <list>',
    `draw the line printer's pages too, as any of ${LISTING_FORMATS.join(', ')}`,
    listOf(oneOf(LISTING_FORMATS, 'formats')),
  );
}

/** What `-o` names: a folder or, by its extension, the one picture that is wanted. */
export function destinationOf(
  out: string,
  given: Partial<OutputOptions>,
): { directory: string; pictureFile?: string; output: OutputOptions } {
  const format = FORMAT_NAMES.find((name) => out.toLowerCase().endsWith(`.${name}`));
  if (format === undefined || given.format !== undefined || entryOf(out)?.isDirectory())
    return { directory: out, output: outputOptionsFrom(given) };
  return { directory: path.dirname(out), pictureFile: out, output: outputOptionsFrom({ ...given, format: [format] }) };
}
