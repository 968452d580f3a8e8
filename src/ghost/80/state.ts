// All that a program has set. Positions are millimetres on the sheet, before any transformation.
import type { Point, Stroke } from '../../devices/frame.js';
import type { ColourSystem } from '../../drawing/colours.js';
import { ARITHMETIC_MEAN, type Blend } from '../../drawing/curves/curves.js';
import { rectangle, scaledRectangle, type Direction, type Rectangle } from '../../drawing/geometry.js';
import type { Glyph } from '../../drawing/lettering/font.js';
import type { Finish } from '../../drawing/surfaces/lighting.js';
import type { HeightRange, Vector } from '../../drawing/surfaces/scene.js';

/** The side of the unit square, in millimetres. */
export const UNIT = 200;
/** Sizes of characters, dashes and hatching are given in thousandths of it. */
export const THOUSANDTH = UNIT / 1000;

/** What MAP says about one direction. Equal ends leave the range to the next curve. */
export interface MapRange {
  readonly from: number;
  readonly to: number;
  readonly isLogarithmic: boolean;
}

export interface TextStyle {
  /** The height of a capital, in thousandths. */
  readonly size: number;
  readonly font: number;
  /** The character set of 1967, if CTRSET has chosen one since the last CTRFNT. */
  readonly set?: number;
  readonly letterCase?: 'upper' | 'lower';
  /** Radians. */
  readonly angle: number;
  /** Radians, of each character against its line. */
  readonly tilt: number;
  /** Multiplies the width. */
  readonly stretch: number;
  readonly isItalic: boolean;
  readonly underlines: number;
  /** For each suffix or superfix in force, the size that it left and how far it moved, along the line and up. */
  readonly levels: readonly { readonly size: number; readonly step: Point }[];
}

export interface SurfaceStyle {
  /** Radians. */
  azimuth: number;
  elevation: number;
  /** Missing if the data are to settle them. */
  heights?: HeightRange;
  pitch: number;
  /** Set if the net has lines in one direction only. */
  only?: Direction;
  showsUnderside: boolean;
  /** Set if there are walls. They reach down to this height, or to the lowest of the surface if that is lower. */
  base?: number;
  colours: readonly [top: number, underside: number, base: number];
  /** 0 for no axes. The rest are as SURAXE has them. */
  axes: number;
  origin: Point;
  steps: Point;
  showsCompass: boolean;
  showsContours: boolean;
  toLamp: Vector;
  finish: Finish;
  /** The colours that a shaded surface defines for itself. */
  shades: { readonly hue: number; readonly count: number; readonly first: number };
}

/** Drawing is scaled and then turned about `reference`, which then goes to `target` if LOCATE has set one. */
export interface PictureTransform {
  readonly reference: Point;
  readonly target?: Point;
  readonly scale: Point;
  readonly angle: number;
}

export const NO_TRANSFORMATION: PictureTransform = { reference: [0, 0], scale: [1, 1], angle: 0 };

/** One set of parallel lines. Lengths are thousandths, and the angle is in radians. */
export interface HatchLines {
  readonly angle: number;
  readonly pitch: number;
  readonly colour: number;
  readonly dashes: readonly number[];
  /** How far the first line passes from the origin. */
  readonly shift: number;
  /** How far through its dashes that line is at the origin, and how much further each line after it is. */
  readonly start: number;
  readonly phase: number;
}

export interface HatchPattern {
  readonly rulings: readonly [HatchLines, HatchLines];
  /** A bit for each ruling that is drawn. */
  readonly used: number;
}

export interface ChartStyle {
  /** Taken in turn by bars, sectors and bands. */
  fillings: readonly number[];
  /** For the bar or the cell at each pair of subscripts. */
  matrix?: { readonly rows: number; readonly fillings: readonly number[] };
  labelColours: readonly number[];
  /** Whether each set is drawn. One beyond the list is. */
  shownSets: readonly boolean[];
  isHorizontal: boolean;
  pieAngle: number;
  labelsPieOutside: boolean;
  /** The last pie, for its labels. */
  pie?: { readonly radius: number; readonly sectors: readonly Sector[] };
  blocks: { angle: number; share: number; colouring: number; base?: number; ceiling?: number };
  /** Where the last BAR3D leaves its columns and rows to be labelled. */
  blockFeet?: readonly [columns: Stroke, rows: Stroke];
}

export interface Sector {
  readonly centre: Point;
  /** Radians. */
  readonly from: number;
  readonly sweep: number;
}

/** What was last marked in one direction, in the user's coordinates. */
export interface AxisRecord {
  readonly isLogarithmic: boolean;
  readonly line: number;
  readonly values: readonly number[];
  readonly step: number;
  readonly stride: number;
}

export interface State80 {
  isOn: boolean;
  radiansInUnit: number;

