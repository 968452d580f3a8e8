// Grids, perimeters and axes. Places and lengths are fractions of the frame.
import type { Point, Stroke } from '../../devices/frame.js';
import {
  clamped,
  DIRECTIONS,
  endsOf,
  lineAlong,
  pointAlong,
  type Direction,
  type Rectangle,
} from '../../drawing/geometry.js';
import type { Aspect, Attributes } from '../gks/attributes.js';
import { UNIT_SQUARE } from '../gks/workstation.js';
import { labelFormat } from './labels.js';
import { HIGH_INTENSITY, LOW_INTENSITY } from './options.js';
import { withOwn, type Pair, type NcarPlotter } from './plotter.js';
import type { BackgroundSettings } from './background-settings.js';

export const [GRID, PERIMETER, AXIS] = [0, 1, 2];

/** What GRIDAL is asked for along one direction. */
export interface Ruling {
  readonly majors: number;
  readonly minors: number;
  /** Below 0 nothing is drawn, and above 0 there are labels. */
  readonly labelling: number;
  readonly style: number;
}

interface Division {
  readonly along: number;
  readonly value: number;
  readonly isMajor: boolean;
}

/** More than this would be solid ink. */
const MOST_DIVISIONS = 2048;
/** A tick this near to a line that crosses its axis would only thicken that line. */
const COINCIDENT = 1e-4;
/** In addresses. */
const USUAL_GAP = 20;

function linearDivisions([from, to]: Pair<number>, [first, last]: Pair<number>, ruling: Ruling): Division[] {
  const majors = clamped(ruling.majors, 1, MOST_DIVISIONS);
  const minors = clamped(ruling.minors, 1, Math.ceil(MOST_DIVISIONS / majors));
  return Array.from({ length: majors * minors + 1 }, (_, index) => {
    const fraction = index / (majors * minors);
    const value = first + (last - first) * fraction;
    // The steps that should come to 0 may leave a crumb, which E format would show.
    const isZero = Math.abs(value) < 1e-6 * Math.abs(last - first);
    return { along: from + (to - from) * fraction, value: isZero ? 0 : value, isMajor: index % minors === 0 };
  });
}

/** `majors` is the number of decades from one major division to the next. They count from the least value. */
function logarithmicDivisions([from, to]: Pair<number>, [first, last]: Pair<number>, ruling: Ruling): Division[] {
  const [stride, span] = [clamped(ruling.majors, 1, 100), Math.log10(last) - Math.log10(first)];
  const digits = ruling.minors <= 10 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
  const divisions: Division[] = [];
  for (let decade = 0; decade <= Math.abs(span) + COINCIDENT; decade += stride) {
    for (const digit of digits) {
      const rise = (decade + Math.log10(digit)) / Math.abs(span);
      if (rise > 1 + COINCIDENT) break;
      const along = from + (to - from) * Math.min(1, span > 0 ? rise : 1 - rise);
      divisions.push({ along, value: Math.min(first, last) * 10 ** decade, isMajor: digit === 1 });
    }
  }
  return divisions;
}

class Background {
  private readonly settings: BackgroundSettings;

  /** `crossing` is where the axes meet. */
  constructor(
    private readonly plotter: NcarPlotter,
    private readonly rulings: Pair<Ruling>,
    private readonly crossing: Pair<number>,
  ) {
    this.settings = plotter.background;
  }

  draw(): void {
    const directions = DIRECTIONS.filter((direction) => this.rulings[direction].labelling >= 0);
    const divisions = DIRECTIONS.map((direction) => this.divisionsAlong(direction));
    for (const part of ['MN', 'MJ'] as const) {
      for (const direction of directions) {
        const ticks = divisions[direction].filter(({ isMajor }) => isMajor === (part === 'MJ'));
        this.drawLines(
          part,
          ticks.flatMap(({ along }) => this.ticksAt(direction, along, part)),
        );
      }
    }
    for (const direction of directions) {
      const lines = this.sidesOf(direction).map((aside) => lineAlong(direction, this.viewport, aside));
      this.drawLines('AX', lines);
      if (this.rulings[direction].labelling > 0) this.label(direction, divisions[direction]);
    }
  }

  private get viewport(): Rectangle {
    return this.plotter.kernel.current.viewport;
  }

  /** Where the lines that run along a direction lie, in the other. */
  private sidesOf(direction: Direction): number[] {
    const other = otherThan(direction);
    return this.rulings[direction].style >= AXIS ? [this.crossing[other]] : endsOf(this.viewport, other);
  }

