// The Terminal Control System: the beam as the library keeps track of it, in screen units and in the user's.
import { placeText, type Place } from '../../common/card.js';
import type { Point } from '../../devices/frame.js';
import { isSamePoint } from '../../drawing/geometry.js';
import { BadCall, shown } from '../../drawing/library/bad-call.js';
import type { Dispatcher } from '../../drawing/library/dispatcher.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import { routineMaker } from '../../drawing/library/routine.js';
import { Dasher, IMITATIONS } from './dashes.js';
import { Keyboard } from './keyboard.js';
import { Screen, SCREEN_ADDRESSES } from './screen.js';
import { DASH_MODE, firstStatus, freshSettings, POINT_MODE, TEXT_MODE, VECTOR_MODE } from './status.js';
import { CHARACTER_CELLS, TekTerminal, TOP_LINE } from './terminal.js';
import { Viewing } from './viewing.js';

export const ENHANCED_4014 = 3;
/** In screen units. A broken line to a place much further away would take hours. */
const FURTHEST = 100_000;

export class Tcs {
  readonly status = firstStatus();
  readonly viewing = new Viewing(this.status);
  readonly terminal: TekTerminal;
  readonly keyboard: Keyboard;
  /** Set between a FINITT that returned and the next use of the terminal, when printing is for the printer alone. */
  isSignedOff = false;
  /** Where FINITT stopped the program. */
  stop?: Place;
  private readonly dasher = new Dasher();
  private isPrintedLineOpen = true;

  constructor(
    readonly environment: GraphicsEnvironment,
    readonly calls: Dispatcher,
  ) {
    this.terminal = new TekTerminal(new Screen(environment.recorder), () => calls.card());
    this.keyboard = new Keyboard(environment, calls, this.terminal.screen);
  }

  get beam(): Point {
    return [this.status.beamX, this.status.beamY];
  }

  get topLine(): number {
    return Math.trunc(TOP_LINE / this.status.coarseness);
  }

  /** The nearest whole number of screen units. */
  units(addresses: number): number {
    const { coarseness } = this.status;
    return Math.trunc((addresses + (coarseness >> 1)) / coarseness);
  }

  reset(coarseness = this.status.coarseness): void {
    Object.assign(this.status, freshSettings(coarseness));
    this.viewing.choosePrecision();
    this.moveTo(this.beam);
    this.setTerminal();
    this.enterText();
  }

  /** Gives the terminal the size of character, the kind of line and the focus that the library has noted. */
  setTerminal(): void {
    const { terminal, status } = this;
    if (status.model > 1) terminal.screen.become4014();
    terminal.cell = CHARACTER_CELLS[status.characterSize - 1];
    [terminal.lineStyle, terminal.focus] = [status.lineStyle, status.focus];
  }

  enterText(): void {
    const { status } = this;
    [status.mode, status.beamY, this.isSignedOff] = [TEXT_MODE, Math.min(status.beamY, this.topLine), false];
    this.terminal.enterText();
  }

  /** Puts the terminal's beam back where the library has it. */
  recover(): void {
    const { status } = this;
    const { mode } = status;
    this.go(this.beam, false, mode === POINT_MODE ? POINT_MODE : VECTOR_MODE);
    if (![VECTOR_MODE, POINT_MODE, DASH_MODE].includes(mode)) this.enterText();
  }

  moveTo(point: Point): void {
    this.go(point, false, VECTOR_MODE);
    this.status.isTracking = 0;
  }

  dotAt(point: Point): void {
    this.dot(point);
    this.status.isTracking = 0;
  }

  /** `code` is the kind of broken line. */
  drawTo(point: Point, code?: number): void {
    this.line(point, code);
    this.status.isTracking = 0;
  }

  /** Where the program has asked to be, in its own units. */
  userPosition(): Point {
    const { status } = this;
    if (!status.isTracking) {
      [status.wantedX, status.wantedY] = [status.reachedX, status.reachedY] = this.userPointAt(this.beam);
      status.isTracking = 1;
    }
    return [status.wantedX, status.wantedY];
  }

  userPointAt(point: Point): Point {
    const found = this.viewing.toUser(point);
    this.status.flag = this.viewing.contains(found) ? 0 : 1;
    return found;
  }

  /** The end of a relative step in the user's units. */
  afterStep(across: number, up: number): Point {
    const { cosine, sine, magnification } = this.status;
    const { round } = this.viewing;
    const [from, x, y] = [this.userPosition(), round(across), round(up)];
    const turned = [round(round(x * cosine) - round(y * sine)), round(round(x * sine) + round(y * cosine))];
    return [round(round(turned[0] * magnification) + from[0]), round(round(turned[1] * magnification) + from[1])];
  }

  moveInWindow(point: Point): void {
    const end = this.inWindow(point, false);
    if (end !== undefined) this.go(end, false, VECTOR_MODE);
  }

  dotInWindow(point: Point): void {
    const end = this.inWindow(point, false);
    if (end !== undefined) this.dot(end);
  }

