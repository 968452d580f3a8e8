// The background for a program that leaves colour 0 alone. It was white on a plotter and black on a screen.
import { rgbOf, WHITE } from '../../devices/colour.js';
import { colourFrom, lightnessOf } from '../../drawing/colours.js';
import type { GraphicsOptions } from '../../drawing/library/library.js';
import type { Workstation } from './workstation.js';

export const BLACK = '#000000';
/** Of 255. Yellow is lighter than this, and cyan is not. */
const FAINT = 200;

/** Whether a colour is white, or nearly so. */
export function isPale(colour: string): boolean {
  return Math.min(...rgbOf(colour)) >= 190;
}

/** A program that makes its main ink white was written for a dark screen. */
export function isWrittenForScreen(station: Workstation): boolean {
  return !station.colours.has(0) && isPale(colourFrom('RGB', station.colour(1)));
}

export class GroundChoice {
  private hasGuessedBlack = false;
  /** How many more of the lines on our white paper can hardly be seen than can. */
  private faintExcess = 0;

  constructor(private readonly wanted: GraphicsOptions['gksBackground']) {}

  groundFor(station: Workstation): string {
    if (station.colours.has(0)) return colourFrom('RGB', station.colour(0));
    if (this.wanted !== undefined) return this.wanted === 'black' ? BLACK : WHITE;
    const isDark = isWrittenForScreen(station);
    this.hasGuessedBlack ||= isDark;
    return isDark ? BLACK : WHITE;
  }

  /** For a line or a text on bare white paper. */
  noteInk(colour: string): void {
    this.faintExcess += lightnessOf(colour) > FAINT ? 1 : -1;
  }

  /** For the summary. Each is given once. */
  takeRemarks(): string[] {
    const remarks: string[] = [];
    if (this.hasGuessedBlack)
      remarks.push('the background is black, because colour 1 was made white (--gks-background overrides this)');
    if (this.faintExcess > 0 && this.wanted === undefined)
      remarks.push('most lines are too light for white paper: try --gks-background black');
    [this.hasGuessedBlack, this.faintExcess] = [false, 0];
    return remarks;
  }
}
