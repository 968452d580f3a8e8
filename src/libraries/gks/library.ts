// The FORTRAN binding of the Graphical Kernel System, ISO 7942.
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { makeKernel, type Kernel } from './kernel.js';
import { capabilityEnquiries } from './routines/capabilities.js';
import { controlRoutines, transformationRoutines } from './routines/control.js';
import { inputRoutines } from './routines/input.js';
import { outputRoutines } from './routines/output.js';
import { segmentRoutines } from './routines/segments.js';
import { aspectRoutines, geometryRoutines, tableRoutines } from './routines/settings.js';
import { stateEnquiries } from './routines/state-enquiries.js';
import { libraryWithVariants, withAnyStorage } from './variants.js';

export function createLibrary(): GraphicsLibrary {
  const chapters = [
    { title: 'Control', routines: controlRoutines() },
    { title: 'Transformations', routines: transformationRoutines() },
    { title: 'Output', routines: outputRoutines() },
    { title: 'Attributes that a bundle can also give', routines: aspectRoutines() },
    { title: 'The geometry of text and patterns', routines: geometryRoutines() },
    { title: 'Colours, bundles and patterns', routines: tableRoutines() },
    { title: 'Enquiries about the state', routines: stateEnquiries() },
    { title: 'Enquiries about a type of workstation', routines: capabilityEnquiries() },
    { title: 'Segments', routines: segmentRoutines() },
    { title: 'The operator', routines: inputRoutines() },
  ].map(({ title, routines }) => ({
    title,
    routines: routines.flatMap((routine) => (routine.name.startsWith('GQ') ? withAnyStorage(routine) : routine)),
  }));
  return libraryWithVariants<Kernel>(
    {
      title: 'GKS',
      isForgiving: false,
      keepsBadCalls: true,
      start: (environment) => environment.shared(makeKernel),
      finish: (kernel) => kernel.finish(),
      switchOff(kernel) {
        kernel.isSwitchedOff = true;
      },
    },
    chapters,
  );
}
