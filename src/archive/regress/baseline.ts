// What a regression run keeps of a deck: only what a change to the deck's meaning would change.
import type { CardReference, Frame, Mark } from '../../devices/frame.js';
import { strokesOf } from '../../devices/strokes.js';

/** Lengths are whole micrometres. */
export const UNITS_PER_MM = 1000;

export type StoredAttributes = Readonly<Record<string, string | number | boolean>>;

/** The x and y of each point in turn. */
export type Path = readonly number[];

export interface Figure {
  readonly kind: Mark['kind'];
  /** Its text, and whatever about its ink is not the usual. */
  readonly attributes: StoredAttributes;
  readonly paths: readonly Path[];
  /** A stored baseline has none, so that moving a card changes nothing in it. */
  readonly card?: CardReference;
}

export interface Picture {
  /** Which of a deck's jobs drew it, counted from 1. */
  readonly job: number;
  readonly device: string;
  readonly frame: number;
  readonly width: number;
  readonly height: number;
  readonly attributes: StoredAttributes;
  /** A frame that repeats the last on its device shares that one's list. */
  readonly figures: readonly Figure[];
}

export interface WrittenFile {
  readonly name: string;
  /** For a file that is not text, or is too long to keep, one line that gives its size and its hash. */
  readonly lines: readonly string[];
}

export interface Baseline {
  /** The outcome, followed by the name of the limit if one stopped the run. */
  readonly outcome: string;
  readonly printer: readonly string[];
  readonly pictures: readonly Picture[];
  /** What the deck wrote, punched cards included. A baseline of version 1 does not say. */
  readonly files?: readonly WrittenFile[];
  /** The folder that the deck is named from, as a path from the baselines' own. */
  readonly root?: string;
}

function units(millimetres: number): number {
  // Adding zero turns -0 into 0.
  return Math.round(millimetres * UNITS_PER_MM) + 0;
}

function given(attributes: Record<string, StoredAttributes[string] | undefined>): StoredAttributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)) as StoredAttributes;
}

function figureOf(mark: Mark): Figure {
  const paths = strokesOf(mark)
    .filter((stroke) => stroke.length > 0)
    .map((stroke) => stroke.flatMap(([x, y]) => [units(x), units(y)]));
  if (mark.kind === 'annotation') return { kind: mark.kind, attributes: { text: mark.text }, paths };
  const { kind, pen, density, heavy, colour, width, card } = mark;
  const attributes = given({
    text: mark.kind === 'text' ? mark.text : undefined,
    pen: pen === 'black' ? undefined : pen,
    density: density === 1 ? undefined : density,
    heavy,
    colour,
    width: width === undefined ? undefined : units(width),
  });
  return { kind, attributes, paths, card: { file: card.file, line: card.line } };
}

/** Gathers the pictures of a run as its frames are finished. */
export class PictureRecorder {
  readonly pictures: Picture[] = [];
  private readonly latest = new Map<string, { marks: readonly Mark[]; figures: readonly Figure[] }>();

  add({ device, frame, width, height, medium, background, marks }: Frame, job: number): void {
    const before = this.latest.get(device);
    const isRepeat = before?.marks.length === marks.length && marks.every((mark, at) => mark === before.marks[at]);
    const figures = isRepeat ? before.figures : marks.map(figureOf);
    this.latest.set(device, { marks, figures });
    const attributes = given({ medium, background });
    this.pictures.push({ job, device, frame, width: units(width), height: units(height), attributes, figures });
  }
}

export function pictureName({ job, device, frame }: Picture): string {
  return `${job === 1 ? '' : `job ${job}, `}${device} frame ${frame}`;
}
