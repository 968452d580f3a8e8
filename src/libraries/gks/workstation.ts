// One workstation's tables. Every type of workstation draws on the same paper.
import type { Rgb } from '../../devices/colour.js';
import type { CellGrid } from '../../drawing/cells.js';
import { rectangle, type Rectangle } from '../../drawing/geometry.js';
import {
  BUNDLE_KINDS,
  BUNDLED,
  bundleOf,
  isBundled,
  type Aspects,
  type Attributes,
  type Bundle,
  type BundleKind,
} from './attributes.js';
import { FIRST_BUNDLES, firstColour, PAGE_SIDE } from './styles.js';

export const UNIT_SQUARE = rectangle(0, 1, 0, 1);
/** In metres. */
export const DISPLAY_SIDE = PAGE_SIDE / 1000;
/** The type that NCAR and the Rutherford Laboratory gave to segment storage, which is no device. */
export const STORAGE_TYPE = 3;

export class Workstation {
  /** Those that the program has defined. */
  readonly colours = new Map<number, Rgb>();
  readonly patterns = new Map<number, CellGrid<number>>();
  readonly bundles = Object.fromEntries(
    BUNDLE_KINDS.map((kind) => [
      kind,
      new Map(FIRST_BUNDLES[kind].map((values, index) => [index + 1, bundleOf(kind, values)])),
    ]),
  ) as Record<BundleKind, Map<number, Bundle>>;
  /** The part of the unit square that the next picture is to show. */
  window: Rectangle = UNIT_SQUARE;
  viewport = rectangle(0, DISPLAY_SIDE, 0, DISPLAY_SIDE);
  deferral: readonly [mode: number, regeneration: number] = [0, 1];

  constructor(
    readonly connection: number,
    readonly type: number,
  ) {}

  get isStorage(): boolean {
    return this.type === STORAGE_TYPE;
  }

  colour(index: number): Rgb {
    return this.colours.get(index) ?? firstColour(index);
  }

  /** An index that has no bundle stands for 1. */
  bundle(kind: BundleKind, index: number): Bundle {
    return this.bundles[kind].get(index) ?? this.bundles[kind].get(1) ?? {};
  }

  /** Only the aspects of this kind of primitive are to be read. */
  aspectsOf(kind: BundleKind, attributes: Attributes): Aspects {
    const bundled = BUNDLED[kind].filter((aspect) => isBundled(attributes, kind, aspect));
    if (bundled.length === 0) return attributes;
    const bundle = this.bundle(kind, attributes.indices[kind]);
    return { ...attributes, ...Object.fromEntries(bundled.map((aspect) => [aspect, bundle[aspect]])) };
  }
}
