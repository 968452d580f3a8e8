// The devices of the report's section 2, and those of other libraries, as data.
// Lengths are millimetres on the enlarged picture.
import type { DeviceName, Frame } from './frame.js';

export const LOOKS = ['clean', 'period'] as const;
/** Exact dark lines on white, or the device's own raster and medium. */
export type Look = (typeof LOOKS)[number];

/** What a tube's light falls on: its colour unexposed, half exposed and fully exposed. */
export type Medium = readonly [unexposed: string, half: string, full: string];

/** A cathode ray tube, with addresses across the width of the frame. */
export interface Tube {
  readonly kind: 'tube';
  readonly addresses: number;
  /** The width of a line at standard density, in address units. */
  readonly spot: number;
  /** Whether a line is a row of dots at addresses, rather than a sweep from one address to another. */
  readonly isStepped: boolean;
  /** How much light spreads round the spot, as a fraction of the spot's own. There is always some. */
  readonly glow: number;
  readonly medium: Medium;
  /** Set for a terminal, which makes its own characters from dots. */
  readonly hasDotMatrix?: boolean;
}

/** A pen that moves by steps, in eight directions. */
export interface PenPlotter {
  readonly kind: 'pen';
  readonly step: number;
  readonly nib: number;
}

export interface Hardware {
  /** How much larger than the frame the picture is meant to be seen. Film is seen at the size of hardcopy. */
  readonly enlargement: number;
  /** The width of a line in the clean look. */
  readonly lineWidth: number;
  /** The pixels along the longer side of a picture, unless the user chooses. A larger sheet gets more. */
  readonly pixels: number;
  readonly period: Tube | PenPlotter;
}

export const INCH = 25.4;

const FILM: Medium = ['#0c0c0e', '#8f8e8c', '#fffdf4'];
const PERMANENT_PAPER: Medium = ['#f7f5ee', '#807e7b', '#111114'];
const INSTANT_PAPER: Medium = ['#e9dcbd', '#9a7f5c', '#3b2a1d'];
const PHOSPHOR: Medium = ['#040a07', '#3fc46a', '#e4ffe9'];
/** A storage tube's flood of electrons keeps the whole screen faintly lit, and a written place has one brightness. */
const STORAGE_PHOSPHOR: Medium = ['#0a2113', '#2cab4e', '#86ffa0'];

function storageTube(addresses: number, spot: number, lineWidth: number): Hardware {
  const medium = STORAGE_PHOSPHOR;
  const period: Tube = { kind: 'tube', addresses, spot, isStepped: false, glow: 0.14, medium, hasDotMatrix: true };
  return { enlargement: 1, lineWidth, pixels: 1600, period };
}

function recorder(inches: number, pixels: number, medium: Medium, glow: number): Hardware {
  const period: Tube = { kind: 'tube', addresses: 1024, spot: 2.2, isStepped: false, glow, medium };
  return { enlargement: 7 / inches, lineWidth: 0.25, pixels, period };
}

export const HARDWARE: Readonly<Record<DeviceName, Hardware>> = {
  film35: recorder(0.7, 1600, FILM, 0.12),
  film16: recorder(0.275, 1080, FILM, 0.16),
  hardcopy: recorder(7, 1600, PERMANENT_PAPER, 0.05),
  plotter: { enlargement: 1, lineWidth: 0.35, pixels: 2000, period: { kind: 'pen', step: 0.005 * INCH, nib: 0.4 } },
  display: {
    enlargement: 1,
    lineWidth: 0.33,
    pixels: 1600,
    period: { kind: 'tube', addresses: 1024, spot: 1.64, isStepped: true, glow: 0.4, medium: PHOSPHOR },
  },
  paper: { enlargement: 1, lineWidth: 0.25, pixels: 1600, period: { kind: 'pen', step: 0.05, nib: 0.3 } },
  tek4010: storageTube(1024, 1.5, 0.25),
  tek4014: storageTube(4096, 4.6, 0.35),
};

export function mediumOf(frame: Frame, tube: Tube): Medium {
  return frame.medium === 'instant' ? INSTANT_PAPER : tube.medium;
}

/** The decimal places of a millimetre that place a point within a micron on the enlarged picture. */
export function decimalsFor(device: DeviceName): number {
  return 3 + Math.ceil(Math.log10(HARDWARE[device].enlargement) - 0.01);
}

/** Rounds to some decimal places, giving a number that prints without trailing zeros. */
export function rounder(decimals: number): (value: number) => number {
  const factor = 10 ** decimals;
  return (value) => Math.round(value * factor) / factor;
}
