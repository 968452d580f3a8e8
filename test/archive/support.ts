import { PictureRecorder, type Baseline } from '../../src/archive/regress/baseline.js';
import type { FillMark, Frame, LineMark, Mark, TextMark } from '../../src/devices/frame.js';
import { frameOf, INK, path } from '../devices/frames.js';

export const line = (...numbers: number[]): LineMark => ({ ...INK, kind: 'line', points: path(...numbers) });
export const fill = (...numbers: number[]): FillMark => ({ ...INK, kind: 'fill', points: path(...numbers) });

export function text(words: string, x: number, y: number): TextMark {
  const strokes = [path(x, y, x + 1, y + 2), path(x + 2, y)];
  return { ...INK, kind: 'text', text: words, x, y, height: 3, angle: 0, strokes };
}

export function frame(marks: Mark[], changes: Partial<Frame> = {}): Frame {
  return frameOf('hardcopy', marks, { width: 100, height: 100, ...changes });
}

export function baselineOf(frames: Frame[], printer: string[] = []): Baseline {
  const recorder = new PictureRecorder();
  for (const each of frames) recorder.add(each, each.device === 'plotter' ? 2 : 1);
  return { outcome: 'done', printer, pictures: recorder.pictures };
}
