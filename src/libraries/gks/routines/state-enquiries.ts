// Enquiries about GKS and its open workstations.
import type { Words } from '../../../common/native.js';
import type { Point } from '../../../devices/frame.js';
import { mappingBetween, outlineOf } from '../../../drawing/geometry.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { transformed } from '../../../drawing/matrix.js';
import { answer, edgesOf, lettersOf, NCAR_GKS, STATION, storage, WORLD_POINT, XGKS } from '../arguments.js';
import { BUNDLED } from '../attributes.js';
import { LAST_TRANSFORMATION, routine, type Kernel } from '../kernel.js';
import { FIRST_COLOURS } from '../styles.js';
import { layOut } from '../text-layout.js';
import type { Workstation } from '../workstation.js';
import { enquiry, memberOf, NOT_OPEN, oneTo, type Reply } from './enquiry.js';
import { inscriptionAt } from './output.js';
import { BUNDLE_NAMES, namesOf } from './settings.js';

const EXTENT = storage('IERR CX CY BOXX BOXY');
const [BAD_TRANSFORMATION, BAD_COLOUR] = [50, 93];
/** The errors for a bundle that is not defined. */
const UNDEFINED_BUNDLE = { line: 61, marker: 67, text: 73, fill: 81 };
const AS_SET = 0;

function stateOf({ isOpen, stations, active, segments, standIn }: Kernel): number {
  if (segments.open !== undefined) return 4;
  if (active.length > 0 && standIn === undefined) return 3;
  return stations.size > 0 ? 2 : Number(isOpen);
}

function stationEnquiry(
  name: string,
  inputs: string,
  outputs: string,
  summary: string,
  ask: (station: Workstation, kernel: Kernel, ...values: number[]) => Reply,
  section?: string,
): Routine<Kernel> {
  const askIfOpen = (kernel: Kernel, id: number, ...values: number[]): Reply => {
    const station = kernel.findStation(id);
    return station === undefined ? NOT_OPEN : ask(station, kernel, ...values);
  };
  return enquiry(name, `IWK ${inputs}`, outputs, summary, askIfOpen, section);
}

function giveExtent(kernel: Kernel, id: number, place: Point, text: string, places: Words[]): void {
  const station = kernel.findStation(id);
  if (station === undefined) return answer(EXTENT, places, [NOT_OPEN]);
  const { attributes, current } = kernel;
  const aspects = station.aspectsOf('text', attributes);
  const { extent, onward, matrix } = layOut(
    inscriptionAt(kernel, place, text),
    attributes,
    aspects,
    kernel.display.fonts,
  );
  const inWorld = (point: Point): Point => mappingBetween(current.viewport, current.window)(transformed(matrix, point));
  const corners = outlineOf(extent).slice(0, 4).map(inWorld);
  answer(EXTENT, places, [0, ...inWorld(onward), corners.map(([x]) => x), corners.map(([, y]) => y)]);
}

const ascending = (indices: Iterable<number>): number[] => [...new Set(indices)].sort((one, other) => one - other);