  private divisionsAlong(direction: Direction): Division[] {
    const divide = this.plotter.isLogarithmic[direction] ? logarithmicDivisions : linearDivisions;
    return divide(endsOf(this.viewport, direction), endsOf(this.plotter.window, direction), this.rulings[direction]);
  }

  /** A whole number counts addresses, and a fraction is of the frame. */
  private lengthOf(length: number, axis: Direction): number {
    return Math.abs(length) < 1 ? length : Math.trunc(length) / this.plotter.steps(axis);
  }

  private ticksAt(direction: Direction, along: number, part: 'MJ' | 'MN'): Stroke[] {
    const [other, { style }] = [otherThan(direction), this.rulings[direction]];
    const length = this.lengthOf(this.settings.numbers[`${LETTERS[direction]}${part}`], other);
    const crossed = this.rulings[other].labelling < 0 ? [] : this.sidesOf(other);
    if ((style === GRID || length > 0) && crossed.some((side) => Math.abs(side - along) < COINCIDENT)) return [];
    if (style === GRID) return [lineAlong(other, this.viewport, along)];
    return this.sidesOf(direction).map((side, index) =>
      [side, index === 0 ? side + length : side - length].map((aside) => pointAlong(direction, along, aside)),
    );
  }

  private attributesOf(part: 'AX' | 'LB' | 'MJ' | 'MN'): Attributes {
    const { [`C${part}` as const]: colour, [`W${part}` as const]: width } = this.settings.numbers;
    const { attributes } = this.plotter.kernel;
    const own: Partial<Record<Aspect, number>> = {
      ...(colour >= 0 && { lineColour: Math.trunc(colour), textColour: Math.trunc(colour) }),
      ...(part === 'MN' && this.plotter.isBeforeGks && { lineWidth: LOW_INTENSITY / HIGH_INTENSITY }),
      ...(width > 0 && { lineWidth: width }),
    };
    return withOwn({ ...attributes, ...own }, Object.keys(own) as Aspect[]);
  }

  private drawLines(part: 'AX' | 'MJ' | 'MN', lines: readonly Stroke[]): void {
    const attributes = this.attributesOf(part);
    for (const points of lines) this.plotter.kernel.draw({ kind: 'line', points }, attributes, UNIT_SQUARE);
  }

  /** From the first side to the labels, which is below 0 if they are below it or to its left. */
  private offsetOfLabels(direction: Direction): number {
    const [other, sides] = [otherThan(direction), this.sidesOf(direction)];
    const gap = this.settings.numbers[`${LETTERS[direction]}LO`];
    if (gap === 1) return sides[sides.length - 1] - sides[0] + this.lengthOf(USUAL_GAP, other);
    return -this.lengthOf(gap === 0 ? USUAL_GAP : gap, other);
  }

  private label(direction: Direction, divisions: readonly Division[]): void {
    const { plotter, settings } = this;
    const letter = LETTERS[direction];
    const { [`${letter}LS` as const]: given, [`${letter}LL` as const]: length, XOR: turn } = settings.numbers;
    const size = given > 0 && given < 1 ? given : plotter.sizeOf(Math.trunc(given));
    const format = labelFormat(settings.formats[direction]) ?? String;
    const offset = this.offsetOfLabels(direction);
    const isCentred = direction === 0 && turn === 0;
    // Before GKS the distance was to the middle of a level label.
    const aside =
      this.sidesOf(direction)[0] + offset + (isCentred && !plotter.isBeforeGks ? Math.sign(offset) * size : 0);
    const lie = { size, degrees: direction === 0 && turn !== 0 ? 90 : 0, centring: isCentred ? 0 : -Math.sign(offset) };
    for (const { along, value } of divisions.filter(({ isMajor }) => isMajor)) {
      // A value that is meant to end in 5 may fall just short of it.
      const written = format(value * (1 + 1e-7));
      const field = length > 0 ? written.padEnd(Math.min(length, 100)).slice(0, length) : written.trim();
      const text = isCentred && plotter.isBeforeGks ? field.trim() : field;
      plotter.write({ text, place: pointAlong(direction, along, aside), ...lie }, this.attributesOf('LB'), UNIT_SQUARE);
    }
  }
}

const LETTERS = ['X', 'Y'] as const;

function otherThan(direction: Direction): Direction {
  return direction === 0 ? 1 : 0;
}

/** `crossing` is where the axes are to meet, in the frame. It is kept within the viewport. */
export function drawBackground(plotter: NcarPlotter, rulings: Pair<Ruling>, crossing: Point = [0, 0]): void {
  const [x, y] = DIRECTIONS.map((axis) => clamped(crossing[axis], ...endsOf(plotter.kernel.current.viewport, axis)));
  new Background(plotter, rulings, [x, y]).draw();
}
