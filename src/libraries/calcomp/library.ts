// CalComp's routines for its drum plotters, which most other makers and sites copied.
import { libraryOf } from '../../drawing/library/dispatcher.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { basicRoutines } from './basic.js';
import { graphRoutines, shapeRoutines } from './functional.js';
import { Plotter } from './plotter.js';
import { shadingRoutines } from './shading.js';
import { calplotRoutines, j502Routines, otherForms, zeltRoutines } from './sites.js';

export function createLibrary(): GraphicsLibrary {
  return libraryOf<Plotter>({
    title: 'CalComp',
    isForgiving: false,
    chapters: [
      { title: 'Basic software', routines: basicRoutines() },
      { title: 'Functional software: shapes', routines: shapeRoutines() },
      { title: 'Functional software: graphs', routines: graphRoutines() },
      { title: 'Forms of other makers and sites', routines: otherForms() },
      { title: "CERN's J502", routines: j502Routines() },
      { title: "Herrmann's CALPLOT", routines: [...calplotRoutines(), ...shadingRoutines()] },
      { title: "Zelt's PLTLIB", routines: zeltRoutines() },
    ],
    start: (environment, calls) => new Plotter(environment, calls),
    finish(plotter) {
      plotter.finishSmoothing();
      return plotter.remarks();
    },
  });
}
