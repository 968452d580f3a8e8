// Frames made to measure, and a way to look at the pixels that they become.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import type { DeviceName, Frame, Mark, Stroke } from '../../src/devices/frame.js';
import { sheetOf } from '../../src/devices/sheet.js';

/** In millimetres: the report's sizes in inches, a 10 in plotter sheet, and a landscape page. */
export const SIZES = {
  film35: [17.78, 17.272],
  film16: [6.985, 6.985],
  hardcopy: [177.8, 172.72],
  plotter: [254, 254],
  display: [238.125, 231.14],
  paper: [280, 200],
  tek4010: [190.547, 145.329],
  tek4014: [364.153, 277.737],
};

export const INK = { pen: 'black', density: 1, card: { file: 'test.f', line: 1 } } as const;

/** Points from x, y, x, y, ... */
export function path(...coordinates: number[]): Stroke {
  return Array.from({ length: coordinates.length / 2 }, (_, at) => [coordinates[2 * at], coordinates[2 * at + 1]]);
}

export const line = (points: Stroke, more = {}): Mark => ({ kind: 'line', ...INK, points, ...more });
export const fill = (points: Stroke, more = {}): Mark => ({ kind: 'fill', ...INK, points, ...more });

export function text(words: string, x = 20, y = 20, more = {}): Mark {
  const strokes = [path(x, y - 2, x, y + 2)];
  return { kind: 'text', ...INK, text: words, x, y, height: 5, angle: 0, strokes, ...more };
}

export const annotation = (points: Stroke): Mark => ({ kind: 'annotation', text: 'FRAME 1', strokes: [points] });

export function frameOf(device: DeviceName, marks: Mark[], more: Partial<Frame> = {}): Frame {
  const [width, height] = SIZES[device];
  return { format: 'ghost-frame', version: 1, device, frame: 1, width, height, marks, ...more };
}

/** Decodes a PNG with Skia, which shares no code with our encoder, and takes it to show the whole of a frame. */
export async function pictureOf(png: Uint8Array, frame: Frame) {
  const image = await loadImage(Buffer.from(png));
  const { width, height } = image;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const sheet = sheetOf(frame);
  const pixel = (column: number, row: number) => {
    const start = 4 * (Math.floor(row) * width + Math.floor(column));
    return [...data.subarray(start, start + 3)];
  };
  const columnOf = (x: number) => (x * width) / sheet.width;
  const rowOf = (y: number) => ((sheet.height - y) * height) / (sheet.height + sheet.strip);
  const at = (x: number, y: number) => pixel(columnOf(x), rowOf(y));
  const ground = pixel(width - 3, 2);
  return {
    width,
    height,
    data,
    ground,
    at,
    /** The colour that is least like the ground, within two pixels of a point. */
    inkNear(x: number, y: number) {
      const around = [-2, -1, 0, 1, 2];
      const colours = around.flatMap((across) => around.map((down) => pixel(columnOf(x) + across, rowOf(y) + down)));
      return colours.sort((one, other) => difference(other, ground) - difference(one, ground))[0];
    },
    /** The ink met in going up from one y to another: its amount in millimetres of full contrast, and its centre. */
    crossing(x: number, from: number, to: number) {
      let [amount, moment] = [0, 0];
      for (let row = Math.floor(rowOf(to)); row < rowOf(from); row++) {
        const ink = difference(pixel(columnOf(x), row), ground) / 255;
        amount += ink;
        moment += ink * (row + 0.5);
      }
      const millimetres = sheet.width / width;
      return { amount: amount * millimetres, y: sheet.height - (moment / amount) * millimetres };
    },
  };
}

export function difference(one: number[], other: number[]) {
  return Math.max(...one.map((level, channel) => Math.abs(level - other[channel])));
}
