// From the user's units to the screen's, and back.
//
// Whether a point falls on one address or the next often hangs on the last bit of a product, since programs like round
// numbers and the library rounds halves. So each operation is rounded to single precision, and taken in the order in
// which the library took it. Only for a window that single precision could not tell apart is the rounding left out.
import type { Point } from '../../devices/frame.js';
import { boundsOf, heightOf, widthOf, type Direction } from '../../drawing/geometry.js';
import { LOGARITHMIC, POLAR, type TcsStatus } from './status.js';

/** The library's own value, which leaves a whole turn short by a fifteenth of a degree. */
const RADIANS_IN_DEGREE = Math.fround(0.01745);
/** The outer radius of the trial figure from which a polar window's extent is found. */
const TRIAL_RADIUS = 1000;

function suitsSingle(least: number, most: number): boolean {
  const [size, span] = [Math.max(Math.abs(least), Math.abs(most)), Math.abs(most - least)];
  return size < 1e18 && span > Math.max(size / 2 ** 14, 1e-18);
}

export class Viewing {
  /** Rounds the result of one operation. */
  round: (value: number) => number = Math.fround;

  constructor(private readonly status: TcsStatus) {}

  /** Why nothing can be drawn in the window, if nothing can. */
  get fault(): string | undefined {
    const { leastX, mostX, leastY, mostY } = this.status;
    if (leastX < mostX && leastY < mostY) return undefined;
    return `the window's upper limit of ${leastX < mostX ? 'y' : 'x'} is not above its lower one`;
  }

  /** The axes that were to be logarithmic, and cannot be: 1 for x, 2 for y, or both together. */
  get lapsedAxes(): number {
    const { transformation, logarithmicAxes, leastX, mostX, leastY, mostY } = this.status;
    const impossible = (leastX > 0 && mostX > 0 ? 0 : 1) | (leastY > 0 && mostY > 0 ? 0 : 2);
    return transformation === LOGARITHMIC ? logarithmicAxes & impossible : 0;
  }

  choosePrecision(): void {
    const { leastX, mostX, leastY, mostY } = this.status;
    this.round = suitsSingle(leastX, mostX) && suitsSingle(leastY, mostY) ? Math.fround : (value) => value;
  }

  /** Follows a change of either window, or of the transformation. */
  rescale(): void {
    this.choosePrecision();
    const { status, round } = this;
    for (const edge of ['leastX', 'mostX', 'leastY', 'mostY'] as const) status[edge] = round(status[edge]);
    [status.isTracking, status.flag] = [0, this.lapsedAxes === 0 ? 0 : 1];
    if (status.transformation === POLAR) return this.fitSector();
    status.scaleX = round((status.right - status.left) / this.offset(0, status.mostX));
    status.scaleY = round((status.top - status.bottom) / this.offset(1, status.mostY));
  }

  contains([x, y]: Point): boolean {
    const { leastX, mostX, leastY, mostY } = this.status;
    return x >= leastX && x <= mostX && y >= leastY && y <= mostY;
  }

  toScreen([x, y]: Point): Point {
    const { status, round } = this;
    if (status.transformation === POLAR) {
      const angle = round(round(round(y - status.levelAngle) * status.scaleY) * RADIANS_IN_DEGREE);
      const radius = round(round(x - status.innerRadius) * status.scaleX);
      const from = (pole: number, ratio: number): number => Math.trunc(round(round(radius * round(ratio)) + pole)) + 0;
      return [from(status.poleX, Math.cos(angle)), from(status.poleY, Math.sin(angle))];
    }
    const units = (offset: number, scale: number): number => Math.trunc(round(round(offset * scale) + 0.5));
    return [
      units(this.offset(0, x), status.scaleX) + status.left,
      units(this.offset(1, y), status.scaleY) + status.bottom,
    ];
  }

  toUser([x, y]: Point): Point {
    const { status, round } = this;
    if (status.transformation === POLAR) return this.polarOf(round(x - status.poleX), round(y - status.poleY));
    const value = (direction: Direction, least: number, offset: number): number =>
      round(this.isLogarithmic(direction) ? round(Math.E) ** round(offset + round(Math.log(least))) : offset + least);
    return [
      value(0, status.leastX, round((x - status.left) / status.scaleX)),
      value(1, status.leastY, round((y - status.bottom) / status.scaleY)),
    ];
  }

