// What a program has set, which lasts until it is set again or RESET. Lengths are inches, and angles degrees.
import type { Point } from '../../devices/frame.js';
import type { HersheyFace } from '../../drawing/lettering/hershey.js';

/** An alphabet, by the first letters of its name, and the character that shifts into it. */
export interface Shift {
  readonly alphabet: string;
  readonly character: string;
}

export type Smoothing = 'none' | 'function' | 'shape';

export interface ContourKind {
  readonly dashes?: readonly number[];
  readonly width?: number;
  readonly hasLabels: boolean;
}

export interface DissplaOptions {
  page: Point;
  hasBorder: boolean;
  /** The lower left corner of the next plot area. Without it, that is centred. */
  origin: Point | undefined;
  shift: Point;
  /** How far a curve may stray beyond the plot area. */
  grace: number;
  colour: string | undefined;
  frameWidth: number | undefined;
  height: number;
  angle: number;
  messageShift: Point;
  /** Whether a number that goes on from a message has a blank where a minus would be. */
  hasSignSpace: boolean;
  face: HersheyFace;
  /** The first is the alphabet in which each string begins. */
  shifts: readonly (Shift | undefined)[];
  dashes: readonly number[] | undefined;
  curveWidth: number | undefined;
  smoothing: Smoothing;
  marker: number | undefined;
  markerScale: number;
  crosses: boolean;
  /** The radius at the pole of polar axes. */
  poleRadius: number;
  contourKinds: Map<number, ContourKind>;
  legendTitle: string;
  legendShowsLines: boolean;
  /** Each of these is for x, then y. */
  ticks: [number, number];
  labelAngles: [number, number];
  areWhole: [boolean, boolean];
  areUnnumbered: [boolean, boolean];
  areReversed: [boolean, boolean];
}

export function defaultOptions(): DissplaOptions {
  return {
    page: [8.5, 11],
    hasBorder: true,
    origin: undefined,
    shift: [0, 0],
    grace: 0.5,
    colour: undefined,
    frameWidth: undefined,
    height: 0.14,
    angle: 0,
    messageShift: [0, 0],
    hasSignSpace: true,
    face: 'simplex',
    shifts: [],
    dashes: undefined,
    curveWidth: undefined,
    smoothing: 'none',
    marker: undefined,
    markerScale: 1,
    crosses: false,
    poleRadius: 0,
    contourKinds: new Map(),
    legendTitle: 'LEGEND',
    legendShowsLines: false,
    ticks: [1, 1],
    labelAngles: [0, 90],
    areWhole: [false, false],
    areUnnumbered: [false, false],
    areReversed: [false, false],
  };
}
