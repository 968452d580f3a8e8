// What governs the look of a primitive, and whether each part of that comes from a bundle.
import type { Point } from '../../devices/frame.js';

/** What a bundle can hold. */
export interface Aspects {
  readonly lineType: number;
  readonly lineWidth: number;
  readonly lineColour: number;
  readonly markerType: number;
  readonly markerSize: number;
  readonly markerColour: number;
  readonly font: number;
  readonly precision: number;
  readonly expansion: number;
  readonly spacing: number;
  readonly textColour: number;
  readonly interior: number;
  readonly style: number;
  readonly fillColour: number;
}

export type Aspect = keyof Aspects;
export type Bundle = Partial<Aspects>;
export type BundleKind = 'line' | 'marker' | 'text' | 'fill';

/** In the order of the arguments that define a bundle. */
export const BUNDLED: Readonly<Record<BundleKind, readonly Aspect[]>> = {
  line: ['lineType', 'lineWidth', 'lineColour'],
  marker: ['markerType', 'markerSize', 'markerColour'],
  text: ['font', 'precision', 'expansion', 'spacing', 'textColour'],
  fill: ['interior', 'style', 'fillColour'],
};

export const BUNDLE_KINDS = Object.keys(BUNDLED) as BundleKind[];

/** The 13 aspect source flags, in order. Font and precision share one. */
export const FLAGGED: readonly Aspect[] = Object.values(BUNDLED)
  .flat()
  .filter((aspect) => aspect !== 'precision');

export const [HOLLOW, SOLID, PATTERN, HATCH] = [0, 1, 2, 3];
export const STROKE_PRECISION = 2;

/** It is never changed, so that a segment can keep the one that it was drawn with. */
export interface Attributes extends Aspects {
  readonly indices: Readonly<Record<BundleKind, number>>;
  readonly height: number;
  readonly up: Point;
  readonly path: number;
  readonly alignment: readonly [across: number, up: number];
  readonly patternSize: Point;
  readonly patternOrigin: Point;
  /** The aspects that GSASF has said are bundled. Undefined until it has. */
  readonly bundled?: ReadonlySet<Aspect>;
  /** The aspects that the program has set one by one, and the kinds of bundle that it has defined or chosen. */
  readonly used: ReadonlySet<Aspect | BundleKind>;
}

export const FIRST_ATTRIBUTES: Attributes = {
  lineType: 1,
  lineWidth: 1,
  lineColour: 1,
  markerType: 3,
  markerSize: 1,
  markerColour: 1,
  font: 1,
  precision: 0,
  expansion: 1,
  spacing: 0,
  textColour: 1,
  interior: HOLLOW,
  style: 1,
  fillColour: 1,
  indices: { line: 1, marker: 1, text: 1, fill: 1 },
  height: 0.01,
  up: [0, 1],
  path: 0,
  alignment: [0, 0],
  patternSize: [1, 1],
  patternOrigin: [0, 0],
  used: new Set(),
};

/**
 * The standard left it to each maker whether aspects start bundled, and programs relied on their own maker's choice.
 * What a program sets shows which that was, since it would not set what was to be ignored.
 */
export function isBundled({ bundled, used }: Attributes, kind: BundleKind, aspect: Aspect): boolean {
  const flagged = aspect === 'precision' ? 'font' : aspect;
  return bundled === undefined ? used.has(kind) && !used.has(flagged) : bundled.has(flagged);
}

export function sourceFlags(attributes: Attributes): number[] {
  return BUNDLE_KINDS.flatMap((kind) =>
    BUNDLED[kind]
      .filter((aspect) => FLAGGED.includes(aspect))
      .map((aspect) => (isBundled(attributes, kind, aspect) ? 0 : 1)),
  );
}

/** `values` are in the order of BUNDLED. */
export function bundleOf(kind: BundleKind, values: readonly number[]): Bundle {
  return Object.fromEntries(BUNDLED[kind].map((aspect, index) => [aspect, values[index]]));
}
