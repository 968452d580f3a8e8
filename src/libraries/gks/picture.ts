// The picture that is being drawn: turns primitives into marks. Lengths are millimetres.
import { WHITE } from '../../devices/colour.js';
import type { CardReference, Ink, Point, Stroke } from '../../devices/frame.js';
import { HARDWARE } from '../../devices/hardware.js';
import { CELL_OVERLAP, eachBlock, type CellGrid } from '../../drawing/cells.js';
import { areOutOfSight, clipPolygon, clipStroke, EDGE_SLACK } from '../../drawing/clip.js';
import { colourFrom, isDark } from '../../drawing/colours.js';
import {
  boundsOf,
  clamped,
  contains,
  difference,
  distance,
  heightOf,
  intersection,
  mappedRectangle,
  mappingBetween,
  outlineOf,
  radiansIn,
  rectangle,
  widthOf,
  type Mapping,
  type Rectangle,
} from '../../drawing/geometry.js';
import { textMark } from '../../drawing/lettering/lettering.js';
import type { MarkList } from '../../drawing/mark-list.js';
import { combined, transformed, type Matrix } from '../../drawing/matrix.js';
import { drawStroke, hatchedAt } from '../../drawing/pen.js';
import type { OpenFrame, PageHeading } from '../../drawing/recorder.js';
import { HOLLOW, PATTERN, SOLID, type Aspects } from './attributes.js';
import type { Fonts } from './fonts.js';
import { BLACK, isPale, isWrittenForScreen, type GroundChoice } from './ground.js';
import type { CellArray, FillArea, GksText, Polyline, Primitive } from './primitive.js';
import { brightened, dashesOf, DOT_MARKER, hatchOf, MARKER_INK, MARKER_SIZE, markerOf, PAGE_SIDE } from './styles.js';
import { BODY_HEIGHT, layOut } from './text-layout.js';
import { UNIT_SQUARE, type Workstation } from './workstation.js';

const { lineWidth: LINE_WIDTH } = HARDWARE.paper;
/** The widths of line that are drawn, as multiples of the usual one. */
export const WIDTH_RANGE = [0.25, 200] as const;
/** Large characters look starved in the usual line, so theirs grows with them. */
const [HEIGHT_PER_WIDTH, WIDEST_LETTERING] = [24, 0.6];
/** In the unit square. A finer pattern could not be seen, and would take for ever. */
const FINEST_CELL = 1 / 1024;

/** What is the same for all the marks of one primitive. */
interface Setting {
  readonly station: Workstation;
  readonly matrix: Matrix;
  readonly toPage: Mapping;
  readonly window: Rectangle;
  readonly card: CardReference;
}

export class GksPicture {
  /** The workstations that it is on. */
  readonly stations = new Set<Workstation>();
  /** The part of the unit square that it shows, which cannot change once it is begun. */
  readonly window: Rectangle;
  /** Set if the program has left the colour of the ground to us. */
  private readonly isGroundOurs: boolean;
  private readonly ground: string;
  private readonly page: PageHeading;
  private readonly toPage: Matrix;
  private hasFills = false;

  constructor(
    private readonly frame: OpenFrame,
    private readonly fonts: Fonts,
    private readonly choice: GroundChoice,
    readonly lead: Workstation,
    /** How far through its pattern of dashes the last line ended. */
    public phase = 0,
  ) {
    const window = (this.window = lead.window);
    const scale = PAGE_SIDE / Math.max(widthOf(window), heightOf(window));
    this.toPage = [scale, 0, 0, scale, -window.left * scale, -window.bottom * scale];
    this.isGroundOurs = !lead.colours.has(0);
    this.ground = choice.groundFor(lead);
    const background = this.ground === WHITE ? undefined : this.ground;
    this.page = { width: widthOf(window) * scale, height: heightOf(window) * scale, background };
  }

  private get marks(): MarkList {
    return this.frame.onPage(this.page);
  }

