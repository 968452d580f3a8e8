// A frame of marks: all that the writers know of a picture. Lengths are millimetres from the origin of the device's
// plotter space, y upwards, after clipping and before any raster rounding.

export const DEVICE_NAMES = [
  'film35',
  'film16',
  'hardcopy',
  'plotter',
  'display',
  'paper',
  'tek4010',
  'tek4014',
] as const;
export type DeviceName = (typeof DEVICE_NAMES)[number];

export type Point = readonly [x: number, y: number];
export type Stroke = readonly Point[];
export type Pen = 'black' | 'red';

/** The card whose call made a mark. */
export interface CardReference {
  readonly file: string;
  readonly line: number;
}

/** How a mark is drawn, and by which card. */
export interface Ink {
  readonly pen: Pen;
  /** How many times over it is drawn: at least 1. */
  readonly density: number;
  /** Set on characters drawn with the recorder's heavy beam. */
  readonly heavy?: true;
  /** `#rrggbb`, in place of the pen's colour. */
  readonly colour?: string;
  /** The line's width, in place of the device's own. */
  readonly width?: number;
  readonly card: CardReference;
}

/** A dot is a line of one point, and a broken line is its drawn pieces. */
export interface LineMark extends Ink {
  readonly kind: 'line';
  readonly points: Stroke;
}

/** The part of one call's text that lies on one line. */
export interface TextMark extends Ink {
  readonly kind: 'text';
  readonly text: string;
  /** The centre of the first character. */
  readonly x: number;
  readonly y: number;
  /** The nominal height, which is the line pitch. */
  readonly height: number;
  /** Radians, anticlockwise. */
  readonly angle: number;
  /** From one character to the next, where a library fixes that. Otherwise it is about 0.55 of the height. */
  readonly pitch?: number;
  readonly strokes: readonly Stroke[];
}

/** A polygon, filled by the even-odd rule, with no outline. */
export interface FillMark extends Ink {
  readonly kind: 'fill';
  readonly points: Stroke;
}

/** The standard annotation. It lies in a strip below y = 0, so that it never touches the user's picture. */
export interface AnnotationMark {
  readonly kind: 'annotation';
  readonly text: string;
  readonly strokes: readonly Stroke[];
}

export type Mark = LineMark | TextMark | FillMark | AnnotationMark;

export interface Frame {
  readonly format: 'ghost-frame';
  readonly version: 1;
  readonly device: DeviceName;
  /** The number of frame advances on this device before the picture. */
  readonly frame: number;
  readonly width: number;
  readonly height: number;
  /** The kind of paper, on hardcopy. */
  readonly medium?: 'instant' | 'permanent';
  /** `#rrggbb`, in place of white. */
  readonly background?: string;
  readonly marks: readonly Mark[];
}

/**
 * Takes each frame as it is finished, in order for each device. A blank frame is not handed on: it shows as a gap in
 * the numbers. A repeated frame is handed on once for each showing, with the same mark objects.
 */
export type FrameSink = (frame: Frame) => void;

/** The depth of the annotation's strip, as a fraction of the frame's shorter side. */
export const ANNOTATION_STRIP = 0.035;

/** REPEAT hands on the same mark objects again. */
export function isSamePicture(frame: Frame, earlier: Frame | undefined): boolean {
  return (
    earlier !== undefined &&
    (['device', 'width', 'height', 'medium', 'background'] as const).every((key) => frame[key] === earlier[key]) &&
    frame.marks.length === earlier.marks.length &&
    frame.marks.every((mark, index) => mark === earlier.marks[index])
  );
}
