// Keeps lines and fills out of the rectangles that a program has protected.
import type { Point, Stroke } from '../devices/frame.js';
import { clipPolygon, clipSegment } from './clip.js';
import { between, contains, isSamePoint, overlaps, rectangle, type Rectangle } from './geometry.js';

/** A line along the edge of a mask is drawn, so that a box can be put round a legend. */
const EDGE_ALLOWANCE = 1e-3;

function partsOutside(area: Rectangle, hole: Rectangle): Rectangle[] {
  if (!overlaps(area, hole)) return [area];
  const [bottom, top] = [Math.max(area.bottom, hole.bottom), Math.min(area.top, hole.top)];
  return [
    { ...area, top: bottom },
    { ...area, bottom: top },
    rectangle(area.left, hole.left, bottom, top),
    rectangle(hole.right, area.right, bottom, top),
  ].filter((part) => part.left < part.right && part.bottom < part.top);
}

/** The same ground, in rectangles that do not overlap. */
function disjoint(masks: readonly Rectangle[]): Rectangle[] {
  return masks.flatMap((mask, index) =>
    masks.slice(0, index).reduce((parts, earlier) => parts.flatMap((part) => partsOutside(part, earlier)), [mask]),
  );
}

function piecesOutside(stroke: Stroke, mask: Rectangle): Stroke[] {
  const isHidden = (point: Point): boolean => contains(mask, point, -EDGE_ALLOWANCE);
  if (stroke.length === 1) return isHidden(stroke[0]) ? [] : [stroke];
  const pieces: Point[][] = [[stroke[0]]];
  for (let index = 1; index < stroke.length; index++) {
    const piece = pieces[pieces.length - 1];
    const inside = clipSegment(stroke[index - 1], stroke[index], mask);
    if (inside === undefined || !isHidden(between(...inside, 0.5))) {
      piece.push(stroke[index]);
      continue;
    }
    if (!isSamePoint(stroke[index - 1], inside[0])) piece.push(inside[0]);
    pieces.push(isSamePoint(inside[1], stroke[index]) ? [inside[1]] : [inside[1], stroke[index]]);
  }
  return pieces.filter((piece) => piece.length > 1);
}

export function unmaskedPieces(stroke: Stroke, masks: readonly Rectangle[]): Stroke[] {
  return masks.reduce((pieces, mask) => pieces.flatMap((piece) => piecesOutside(piece, mask)), [stroke]);
}

/** One polygon for the even-odd rule: the masked parts are gone round again, which cancels them. */
export function unmaskedPolygon(polygon: Stroke, masks: readonly Rectangle[]): Stroke {
  const holes = disjoint(masks)
    .map((mask) => clipPolygon(polygon, mask))
    .filter((hole) => hole.length > 0);
  return [...polygon, ...holes.flatMap((hole) => [polygon[0], ...hole, hole[0]])];
}
