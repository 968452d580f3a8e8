import { createHash } from 'node:crypto';
import zlib from 'node:zlib';
import { decimalsFor } from '../../../devices/hardware.js';
import { frameJson } from '../../../devices/json.js';
import { cardKey, type ReelContents } from '../../../devices/viewer/contents.js';
import script from '../../../devices/viewer/main.ts?script';
import { pageEnd, pagePicture, pageStart } from '../../../devices/viewer/page.js';
import { MOST_PRINTER_CHARACTERS, type RunWriter, type WriterSettings } from '../writer.js';

export function openHtml({ look, fps, title }: WriterSettings): RunWriter {
  return {
    fileFor: 'run',
    async write(reels, { cards, printer }, write) {
      write(pageStart(title, createHash('sha256').update(script).digest('base64')));
      const reelContents: ReelContents[] = [];
      let pictures = 0;
      for (const reel of reels) {
        const frames: [number, number][] = [];
        const firstFrames: Record<string, number> = {};
        for await (const { frame, isRepeat } of reel.pictures()) {
          if (!isRepeat) {
            write(pagePicture(zlib.deflateSync(frameJson(frame, decimalsFor(frame.device))).toString('base64')));
            for (const mark of frame.marks) if ('card' in mark) firstFrames[cardKey(mark.card)] ??= frame.frame;
            pictures++;
          }
          frames.push([frame.frame, pictures - 1]);
        }
        reelContents.push({ device: reel.device, sheet: reel.sheet, frames, firstFrames });
      }
      write(pageEnd({ look, fps, reels: reelContents, cards, printer: shortened(printer) }, script));
    },
  };
}

function shortened(printer: string): string {
  if (printer.length <= MOST_PRINTER_CHARACTERS) return printer;
  const notice = 'The rest is too long for this page. It went to standard output.';
  return `${printer.slice(0, MOST_PRINTER_CHARACTERS)}\f${notice}`;
}
