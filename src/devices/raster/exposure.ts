// A cathode ray tube and what it shines on.
//
// The beam is followed over the tube's addresses, and the time that it spends over each pixel is added up. That map
// is then spread twice by a Gaussian: narrowly for the spot, and widely, on a coarser grid, for the glow round it.
// The medium turns the total exposure E into a tone of 1 - exp(-E). So a line drawn twice is both darker and wider,
// crossings and the ends of strokes stand out, and the cost of spreading does not grow with the number of lines.
import { rampThrough } from '../colour.js';
import type { Frame, Mark, Point, Stroke } from '../frame.js';
import { mediumOf, type Tube } from '../hardware.js';
import type { PixelGrid } from '../sheet.js';
import { eachStep, hatched, snapped } from '../strokes.js';
import { addressUnit, beamStrokes, LINE_EXPOSURE, ownWidth, weightOf } from '../style.js';
import type { Raster } from './raster.js';

/** A line at standard exposure is half dark out to this many standard deviations, both sides together. */
const WIDTH_IN_DEVIATIONS = 2 * Math.sqrt(2 * Math.log(LINE_EXPOSURE / Math.LN2));
/** In spot deviations. */
const GLOW_SPREAD = 6;
/** The beam rests at each end of a stroke for as long as it takes to sweep this many 1,024ths of the frame. */
const REST_AT_ENDS = 0.6;
const REST_ON_DOT = 4;
/** Sharing a deposit among four cells spreads it already, by this variance. */
const DEPOSIT_VARIANCE = 1 / 6;
const TONES_PER_EXPOSURE = 512;
const SATURATION = 7;

/** Exposure on a grid of square cells, each `cell` pixels across, with a margin of one cell. */
class ExposureMap {
  readonly columns: number;
  readonly values: Float32Array;

  constructor(
    grid: PixelGrid,
    readonly cell: number,
  ) {
    this.columns = Math.ceil(grid.columns / cell) + 2;
    this.values = new Float32Array(this.columns * (Math.ceil(grid.rows / cell) + 2));
  }

  /** Shares out light, which falls at a position in pixels, among the four nearest cells. */
  deposit(x: number, y: number, light: number): void {
    const { columns, values, cell } = this;
    const across = x / cell + 0.5;
    const down = y / cell + 0.5;
    const column = Math.floor(across);
    const row = Math.floor(down);
    const index = row * columns + column;
    if (!(column >= 0 && column < columns - 1 && row >= 0 && index + columns + 1 < values.length)) return;
    const right = across - column;
    const lower = ((down - row) * light) / (cell * cell);
    const upper = light / (cell * cell) - lower;
    values[index] += upper * (1 - right);
    values[index + 1] += upper * right;
    values[index + columns] += lower * (1 - right);
    values[index + columns + 1] += lower * right;
  }

  /** Convolves with a Gaussian whose deviation is in pixels. Most cells are dark, so each lit one is scattered. */
  spread(deviation: number): void {
    const kernel = gaussian(Math.sqrt(Math.max(0.05, (deviation / this.cell) ** 2 - DEPOSIT_VARIANCE)));
    const across = new Float32Array(this.values.length);
    scatter(this.values, across, kernel, this.columns, 1);
    this.values.fill(0);
    scatter(across, this.values, kernel, this.columns, this.columns);
  }

  /** Where the centre of a row or column of pixels lies, in cells. */
  placeOf(pixel: number): number {
    return (pixel + 0.5) / this.cell + 0.5;
  }

  /** Fills `line` with each column of cells' exposure at the height of one row of pixels. */
  sampleRow(row: number, line: Float32Array): void {
    const { columns, values } = this;
    const down = this.placeOf(row);
    const lower = down - Math.floor(down);
    for (let column = 0, index = Math.floor(down) * columns; column < columns; column++, index++) {
      line[column] = values[index] + (values[index + columns] - values[index]) * lower;
    }
  }
}

function gaussian(deviation: number): Float32Array {
  const radius = Math.ceil(3.5 * deviation);
  const weights = Array.from({ length: 2 * radius + 1 }, (_, at) => Math.exp(-(((at - radius) / deviation) ** 2) / 2));
  const total = weights.reduce((sum, weight) => sum + weight);
  return Float32Array.from(weights, (weight) => weight / total);
}

/** Adds each value of `from` to its neighbours in `to`: along rows if `stride` is 1, and otherwise along columns. */
function scatter(from: Float32Array, to: Float32Array, kernel: Float32Array, columns: number, stride: number): void {
  const radius = kernel.length >> 1;
  const extent = stride === 1 ? columns : from.length / columns;
  for (let row = 0, index = 0; index < from.length; row++) {
    for (let column = 0; column < columns; column++, index++) {
      const value = from[index];
      if (value === 0) continue;
      const position = stride === 1 ? column : row;
      const first = Math.max(0, radius - position);
      const end = Math.min(kernel.length, radius + extent - position);
      for (let tap = first, at = index + (first - radius) * stride; tap < end; tap++, at += stride) {
        to[at] += value * kernel[tap];
      }
    }
  }
}

