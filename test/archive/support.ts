import { PictureRecorder, type Baseline } from '../../src/archive/regress/baseline.js';
import type { FillMark, Frame, LineMark, Mark, Point, TextMark } from '../../src/devices/frame.js';

const INK = { pen: 'black', density: 1, card: { file: 'a.f', line: 1 } } as const;

const pointsOf = (numbers: number[]) =>
  numbers.flatMap((x, at): Point[] => (at % 2 === 0 ? [[x, numbers[at + 1]]] : []));

export const line = (...numbers: number[]): LineMark => ({ ...INK, kind: 'line', points: pointsOf(numbers) });
export const fill = (...numbers: number[]): FillMark => ({ ...INK, kind: 'fill', points: pointsOf(numbers) });

export function text(words: string, x: number, y: number): TextMark {
  const strokes = [pointsOf([x, y, x + 1, y + 2]), pointsOf([x + 2, y])];
  return { ...INK, kind: 'text', text: words, x, y, height: 3, angle: 0, strokes };
}

export function frame(marks: Mark[], changes: Partial<Frame> = {}): Frame {
  return {
    format: 'ghost-frame',
    version: 1,
    device: 'hardcopy',
    frame: 1,
    width: 100,
    height: 100,
    marks,
    ...changes,
  };
}

export function baselineOf(frames: Frame[], printer: string[] = []): Baseline {
  const recorder = new PictureRecorder();
  for (const each of frames) recorder.add(each, each.device === 'plotter' ? 2 : 1);
  return { outcome: 'done', printer, pictures: recorder.pictures };
}
