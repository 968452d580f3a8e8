// The frame that is being drawn: a unit square that grows to hold the viewports used on it.
import { clamped, rectangle, upright, type Rectangle } from '../../drawing/geometry.js';
import type { MarkList } from '../../drawing/mark-list.js';
import type { OpenFrame } from '../../drawing/recorder.js';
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

  constructor(
    private readonly state: State80,
    private readonly frame: OpenFrame,
  ) {}

  /** What may be drawn on now. */
  get area(): Rectangle {
    const { right, top } = areaAskedBy(this.state);
    const { width = UNIT, height = UNIT } = this.frame.page ?? {};
    return rectangle(0, Math.max(right, width), 0, Math.max(top, height));
  }

  /** Text may run on past the right edge, and `widenFor` then moves the edge. */
  get areaForText(): Rectangle {
    const right = Math.max(this.frame.page?.width ?? UNIT, LANDSCAPE_WIDTH, areaAskedBy(this.state).right + 0.2 * UNIT);
    return { ...this.area, right };
  }

  /** Where to draw. Undefined while the output is switched off. */
  open(): MarkList | undefined {
    const { state } = this;
    if (!state.isOn) {
      this.hasDrawnWhileOff = true;
      return undefined;
    }
    this.awaitsEnd = true;
    const { right: width, top: height } = this.area;
    // The background is as it was at the last mark, since programs set the next picture's before they call ERASE.
    return this.frame.onPage({ width, height, background: state.palette.get(state.backgroundColour) });
  }

  widenFor(right: number): void {
    const { page } = this.frame;
    if (page === undefined || right <= page.width) return;
    this.frame.onPage({ ...page, width: clamped(right + TEXT_MARGIN, page.width, this.areaForText.right) });
  }

  /** Hands on the picture, if there is one, and goes on to the next frame. */
  advance(): void {
    this.frame.advance();
  }

  /** As `advance`, but a blank frame stays where it is. */
  end(): void {
    this.awaitsEnd = false;
    this.frame.end();
  }
}
