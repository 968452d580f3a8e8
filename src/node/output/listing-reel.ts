import { setImmediate as nextTurn } from 'node:timers/promises';
import { enforce } from '../../common/limits.js';
import { sheetOf } from '../../devices/sheet.js';
import type { Reel, Showing, WriterSettings } from '../../devices/writers/writer.js';
import { Font } from '../../drawing/lettering/font.js';
import { pageFrame, printerPages } from '../../drawing/listing.js';

/** The printer's pages, each made into a frame only when it is read. Undefined if nothing was printed. */
export function listingReel(
  printed: string,
  { look, limits }: WriterSettings,
  isInterrupted: () => boolean,
): Reel | undefined {
  if (printed.trim() === '') return undefined;
  const font = new Font();
  async function* pictures(): AsyncIterable<Showing> {
    let number = 0;
    for (const page of printerPages(printed)) {
      enforce(limits, 'frames', ++number);
      yield { frame: pageFrame(page, number, look, font), isRepeat: false };
      await nextTurn();
      if (isInterrupted()) return;
    }
  }
  return {
    device: 'paper',
    title: 'line printer',
    sheet: sheetOf(pageFrame([], 0, look, font)),
    pictures,
    film: pictures,
  };
}
