// Compares a run with its baseline.
import { counted } from '../../common/diagnostic.js';
import { pictureName, UNITS_PER_MM, type Baseline, type Picture } from './baseline.js';
import { printerChanges, type NumberTolerance } from './compare-printer.js';
import { attributeChanges, drawnBy, figureChanges, millimetres } from './describe-figures.js';
import { leftovers, type Leftovers } from './match-figures.js';

export interface Tolerances extends NumberTolerance {
  /** How far a point may move, in millimetres. */
  readonly distance: number;
}

export interface PictureChange extends Leftovers {
  /** The new picture, or the old one if it is no longer drawn. */
  readonly picture: Picture;
  readonly changes: readonly string[];
}

export interface Comparison {
  /** What differs, as lines for a person to read. None if the run agrees with its baseline. */
  readonly lines: readonly string[];
  /** The first few pictures that differ. */
  readonly pictures: readonly PictureChange[];
}

const MOST_PICTURES = 6;

function sizeOf({ width, height }: Picture): string {
  return `${millimetres(width)} by ${millimetres(height)} mm`;
}

function pictureChange(before: Picture | undefined, after: Picture, tolerance: number): PictureChange {
  if (before === undefined) {
    const first = after.figures.find(({ card }) => card !== undefined);
    const changes = [`the frame is new${first === undefined ? '' : drawnBy(first)}`];
    return { picture: after, gone: [], added: after.figures, changes };
  }
  const found = leftovers(before.figures, after.figures, tolerance, Math.max(after.width, after.height));
  const isResized = Math.max(Math.abs(after.width - before.width), Math.abs(after.height - before.height)) > tolerance;
  const changes = [
    ...(isResized ? [`the frame is ${sizeOf(after)}, not ${sizeOf(before)}`] : []),
    ...attributeChanges(before.attributes, after.attributes).map((change) => `the ${change}`),
    ...figureChanges(found, tolerance),
  ];
  return { ...found, picture: after, changes };
}

function* pictureChanges(before: Baseline, after: Baseline, tolerance: number): Iterable<PictureChange> {
  const unmatched = new Map(before.pictures.map((picture) => [pictureName(picture), picture]));
  for (const picture of after.pictures) {
    const change = pictureChange(unmatched.get(pictureName(picture)), picture, tolerance);
    unmatched.delete(pictureName(picture));
    if (change.changes.length > 0) yield change;
  }
  for (const picture of unmatched.values()) {
    yield { picture, gone: picture.figures, added: [], changes: ['the frame is no longer drawn'] };
  }
}

export function compare(before: Baseline, after: Baseline, tolerances: Tolerances): Comparison {
  const pictures: PictureChange[] = [];
  let more = 0;
  for (const change of pictureChanges(before, after, tolerances.distance * UNITS_PER_MM)) {
    if (pictures.length < MOST_PICTURES) pictures.push(change);
    else more++;
  }
  const lines = [
    ...(before.outcome === after.outcome ? [] : [`the outcome is ${after.outcome}, not ${before.outcome}`]),
    ...printerChanges(before.printer, after.printer, tolerances),
    ...pictures.flatMap(({ picture, changes }) => changes.map((change) => `${pictureName(picture)}: ${change}`)),
    ...(more > 0 ? [`and ${counted(more, 'more frame')}`] : []),
  ];
  return { lines, pictures };
}
