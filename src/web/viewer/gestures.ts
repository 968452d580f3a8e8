// Pointing, dragging, pinching and the wheel. Places are in pixels, right of and below the element's middle.
import type { Point } from '../../devices/frame.js';

const CLICK_SLACK = 5;
const WHEEL_TRAVEL_TO_DOUBLE = 250;
/** A pinch on a touchpad comes as a wheel with Ctrl down, in much smaller steps. */
const PINCH_TRAVEL_TO_DOUBLE = 80;

export interface GestureListener {
  /** The place is undefined once the pointer has left. */
  hover(place?: Point): void;
  tap(place: Point): void;
  pan(right: number, down: number): void;
  zoom(factor: number, about: Point): void;
}

export function followGestures(element: HTMLElement, listener: GestureListener): void {
  const fingers = new Map<number, Point>();
  let travel = 0;

  function placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [clientX - left - width / 2, clientY - top - height / 2];
  }

  /** The middle of the first two fingers, and the distance between them. One finger has no spread. */
  function grip(): [x: number, y: number, spread: number] {
    const [[x1, y1], [x2, y2] = [x1, y1]] = fingers.values();
    return [(x1 + x2) / 2, (y1 + y2) / 2, Math.hypot(x2 - x1, y2 - y1)];
  }

  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    travel = fingers.size === 0 ? 0 : Infinity;
    fingers.set(event.pointerId, placeOf(event));
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('pointermove', (event) => {
    if (!fingers.has(event.pointerId)) return listener.hover(placeOf(event));
    const [oldX, oldY, oldSpread] = grip();
    fingers.set(event.pointerId, placeOf(event));
    const [x, y, spread] = grip();
    travel += Math.hypot(x - oldX, y - oldY);
    if (oldSpread > 0) listener.zoom(spread / oldSpread, [oldX, oldY]);
    listener.pan(oldX - x, oldY - y);
  });
  element.addEventListener('pointerup', (event) => {
    if (fingers.has(event.pointerId) && travel <= CLICK_SLACK) listener.tap(placeOf(event));
  });
  element.addEventListener('lostpointercapture', ({ pointerId }) => fingers.delete(pointerId));
  element.addEventListener('pointerleave', () => listener.hover());
  element.addEventListener('wheel', (event) => {
    event.preventDefault();
    const travelToDouble = event.ctrlKey ? PINCH_TRAVEL_TO_DOUBLE : WHEEL_TRAVEL_TO_DOUBLE;
    listener.zoom(2 ** (-event.deltaY / travelToDouble), placeOf(event));
  });
}
