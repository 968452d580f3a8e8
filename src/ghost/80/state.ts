// All that a program has set. Positions are millimetres on the sheet, before any ROTATE or LOCATE.
import type { Point } from '../../devices/frame.js';
import type { ColourSystem } from '../../drawing/colours.js';
import { ARITHMETIC_MEAN, type Blend } from '../../drawing/curves/curves.js';
import { rectangle, scaledRectangle, type Rectangle } from '../../drawing/geometry.js';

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
  readonly isGreek: boolean;
  readonly letterCase?: 'upper' | 'lower';
  /** Radians. */
  readonly angle: number;
  /** Multiplies the width. */
  readonly stretch: number;
  readonly isItalic: boolean;
  readonly underlines: number;
  /** For each suffix or superfix in force, the size that it left and how far up it moved. */
  readonly levels: readonly { readonly size: number; readonly rise: number }[];
}

export interface SurfaceStyle {
  /** Radians. */
  azimuth: number;
  elevation: number;
  /** Missing if the data are to settle them. */
  heights?: readonly [least: number, most: number];
  pitch: number;
  showsUnderside: boolean;
  /** The height that a skirt reaches down to, if there is one. */
  base?: number;
  /** Colour numbers, where 0 stands for the line colour. */
  colours: readonly [top: number, underside: number, base: number];
  /** 0 for no axes. The rest are as SURAXE has them. */
  axes: number;
  origin: Point;
  steps: Point;
  showsCompass: boolean;
}

export interface State80 {
  isOn: boolean;
  radiansInUnit: number;

  viewport: Rectangle;
  ranges: readonly [x: MapRange, y: MapRange];
  /** In the user's coordinates. Missing while it follows the map. */
  window?: Rectangle;
  masks: readonly Rectangle[];
  rotation?: { readonly centre: Point; readonly angle: number };
  shift?: Point;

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
  backgroundColour: number;
  /** The fillings of a chart's bars. */
  chartFillings: readonly number[];

  text: TextStyle;
  typing: Point;
  page?: Rectangle;
  /** Whether the typing position was set on the page, so that lines end at its edge. */
  isOnPage: boolean;

  axisOrigin: Point;
  areLabelsFlipped: readonly [x: boolean, y: boolean];
  labelsContours: boolean;
  readonly surface: SurfaceStyle;
}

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
  isGreek: false,
  angle: 0,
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
    masks: [],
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
    chartFillings: [],
    text: STANDARD_TEXT,
    typing: corner,
    isOnPage: false,
    axisOrigin: [0, 0],
    areLabelsFlipped: [false, false],
    labelsContours: true,
    surface: {
      azimuth: Math.PI / 4,
      elevation: Math.atan(Math.SQRT1_2),
      pitch: 1,
      showsUnderside: false,
      colours: [0, 0, 0],
      axes: 0,
      origin: [1, 1],
      steps: [1, 1],
      showsCompass: true,
    },
  };
}
