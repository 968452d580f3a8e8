// NCAR's System Plot Package, before and after it was rebuilt on GKS, with its backgrounds.
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import type { Chapter } from '../../drawing/library/routine.js';
import { makeKernel } from '../gks/kernel.js';
import { libraryWithVariants } from '../gks/variants.js';
import { NcarPlotter } from './plotter.js';
import type { MixedForm } from './routines/addressed.js';
import { backgroundRoutines } from './routines/backgrounds.js';
import { controlRoutines, earlyRoutines } from './routines/control.js';
import { conversionRoutines, mappingRoutines } from './routines/coordinates.js';
import { lineRoutines, textRoutines } from './routines/drawing.js';
import { plotcharRoutines } from './routines/plotchar.js';

export function createLibrary(): GraphicsLibrary {
  const chapters: Chapter<MixedForm>[] = [
    { title: 'Control', routines: controlRoutines() },
    { title: 'The mapping', routines: mappingRoutines() },
    { title: 'Lines and points', routines: lineRoutines() },
    { title: 'Text', routines: textRoutines() },
    { title: 'PLOTCHAR', routines: plotcharRoutines() },
    { title: 'Backgrounds', routines: backgroundRoutines() },
    { title: 'Options and flash buffers, before GKS', routines: earlyRoutines() },
    { title: 'Conversions', routines: conversionRoutines() },
  ];
  return libraryWithVariants<NcarPlotter>(
    {
      title: 'NCAR Graphics',
      isForgiving: false,
      start: (environment, calls) => new NcarPlotter(environment.shared(makeKernel), calls),
      finish: ({ kernel }) => kernel.finish(),
      switchOff({ kernel }) {
        kernel.isSwitchedOff = true;
      },
    },
    chapters,
  );
}