export function stateEnquiries(): Routine<Kernel>[] {
  return [
    routine({
      name: 'GQOPS',
      parameters: storage('ISTATE'),
      section: NCAR_GKS,
      summary: 'Gives 0 if GKS is closed, 1 if open, 2 with a workstation open, 3 with one active, 4 in a segment.',
      body(kernel, state) {
        state[0] = stateOf(kernel);
      },
    }),
    enquiry('GQOPWK', 'N', 'NUMBER IWK', 'Counts the open workstations, and gives the Nth.', ({ stations }, n) =>
      memberOf([...stations.keys()], n),
    ),
    enquiry('GQACWK', 'N', 'NUMBER IWK', 'Counts the active workstations, and gives the Nth.', (kernel, n) =>
      memberOf(
        [...kernel.stations].flatMap(([id, station]) => (kernel.active.includes(station) ? id : [])),
        n,
      ),
    ),
    enquiry('GQCNTN', '', 'NT', 'Gives the transformation that is selected.', ({ selected }) => [selected]),
    enquiry(
      'GQNT',
      'NT',
      'WINDOW VIEWPT',
      'Gives the four edges of a window and of its viewport.',
      (kernel, number) => {
        const { window, viewport } = kernel.transformation(number);
        return number < 0 || number > LAST_TRANSFORMATION ? BAD_TRANSFORMATION : [edgesOf(window), edgesOf(viewport)];
      },
    ),
    enquiry('GQENTN', 'N', 'NUMBER NT', 'Counts the transformations, and gives the Nth.', (_, n) =>
      memberOf([0, ...oneTo(LAST_TRANSFORMATION)], n),
    ),
    enquiry('GQCLIP', '', 'ISWITCH RECT', 'Says whether clipping is on, and gives the viewport.', (kernel) => [
      Number(kernel.isClipping),
      edgesOf(kernel.current.viewport),
    ]),
    stationEnquiry('GQWKC', '', 'ICONID ITYPE', 'Gives what GOPWK was given.', (station) => [
      station.connection,
      station.type,
    ]),
    stationEnquiry('GQWKS', '', 'ISTATE', 'Gives 1 if a workstation is active, or else 0.', (station, { active }) => [
      Number(active.includes(station)),
    ]),
    stationEnquiry(
      'GQWKDU',
      '',
      'MDEFER MREGEN IEMPTY NEWFRM',
      'Gives the deferral state, whether the picture is empty, and whether an update would start a new one.',
      (station, { display }) => [
        ...station.deferral,
        Number(!display.shows(station)),
        Number(display.isStale(station)),
      ],
    ),
    stationEnquiry(
      'GQWKT',
      '',
      'IPEND RWINDO CWINDO RVIEWP CVIEWP',
      'Says whether a new workstation window is waiting, and gives the requested and current windows and viewports.',
      (station, { display: { picture } }) => {
        const current = picture?.lead === station ? picture.window : station.window;
        const rectangles = [station.window, current, station.viewport, station.viewport];
        return [Number(current !== station.window), ...rectangles.map(edgesOf)];
      },
    ),
    stationEnquiry('GQCR', 'ICOL ISET', 'RED GREEN BLUE', 'Gives a colour.', (station, _, index) =>
      index < 0 ? BAD_COLOUR : station.colour(index),
    ),
    stationEnquiry('GQECI', 'N', 'NUMBER ICOL', 'Counts the colours defined, and gives the Nth.', (station, _, n) =>
      memberOf(ascending([...FIRST_COLOURS.keys(), ...station.colours.keys()]), n),
    ),
    ...BUNDLE_NAMES.flatMap(([kind, letters, title]) => [
      stationEnquiry(
        `GQ${letters}R`,
        'INDEX ISET',
        namesOf(BUNDLED[kind]),
        `Gives a ${title} bundle.`,
        (station, _, index, how) =>
          how === AS_SET && !station.bundles[kind].has(index)
            ? UNDEFINED_BUNDLE[kind]
            : Object.values(station.bundle(kind, index)),
        XGKS,
      ),
      stationEnquiry(
        `GQE${letters}I`,
        'N',
        'NUMBER INDEX',
        `Counts the ${title} bundles, and gives the index of the Nth.`,
        (station, _, n) => memberOf(ascending(station.bundles[kind].keys()), n),
        XGKS,
      ),
    ]),
    routine({
      name: 'GQTXX',
      parameters: [STATION, ...WORLD_POINT, ['TEXT', 'text'], ...EXTENT],
      section: NCAR_GKS,
      summary: 'Gives the point where more text would join on, and the four corners of the box that GTX would fill.',
      body: (kernel, id, x, y, text, ...places) => giveExtent(kernel, id, [x, y], lettersOf(text), places),
    }),
    routine({
      name: 'GQTXXS',
      parameters: [STATION, ...WORLD_POINT, ['N', 'integer'], ['TEXT', 'text'], ...EXTENT],
      section: XGKS,
      summary: 'The same for GTXS.',
      body: (kernel, id, x, y, n, text, ...places) => giveExtent(kernel, id, [x, y], lettersOf(text, n), places),
    }),
  ];
}
