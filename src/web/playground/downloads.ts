// What the playground can save: the frame on show, its film, the printer's output, and files.
import type { Frame } from '../../devices/frame.js';
import { byId, make, makeButton } from '../viewer/dom.js';
import { frameOn, type Projector } from '../viewer/projector.js';
import type { Viewer } from '../viewer/viewer.js';
import type { TextFile } from './bench.js';
import type { Workers } from './workers.js';

/** Milliseconds. A browser fetches the file after the click has returned. */
const URL_LIFE = 60_000;

type Contents = string | Uint8Array;
type Download = readonly [name: string, what: string, contents: () => Contents | Promise<Contents>];

export interface Downloadable {
  readonly viewer: Viewer;
  readonly workers: Workers;
  readonly files: readonly TextFile[];
  readonly printed: string;
  readonly fps: number;
}

async function filmOn(projector: Projector): Promise<Frame[]> {
  const frames: Frame[] = [];
  for (let number = projector.numbers[0]; number <= projector.numbers.at(-1)!; number++) {
    frames.push((await frameOn(projector, number))[0]);
  }
  return frames;
}

function pictures({ viewer, workers, fps }: Downloadable): Download[] {
  const { projector, look, stage } = viewer;
  const { frame } = stage;
  if (projector === undefined || frame === undefined) return [];
  const stem = `${frame.device}-${String(frame.frame).padStart(4, '0')}`;
  const gif = async (): Promise<Contents> => workers.call('gif', await filmOn(projector), look, fps);
  return [
    [`${stem}.png`, 'This frame, as pixels', () => workers.call('renderFrame', frame, { format: 'png', look })],
    [`${stem}.svg`, 'This frame, as lines', () => workers.call('renderFrame', frame, { format: 'svg', look })],
    ...(projector.numbers.length > 1 ? [[`${frame.device}.gif`, 'All the frames, as a film', gif] as const] : []),
  ];
}

function save(name: string, contents: Contents): void {
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: 'application/octet-stream' }));
  Object.assign(make('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE);
}

export function listDownloads(from: Downloadable): void {
  const { files, printed, workers } = from;
  const downloads: Download[] = [
    ...pictures(from),
    ...(printed === '' ? [] : [['printer.txt', "The printer's output", () => printed] as const]),
    ...Object.entries(workers.written).map(([name, bytes]): Download => [name, 'Written by the run', () => bytes]),
    ...files.map(({ name, text }): Download => [name, 'The cards, as they stand', () => text]),
  ];
  const buttons = downloads.map(([name, what, contents]) => {
    const remark = make('small', '', what);
    const download = async (): Promise<void> => {
      remark.textContent = 'Making it...';
      try {
        save(name, await contents());
        remark.textContent = what;
      } catch (error) {
        remark.textContent = `It could not be made: ${(error as Error).message}`;
      }
    };
    const button = makeButton(name, () => void download());
    button.append(remark);
    return button;
  });
  byId('downloads').replaceChildren(...buttons);
}
