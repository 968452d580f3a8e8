// GHOST as programs of the 1980s call it.
import { Font } from '../../drawing/lettering/font.js';
import { libraryOf, type Dispatcher } from '../../drawing/library/dispatcher.js';
import type { GraphicsEnvironment } from '../../drawing/library/library.js';
import type { Chapter } from '../../drawing/library/routine.js';
import { missingGrend } from '../missing-grend.js';
import type { Ghost80, Routine80 } from './ghost.js';
import { MARKER_OUTLINES } from './markers.js';
import { Paper } from './paper.js';
import { AXIS_ROUTINES } from './routines/axes.js';
import { CHART_ROUTINES } from './routines/charts.js';
import { COLOUR_ROUTINES } from './routines/colour.js';
import { CONTOUR_ROUTINES } from './routines/contours.js';
import { CURVE_ROUTINES } from './routines/curves.js';
import { ENQUIRY_ROUTINES } from './routines/enquiry.js';
import { LINE_ROUTINES } from './routines/lines.js';
import { MAPPING_ROUTINES } from './routines/mapping.js';
import { NUMBER_ROUTINES } from './routines/numbers.js';
import { OUTPUT_ROUTINES } from './routines/output.js';
import { SURFACE_ROUTINES } from './routines/surfaces.js';
import { TEXT_STYLE_ROUTINES } from './routines/text-style.js';
import { TEXT_ROUTINES } from './routines/text.js';
import { initialState } from './state.js';

const NAMES = `
  ARC ARCELL AXINTS AXNOTA BAR3D BARFLG BARTYP BR3ANG BR3BAS BR3COL BR3LBL BR3RAT CDEFIN CHANNL CLRBUF CONLBL CONTIF
  CONTRF COORDS CRETRN CTRANG CTRSIZ CTRSLP DEVOFF DEVON ENDBUF ENQAXI ENQCON ENQCRO ENQERR ENQHAT ENQINF ENQIOC
  ENQLIN ENQMAP ENQMSK ENQPOS ENQRUN ENQTRA ERRORS FILINF FLLBND GARGS GKSDEV GRAPHC GRAPHX HATANG HATCOL HATDEF
  HATDUP HATLSH HATLST HATPCH HATPHS HATSFT HATYPE HCHTKY HMENU HSPACE INTENS INTRP1 INTRP2 IOCHNL ISOSUR LBCOLS LINEF
  MAPFOL MATCOL MOVE MOVEPT MSKCHR OFFBAR PICINF PICNAM PICTUR PIEANG PIECHT PIELBL PIELBM REGRID SCALE SCAROT SECCIR
  SECELL SELBUF SURCL4 SURCON SURCUT SURFL4 SURFLC SURLIT SURREF SURSHD SURSKL SWICHR TABLET TCLIPA TCSCEN TCSEND
  TPICT UNLBUF VCHTKY VMENU WINCHR`;

/** The rest of version 8. A message about a call of one says so. */
export const UNSUPPLIED: ReadonlySet<string> = new Set(NAMES.trim().split(/\s+/));

export const CHAPTERS: readonly Chapter<Routine80>[] = [
  { title: 'Output', routines: OUTPUT_ROUTINES },
  { title: 'Mapping', routines: MAPPING_ROUTINES },
  { title: 'Lines and shapes', routines: LINE_ROUTINES },
  { title: 'Curves and markers', routines: CURVE_ROUTINES },
  { title: 'Colour', routines: COLOUR_ROUTINES },
  { title: 'Text', routines: [...TEXT_ROUTINES, ...TEXT_STYLE_ROUTINES] },
  { title: 'Numbers', routines: NUMBER_ROUTINES },
  { title: 'Axes', routines: AXIS_ROUTINES },
  { title: 'Histograms and bar charts', routines: CHART_ROUTINES },
  { title: 'Contours', routines: CONTOUR_ROUTINES },
  { title: 'Surfaces', routines: SURFACE_ROUTINES },
  { title: 'Enquiry', routines: ENQUIRY_ROUTINES },
];

function start(
  { recorder, host, options }: GraphicsEnvironment,
  calls: Dispatcher,
): Ghost80 & { finish(isComplete: boolean): string[] } {
  const state = initialState();
  const sheet = new Paper(state, recorder.on('paper'));
  return {
    state,
    sheet,
    font: new Font(MARKER_OUTLINES),
    caller: calls.caller,
    card: () => calls.card(),
    now: () => host.now(),
    warn: (...complaint) => calls.warn(...complaint),
    finish(isComplete) {
      if (isComplete && sheet.awaitsEnd) host.report(missingGrend(calls.lastPlace));
      const remarks = sheet.hasDrawnWhileOff ? ['what was drawn after CALL PAPER(0) appears nowhere'] : [];
      if (options.channels?.some((device) => device !== 'paper'))
        remarks.push('GHOST-80 draws on paper only, so --channel had no effect');
      return remarks;
    },
  };
}

export const GHOST_80 = libraryOf<ReturnType<typeof start>>({
  title: 'GHOST-80',
  chapters: CHAPTERS,
  isForgiving: true,
  keepsBadCalls: true,
  unsupplied: UNSUPPLIED,
  start,
  finish: (ghost, isComplete) => ghost.finish(isComplete),
  switchOff: ({ state }) => void (state.isOn = false),
});
