// Parts of circles and ellipses.
import type { Point } from '../../devices/frame.js';
import { clamped, difference, sum, turned } from '../geometry.js';
import type { Arc } from './curves.js';

const TURN = 2 * Math.PI;

/**
 * Part of the upright ellipse about a centre through a start, which is `ratio` times as wide as it is high. `sweep` is
 * the angle that the part takes up as seen from the centre, anticlockwise, and at most a turn.
 */
export function arcAbout(centre: Point, start: Point, sweep: number, ratio = 1): Arc[] {
  const [across, up] = difference(start, centre);
  // The ellipse is a circle that has been stretched, which changes no direction by as much as a right angle.
  const onCircle = (direction: number): number => {
    const change = Math.atan2(Math.sin(direction), Math.cos(direction) / ratio) - direction;
    return direction + change - TURN * Math.round(change / TURN);
  };
  const [direction, radius] = [Math.atan2(up, across), Math.hypot(across / ratio, up)];
  const [from, to] = [onCircle(direction), onCircle(direction + clamped(sweep, -TURN, TURN))];
  const count = Math.max(1, Math.ceil((16 * Math.abs(to - from)) / TURN));
  const step = (to - from) / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const at = (index: number, ahead: number): Point => {
    const [x, y] = turned([1, ahead], from + index * step, radius);
    return sum(centre, [x * ratio, y]);
  };
  return Array.from({ length: count }, (_, index) => [
    at(index, 0),
    at(index, handle),
    at(index + 1, -handle),
    at(index + 1, 0),
  ]);
}