  /** `segment` is the transformation of its segment. Returns false if it lies wholly out of sight. */
  draw(primitive: Primitive, station: Workstation, segment?: Matrix): boolean {
    const { figure, attributes, clip, card } = primitive;
    const matrix = [segment, primitive.matrix].reduce<Matrix>(
      (rest, first) => (first === undefined ? rest : combined(first, rest)),
      this.toPage,
    );
    const window = intersection(
      mappedRectangle(clip, (point) => transformed(this.toPage, point)),
      rectangle(0, this.page.width, 0, this.page.height),
    );
    const setting: Setting = { station, matrix, toPage: (point) => transformed(matrix, point), window, card };
    if (figure.kind === 'cells') return this.drawCells(figure, setting);
    const aspects = station.aspectsOf(figure.kind, attributes);
    if (figure.kind === 'text') return this.drawText(figure, primitive, aspects, setting);
    const points = figure.points.map(setting.toPage);
    if (figure.kind === 'line') this.drawLine(figure, points, aspects, setting);
    else if (figure.kind === 'marker') this.drawMarkers(points, aspects, setting);
    else this.drawArea(figure, points, aspects, setting);
    return !areOutOfSight(window, points);
  }

  private colourOf(index: number, station: Workstation): string {
    if (index === 0) return this.ground;
    if (index === 1 && !station.colours.has(1)) return isDark(this.ground) ? WHITE : BLACK;
    const parts = station.colour(index);
    if (station.colours.has(index)) return colourFrom('RGB', parts);
    const bright = colourFrom('RGB', brightened(parts));
    // What was white on the screen must be seen to be so, for it to turn black on paper.
    const isBright = isDark(this.ground) || (bright === WHITE && isWrittenForScreen(station));
    return isBright ? bright : colourFrom('RGB', parts);
  }

  private inkOf(colour: string, card: CardReference): Ink {
    return { pen: 'black', density: 1, ...(colour !== BLACK && { colour }), card };
  }

  /** White lines on nothing but our white paper were meant for a screen, and are drawn as a plotter would. */
  private lineInk(index: number, { station, card }: Setting): Ink {
    const colour = this.colourOf(index, station);
    const isOnBarePaper = index !== 0 && this.isGroundOurs && this.ground === WHITE && !this.hasFills;
    const isLost = isOnBarePaper && (colour === WHITE || (index === 1 && isPale(colour)));
    if (isOnBarePaper) this.choice.noteInk(isLost ? BLACK : colour);
    return this.inkOf(isLost ? BLACK : colour, card);
  }

  private fill(polygon: Stroke, index: number, { station, window, card }: Setting): void {
    const points = clipPolygon(polygon, window);
    if (points.length === 0) return;
    this.hasFills = true;
    this.marks.add({ kind: 'fill', points, ...this.inkOf(this.colourOf(index, station), card) });
  }

  private drawLine(line: Polyline, points: Stroke, aspects: Aspects, setting: Setting): void {
    const scale = clamped(aspects.lineWidth, ...WIDTH_RANGE);
    const ink = { ...this.lineInk(aspects.lineColour, setting), ...(scale !== 1 && { width: scale * LINE_WIDTH }) };
    // Round ends would close the gaps in a wide line.
    const dashes = line.dashes ?? dashesOf(aspects.lineType)?.map((length) => length * Math.max(1, scale / 2));
    const style = { ink, window: setting.window, dashes };
    const phase = line.pen && (line.pen === 'onward' ? this.phase : 0);
    this.phase = drawStroke(this.marks, points, style, phase);
  }

  private drawMarkers(points: Stroke, { markerType, markerSize, markerColour }: Aspects, setting: Setting): void {
    const [text, ink] = [markerOf(markerType), this.lineInk(markerColour, setting)];
    const height = (MARKER_SIZE * clamped(markerSize, 0.1, PAGE_SIDE)) / MARKER_INK;
    const page = rectangle(0, this.page.width, 0, this.page.height);
    // A marker on the edge of a graph is drawn whole.
    for (const origin of points.filter((point) => contains(setting.window, point, EDGE_SLACK))) {
      if (text === DOT_MARKER) {
        drawStroke(this.marks, [origin], { ink, window: page });
        continue;
      }
      const mark = textMark(this.fonts.fixed, { text, origin, height, angle: 0 }, page, ink);
      if (mark !== undefined) this.marks.add(mark);
    }
  }

