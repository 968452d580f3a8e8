import type { Look } from '../../devices/hardware.js';
import { CONTENTS_ID } from '../../devices/writers/html-contents.js';
import { liveMarkup } from '../live/markup.js';
import { jsonElement } from '../viewer/markup.js';

/** The page of `ghostf watch`. Its script, its events and its requests are at URLs beside its own. */
export function watchPage(title: string, { look, fps }: { look: Look; fps: number }): string {
  const markup = liveMarkup({ title, policy: "script-src 'self'; connect-src 'self'" });
  return `${markup}${jsonElement(CONTENTS_ID, { look, fps })}<script src="page.js"></script>\n</html>\n`;
}
