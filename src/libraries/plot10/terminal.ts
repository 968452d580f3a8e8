// A Tektronix terminal: its beam, its modes, and the codes that drive it. Places are addresses, 4,096 across.
import type { CardReference, Ink, Point } from '../../devices/frame.js';
import { isSamePoint } from '../../drawing/geometry.js';
import { SCREEN_ADDRESSES, type Screen } from './screen.js';

/** The four sizes of character, as the width and height of a cell. A 4010 has only the first. */
export const CHARACTER_CELLS: readonly Point[] = [
  [56, 88],
  [51, 83],
  [34, 53],
  [31, 48],
];
export const TOP_LINE = 3068;

/** The enhanced 4014's lines 1 to 4: dotted, dot and dash, short dashes and long dashes. */
const HARDWARE_DASHES = [undefined, [2, 14], [40, 14, 2, 14], [24, 16], [56, 24]];
export const [DEFOCUSED, WRITE_THROUGH] = [1, 2];

const [BS, HT, LF, VT, FF, CR, ETB, ESC, FS, GS, RS, US] = [8, 9, 10, 11, 12, 13, 23, 27, 28, 29, 30, 31];

export class TekTerminal {
  cell = CHARACTER_CELLS[0];
  /** An index into HARDWARE_DASHES. */
  lineStyle = 0;
  /** 0, DEFOCUSED or WRITE_THROUGH. */
  focus = 0;
  /** What only the terminal's imitators had. */
  extras: { lineColour?: string; textColour?: string; background?: string; isItalic?: boolean } = {};
  /** Whether anything has been written in the mode that the tube does not store. */
  hasWrittenThrough = false;
  /** Whether the beam has been sent somewhere since this was last cleared. */
  isPlaced = true;
  beam: Point = [0, TOP_LINE];
  /** Whether the beam was on as it came to where it is. */
  private isLit = false;
  /** Text that runs off the bottom goes on at the top, in the other half of the screen. */
  private margin = 0;
  /** What the next codes mean. The library's own drawing bypasses them, and leaves this as text. */
  private mode: 'text' | 'move' | 'vector' | 'point' | 'step up' | 'step down' = 'text';
  private isEscaped = false;
  /** An address is sent five bits at a time, and parts that have not changed may be left out. */
  private readonly parts = { highY: 0, lowY: 0, highX: 0, fine: 0, followsLowY: false };

  constructor(
    readonly screen: Screen,
    private readonly card: () => CardReference,
  ) {}

  moveTo([x, y]: Point): void {
    // The registers have twelve bits, so an address beyond them comes round again.
    this.beam = [x & (SCREEN_ADDRESSES - 1), y & (SCREEN_ADDRESSES - 1)];
    [this.isLit, this.isPlaced, this.margin] = [false, true, 0];
  }

  drawTo(point: Point): void {
    const { beam: from, isLit } = this;
    this.moveTo(point);
    this.isLit = true;
    const isStill = isSamePoint(from, this.beam);
    if ((isStill && isLit) || !this.isStored()) return;
    const stroke = isStill ? [from] : [from, this.beam];
    this.screen.draw(stroke, this.ink(this.extras.lineColour), HARDWARE_DASHES[this.lineStyle], isLit);
  }

  dotAt(point: Point): void {
    this.moveTo(point);
    this.drawTo(point);
  }

  enterText(): void {
    [this.mode, this.isLit] = ['text', false];
    this.beam = [this.beam[0], Math.min(this.beam[1], TOP_LINE)];
  }

  erase(): void {
    this.screen.erase(this.extras.background);
    this.moveTo([0, TOP_LINE]);
    this.enterText();
  }

  send(codes: Iterable<number>): void {
    for (const code of codes) this.obey(code & 127);
  }

  /** As `send`, but a character from beyond ASCII takes its place in the line. */
  type(text: string): void {
    for (const character of text) {
      if (character <= '\x7f') this.obey(character.charCodeAt(0));
      else if (this.mode === 'text') this.write(character);
    }
  }