  viewport: Rectangle;
  ranges: readonly [x: MapRange, y: MapRange];
  /** False until MAP, and after MAPFOL: WINDOW then sets the map as well. */
  hasOwnMap: boolean;
  /** In the user's coordinates, as it was given. Missing while it follows the map. */
  window?: Rectangle;
  masks: readonly Rectangle[];
  transformation: PictureTransform;
  transformsDrawing: boolean;
  transformsPictures: boolean;
  /** Whether the window and the masks move with what is drawn. */
  transformsClipping: boolean;
  /** Set once the program has called a routine of 1967 that sets up its spaces or its characters. */
  isMixed: boolean;
  /** Millimetres in the unit of REGION and LIMITS, while they refer to the sheet and not to the map. */
  plotterUnit?: number;

  pen: Point;
  dashes?: readonly number[];
  dashPhase: number;
  thickness: number;
  blend: Blend;
  marker: number;

  readonly palette: Map<number, string>;
  colourSystem: ColourSystem;
  lineColour: number;
  /** A colour, or below 0 a pattern of hatching. */
  filling: number;
  outlinesFills: boolean;
  backgroundColour: number;
  /** Those that the program has defined, and the number of the one that it is defining. */
  readonly hatchings: Map<number, HatchPattern>;
  hatchingInHand: number;
  readonly chart: ChartStyle;

  text: TextStyle;
  typing: Point;
  page?: Rectangle;
  textObeysWindow: boolean;
  textObeysMasks: boolean;
  /** The signs that open commands and character codes in a string. */
  escapes: readonly [command: string, code: string];
  /** The characters of font 0 that the program has defined. */
  readonly ownGlyphs: Map<string, Glyph>;

  axisOrigin: Point;
  mostIntervals: number;
  labelsAxes: boolean;
  areLabelsFlipped: readonly [x: boolean, y: boolean];
  readonly lastAxes: [x?: AxisRecord, y?: AxisRecord];
  /** As CONOTA has it. */
  contourLabelling: number;
  contourNames: readonly string[];
  readonly surface: SurfaceStyle;

  /** What the program can ask for again, and has no other effect here. */
  frameLimit: number;
  units: readonly number[];
  lastCursor: { readonly place: Point; readonly key: string };
  hasFailedCall: boolean;
  tracesCalls: boolean;
}

export const STANDARD_INTERVALS = 15;
export const FIRST_OWN_PATTERN = 65;
export const ISOMETRIC = { azimuth: Math.PI / 4, elevation: Math.atan(Math.SQRT1_2) };

/** Colours 1 to 8. */
export const STANDARD_COLOURS = [
  '#000000',
  '#ff0000',
  '#00ff00',
  '#0000ff',
  '#ffffff',
  '#00ffff',
  '#ff00ff',
  '#ffff00',
];
export const LAST_COLOUR = 255;

export const STANDARD_TEXT: TextStyle = {
  size: 10,
  font: 1,
  angle: 0,
  tilt: 0,
  stretch: 1,
  isItalic: false,
  underlines: 0,
  levels: [],
};

export function initialState(): State80 {
  const viewport = scaledRectangle(rectangle(0.1, 0.95, 0.1, 0.95), UNIT);
  const corner: Point = [viewport.left, viewport.bottom];
  const range = { from: 0, to: 1, isLogarithmic: false };
  return {
    isOn: true,
    radiansInUnit: Math.PI / 180,
    viewport,
    ranges: [range, range],
    hasOwnMap: false,
    masks: [],
    transformation: NO_TRANSFORMATION,
    transformsDrawing: true,
    transformsPictures: false,
    transformsClipping: false,
    isMixed: false,
    pen: corner,
    dashPhase: 0,
    thickness: 1,
    blend: ARITHMETIC_MEAN,
    marker: 232,
    palette: new Map(STANDARD_COLOURS.map((colour, index) => [index + 1, colour])),
    colourSystem: 'HSV',
    lineColour: 0,
    filling: 0,
    backgroundColour: 0,
    outlinesFills: true,
    hatchings: new Map(),
    hatchingInHand: FIRST_OWN_PATTERN,
    chart: {
      fillings: [],
      labelColours: [],
      shownSets: [],
      isHorizontal: false,
      pieAngle: 0,
      labelsPieOutside: false,
      blocks: { angle: Math.atan(1.62), share: 0.75, colouring: 0 },
    },
    text: STANDARD_TEXT,
    typing: corner,
    textObeysWindow: false,
    textObeysMasks: false,
    escapes: ['!', '#'],
    ownGlyphs: new Map(),
    axisOrigin: [0, 0],
    mostIntervals: STANDARD_INTERVALS,
    labelsAxes: true,
    areLabelsFlipped: [false, false],
    lastAxes: [],
    contourLabelling: 1,
    contourNames: [],
    surface: {
      ...ISOMETRIC,
      pitch: 1,
      showsUnderside: true,
      colours: [0, 2, 0],
      axes: 0,
      origin: [1, 1],
      steps: [1, 1],
      showsCompass: true,
      showsContours: true,
      toLamp: [-2, 4, 9],
      finish: { brightness: 1, ambient: 0.2, diffuse: 1, gloss: 0.5 },
      shades: { hue: 2 / 3, count: 8, first: 9 },
    },
    frameLimit: 20,
    units: [5, 6, -1, 20],
    lastCursor: { place: [0, 0], key: ' ' },
    hasFailedCall: false,
    tracesCalls: false,
  };
}
