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
  /** The same, with nothing left out. */
  readonly allLines: readonly string[];
  /** The share of the deck's results that has changed, from 0 to 1, and 1 more if its outcome has. */
  readonly gravity: number;
  /** The pictures that differ, the worst first. */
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

function fileChanges(before: Baseline, after: Baseline, by: NumberTolerance, isWhole: boolean): string[] {
  if (before.files === undefined || after.files === undefined) return [];
  const [old, now] = [before.files, after.files].map((files) => new Map(files.map(({ name, lines }) => [name, lines])));
  return [...new Set([...old.keys(), ...now.keys()])].flatMap((file) => {
    const [was, is] = [old.get(file), now.get(file)];
    if (was === undefined || is === undefined)
      return `the file ${file} is ${was === undefined ? 'new' : 'no longer written'}`;
    return printerChanges(was, is, by, { file, isWhole });
  });
}

/** The share of a picture's marks that have changed. */
function gravityOf({ picture, gone, added }: PictureChange): number {
  return Math.min(1, Math.max(gone.length, added.length) / (picture.figures.length || 1));
}

export function compare(before: Baseline, after: Baseline, tolerances: Tolerances): Comparison {
  const pictures = [...pictureChanges(before, after, tolerances.distance * UNITS_PER_MM)];
  const outcome = before.outcome === after.outcome ? [] : [`the outcome is ${after.outcome}, not ${before.outcome}`];
  const textChanges = (isWhole: boolean): string[] =>
    printerChanges(before.printer, after.printer, tolerances, { isWhole }).concat(
      fileChanges(before, after, tolerances, isWhole),
    );
  const described = (some: readonly PictureChange[]): string[] =>
    some.flatMap(({ picture, changes }) => changes.map((change) => `${pictureName(picture)}: ${change}`));
  const more = pictures.length > MOST_PICTURES ? [`and ${counted(pictures.length - MOST_PICTURES, 'more frame')}`] : [];

  const brief = textChanges(false);
  const whole = brief.length === 0 ? [] : textChanges(true);
  const textLines = (before.files ?? []).reduce((total, { lines }) => total + lines.length, before.printer.length) || 1;
  const textShare = Math.min(1, whole.filter((line) => !line.startsWith('  -')).length / 2 / textLines);
  const pictureShare =
    pictures.reduce((total, change) => total + gravityOf(change), 0) /
    Math.max(1, before.pictures.length, after.pictures.length);
  return {
    lines: outcome.concat(brief, described(pictures.slice(0, MOST_PICTURES)), more),
    allLines: outcome.concat(whole, described(pictures)),
    gravity: outcome.length + Math.max(textShare, pictureShare),
    pictures: pictures.sort((one, other) => gravityOf(other) - gravityOf(one)),
  };
}