  drawInWindow(point: Point, code?: number): void {
    if (code === undefined) this.setLineStyle(0);
    const end = this.inWindow(point, true);
    if (end !== undefined) this.line(end, code);
  }

  /** Takes what the program prints. In any mode but text it would have been read as addresses, and is left out. */
  printed(text: string): void {
    const { terminal, isPrintedLineOpen } = this;
    this.isPrintedLineOpen = !text.endsWith('\n');
    if (this.isSignedOff || this.status.mode !== TEXT_MODE) return;
    // The printer holds a line's end back until the next line. A move of the beam since then has taken its place.
    const fresh = isPrintedLineOpen && terminal.isPlaced ? text.replace(/^[\n\r]/, '') : text;
    terminal.type(fresh.replaceAll('\n', '\r\n'));
    terminal.screen.flush();
    terminal.isPlaced = false;
  }

  finish(): string[] {
    const { terminal, keyboard, stop } = this;
    terminal.screen.flush();
    return [
      ...(stop ? [`FINITT at ${placeText(stop)} stopped the program (--no-finitt-stop overrides this)`] : []),
      ...(terminal.hasWrittenThrough ? ['what was drawn in write-through mode was not stored on the screen'] : []),
      ...keyboard.remarks(),
    ];
  }

  /** Follows a move or a line in the user's units. Gives its visible end, with the beam at its visible start. */
  private inWindow([x, y]: Point, isLine: boolean): Point | undefined {
    const { status, viewing } = this;
    if (viewing.fault !== undefined) throw new BadCall(viewing.fault, undefined, 'see DWINDO and VWINDO');
    if (viewing.lapsedAxes !== 0) {
      const axis = viewing.lapsedAxes & 1 ? 'x' : 'y';
      this.calls.warn(`${axis} is linear and not logarithmic, since a limit of the window is not above 0`);
    }
    const [from, to] = [this.userPosition(), [viewing.round(x), viewing.round(y)] as const];
    const visible = isLine ? viewing.clip(from, to) : viewing.contains(to) ? [to, to] : undefined;
    [status.wantedX, status.wantedY, status.flag] = [...to, visible === undefined ? 1 : 0];
    if (visible === undefined) return undefined;
    const [start, end] = visible;
    if (isLine && !isSamePoint(start, [status.reachedX, status.reachedY]))
      this.go(viewing.toScreen(start), false, status.mode);
    [status.reachedX, status.reachedY] = end;
    return viewing.toScreen(end);
  }

  private dot(point: Point): void {
    this.go(point, false, POINT_MODE);
    this.terminal.drawTo(this.terminal.beam);
  }

  private line(to: Point, code?: number): void {
    const { status, dasher, beam } = this;
    this.requireNear(to);
    const mode = code === undefined ? VECTOR_MODE : DASH_MODE;
    if (status.mode !== mode) this.terminal.moveTo(this.addressOf(beam));
    const isOwn = code !== undefined && code > (status.model >= ENHANCED_4014 ? 4 : 0);
    if (code === undefined || code >= 0) this.setLineStyle(isOwn ? 0 : (code ?? 0));
    if (isOwn) {
      for (const [point, isDrawn] of dasher.along(beam, to, IMITATIONS[code] ?? code)) this.go(point, isDrawn, mode);
      return;
    }
    if (code !== undefined) dasher.interrupt();
    this.go(to, code === undefined || code >= 0, mode);
  }

  private setLineStyle(style: number): void {
    this.terminal.lineStyle = this.status.lineStyle = style;
  }

  private go(point: Point, isDrawn: boolean, mode: number): void {
    const { status, terminal } = this;
    this.requireNear(point);
    const address = this.addressOf(point);
    if (address.some((part) => part < 0 || part >= SCREEN_ADDRESSES)) {
      const hint = `screen units run from 0 to ${SCREEN_ADDRESSES / status.coarseness - 1}`;
      this.calls.warn(`(${point.join(', ')}) is off the screen, and comes round on the other side`, undefined, hint);
    }
    if (isDrawn) terminal.drawTo(address);
    else terminal.moveTo(address);
    [status.beamX, status.beamY, status.mode, this.isSignedOff] = [...point, mode, false];
  }

  /** Only the enhanced 4014 is sent the two finest bits. */
  private addressOf([x, y]: Point): Point {
    const { coarseness, model } = this.status;
    const mask = model >= ENHANCED_4014 ? ~0 : ~3;
    return [(x * coarseness) & mask, (y * coarseness) & mask];
  }

  private requireNear([x, y]: Point): void {
    if (Math.abs(x) <= FURTHEST && Math.abs(y) <= FURTHEST) return;
    const hint = 'look for a value that was never set, or a window with no width';
    throw new BadCall(`the point (${shown(x)}, ${shown(y)}) is far beyond the screen`, undefined, hint);
  }
}

export const routine = routineMaker<Tcs>();
