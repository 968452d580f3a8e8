import { tableOf, type Chapter } from '../../drawing/library/routine.js';
import type { Routine1967 } from './ghost.js';
import { AXIS_ROUTINES } from './routines/axes.js';
import { CHARACTER_ROUTINES } from './routines/characters.js';
import { CONTOUR_ROUTINES } from './routines/contours.js';
import { CURVE_ROUTINES } from './routines/curves.js';
import { HARDWARE_ROUTINES } from './routines/hardware.js';
import { JOB_ROUTINES } from './routines/job.js';
import { LINE_ROUTINES } from './routines/lines.js';
import { MAPPING_ROUTINES } from './routines/mapping.js';
import { NUMBER_ROUTINES } from './routines/numbers.js';
import { SITE_FUNCTIONS } from './routines/site.js';
import { STYLE_ROUTINES } from './routines/styles.js';

const CHAPTERS: readonly Chapter<Routine1967>[] = [
  { title: 'Channels, frames and tapes', routines: HARDWARE_ROUTINES },
  { title: 'Spaces and mappings', routines: MAPPING_ROUTINES },
  { title: 'Lines and curves', routines: [...LINE_ROUTINES, ...CURVE_ROUTINES] },
  { title: 'Characters', routines: CHARACTER_ROUTINES },
  { title: 'Numbers', routines: NUMBER_ROUTINES },
  { title: 'Rotation and styles of line', routines: STYLE_ROUTINES },
  { title: 'Axes and contours', routines: [...AXIS_ROUTINES, ...CONTOUR_ROUTINES] },
  { title: 'The job', routines: JOB_ROUTINES },
  { title: "Functions from the site's library", routines: SITE_FUNCTIONS },
];

export const TABLE_1967 = tableOf(CHAPTERS);
export const ROUTINES = TABLE_1967.signatures;

export function routineNamed(name: string): Routine1967 {
  const routine = ROUTINES.get(name);
  if (routine === undefined) throw new Error(`GHOST has no routine ${name}`);
  return routine;
}
