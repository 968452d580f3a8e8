// Enquiries about what a type of workstation can do. All types can do the same.
import type { Routine } from '../../../drawing/library/routine.js';
import { HARDWARE } from '../../../devices/hardware.js';
import { XGKS, type EnquiryAnswer } from '../arguments.js';
import { BUNDLED } from '../attributes.js';
import { LAST_TRANSFORMATION, type Kernel } from '../kernel.js';
import { WIDTH_RANGE } from '../picture.js';
import {
  FIRST_BUNDLES,
  FIRST_COLOURS,
  HATCH_STYLES,
  MARKER_SIZE,
  STANDARD_LINE_TYPES,
  STANDARD_MARKERS,
} from '../styles.js';
import { DISPLAY_SIDE, STORAGE_TYPE } from '../workstation.js';
import { enquiry, memberOf, oneTo, type Reply } from './enquiry.js';
import { BUNDLE_NAMES, namesOf } from './settings.js';

/** There are no such limits. These are what a program of the period had room for. */
const [MANY, RASTER_SIDE] = [256, 1024];
const [OUTPUT_CATEGORY, STORAGE_CATEGORY, RASTER, LEVEL_2A, CONTINUOUS] = [0, 3, 1, 6, 0];
const NOT_PREDEFINED = { line: 62, marker: 68, text: 74, fill: 82, colour: 95 };
const [LINE_WIDTH, MARKER] = [HARDWARE.paper.lineWidth / 1000, MARKER_SIZE / 1000];

/** The length of a list, its Nth member and some more answers. Any N will do for a program that wants only those. */
function listed(list: readonly number[], n: number): EnquiryAnswer[] {
  return [list.length, list[n - 1] ?? list[0]];
}

function ofType(name: string, outputs: string, summary: string, reply: Reply, section?: string): Routine<Kernel> {
  return enquiry(name, 'ITYPE', outputs, summary, () => reply, section);
}

export function capabilityEnquiries(): Routine<Kernel>[] {
  const bundles = FIRST_BUNDLES.line.length;
  return [
    enquiry('GQLVKS', '', 'LEVEL', 'Gives 6, for level 2a: segments and their storage, but no input.', () => [
      LEVEL_2A,
    ]),
    enquiry('GQMNTN', '', 'NT', 'Gives the number of the last transformation.', () => [LAST_TRANSFORMATION]),
    enquiry('GQWKM', '', 'NOPEN NACTIV NASSOC', `Gives ${MANY} for each limit.`, () => [MANY, MANY, MANY], XGKS),
    enquiry('GQEWK', 'N', 'NUMBER ITYPE', 'Lists types 1 and 3, though any is accepted.', (_, n) =>
      memberOf([1, STORAGE_TYPE], n),
    ),
    enquiry('GQWKCA', 'ITYPE', 'ICAT', 'Gives 0, for output, or 3 for segment storage.', (_, type) => [
      type === STORAGE_TYPE ? STORAGE_CATEGORY : OUTPUT_CATEGORY,
    ]),
    ofType('GQWKCL', 'ICLASS', 'Gives 1, for a raster.', [RASTER]),
    ...['GQDSP', 'GQMDS'].map((name) => ({
      ...ofType(
        name,
        'IUNITS WIDTH HEIGHT LX LY',
        `Gives a square of ${DISPLAY_SIDE} metres, and ${RASTER_SIDE} addresses.`,
        [0, DISPLAY_SIDE, DISPLAY_SIDE, RASTER_SIDE, RASTER_SIDE],
      ),
      ...(name === 'GQMDS' && { section: 'GKS 7.2', isInferred: true }),
    })),
    ofType('GQCF', 'NCOLS ICOLOR NFIRST', `Gives ${MANY} colours, 1 for colour, and how many are predefined.`, [
      MANY,
      1,
      FIRST_COLOURS.length,
    ]),
    ofType(
      'GQLWK',
      'NPL NPM NTX NFA NPAT NCOLS',
      `Gives ${MANY} for the length of each table.`,
      Array<number>(6).fill(MANY),
    ),
    ofType('GQPAF', 'NFIRST', 'Gives 0: no pattern is predefined.', [0]),
    ofType('GQLI', 'NLC NSK NVL NCH NPK NST', 'Gives 0 input devices of each class.', Array<number>(6).fill(0), XGKS),
    enquiry('GQEGDP', 'ITYPE N', 'NUMBER ID', 'Gives 0: GGDP draws nothing.', (_, _type, n) => memberOf([], n)),
    enquiry(
      'GQPLF',
      'ITYPE N',
      'NTYPES LTYPE NWIDTH WIDTH WMIN WMAX NFIRST',
      'Gives the line types, the usual, least and greatest widths in metres, and the number of predefined bundles.',
      (_, _type, n) => [
        ...listed(oneTo(STANDARD_LINE_TYPES), n),
        CONTINUOUS,
        ...[1, ...WIDTH_RANGE].map((scale) => scale * LINE_WIDTH),
        bundles,
      ],
    ),
    enquiry('GQPMF', 'ITYPE N', 'NTYPES MTYPE NSIZES SIZE SMIN SMAX NFIRST', 'The same for markers.', (_, _type, n) => [
      ...listed(oneTo(STANDARD_MARKERS), n),
      ...[CONTINUOUS, MARKER, MARKER / 10, DISPLAY_SIDE, bundles],
    ]),
    enquiry(
      'GQTXF',
      'ITYPE N',
      'NPAIRS IFONT IPREC NHIGHS HMIN HMAX NEXPS EMIN EMAX NFIRST',
      'The same for fonts with their precisions, heights and expansions.',
      (_, _type, n) => {
        const [count, precision] = listed([0, 1, 2], n);
        return [count, 1, precision, CONTINUOUS, LINE_WIDTH, DISPLAY_SIDE, CONTINUOUS, 0.01, 100, bundles];
      },
    ),
    enquiry(
      'GQFAF',
      'ITYPE NI NH',
      'NINTER INTER NHATCH ISTYLE NFIRST',
      'The same for interior styles and hatches.',
      (_, _type, interior, hatch) => [
        ...listed([0, 1, 2, 3], interior),
        ...listed(
          oneTo(HATCH_STYLES).map((style) => -style),
          hatch,
        ),
        bundles,
      ],
    ),
    enquiry(
      'GQPCR',
      'ITYPE ICOL',
      'RED GREEN BLUE',
      'Gives a predefined colour.',
      (_, _type, index) => FIRST_COLOURS[index] ?? NOT_PREDEFINED.colour,
    ),
    ...BUNDLE_NAMES.map(([kind, letters, title]) =>
      enquiry(
        `GQP${letters}R`,
        'ITYPE INDEX',
        namesOf(BUNDLED[kind]),
        `Gives a predefined ${title} bundle.`,
        (_, _type, index) => FIRST_BUNDLES[kind][index - 1] ?? NOT_PREDEFINED[kind],
      ),
    ),
  ];
}
