// All that the library remembers between calls. It is numbers alone, so that SVSTAT can keep it in a program's array.

export const [TEXT_MODE, VECTOR_MODE, POINT_MODE, STEP_MODE, DASH_MODE] = [0, 1, 2, 3, 4];
export const [LINEAR, LOGARITHMIC, POLAR] = [1, 2, 3];

/** What RESET puts back. */
export interface TcsSettings {
  /** The terminal's addresses to one screen unit: 4, or 1 after TERM(K, 4096). */
  coarseness: number;
  mode: number;
  /** Where the library takes the beam to be, in screen units. It knows nothing of what the program prints. */
  beamX: number;
  beamY: number;
  /** The window on the screen. */
  left: number;
  right: number;
  bottom: number;
  top: number;
  /** The window in the user's units. */
  leastX: number;
  mostX: number;
  leastY: number;
  mostY: number;
  transformation: number;
  scaleX: number;
  scaleY: number;
  /** For relative steps in the user's units. */
  cosine: number;
  sine: number;
  magnification: number;
  leftMargin: number;
  rightMargin: number;
  characterSize: number;
  tabs: number;
  lineStyle: number;
  focus: number;
}

export interface TcsStatus extends TcsSettings {
  /** 1 for a 4010, 2 for a 4014, and 3 for a 4014 with enhanced graphics. */
  model: number;
  rate: number;
  buffering: number;
  /** 1 if the last point was out of sight, or the last tab found no room. */
  flag: number;
  /** 1 if the next four are up to date, and 0 if the beam has since been moved in screen units. */
  isTracking: number;
  /** Where the program has asked to be, in its own units, and the last point of that path that was in the window. */
  wantedX: number;
  wantedY: number;
  reachedX: number;
  reachedY: number;
  /** 1 for x, 2 for y, or both together. */
  logarithmicAxes: number;
  firstAngle: number;
  lastAngle: number;
  innerRadius: number;
  /** The pole, in screen units, and the user's angle that points to the right. */
  poleX: number;
  poleY: number;
  levelAngle: number;
}

export function freshSettings(coarseness: number): TcsSettings {
  const units = (addresses: number): number => Math.trunc(addresses / coarseness);
  return {
    ...{ coarseness, mode: TEXT_MODE, beamX: 0, beamY: units(3068) },
    ...{ left: 0, right: units(4095), bottom: 0, top: units(3120) },
    ...{ leastX: 0, mostX: 4095 / coarseness, leastY: 0, mostY: 3120 / coarseness },
    ...{ transformation: LINEAR, scaleX: 1, scaleY: 1, cosine: 1, sine: 0, magnification: 1 },
    ...{ leftMargin: 0, rightMargin: units(4088), characterSize: 1, tabs: 10, lineStyle: 0, focus: 0 },
  };
}

export function firstStatus(): TcsStatus {
  return {
    ...freshSettings(4),
    ...{ model: 1, rate: 0, buffering: 1, flag: 0, isTracking: 0, wantedX: 0, wantedY: 0, reachedX: 0, reachedY: 0 },
    ...{ logarithmicAxes: 0, firstAngle: 0, lastAngle: 0, innerRadius: 0, poleX: 0, poleY: 0, levelAngle: 0 },
  };
}
