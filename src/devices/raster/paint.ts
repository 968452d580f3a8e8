// Shapes on a 2D context, using only what both canvas packages and every browser provide.
import type { Stroke } from '../frame.js';
import type { Shape } from '../style.js';

export type Context = Pick<
  CanvasRenderingContext2D,
  | 'arc'
  | 'beginPath'
  | 'clearRect'
  | 'fill'
  | 'fillRect'
  | 'fillStyle'
  | 'globalAlpha'
  | 'lineCap'
  | 'lineJoin'
  | 'lineTo'
  | 'lineWidth'
  | 'moveTo'
  | 'stroke'
  | 'strokeStyle'
>;

/** A point (x, y) falls at ((x - left) * scale, (top - y) * scale). */
export interface Viewport {
  readonly left: number;
  readonly top: number;
  readonly scale: number;
}

/** A path takes more than linear time to stroke, so a long one is stroked in pieces. */
const POINTS_PER_PATH = 32;
/** Pieces overlap where they meet, which shows through translucent ink, so there they are made longer. */
const POINTS_PER_TRANSLUCENT_PATH = 4096;
/** In pixels. A finer line fades away. */
const FINEST_LINE = 0.8;

export class Brush {
  private colour = '';
  private width = 0;
  private opacity = -1;

  constructor(
    private readonly context: Context,
    private readonly view: Viewport,
  ) {
    context.lineCap = 'round';
    context.lineJoin = 'round';
  }

  paint(shape: Shape): void {
    this.load(shape);
    for (const stroke of shape.strokes) {
      if (shape.isFilled) this.fill(stroke);
      else if (isDot(stroke)) this.dot(stroke);
      else this.line(stroke);
    }
  }

  /** Setting a property of a native context is slow, so only changes are passed on. */
  private load({ colour, width, opacity }: Shape): void {
    const { context } = this;
    const pixels = Math.max(FINEST_LINE, width * this.view.scale);
    if (colour !== this.colour) context.strokeStyle = context.fillStyle = this.colour = colour;
    if (pixels !== this.width) context.lineWidth = this.width = pixels;
    if (opacity !== this.opacity) context.globalAlpha = this.opacity = opacity;
  }

  private trace(stroke: Stroke, first: number, last: number): void {
    const { left, top, scale } = this.view;
    this.context.beginPath();
    this.context.moveTo((stroke[first][0] - left) * scale, (top - stroke[first][1]) * scale);
    for (let index = first + 1; index <= last; index++) {
      this.context.lineTo((stroke[index][0] - left) * scale, (top - stroke[index][1]) * scale);
    }
  }

  private line(stroke: Stroke): void {
    const piece = this.opacity < 1 ? POINTS_PER_TRANSLUCENT_PATH : POINTS_PER_PATH;
    for (let first = 0; first < stroke.length - 1; first += piece) {
      this.trace(stroke, first, Math.min(first + piece, stroke.length - 1));
      this.context.stroke();
    }
  }

  private fill(polygon: Stroke): void {
    if (polygon.length < 3) return;
    this.trace(polygon, 0, polygon.length - 1);
    this.context.fill('evenodd');
  }

  /** The canvas standard drops a line of no length, so a dot is a disc. */
  private dot([[x, y]]: Stroke): void {
    const { left, top, scale } = this.view;
    this.context.beginPath();
    this.context.arc((x - left) * scale, (top - y) * scale, Math.max(this.width / 2, FINEST_LINE), 0, 2 * Math.PI);
    this.context.fill();
  }
}

function isDot(stroke: Stroke): boolean {
  return stroke.length > 0 && stroke.every(([x, y]) => x === stroke[0][0] && y === stroke[0][1]);
}
