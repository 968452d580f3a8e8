import { base64Of } from '../../common/bytes.js';
import { decimalsFor } from '../hardware.js';
import { cardKey, passagesOf, type ReelContents } from './html-contents.js';
import { frameJson } from './json.js';
import { MOST_PRINTER_CHARACTERS, type RunWriter, type WriterServices, type WriterSettings } from './writer.js';

export async function openHtml({ look, fps, title }: WriterSettings, services: WriterServices): Promise<RunWriter> {
  const [page, deflate] = [await services.viewer(), await services.deflater()];
  return {
    fileFor: 'run',
    async write(reels, details, write) {
      write(page.start(title));
      const reelContents: ReelContents[] = [];
      let pictures = 0;
      for (const reel of reels) {
        const frames: [number, number][] = [];
        const firstFrames: Record<string, number> = {};
        for await (const { frame, isRepeat } of reel.pictures()) {
          if (!isRepeat) {
            write(page.picture(base64Of(deflate(frameJson(frame, decimalsFor(frame.device))))));
            for (const mark of frame.marks) if ('card' in mark) firstFrames[cardKey(mark.card)] ??= frame.frame;
            pictures++;
          }
          frames.push([frame.frame, pictures - 1]);
        }
        if (frames.length > 0) reelContents.push({ device: reel.device, frames, firstFrames });
      }
      const { cards, printer, diagnostics = [], remarks = [], hasFailed = false, catalogueLink } = details;
      const listings = { passages: passagesOf(cards), printer: shortened(printer) };
      write(page.end({ look, fps, reels: reelContents, ...listings, diagnostics, remarks, hasFailed, catalogueLink }));
    },
  };
}

function shortened(printer: string): string {
  if (printer.length <= MOST_PRINTER_CHARACTERS) return printer;
  const notice = 'The rest is too long for this page. It went to standard output.';
  return `${printer.slice(0, MOST_PRINTER_CHARACTERS)}\f${notice}`;
}
