// The System Plot Package's own state. It draws through GKS, and places are fractions of the frame.
import type { Point, Stroke } from '../../devices/frame.js';
import {
  clamped,
  isSamePoint,
  mappingBetween,
  radiansIn,
  rectangle,
  turned,
  upright,
  type Rectangle,
} from '../../drawing/geometry.js';
import { ITALIC_SLANT } from '../../drawing/lettering/lettering.js';
import { BadCall, shown } from '../../drawing/library/bad-call.js';
import type { Dispatcher } from '../../drawing/library/dispatcher.js';
import { routineMaker } from '../../drawing/library/routine.js';
import { edgesOf, partOfUnitSquare, windowFrom } from '../gks/arguments.js';
import type { Aspect, Attributes } from '../gks/attributes.js';
import type { Kernel } from '../gks/kernel.js';
import type { Segment } from '../gks/segments.js';
import { CENTRE, HALF } from '../gks/text-layout.js';
import { UNIT_SQUARE } from '../gks/workstation.js';
import { firstBackground } from './background-settings.js';
import { dashesFromBits, firstOptions, HIGH_INTENSITY } from './options.js';

/** Where each routine was read. */
export const [AFTER_GKS, BEFORE_GKS] = ['SPPS', 'NSPP'];
/** The last address of the metacode, whose first is 0. */
export const METACODE = 32767;
/** What the package before GKS took in place of a number with no logarithm. */
const SMALLEST = 1e-25;
/** The widths, in 1024ths of the frame, that sizes 0 to 3 stand for. */
const SIZES = [8, 12, 16, 24];

export type Pair<Value> = readonly [x: Value, y: Value];

export interface Caption {
  readonly text: string;
  readonly place: Point;
  /** The width of a character, and the height of a capital. */
  readonly size: number;
  readonly degrees: number;
  /** Below 0 the place is the left end, at 0 the middle, and above 0 the right end. */
  readonly centring: number;
}

export class NcarPlotter {
  /** GKS knows neither of these, so its window holds logarithms, and runs upwards. */
  isLogarithmic: Pair<boolean> = [false, false];
  isMirrored: Pair<boolean> = [false, false];
  /** The plotter's addresses run from 1 to these powers of two. */
  powers: Pair<number> = [10, 10];
  pen: Point = [0, 0];
  options = firstOptions();
  readonly background = firstBackground();
  /** The variables of SETUSV that have no other home. */
  readonly variables = { PB: 50, MU: 2, IR: 1, IG: 1, IB: 1, IN: 8000, II: 0, IM: 1, LW: 1000, MS: 1000 };
  /** The parameters of PLOTCHAR that have been set. */
  readonly plotchar = new Map<string, number>();
  readonly flashes = new Map<number, Segment>();
  /** Set while the pen has drawn up to where it is. */
  private isPenDown = false;

  constructor(
    readonly kernel: Kernel,
    readonly calls: Dispatcher,
  ) {}

  /** A program that has opened no GKS is taken to be from before it. */
  get isBeforeGks(): boolean {
    return this.kernel.standIn !== undefined && !this.kernel.isOpen;
  }

  /** The window as the program thinks of it. */
  get window(): Rectangle {
    const [left, right, bottom, top] = edgesOf(this.linearWindow).map((edge, index) =>
      // A power of ten should come back as one.
      this.isLogarithmic[index >> 1] ? Number((10 ** edge).toPrecision(14)) : edge,
    );
    return rectangle(left, right, bottom, top);
  }

  private get linearWindow(): Rectangle {
    const { left, right, bottom, top } = this.kernel.current.window;
    const [across, up] = this.isMirrored;
    return rectangle(across ? right : left, across ? left : right, up ? top : bottom, up ? bottom : top);
  }

  /** As SET. */
  define(viewportEdges: readonly number[], windowEdges: readonly number[], isLogarithmic: Pair<boolean>): void {
    const viewport = partOfUnitSquare('viewport', viewportEdges);
    const linear = windowEdges.map((edge, index) => {
      if (!isLogarithmic[index >> 1]) return edge;
      if (edge > 0) return Math.log10(edge);
      throw new BadCall(`a logarithmic axis cannot end at ${shown(edge)}`, ['WL', 'WR', 'WB', 'WT'][index]);
    });
    const { left, right, bottom, top } = windowFrom(linear);
    const window = upright(rectangle(left, right, bottom, top));
    [this.isLogarithmic, this.isMirrored] = [isLogarithmic, [left > right, bottom > top]];
    this.kernel.transformations.set(1, { window, viewport });
    this.kernel.selected = 1;
  }

