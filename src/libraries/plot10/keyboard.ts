// What the person at the terminal types, and where they put the cross-hair.
import { counted, Fault } from '../../common/diagnostic.js';
import { LimitFault } from '../../common/limits.js';
import type { Point } from '../../devices/frame.js';
import { clamped } from '../../drawing/geometry.js';
import type { Dispatcher } from '../../drawing/library/dispatcher.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import { SCREEN_ADDRESSES, type Screen } from './screen.js';

/** Programs wait for a key before each erasure. One that waits more often than this is taken to want a real answer. */
const MOST_UNANSWERED = 25;
const NUMBER = String.raw`(\d+(?:\.\d*)?)`;
const PLACE = String.raw`${NUMBER}[\s,]+${NUMBER}`;

export interface Pointing {
  readonly key: string;
  /** In screen units. */
  readonly point: Point;
}

export class Keyboard {
  /** What has been typed on the last line, and not yet taken. */
  waiting = '';
  /** In the coarse addresses, which are all that a terminal reports. */
  private crossHair: Point = [512, 390];
  private unanswered = 0;

  constructor(
    private readonly environment: GraphicsEnvironment,
    private readonly calls: Dispatcher,
    private readonly screen: Screen,
  ) {}

  /** Takes from the line that has been typed, or waits for another if none is left. Blanks make up the count. */
  characters(count: number): string {
    const line = this.waiting || this.readLine();
    this.waiting = line.slice(count);
    return line.slice(0, count).padEnd(count);
  }

  /** `coarseness` is the addresses in a screen unit. */
  point(coarseness: number): Pointing {
    const { screen, environment } = this;
    this.waiting = '';
    screen.show();
    const live = environment.host.readCursor?.(screen.model);
    const [key, addresses] = live
      ? [live.key, [live.x / screen.unit, live.y / screen.unit]]
      : this.pointingOn(this.readLine(), coarseness);
    const coarse = addresses?.map((address) => clamped(Math.round(address / 4), 0, SCREEN_ADDRESSES / 4 - 1));
    if (coarse !== undefined) this.crossHair = [coarse[0], coarse[1]];
    const [x, y] = this.crossHair;
    return { key: key.length === 1 ? key : ' ', point: [(x * 4) / coarseness, (y * 4) / coarseness] };
  }

  remarks(): string[] {
    const times = counted(this.unanswered, 'time');
    return this.unanswered === 0 ? [] : [`the terminal was read ${times} after the input ended, and gave a blank`];
  }

  private pointingOn(line: string, coarseness: number): [key: string, addresses?: number[]] {
    const text = line.trim();
    if (text.length <= 1) return [text];
    const before = new RegExp(String.raw`^(?:(\S)[\s,]+)?${PLACE}$`).exec(text);
    const after = new RegExp(String.raw`^${PLACE}[\s,]+(\S)$`).exec(text);
    const [key = ' ', ...place] = before?.slice(1) ?? (after ? [after[3], after[1], after[2]] : []);
    if (place.length > 0) return [key, place.map((units) => Number(units) * coarseness)];
    // The terminal's own report: the key, then each coordinate as two characters of five bits.
    const bits = (index: number): number => line.charCodeAt(index) & 31;
    if (/^.[ -?]{4}$/.test(line)) return [line[0], [1, 3].map((index) => 4 * (32 * bits(index) + bits(index + 1)))];
    throw new Fault(
      `the cross-hair cannot be read from "${text}"`,
      'give a key and a place in screen units, such as "A 512 390"',
    );
  }

  private readLine(): string {
    this.screen.flush();
    try {
      return this.calls.caller.readCard().trimEnd();
    } catch (error) {
      if (!(error instanceof Fault) || error instanceof LimitFault || this.unanswered >= MOST_UNANSWERED) throw error;
      this.unanswered++;
      return '';
    }
  }
}
