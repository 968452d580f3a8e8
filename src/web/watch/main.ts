// The script of the page that `ghostf watch` serves.
import { CONTENTS_ID, type Contents } from '../../devices/writers/html-contents.js';
import type { RunEvent } from '../live/events.js';
import { LiveView } from '../live/live-view.js';
import { joinControls } from '../viewer/controls.js';
import { byId, setState, setText } from '../viewer/dom.js';
import { Listing } from '../viewer/listing.js';
import { Panes } from '../viewer/panes.js';
import { Viewer } from '../viewer/viewer.js';

function showLoss(): void {
  setState('running', false);
  setText('progress', 'ghostf watch has gone');
  byId('run').toggleAttribute('disabled', true);
}

const listing = new Listing();
const viewer = new Viewer(new Panes(listing), JSON.parse(byId(CONTENTS_ID).textContent) as Contents);
const view = new LiveView(viewer, {
  request: (request) => void fetch('requests', { method: 'POST', body: JSON.stringify(request) }).catch(showLoss),
  list: (passages) => listing.fill(passages),
});
joinControls(viewer);
view.take([{ kind: 'start' }]);

// The browser connects again by itself, and is then sent the run in hand from its start.
const events = new EventSource('events');
events.addEventListener('message', ({ data }) => view.take(JSON.parse(data as string) as RunEvent[]));
events.addEventListener('open', () => byId('run').toggleAttribute('disabled', false));
events.addEventListener('error', showLoss);
