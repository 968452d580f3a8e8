// The correspondence between mathematical space and the plotter spaces (section 3), with rotation and expansion.
import type { Point } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import {
  bounded,
  contains,
  intersection,
  mappedRectangle,
  mappingBetween,
  rectangle,
  scaledRectangle,
  turned,
  turnedAbout,
  upright,
  type Mapping,
  type Rectangle,
} from '../../drawing/geometry.js';
import { BadCall } from '../../drawing/library/bad-call.js';
import { CHANNELS, type ChannelName } from './channels.js';
import type { SpaceName, Spot, State1967 } from './state.js';

/** In millimetres. */
export function regionOn(state: State1967, name: ChannelName): Rectangle {
  const { right, top } = CHANNELS[name].frame;
  return state.channels[name].region ?? rectangle(right / 10, right * 0.9, top / 10, top * 0.9);
}

/** In millimetres. Until LIMITS is called, the plotter's sheet grows to hold a large region with an inch to spare. */
export function limitsOn(state: State1967, name: ChannelName): Rectangle {
  const { limits, region } = state.channels[name];
  const { frame, available } = CHANNELS[name];
  if (limits !== undefined || region === undefined || name !== 'plotter') return limits ?? frame;
  const { right, top } = upright(region);
  const grown = (edge: number, frameEdge: number): number => (edge > frameEdge * 1.000001 ? edge + INCH : frameEdge);
  return intersection(available, rectangle(0, grown(right, frame.right), 0, grown(top, frame.top)));
}

function unitOf(state: State1967, space: SpaceName): number {
  return space === 'mathematical' ? 1 : state.channels[space].unit;
}

function regionIn(state: State1967, space: SpaceName, unit: number): Rectangle {
  return space === 'mathematical' ? state.mathematical.region : scaledRectangle(regionOn(state, space), 1 / unit);
}

/** The selected space's mapping region, in its own units. */
export function selectedRegion(state: State1967): Rectangle {
  return regionIn(state, state.selected, unitOf(state, state.selected));
}

/** The selected space's limiting rectangle, in its own units. */
export function selectedLimits(state: State1967): Rectangle {
  const { selected, mathematical } = state;
  if (selected === 'mathematical') return mathematical.limits ?? upright(mathematical.region);
  return scaledRectangle(limitsOn(state, selected), 1 / unitOf(state, selected));
}

/** From the selected space to millimetres on a channel. */
export function mappingTo(state: State1967, name: ChannelName): Mapping {
  if (name !== state.selected) return mappingBetween(selectedRegion(state), regionOn(state, name));
  const { unit } = state.channels[name];
  return ([x, y]) => [bounded(x * unit), bounded(y * unit)];
}

/** The selected space's limiting rectangle, in millimetres on a channel. */
export function pageOn(state: State1967, name: ChannelName): Rectangle {
  return name === state.selected
    ? limitsOn(state, name)
    : mappedRectangle(selectedLimits(state), mappingTo(state, name));
}

export function spotAt(state: State1967, point: Point): Spot {
  return { space: state.selected, unit: unitOf(state, state.selected), point };
}

/** Where a spot lies in the selected space. */
export function pointOf(state: State1967, { space, unit, point }: Spot): Point {
  if (space === state.selected && unit === unitOf(state, space)) return point;
  return mappingBetween(regionIn(state, space, unit), selectedRegion(state))(point);
}

/** The expansion and then the rotation, in the selected space. Undefined if there is neither. */
export function transformOf(state: State1967): Mapping | undefined {
  const { rotation, expansion } = state;
  if (rotation === undefined && expansion === undefined) return undefined;
  const expansionCentre = expansion && pointOf(state, expansion.centre);
  const rotationCentre = rotation && pointOf(state, rotation.centre);
  return (point) => {
    const expanded = expansionCentre ? turnedAbout(expansionCentre, point, 0, expansion.ratio) : point;
    return rotationCentre ? turnedAbout(rotationCentre, expanded, rotation.angle) : expanded;
  };
}

/** The same movement, in millimetres on a channel. */
export function transformOn(state: State1967, name: ChannelName): Mapping {
  const transform = transformOf(state);
  if (transform === undefined) return (point) => point;
  const fromChannel = mappingBetween(regionOn(state, name), selectedRegion(state));
  const toChannel = mappingTo(state, name);
  return (point) => toChannel(transform(fromChannel(point)));
}

/** A displacement, as the rotation and the expansion leave it. */
export function turnedAndExpanded({ rotation, expansion }: State1967, vector: Point): Point {
  return turned(vector, rotation?.angle ?? 0, expansion?.ratio ?? 1);
}

/** The pen stays where it is on the paper. */
export function setMathematicalRegion(state: State1967, region: Rectangle, awaitsCurve: boolean): void {
  const { position } = state;
  if (position?.space === 'mathematical') {
    state.position = { ...position, point: mappingBetween(state.mathematical.region, region)(position.point) };
  }
  state.mathematical = { region, awaitsCurve };
}

/** The report rounds its metric sizes up a little: 16 mm film is given as 7.0 mm, and is 6.985. */
export function fitsOn(name: ChannelName, [x, y]: Point): boolean {
  const { available, frame } = CHANNELS[name];
  return contains(available, [x, y], frame.top * 0.003);
}

export function awaitsCurve(state: State1967): boolean {
  return state.selected === 'mathematical' && state.mathematical.awaitsCurve;
}

/** For a routine that takes or marks y values. */
export function requireMapping(state: State1967): void {
  if (!awaitsCurve(state)) return;
  throw new BadCall(
    'the y limits are not known yet, because REGION left them for the first curve to choose',
    undefined,
    'call CURVEO, CURVEC, GRAPHN, GRAPHP or GRAPHF first, or give REGION its y limits',
  );
}
