// Opening, closing and clearing, and the transformations.
import { rectangle } from '../../../drawing/geometry.js';
import { BadCall, requireRange } from '../../../drawing/library/bad-call.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { edgesOf, NCAR_GKS, numbers, partOfUnitSquare, STATION, windowFrom, XGKS } from '../arguments.js';
import { LAST_TRANSFORMATION, routine, type Kernel, type Transformation } from '../kernel.js';

const section = NCAR_GKS;
const EDGES = 'XMIN XMAX YMIN YMAX';

export function controlRoutines(): Routine<Kernel>[] {
  return [
    routine({
      name: 'GOPKS',
      parameters: [
        ['IERRFL', 'words'],
        ['MEMORY', 'words'],
      ],
      section,
      summary: 'Opens GKS, with every attribute and transformation as it starts. Errors go to the run, not to IERRFL.',
      body: (kernel) => kernel.open(),
    }),
    routine({
      name: 'GOPKS',
      parameters: [['IERRFL', 'words']],
      section: 'GKS 7.2',
      isInferred: true,
      summary: 'The form of the draft standard.',
      body: (kernel) => kernel.open(),
    }),
    ...['GCLKS', 'GECLKS'].map((name) =>
      routine({
        name,
        parameters: [],
        section,
        summary: `Closes GKS${name === 'GECLKS' ? ' in an emergency' : ''}, and any workstation that is still open.`,
        body: (kernel) => kernel.close(),
      }),
    ),
    routine({
      name: 'GOPWK',
      parameters: [STATION, ['ICONID', 'words'], ['ITYPE', 'words']],
      section,
      summary: 'Opens a workstation. Any type is accepted, and type 3 is segment storage.',
      body: (kernel, id, [connection], [type]) => kernel.openStation(id, connection, type),
    }),
    routine({
      name: 'GOPWK',
      parameters: [STATION, ['FILE', 'text'], ['ITYPE', 'words']],
      section: 'Some makers',
      isInferred: true,
      summary: 'The same, with a name for the connection. No file is made.',
      body: (kernel, id, _, [type]) => kernel.openStation(id, 0, type),
    }),
    routine({
      name: 'GCLWK',
      parameters: [STATION],
      section,
      summary: 'Ends the picture on a workstation, and closes it.',
      body: (kernel, id) => kernel.closeStation(id),
    }),
    ...[true, false].map((isActive) =>
      routine({
        name: isActive ? 'GACWK' : 'GDAWK',
        parameters: [STATION],
        section,
        summary: `${isActive ? 'Starts' : 'Stops'} sending output to a workstation.`,
        body: (kernel, id) => kernel.activate(kernel.station(id), isActive),
      }),
    ),
    routine({
      name: 'GCLRWK',
      parameters: [STATION, ['ALWAYS', 'words']],
      section,
      summary: 'Ends the picture on a workstation, and deletes its segments. A blank picture is never kept.',
      body: (kernel, id) => kernel.clear(kernel.station(id)),
    }),
    routine({
      name: 'FRAME',
      parameters: [],
      section: 'SPPS',
      summary: "Clears every workstation. It is NCAR's, but many programs there called nothing else beside GKS.",
      body: (kernel) => kernel.clearDevices(),
    }),
    routine({
      name: 'GUWK',
      parameters: [STATION, ['IREGEN', 'words']],
      section,
      summary: 'If a segment has changed, draws the segments again as a new picture.',
      body: (kernel, id) => kernel.display.update(kernel.station(id)),
    }),
    routine({
      name: 'GSDS',
      parameters: numbers('IWK MDEFER MREGEN'),
      section: XGKS,
      summary: 'Sets the deferral state, which only GQWKDU reads.',
      body(kernel, id, mode, regeneration) {
        kernel.station(id).deferral = [mode, regeneration];
      },
    }),
    routine({
      name: 'GESC',
      parameters: [],
      takesAnything: true,
      section,
      summary: "An escape to a maker's own function. None is supplied, and the summary says so.",
      body: (kernel) =>
        kernel.note('GESC', (place) => `escapes to a maker's own GKS were passed over (the first at ${place})`),
    }),
    ...['GERHND', 'GERLOG'].map((name) =>
      routine({
        name,
        parameters: numbers('NERR IFUNC IERRFL'),
        section,
        summary: 'Reports an error of the program as a warning.',
        body(_, error) {
          throw new BadCall(`the program reports GKS error ${error}`);
        },
      }),
    ),
  ];
}

function redefine(kernel: Kernel, number: number, change: () => Partial<Transformation>): void {
  requireRange('NT', number, 1, LAST_TRANSFORMATION);
  kernel.transformations.set(number, { ...kernel.transformation(number), ...change() });
}

export function transformationRoutines(): Routine<Kernel>[] {
  return [
    routine({
      name: 'GSWN',
      parameters: numbers(`NT ${EDGES}`),
      section,
      summary: `Sets the window of transformation NT, from 1 to ${LAST_TRANSFORMATION}, in world coordinates.`,
      body: (kernel, number, ...edges) => redefine(kernel, number, () => ({ window: windowFrom(edges) })),
    }),
    routine({
      name: 'GSVP',
      parameters: numbers(`NT ${EDGES}`),
      section,
      summary: 'Sets the viewport: the part of the unit square that the window fills.',
      body: (kernel, number, ...edges) =>
        redefine(kernel, number, () => ({ viewport: partOfUnitSquare('viewport', edges) })),
    }),
    routine({
      name: 'GSELNT',
      parameters: numbers('NT'),
      section,
      summary: 'Selects a transformation. Number 0, which is selected at first, leaves coordinates as they are.',
      body(kernel, number) {
        requireRange('NT', number, 0, LAST_TRANSFORMATION);
        kernel.selected = number;
      },
    }),
    routine({
      name: 'GSCLIP',
      parameters: numbers('ISWITCH'),
      section,
      summary: 'Turns clipping to the viewport off (0) or on (1). It is on at first.',
      body(kernel, value) {
        requireRange('ISWITCH', value, 0, 1);
        kernel.isClipping = value === 1;
      },
    }),
    routine({
      name: 'GSWKWN',
      parameters: numbers(`IWK ${EDGES}`),
      section,
      summary: 'Sets the part of the unit square that fills the page. A picture that is begun keeps its own.',
      body(kernel, id, ...edges) {
        const [station, window] = [kernel.station(id), partOfUnitSquare('workstation window', edges)];
        if (String(edgesOf(window)) !== String(edgesOf(station.window))) station.window = window;
      },
    }),
    routine({
      name: 'GSWKVP',
      parameters: numbers(`IWK ${EDGES}`),
      section,
      summary: "Sets the place of the page on the device. Only GQWKT reads it, since its units were the device's own.",
      body(kernel, id, left, right, bottom, top) {
        kernel.station(id).viewport = rectangle(left, right, bottom, top);
      },
    }),
  ];
}