  private obey(code: number): void {
    const { isEscaped, mode } = this;
    this.isEscaped = false;
    if (isEscaped && this.obeysEscape(code)) return;
    if (code < 32) this.control(code);
    else if (mode === 'step up' || mode === 'step down') this.step(code);
    else if (mode !== 'text') this.takeAddress(code);
    else if (code < 127) this.write(String.fromCharCode(code));
  }

  /** False for a control code, which has its usual effect after ESC too. */
  private obeysEscape(code: number): boolean {
    if (code === FF) this.erase();
    else if (code === ETB) this.screen.copy();
    else if (code >= 56 && code < 60) {
      this.screen.become4014();
      this.cell = CHARACTER_CELLS[code - 56];
    } else if (code >= 96 && code < 120) [this.focus, this.lineStyle] = [(code - 96) >> 3, code & 7];
    else return code >= 32;
    return true;
  }

  private control(code: number): void {
    const [[x, y], [width, height]] = [this.beam, this.cell];
    if (code === ESC) this.isEscaped = true;
    else if (code === GS) this.mode = 'move';
    else if (code === FS) this.mode = 'point';
    else if (code === RS) this.mode = 'step up';
    else if (code === US) this.enterText();
    else if (code === CR) {
      this.beam = [this.margin, y];
      this.enterText();
    } else if (this.mode !== 'text') return;
    else if (code === LF) this.feedLine();
    else if (code === HT) this.write(' ');
    else if (code === BS) this.beam = [(x - width) & (SCREEN_ADDRESSES - 1), y];
    else if (code === VT) this.beam = [x, Math.min(y + height, TOP_LINE)];
  }

  private takeAddress(code: number): void {
    const { parts, mode } = this;
    const [tag, bits, { followsLowY }] = [code >> 5, code & 31, parts];
    parts.followsLowY = tag === 3;
    if (tag === 1) parts[followsLowY ? 'highX' : 'highY'] = bits;
    else if (tag === 3) {
      // Of two such codes together, the first has the two finest bits of each coordinate.
      if (followsLowY) this.screen.become4014();
      if (followsLowY) parts.fine = parts.lowY;
      parts.lowY = bits;
    } else {
      const x = (parts.highX << 7) | (bits << 2) | (parts.fine & 3);
      const y = (parts.highY << 7) | (parts.lowY << 2) | ((parts.fine >> 2) & 3);
      if (mode === 'point') this.dotAt([x, y]);
      else if (mode === 'vector') this.drawTo([x, y]);
      else this.moveTo([x, y]);
      if (mode === 'move') this.mode = 'vector';
    }
  }

  /** Incremental plotting: a blank lifts the beam, P lowers it, and a letter's bits are east, west, north and south. */
  private step(code: number): void {
    const bit = (place: number): number => (code >> place) & 1;
    const next: Point = [this.beam[0] + bit(0) - bit(1), this.beam[1] + bit(2) - bit(3)];
    if (code === 32 || code === 80) this.mode = code === 32 ? 'step up' : 'step down';
    else if (this.mode === 'step down') this.drawTo(next);
    else this.moveTo(next);
  }

  private write(character: string): void {
    const { beam, cell, extras } = this;
    const style = { cell, isItalic: extras.isItalic ?? false, ink: this.ink(extras.textColour) };
    if (this.isStored()) this.screen.write(character, beam, style);
    [this.beam, this.isLit] = [[beam[0] + cell[0], beam[1]], false];
    if (this.beam[0] >= SCREEN_ADDRESSES) this.send([CR, LF]);
  }

  private feedLine(): void {
    const [x, y] = [this.beam[0], this.beam[1] - this.cell[1]];
    const half = SCREEN_ADDRESSES / 2;
    if (y < 0) this.margin = half - this.margin;
    this.beam = y < 0 ? [(x % half) + this.margin, TOP_LINE] : [x, y];
  }

  private isStored(): boolean {
    this.hasWrittenThrough ||= this.focus === WRITE_THROUGH;
    return this.focus !== WRITE_THROUGH;
  }

  private ink(colour?: string): Ink {
    return { pen: 'black', density: this.focus === DEFOCUSED ? 4 : 1, ...(colour && { colour }), card: this.card() };
  }
}