/** Takes the time that the beam spends at a point of the frame. Sweeping one address takes a time of 1. */
type Dwell = (x: number, y: number, time: number) => void;

class Beam {
  private readonly unit: number;

  constructor(
    private readonly frame: Frame,
    private readonly tube: Tube,
    private readonly dwell: Dwell,
  ) {
    this.unit = addressUnit(frame, tube);
  }

  draw(mark: Mark): void {
    const { frame, unit, tube } = this;
    const weight = weightOf(mark);
    // A tube has one spot, so it makes an area or a wide line from lines one address apart.
    const lines = Math.max(1, Math.round((ownWidth(mark) ?? 0) / unit - tube.spot + 1));
    const [strokes, passes] =
      mark.kind === 'fill' ? [hatched(mark.points, unit), 1] : [beamStrokes(frame, tube, mark), lines];
    for (const stroke of strokes) {
      const path = snapped(stroke, unit, tube.addresses - 1);
      if (path.length > 0) this.follow(path, weight, Math.min(passes, tube.addresses));
    }
  }

  private follow(path: Stroke, weight: number, passes: number): void {
    const [first, last] = [path[0], path[path.length - 1]];
    const fineness = this.tube.addresses / 1024;
    const rest = fineness * (path.length === 1 ? (REST_ON_DOT * (1 + (passes - 1) / fineness) ** 2) / 2 : REST_AT_ENDS);
    this.dwell(...first, weight * rest);
    this.dwell(...last, weight * rest);
    for (let index = 1; index < path.length; index++) {
      const [[x1, y1], [x2, y2]] = [path[index - 1], path[index]];
      const length = Math.hypot(x2 - x1, y2 - y1);
      for (let pass = 0; pass < passes; pass++) {
        const aside = ((pass - (passes - 1) / 2) * this.unit) / length;
        const [shiftX, shiftY] = [(y1 - y2) * aside, (x2 - x1) * aside];
        this.sweep([x1 + shiftX, y1 + shiftY], [x2 + shiftX, y2 + shiftY], length, weight);
      }
    }
  }

  private sweep(from: Point, to: Point, length: number, weight: number): void {
    const { unit, dwell } = this;
    if (this.tube.isStepped) {
      eachStep(from, to, unit, (column, row) => dwell(column * unit, row * unit, weight));
      return;
    }
    const samples = Math.ceil((2 * length) / unit);
    const time = (weight * length) / unit / samples;
    for (let sample = 0.5; sample < samples; sample++) {
      const along = sample / samples;
      dwell(from[0] + (to[0] - from[0]) * along, from[1] + (to[1] - from[1]) * along, time);
    }
  }
}

export function expose(frame: Frame, tube: Tube, grid: PixelGrid): Raster {
  const { columns, rows, scale, top } = grid;
  const unit = addressUnit(frame, tube) * scale;
  const deviation = (tube.spot * unit) / WIDTH_IN_DEVIATIONS;
  const spot = new ExposureMap(grid, 1);
  const glow = new ExposureMap(grid, Math.max(1, (GLOW_SPREAD * deviation) / 2));
  // In a small picture the spot is less than a pixel. It is brightened, or its lines would fade as they were averaged.
  const light = LINE_EXPOSURE * unit * Math.sqrt(2 * Math.PI) * Math.max(deviation, Math.sqrt(0.3 * deviation));
  const beam = new Beam(frame, tube, (x, y, time) => {
    spot.deposit(x * scale, (top - y) * scale, light * time);
    glow.deposit(x * scale, (top - y) * scale, light * time * tube.glow);
  });
  for (const mark of frame.marks) beam.draw(mark);
  spot.spread(deviation);
  glow.spread(GLOW_SPREAD * deviation);
  const pixels = develop(spot, glow, grid);
  return { columns, rows, stride: columns, pixels, palette: rampThrough(mediumOf(frame, tube)) };
}

function develop(spot: ExposureMap, glow: ExposureMap, { columns, rows }: PixelGrid): Uint8Array {
  const darkest = SATURATION * TONES_PER_EXPOSURE;
  const tones = Uint8Array.from({ length: darkest + 1 }, (_, level) =>
    Math.round(255 * (1 - Math.exp(-level / TONES_PER_EXPOSURE))),
  );
  const pixels = new Uint8Array(columns * rows);
  const glowLine = new Float32Array(glow.columns);
  const places = Float64Array.from({ length: columns }, (_, column) => glow.placeOf(column));
  const spots = spot.values;
  for (let row = 0; row < rows; row++) {
    glow.sampleRow(row, glowLine);
    const firstSpot = (row + 1) * spot.columns + 1;
    for (let column = 0; column < columns; column++) {
      const cell = places[column] | 0;
      const left = glowLine[cell];
      const right = glowLine[cell + 1];
      // The glow reaches further than the spot, so where there is none the medium is unexposed.
      if (left + right === 0) continue;
      const exposure = spots[firstSpot + column] + left + (right - left) * (places[column] - cell);
      pixels[row * columns + column] = tones[exposure < SATURATION ? (exposure * TONES_PER_EXPOSURE) | 0 : darkest];
    }
  }
  return pixels;
}
