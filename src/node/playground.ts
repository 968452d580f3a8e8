// Writes the playground as a static site.
import fs from 'node:fs';
import { bytesOf } from '../common/bytes.js';
import type { Fault } from '../common/diagnostic.js';
import { VERSION } from '../common/version.js';
import type { Bench } from '../web/playground/bench.js';
import { PLAYGROUND_NOTICES, PLAYGROUND_SCRIPT, playgroundPage } from '../web/playground/page.js';
import { OwnedFolder } from './output/owned-folder.js';

const FIRST_EXAMPLE = 'bessel.f';

const BLANK_DECK = `C     A DECK OF YOUR OWN. STATEMENTS GO IN COLUMNS 7 TO 72.
      CALL HRDCPY(1)
      CALL FRAME
      CALL MSPACE
      CALL REGION(0.0, 10.0, 0.0, 10.0)
      CALL BORDER
      CALL SCALES
      CALL POINT(1.0, 1.0)
      CALL JOIN(9.0, 9.0)
      CALL GREND
      STOP
      END
`;

/** The name is from the package's root, where this bundle is in dist/. */
function packaged(name: string): URL {
  return new URL(`../${name}`, import.meta.url);
}

function read(name: string): string {
  return fs.readFileSync(packaged(name), 'utf8');
}

/** Each deck of programs/, with its data. */
function examples(): Bench[] {
  const names = fs.readdirSync(packaged('programs')).sort();
  const decks = [FIRST_EXAMPLE, ...names.filter((name) => name.endsWith('.f') && name !== FIRST_EXAMPLE)];
  const benches = decks.map((deck) => {
    const own = [deck, deck.replace(/f$/, 'dat')].filter((name) => names.includes(name));
    return { files: own.map((name) => ({ name, text: read(`programs/${name}`) })), settings: {} };
  });
  return [...benches, { files: [{ name: 'new.f', text: BLANK_DECK }], settings: {} }];
}

/** Gives the names of the files. Throws a Fault, and replaces no file of the user's. */
export function writePlayground(directory: string): string[] {
  const site = {
    'index.html': playgroundPage(examples(), VERSION),
    [PLAYGROUND_SCRIPT]: read('dist/playground-page.js'),
    [PLAYGROUND_NOTICES]: ['LICENSE', 'NOTICE.md', 'dist/THIRD-PARTY-NOTICES.txt'].map(read).join('\n'),
  };
  const folder = new OwnedFolder(directory);
  for (const name of Object.keys(site)) folder.claim(name);
  for (const [name, text] of Object.entries(site)) {
    const file = folder.create(name);
    file.write(bytesOf(text));
    file.close();
  }
  const faults: Fault[] = [];
  const files = folder.finish((fault) => faults.push(fault));
  if (faults.length > 0) throw faults[0];
  return files;
}
