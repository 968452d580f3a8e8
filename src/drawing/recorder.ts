// One run's frames. Libraries draw through it and keep no frame of their own, so that several can share a device.
import { enforce, type Limits } from '../common/limits.js';
import {
  DEVICE_NAMES,
  type AnnotationMark,
  type DeviceName,
  type Frame,
  type FrameSink,
  type Mark,
  type Point,
  type Stroke,
} from '../devices/frame.js';
import { INCH } from '../devices/hardware.js';
import { strokesOf } from '../devices/strokes.js';
import { boundsOf, heightOf, rectangle, sum, widthOf, type Rectangle } from './geometry.js';
import { MarkList } from './mark-list.js';

/** What a library with a page of a fixed size says of the frame that it draws on. */
export interface PageHeading extends Pick<Frame, 'width' | 'height' | 'medium' | 'background'> {
  /** Makes the strip below the frame, once its size is final. */
  readonly annotation?: (width: number, height: number) => AnnotationMark;
}

/** A frame that is still being drawn. */
export interface Preview {
  readonly frame: Frame;
  /** Where its origin lies for the libraries that draw on it. A sheet that is cut to the ink has moved their marks. */
  readonly corner: Point;
}

/** Millimetres of bare paper round the ink, on a sheet that is cut to fit. */
const MARGIN = INCH / 2;

function moved(mark: Mark, by: Point): Mark {
  const move = (stroke: Stroke): Stroke => stroke.map((point) => sum(point, by));
  if ('points' in mark) return { ...mark, points: move(mark.points) };
  const strokes = mark.strokes.map(move);
  return mark.kind === 'text' ? { ...mark, x: mark.x + by[0], y: mark.y + by[1], strokes } : { ...mark, strokes };
}

function* pointsIn(marks: readonly Mark[]): Iterable<Point> {
  for (const mark of marks) for (const stroke of strokesOf(mark)) yield* stroke;
}

/** The ink with its margin. A page that shares the sheet is kept whole, and grows only where ink runs off it. */
function sheetFor(marks: readonly Mark[], page?: PageHeading): Rectangle {
  const { left, right, bottom, top } = boundsOf(pointsIn(marks));
  if (page === undefined) return rectangle(left - MARGIN, right + MARGIN, bottom - MARGIN, top + MARGIN);
  const before = (edge: number): number => (edge < 0 ? edge - MARGIN : 0);
  const beyond = (edge: number, pageEdge: number): number => (edge > pageEdge ? edge + MARGIN : pageEdge);
  return rectangle(before(left), beyond(right, page.width), before(bottom), beyond(top, page.height));
}

/** The frame that is open on one device. */
export class OpenFrame {
  /** How many advances came before it. */
  number = 0;
  /** As the latest library to draw on a page of its own has left it. */
  page?: PageHeading;
  private readonly marks: MarkList;
  private isCutToInk = false;

  constructor(
    private readonly device: DeviceName,
    private readonly limits: Limits,
    private readonly onFrame: FrameSink,
  ) {
    this.marks = new MarkList(limits);
  }

  get isBlank(): boolean {
    return this.marks.isEmpty;
  }

  /** Where to draw, for a library that keeps its marks within a page. */
  onPage(page: PageHeading): MarkList {
    this.page = page;
    return this.marks;
  }

  /** Where to draw, for a library that knows no page. Its marks may lie anywhere, and the sheet is cut round them. */
  onRoll(): MarkList {
    this.isCutToInk = true;
    return this.marks;
  }

  /** Hands on the picture, if any, and moves on by as many frames as it is shown. `admits` may refuse a repeat. */
  advance(showings = 1, admits: () => boolean = () => true): void {
    const frame = this.close();
    for (let showing = 0; showing < showings; showing++) {
      if (frame !== undefined && (showing === 0 || admits())) this.onFrame({ ...frame, frame: this.number });
      enforce(this.limits, 'frames', this.number + 1);
      this.number++;
    }
  }

  /** As `advance`, but a blank frame stays where it is. */
  end(): void {
    const frame = this.close();
    if (frame === undefined) return;
    this.onFrame(frame);
    enforce(this.limits, 'frames', this.number++);
  }

  /** The picture so far, which may be a blank page. */
  preview(): Preview | undefined {
    return this.framed(this.marks.soFar());
  }

  private close(): Frame | undefined {
    const closed = this.framed(this.marks.take());
    [this.page, this.isCutToInk] = [undefined, false];
    return closed?.frame.marks.length ? closed.frame : undefined;
  }

  private framed(marks: Mark[]): Preview | undefined {
    const { device, number, page, isCutToInk } = this;
    const isBlank = marks.length === 0;
    if (isBlank && page === undefined) return undefined;
    const sheet =
      page === undefined || (isCutToInk && !isBlank) ? sheetFor(marks, page) : rectangle(0, page.width, 0, page.height);
    const [width, height] = [widthOf(sheet), heightOf(sheet)];
    if (sheet.left !== 0 || sheet.bottom !== 0) marks = marks.map((mark) => moved(mark, [-sheet.left, -sheet.bottom]));
    const { annotation, medium, background } = page ?? {};
    if (annotation !== undefined && !isBlank) marks.push(annotation(width, height));
    const heading = { format: 'ghost-frame', version: 1, device, frame: number, width, height } as const;
    const frame = { ...heading, ...(medium && { medium }), ...(background && { background }), marks };
    return { frame, corner: [sheet.left, sheet.bottom] };
  }
}

export class Recorder {
  /** How many frames have been handed on. */
  pictures = 0;
  private readonly open = new Map<DeviceName, OpenFrame>();

  constructor(
    private readonly limits: Limits,
    private readonly onFrame: FrameSink,
  ) {}

  on(device: DeviceName): OpenFrame {
    let frame = this.open.get(device);
    if (frame === undefined) {
      frame = new OpenFrame(device, this.limits, (finished) => {
        this.pictures++;
        this.onFrame(finished);
      });
      this.open.set(device, frame);
    }
    return frame;
  }

  previews(): Preview[] {
    return [...this.open.values()].flatMap((frame) => frame.preview() ?? []);
  }

  /** Hands on the frames that are still open. */
  finish(): void {
    for (const device of DEVICE_NAMES) this.open.get(device)?.end();
  }
}