  fromUser(point: Point): Point {
    const [x, y] = point.map((value, axis) => (this.isLogarithmic[axis] ? this.logarithmOf(value) : value));
    return mappingBetween(this.linearWindow, this.kernel.current.viewport)([x, y]);
  }

  toUser(place: Point): Point {
    const point = mappingBetween(this.kernel.current.viewport, this.linearWindow)(place);
    const [x, y] = point.map((value, axis) => (this.isLogarithmic[axis] ? 10 ** value : value));
    return [x, y];
  }

  /** How many steps there are from the first address to the last. */
  steps(axis: number): number {
    return 2 ** this.powers[axis] - 1;
  }

  fromAddress(address: number, axis: number): number {
    return (address - 1) / this.steps(axis);
  }

  toAddress(fraction: number, axis: number): number {
    return 1 + wholePart(fraction * this.steps(axis));
  }

  /** A size of character, as a fraction of the frame. */
  sizeOf(size: number): number {
    if (size <= 3 && this.isBeforeGks) return SIZES[Math.max(0, size)] / 1024;
    return Math.min(1, (SIZES[Math.max(0, size)] ?? size) / 2 ** this.powers[1]);
  }

  moveTo(place: Point): void {
    this.isPenDown &&= isSamePoint(place, this.pen);
    this.pen = place;
  }

  drawTo(place: Point): void {
    this.drawLine([this.pen, place], this.isPenDown);
  }

  /** Leaves the pen at its end. A line of one point is a dot. */
  drawLine(points: Stroke, isOnward = false): void {
    const dashes = dashesFromBits(this.options.DP);
    if (dashes?.length !== 0 || points.length === 1)
      this.kernel.draw(
        { kind: 'line', points, pen: isOnward ? 'onward' : 'fresh', dashes },
        this.attributes(),
        this.clip(),
      );
    [this.pen, this.isPenDown] = [points[points.length - 1], points.length > 1];
  }

  drawMarkers(points: Stroke, markerType: number): void {
    const attributes = withOwn({ ...this.attributes(), markerType }, ['markerType']);
    this.kernel.draw({ kind: 'marker', points }, attributes, this.clip());
  }

  write({ text, place, size, degrees, centring }: Caption, attributes = this.attributes(), clip = this.clip()): void {
    const angle = radiansIn(degrees % 360);
    const [base, up] = [turned([size, 0], angle), turned([0, size], angle)];
    const slant = this.options.FO === 1 ? ITALIC_SLANT : 0;
    this.kernel.draw(
      { kind: 'text', text: this.options.CA === 1 ? text.toLowerCase() : text, place, base, up, pitch: 1, slant },
      { ...attributes, path: 0, alignment: [CENTRE + Math.sign(centring), HALF] },
      clip,
    );
  }

  /** Those of GKS, as OPTN has changed them. */
  attributes(): Attributes {
    const { attributes } = this.kernel;
    const { IN: intensity, CO: colour } = this.options;
    if (intensity === HIGH_INTENSITY && colour === 0) return attributes;
    const colours = colour === 0 ? {} : { lineColour: colour, markerColour: colour, textColour: colour };
    return {
      ...attributes,
      ...colours,
      lineWidth: (attributes.lineWidth * clamped(intensity, 0, 255)) / HIGH_INTENSITY,
    };
  }

  endFrame(): void {
    this.kernel.clearDevices();
    [this.options, this.isPenDown] = [firstOptions(), false];
  }

  private clip(): Rectangle {
    return this.isBeforeGks ? UNIT_SQUARE : this.kernel.clip;
  }

  private logarithmOf(value: number): number {
    if (value <= 0) this.calls.warn(`${shown(value)} has no place on a logarithmic axis, and is put far below it`);
    return Math.log10(value > 0 ? value : SMALLEST);
  }
}

/** Attributes in which some aspects are their own, whatever a bundle says. */
export function withOwn(attributes: Attributes, aspects: readonly Aspect[]): Attributes {
  const { bundled, used } = attributes;
  return {
    ...attributes,
    used: new Set([...used, ...aspects]),
    bundled: bundled && new Set([...bundled].filter((aspect) => !aspects.includes(aspect))),
  };
}

/** As FORTRAN's INT, but a whole number that rounding has left just short stays whole. */
export function wholePart(value: number): number {
  return clamped(Math.trunc(value + Math.sign(value) * 1e-9), -(2 ** 31), 2 ** 31 - 1) + 0;
}

/** The two flags that the package packs into a number from 1 to 4. */
export function flagsFrom(number: number): Pair<boolean> {
  return [number >= 3, number === 2 || number >= 4];
}

export function numberFor([x, y]: Pair<boolean>): number {
  return 1 + 2 * Number(x) + Number(y);
}

export const routine = routineMaker<NcarPlotter>();
