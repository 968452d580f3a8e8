// What pictures are called in an output folder.
import path from 'node:path';
import { DEVICE_NAMES } from '../../devices/frame.js';
import type { OutputFormat, OutputOptions } from '../../devices/writers/formats.js';
import type { LedgerEntry } from './ledger.js';

/** A device's name, `printer` for the listing, or `index` for a whole run; and a number for a still. */
export type PictureNamer = (stem: string, format: OutputFormat, number?: number) => string;

export const usualName: PictureNamer = (stem, format, number) =>
  `${stem}${number === undefined ? '' : `-${String(number).padStart(4, '0')}`}.${format}`;

/** For `-o name.pdf`. The first picture in that format has that name, and any others begin with it. */
export function namesAfter(file: string): (job?: number) => PictureNamer {
  const { name, ext, base } = path.parse(file);
  let first: string | undefined;
  return (job) => (stem, format, number) => {
    const usual = `${job === undefined ? '' : `job-${job}-`}${usualName(stem, format, number)}`;
    if (stem !== 'printer' && `.${format}` === ext.toLowerCase()) first ??= usual;
    return usual === first ? base : `${name}-${usual}`;
  };
}

/** Whether an earlier run's file is a picture of a kind that is being written now. A program's own file never is. */
export function isReplacedBy({ format, listing = [] }: OutputOptions, { name, by }: LedgerEntry): boolean {
  const [, stem, extension] = /^([a-z0-9]+)(?:-\d{4,})?\.(\w+)$/.exec(name) ?? [];
  const formats: readonly string[] =
    stem === 'printer' ? listing : [...DEVICE_NAMES, 'index'].includes(stem) ? format : [];
  return by === undefined && formats.includes(extension);
}
