import { tableOf, type Chapter } from '../routine.js';
import type { LaterRoutine } from './ghost.js';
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

export const CHAPTERS: readonly Chapter<LaterRoutine>[] = [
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

export const ROUTINES: ReadonlyMap<string, LaterRoutine> = tableOf(CHAPTERS);
