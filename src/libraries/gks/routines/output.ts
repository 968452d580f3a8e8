import type { Words } from '../../../common/native.js';
import type { Point } from '../../../devices/frame.js';
import { bounded, rectangle, sum, upright } from '../../../drawing/geometry.js';
import { BadCall, pointsOf, requireRange } from '../../../drawing/library/bad-call.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { CELL_PART, cellsFrom, lettersOf, NCAR_GKS, numbers, POINT_LIST, WORLD_POINT, XGKS } from '../arguments.js';
import { routine, type Kernel } from '../kernel.js';
import type { GksText } from '../primitive.js';

const section = NCAR_GKS;

function placesOf(kernel: Kernel, least: number, count: number, xs: Words, ys: Words): Point[] {
  requireRange('N', count, least);
  return pointsOf(xs, ys, 1, count, ['X', 'Y']).map(kernel.mapping);
}

export function inscriptionAt(kernel: Kernel, place: Point, text: string): GksText {
  const { height, up } = kernel.attributes;
  const [x, y] = up.map((part) => (part / Math.hypot(...up)) * height);
  const inSquare = (vector: Point): Point => sum([0, 0], kernel.scaled(vector));
  return { kind: 'text', text, place: kernel.mapping(place), base: inSquare([y, -x]), up: inSquare([x, y]) };
}

function drawCells(kernel: Kernel, [px, py, qx, qy, ...part]: readonly number[], colours: Words): void {
  const { mapping } = kernel;
  kernel.draw({ kind: 'cells', corners: [mapping([px, py]), mapping([qx, qy])], grid: cellsFrom(part, colours) });
}

/** The array comes last, after any number of numbers. */
function cellRoutine(
  names: string,
  partOf: (values: number[]) => number[],
): Pick<Routine<Kernel>, 'parameters' | 'body'> {
  return {
    parameters: [...numbers(`PX PY QX QY ${names}`), ['ICOLS', 'integers']],
    body(kernel, ...values) {
      const given = values.slice(0, -1) as number[];
      drawCells(kernel, [...given.slice(0, 4), ...partOf(given.slice(4))], values.at(-1) as Words);
    },
  };
}

export function outputRoutines(): Routine<Kernel>[] {
  return [
    routine({
      name: 'GPL',
      parameters: POINT_LIST,
      section,
      summary: 'Draws a line through N points.',
      body: (kernel, count, xs, ys) => kernel.draw({ kind: 'line', points: placesOf(kernel, 2, count, xs, ys) }),
    }),
    routine({
      name: 'GPM',
      parameters: POINT_LIST,
      section,
      summary: 'Draws a marker at each of N points.',
      body: (kernel, count, xs, ys) => kernel.draw({ kind: 'marker', points: placesOf(kernel, 1, count, xs, ys) }),
    }),
    routine({
      name: 'GTX',
      parameters: [...WORLD_POINT, ['TEXT', 'text']],
      section,
      summary: 'Writes text. Blanks at its end count when it is aligned.',
      body: (kernel, x, y, text) => kernel.draw(inscriptionAt(kernel, [x, y], lettersOf(text))),
    }),
    routine({
      name: 'GTXS',
      parameters: [...WORLD_POINT, ['N', 'integer'], ['TEXT', 'text']],
      section: XGKS,
      summary: 'Writes N characters: the form for the subset of FORTRAN 77.',
      body: (kernel, x, y, count, text) => kernel.draw(inscriptionAt(kernel, [x, y], lettersOf(text, count))),
    }),
    routine({
      name: 'GFA',
      parameters: POINT_LIST,
      section,
      summary: 'Fills a polygon of N corners, by the even-odd rule.',
      body(kernel, count, xs, ys) {
        const { patternOrigin, patternSize } = kernel.attributes;
        const [[x, y], [width, height]] = [kernel.mapping(patternOrigin), kernel.scaled(patternSize)];
        const tile = upright(rectangle(x, bounded(x + width), y, bounded(y + height)));
        kernel.draw({ kind: 'fill', points: placesOf(kernel, 3, count, xs, ys), tile });
      },
    }),
    {
      name: 'GCA',
      section,
      summary:
        'Draws NCOLS by NROWS cells of ICOLS(IDIMX, IDIMY), from ICOLS(ICOL, IROW) at the corner P to the last at Q.',
      ...cellRoutine(CELL_PART.map(([name]) => name).join(' '), (part) => part),
    },
    {
      name: 'GCA',
      section: 'GKS 7.2',
      isInferred: true,
      summary: 'The form of the draft standard, which starts at the first element.',
      ...cellRoutine('NCOLS NROWS IDIMX', ([columns, rows, width]) => [width, rows, 1, 1, columns, rows]),
    },
    routine({
      name: 'GGDP',
      parameters: [...POINT_LIST, ['ID', 'integer'], ['LDR', 'words'], ['RECORD', 'text']],
      section,
      summary: "A maker's own primitive. It earns a warning, and is not drawn.",
      body(_, _count, _xs, _ys, id) {
        throw new BadCall(`primitive ${id} differed from maker to maker, and is not drawn (GKS error 104)`, 'ID');
      },
    }),
  ];
}