  private drawText(inscription: GksText, { attributes }: Primitive, aspects: Aspects, setting: Setting): boolean {
    const layout = layOut(inscription, attributes, aspects, this.fonts);
    const whole = combined(layout.matrix, setting.matrix);
    const toPage: Mapping = (point) => transformed(whole, point);
    const strokes = layout.strokes.flatMap((stroke) => clipStroke(stroke.map(toPage), setting.window));
    if (strokes.length === 0) return layout.strokes.length === 0;
    const [x, y] = toPage(layout.firstCentre);
    const advance = difference(toPage(layout.advance), toPage([0, 0]));
    const height = distance(toPage([0, 0]), toPage([0, BODY_HEIGHT]));
    const width = Math.min(height / HEIGHT_PER_WIDTH, WIDEST_LETTERING);
    this.marks.add({
      kind: 'text',
      text: inscription.text.trimEnd(),
      x,
      y,
      height,
      angle: Math.atan2(advance[1], advance[0]),
      pitch: Math.hypot(...advance),
      strokes,
      ...this.lineInk(aspects.textColour, setting),
      ...(width > LINE_WIDTH && { width }),
    });
    return true;
  }

  private drawArea(area: FillArea, points: Stroke, { interior, style, fillColour }: Aspects, setting: Setting): void {
    if (interior === SOLID) return this.fill(points, fillColour, setting);
    const pattern = interior === PATTERN ? setting.station.patterns.get(style) : undefined;
    if (pattern !== undefined) return this.drawPattern(area, pattern, setting);
    const [visible, ink] = [clipPolygon(points, setting.window), this.lineInk(fillColour, setting)];
    if (interior === HOLLOW) {
      drawStroke(this.marks, [...points, points[0]], { ink, window: setting.window });
      return;
    }
    const { angles, pitch } = hatchOf(style);
    for (const line of angles.flatMap((angle) => hatchedAt(visible, pitch, radiansIn(angle))))
      drawStroke(this.marks, line, { ink, window: setting.window });
  }

  /** A pattern is a cell array over the whole area, cut to its shape. Its first row is the top one. */
  private drawPattern({ points, tile }: FillArea, pattern: CellGrid<number>, setting: Setting): void {
    const bounds = intersection(boundsOf(points), UNIT_SQUARE);
    if (bounds.left >= bounds.right || bounds.bottom >= bounds.top) return;
    const width = clamped(widthOf(tile) / pattern.columns, FINEST_CELL, 1);
    const height = clamped(heightOf(tile) / pattern.rows, FINEST_CELL, 1);
    const [left, bottom] = [tile.left % (width * pattern.columns), tile.bottom % (height * pattern.rows)];
    const [column, row] = [Math.floor((bounds.left - left) / width), Math.floor((bounds.bottom - bottom) / height)];
    const columns = Math.ceil((bounds.right - left) / width) - column;
    const rows = Math.ceil((bounds.top - bottom) / height) - row;
    const [x, y] = [left + column * width, bottom + row * height];
    const wrapped = (index: number, count: number): number => ((index % count) + count) % count;
    const colourAt = (across: number, up: number): number =>
      pattern.colourAt(wrapped(column + across, pattern.columns), wrapped(-1 - row - up, pattern.rows));
    const extent = rectangle(x, x + columns * width, y, y + rows * height);
    this.drawGrid({ columns, rows, colourAt }, extent, setting, (block) => clipPolygon(points, block));
  }

  private drawCells({ corners: [from, to], grid }: CellArray, setting: Setting): boolean {
    const extent = rectangle(from[0], to[0], from[1], to[1]);
    this.drawGrid(grid, extent, setting, (block) => outlineOf(block).slice(1));
    return !areOutOfSight(setting.window, outlineOf(extent).map(setting.toPage));
  }

  private drawGrid(
    grid: CellGrid<number>,
    extent: Rectangle,
    setting: Setting,
    shapeIn: (block: Rectangle) => Stroke,
  ): void {
    const place = mappingBetween(UNIT_SQUARE, extent);
    const overlapTowards = (corner: Point): number =>
      CELL_OVERLAP / distance(setting.toPage(place([0, 0])), setting.toPage(place(corner)));
    eachBlock(grid, [overlapTowards([1, 0]), overlapTowards([0, 1])], (block, colour) =>
      this.fill(shapeIn(mappedRectangle(block, place)).map(setting.toPage), colour, setting),
    );
  }
}
