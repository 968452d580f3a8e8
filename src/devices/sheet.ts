// The rectangle that a picture occupies, and the pixels that cover it.
import { enforce, type Limits } from '../common/limits.js';
import { ANNOTATION_STRIP, type DeviceName, type Frame } from './frame.js';
import { HARDWARE, INCH } from './hardware.js';

/** A frame with the strip below it, in millimetres. */
export interface Sheet {
  readonly width: number;
  /** From y = 0 to the top. */
  readonly height: number;
  /** From y = 0 to the bottom: nothing unless there is an annotation. */
  readonly strip: number;
}

/** A point (x, y) falls in column x * scale and row (top - y) * scale. */
export interface PixelGrid {
  readonly columns: number;
  readonly rows: number;
  readonly scale: number;
  readonly top: number;
}

/** Cairo makes no surface wider than 32,767 pixels. */
export const SIZE_RANGE = { least: 16, most: 32_000 } as const;

/** A sheet longer than this gets more pixels, in proportion, up to the two bounds below. */
const ORDINARY_SHEET = 10.5 * INCH;
const MOST_DEFAULT_PIXELS = 24_000_000;
const LONGEST_DEFAULT_SIDE = 16_000;

export function sheetOf({ width, height, marks }: Frame): Sheet {
  const isAnnotated = marks.some((mark) => mark.kind === 'annotation');
  return { width, height, strip: isAnnotated ? ANNOTATION_STRIP * Math.min(width, height) : 0 };
}

/** The smallest sheet that holds both, with their origins together. */
export function sheetAround(one: Sheet, other: Sheet): Sheet {
  return {
    width: Math.max(one.width, other.width),
    height: Math.max(one.height, other.height),
    strip: Math.max(one.strip, other.strip),
  };
}

function isSize(size: number): boolean {
  return Number.isInteger(size) && size >= SIZE_RANGE.least && size <= SIZE_RANGE.most;
}

/** The pixels of a still. `size` counts those along the longer side. */
export function gridFor(device: DeviceName, sheet: Sheet, size: number | undefined, limits: Limits): PixelGrid {
  if (size !== undefined && !isSize(size)) {
    throw new RangeError(`the size must be a whole number of pixels from ${SIZE_RANGE.least} to ${SIZE_RANGE.most}`);
  }
  const depth = sheet.height + sheet.strip;
  const longer = Math.max(sheet.width, depth);
  const scale = (size ?? defaultSize(device, longer, Math.min(sheet.width, depth))) / longer;
  const columns = Math.max(1, Math.round(sheet.width * scale));
  const rows = Math.max(1, Math.round(depth * scale));
  enforce(limits, 'pixels', columns * rows);
  return { columns, rows, scale, top: sheet.height };
}

function defaultSize(device: DeviceName, longer: number, shorter: number): number {
  const wanted = HARDWARE[device].pixels * Math.max(1, longer / ORDINARY_SHEET);
  return Math.floor(Math.min(wanted, LONGEST_DEFAULT_SIDE, Math.sqrt((MOST_DEFAULT_PIXELS * longer) / shorter)));
}
