// GHOST as programs of the 1980s call it.
import type { NativeTable } from '../../common/native.js';
import { libraryOf, type Dispatcher } from '../../drawing/library/dispatcher.js';
import type { GraphicsEnvironment, GraphicsLibrary } from '../../drawing/library/library.js';
import { tableOf, type Chapter } from '../../drawing/library/routine.js';
import { missingGrend } from '../missing-grend.js';
import type { Ghost80, Routine80 } from './ghost.js';
import { Metafiles } from './metafiles.js';
import { Paper } from './paper.js';
import { AXIS_ROUTINES } from './routines/axes.js';
import { BLOCK_ROUTINES } from './routines/blocks.js';
import { CHART_ROUTINES } from './routines/charts.js';
import { COLOUR_ROUTINES } from './routines/colour.js';
import { CONTOUR_ROUTINES } from './routines/contours.js';
import { CURVE_ROUTINES } from './routines/curves.js';
import { EARLIER_ROUTINES } from './routines/earlier.js';
import { ENQUIRY_ROUTINES } from './routines/enquiry.js';
import { GRIDDING_ROUTINES } from './routines/gridding.js';
import { HATCHING_ROUTINES } from './routines/hatching.js';
import { INTERACTION_ROUTINES } from './routines/interaction.js';
import { LINE_ROUTINES } from './routines/lines.js';
import { MAPPING_ROUTINES } from './routines/mapping.js';
import { NUMBER_ROUTINES } from './routines/numbers.js';
import { OUTPUT_ROUTINES } from './routines/output.js';
import { PIE_ROUTINES } from './routines/pies.js';
import { STORAGE_ROUTINES } from './routines/storage.js';
import { SURFACE_ROUTINES } from './routines/surfaces.js';
import { TEXT_STYLE_ROUTINES } from './routines/text-style.js';
import { TEXT_ROUTINES } from './routines/text.js';
import { initialState } from './state.js';
import { Typefaces } from './typefaces.js';

const OWN_CHAPTERS: readonly Chapter<Routine80>[] = [
  { title: 'Output', routines: OUTPUT_ROUTINES },
  { title: 'Mapping', routines: MAPPING_ROUTINES },
  { title: 'Lines and shapes', routines: LINE_ROUTINES },
  { title: 'Curves and markers', routines: CURVE_ROUTINES },
  { title: 'Colour', routines: COLOUR_ROUTINES },
  { title: 'Hatching', routines: HATCHING_ROUTINES },
  { title: 'Text', routines: [...TEXT_ROUTINES, ...TEXT_STYLE_ROUTINES] },
  { title: 'Numbers', routines: NUMBER_ROUTINES },
  { title: 'Axes', routines: AXIS_ROUTINES },
  { title: 'Histograms and bar charts', routines: CHART_ROUTINES },
  { title: 'Bar charts in three dimensions', routines: BLOCK_ROUTINES },
  { title: 'Pies and keys', routines: PIE_ROUTINES },
  { title: 'Contours', routines: CONTOUR_ROUTINES },
  { title: 'Gridding', routines: GRIDDING_ROUTINES },
  { title: 'Surfaces', routines: SURFACE_ROUTINES },
  { title: 'Enquiry', routines: ENQUIRY_ROUTINES },
  { title: 'Buffers and metafiles', routines: STORAGE_ROUTINES },
  { title: 'Interaction', routines: INTERACTION_ROUTINES },
];

/** Without what it borrows from 1967. These are the calls that show a deck to be of the later generation. */
export const OWN_ROUTINES_80: NativeTable = { title: 'GHOST-80', isForgiving: true, ...tableOf(OWN_CHAPTERS) };

function start(
  { recorder, host, limits, options }: GraphicsEnvironment,
  calls: Dispatcher,
): Ghost80 & { finish(isComplete: boolean): string[] } {
  const state = initialState();
  const sheet = new Paper(state, recorder.on('paper'), limits);
  const metafiles = new Metafiles(host);
  sheet.onFinished = (marks) => metafiles.add(marks);
  return {
    state,
    sheet,
    typefaces: new Typefaces(state.ownGlyphs),
    metafiles,
    host,
    caller: calls.caller,
    card: () => calls.card(),
    warn: (...complaint) => calls.warn(...complaint),
    finish(isComplete) {
      if (isComplete && sheet.awaitsEnd) host.report(missingGrend(calls.lastPlace));
      sheet.file();
      const remarks = metafiles.finish();
      if (sheet.hasDrawnWhileOff) remarks.push('what was drawn after CALL PAPER(0) appears nowhere');
      if (options.channels?.some((device) => device !== 'paper'))
        remarks.push('GHOST-80 draws on paper only, so --channel had no effect');
      return remarks;
    },
  };
}

export const GHOST_80 = libraryOf<ReturnType<typeof start>>({
  title: 'GHOST-80',
  chapters: [...OWN_CHAPTERS, { title: 'From 1967', routines: EARLIER_ROUTINES }],
  isForgiving: true,
  keepsBadCalls: true,
  bookends: ['PAPER', 'FILON', 'GREND'],
  start,
  finish: (ghost, isComplete) => ghost.finish(isComplete),
  switchOff: ({ state }) => void (state.isOn = false),
});

export function createLibrary(): GraphicsLibrary {
  return GHOST_80;
}
