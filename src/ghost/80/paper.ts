// The frame that is being drawn: a unit square that grows to hold the viewports used on it.
import { enforce, type Limits } from '../../common/limits.js';
import type { FrameSink } from '../../devices/frame.js';
import { clamped, rectangle, upright, type Rectangle } from '../../drawing/geometry.js';
import { MarkList } from '../../drawing/mark-list.js';
import { UNIT, type State80 } from './state.js';

/** In units, as on a drum plotter. */
export const LONGEST_SIDE = 6;
/** Programs wrote beside the viewport, knowing that the paper was at least this wide. */
const LANDSCAPE_WIDTH = 1.414 * UNIT;
const TEXT_MARGIN = 0.02 * UNIT;

function areaAskedBy({ viewport, page }: State80): Rectangle {
  const { right, top } = upright(viewport);
  return rectangle(0, Math.max(UNIT, right, page?.right ?? 0), 0, Math.max(UNIT, top, page?.top ?? 0));
}

export class Paper {
  /** Whether there is output that GREND has not followed. */
  awaitsEnd = false;
  hasDrawnWhileOff = false;
  private readonly marks: MarkList;
  private number = 0;
  private width = UNIT;
  private height = UNIT;
  /** As it was at the last mark, since programs set the next picture's before they call ERASE. */
  private background?: string;

  constructor(
    private readonly state: State80,
    private readonly limits: Limits,
    private readonly onFrame: FrameSink,
  ) {
    this.marks = new MarkList(limits);
  }

  /** What may be drawn on now. */
  get area(): Rectangle {
    const { right, top } = areaAskedBy(this.state);
    return rectangle(0, Math.max(right, this.width), 0, Math.max(top, this.height));
  }

  /** Text may run on past the right edge, and `widenFor` then moves the edge. */
  get areaForText(): Rectangle {
    const right = Math.max(this.width, LANDSCAPE_WIDTH, areaAskedBy(this.state).right + 0.2 * UNIT);
    return { ...this.area, right };
  }

  /** Where to draw. Undefined while the output is switched off. */
  open(): MarkList | undefined {
    if (!this.state.isOn) {
      this.hasDrawnWhileOff = true;
      return undefined;
    }
    ({ right: this.width, top: this.height } = this.area);
    this.background = this.state.palette.get(this.state.backgroundColour);
    this.awaitsEnd = true;
    return this.marks;
  }

  widenFor(right: number): void {
    if (right > this.width) this.width = clamped(right + TEXT_MARGIN, this.width, this.areaForText.right);
  }

  /** Hands on the picture, if there is one, and goes on to the next frame. */
  advance(): void {
    this.close();
    enforce(this.limits, 'frames', this.number + 1);
    this.number++;
  }

  /** As `advance`, but a blank frame stays where it is. */
  end(): void {
    this.awaitsEnd = false;
    if (this.close()) enforce(this.limits, 'frames', this.number++);
  }

  private close(): boolean {
    const { number, width, height, background } = this;
    [this.width, this.height] = [UNIT, UNIT];
    const marks = this.marks.take();
    if (marks.length === 0) return false;
    const frame = { format: 'ghost-frame', version: 1, device: 'paper', frame: number, width, height } as const;
    this.onFrame({ ...frame, ...(background === undefined ? {} : { background }), marks });
    return true;
  }
}