  /** The part of a line that is in the window. It is cut in the user's units, whatever the transformation. */
  clip(from: Point, to: Point): [Point, Point] | undefined {
    const { status, round } = this;
    const [least, most] = [
      [status.leastX, status.leastY],
      [status.mostX, status.mostY],
    ];
    const isBeside = (axis: number): boolean =>
      Math.max(from[axis], to[axis]) < least[axis] || Math.min(from[axis], to[axis]) > most[axis];
    if (isBeside(0) || isBeside(1)) return undefined;
    const step = [round(to[0] - from[0]), round(to[1] - from[1])];
    const heldAlong = (axis: Direction, point: Point): Point => {
      const [edge, other] = [Math.max(least[axis], Math.min(most[axis], point[axis])), 1 - axis];
      if (edge === point[axis]) return point;
      const crossing = round(from[other] + round(round(round(edge - from[axis]) * step[other]) / step[axis]));
      return axis === 0 ? [edge, crossing] : [crossing, edge];
    };
    const [start, end] = [from, to].map((point) => heldAlong(1, heldAlong(0, point)));
    return this.contains(start) ? [start, end] : undefined;
  }

  private isLogarithmic(direction: Direction): boolean {
    const { transformation, logarithmicAxes } = this.status;
    return transformation === LOGARITHMIC && (logarithmicAxes & ~this.lapsedAxes & (1 << direction)) !== 0;
  }

  /** How far a value is from the window's lower limit, on a linear or a logarithmic scale. */
  private offset(direction: Direction, value: number): number {
    const { status, round } = this;
    const least = direction === 0 ? status.leastX : status.leastY;
    return round(this.isLogarithmic(direction) ? round(Math.log(value)) - round(Math.log(least)) : value - least);
  }

  /** Makes the sector as large as the screen window allows, and puts it in that window's lower left corner. */
  private fitSector(): void {
    const { status, round } = this;
    const { leastX, mostX, leastY, mostY, firstAngle, lastAngle } = status;
    const trialScale = round(TRIAL_RADIUS / Math.max(Math.abs(leastX), Math.abs(mostX)));
    Object.assign(status, { poleX: 0, poleY: 0, levelAngle: 0, scaleX: trialScale, scaleY: 1 });
    // A sector reaches furthest at its corners, or where it crosses an axis.
    const [low, high] = [Math.min(firstAngle, lastAngle), Math.max(firstAngle, lastAngle)];
    const firstQuarter = Math.trunc(round(low / 90) + (low > 0 ? 0.999 : 0));
    const axes = [0, 1, 2, 3].map((turn) => 90 * (firstQuarter + turn)).filter((angle) => angle < high);
    const trial = boundsOf(
      [low, high, ...axes].flatMap((angle) => [leastX, mostX].map((radius) => this.toScreen([radius, angle]))),
    );
    const [across, up] = [status.right - status.left, status.top - status.bottom];
    const ratio = round(Math.min(Math.abs(across) / widthOf(trial), Math.abs(up) / heightOf(trial)));
    status.poleX = round(status.left - round(ratio * trial.left));
    status.poleY = round(status.bottom - round(ratio * trial.bottom));
    status.scaleX = round(trialScale * ratio);
    status.scaleY = (across * up < 0 ? -1 : 1) * round(round(lastAngle - firstAngle) / round(mostY - leastY));
    const halfTurn = (firstAngle > lastAngle ? up : across) < 0 ? 180 : 0;
    status.levelAngle = round(leastY - round(round(firstAngle + halfTurn) / status.scaleY));
  }

  private polarOf(across: number, up: number): Point {
    const { status, round } = this;
    const { firstAngle, lastAngle } = status;
    const length = round(Math.sqrt(round(round(up * up) + round(across * across))));
    let radius = round(round(length / status.scaleX) + status.innerRadius);
    let angle = round(round(Math.atan2(up, across)) * round(180 / Math.PI));
    while (angle <= firstAngle) angle = round(angle + 360);
    const isPast = angle > lastAngle;
    while (angle > lastAngle) angle = round(angle - 360);
    if (isPast && angle < firstAngle) angle = round(angle + 360);
    // A window with negative radii takes in the sector opposite too.
    const opposite = (degrees: number): number => round(degrees + 180) % 360;
    if (status.leastX < 0 && (angle - opposite(firstAngle)) * (angle - opposite(lastAngle)) <= 0)
      [radius, angle] = [-radius, opposite(angle)];
    return [radius, round(round(angle / status.scaleY) + status.levelAngle)];
  }
}
