// The page of a finished run, in three parts so that the pictures between can be written one at a time.
import { CONTENTS_ID, PICTURE_CLASS, type ViewerPage } from '../../devices/writers/html-contents.js';
import type { ScriptHasher } from '../page.js';
import script from './main.ts?script';
import { jsonElement, pageMarkup } from './markup.js';

/** No script can run but its own, and nothing can be fetched. */
export function viewerPage(hashOf: ScriptHasher): ViewerPage {
  return {
    start: (title) => pageMarkup({ title, policy: `script-src 'sha256-${hashOf(script)}'` }),
    picture: (base64) => `<script type="text/plain" class="${PICTURE_CLASS}">${base64}</script>\n`,
    end: (contents) => `${jsonElement(CONTENTS_ID, contents)}<script>${script}</script>\n</html>\n`,
  };
}
