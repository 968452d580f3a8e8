// The script of a page that holds one finished run.
import { CONTENTS_ID, type Contents } from '../../devices/writers/html-contents.js';
import { joinControls } from './controls.js';
import { byId } from './dom.js';
import { Listing } from './listing.js';
import { Panes } from './panes.js';
import { storedProjector } from './projector.js';
import { Viewer } from './viewer.js';

const contents = JSON.parse(byId(CONTENTS_ID).textContent) as Contents;
const listing = new Listing();
const panes = new Panes(listing);
const viewer = new Viewer(panes, contents);
listing.fill(contents.passages);
panes.print(contents.printer);
panes.tell(contents);
viewer.load(contents.reels.map(storedProjector));
panes.showError(contents);
joinControls(viewer);
if (contents.catalogueLink !== undefined) Object.assign(byId('back'), { href: contents.catalogueLink, hidden: false });
