// Contours of a matrix. CONMAK finds them, CONLIN describes some kinds of line, and CONTUR draws them with those.
import type { Text, Words } from '../../common/native.js';
import type { Stroke } from '../../devices/frame.js';
import { standardStep, tickCount, ticksEvery } from '../../drawing/axes/ticks.js';
import { boundsOf, heightOf, rectangle, sum, widthOf } from '../../drawing/geometry.js';
import { CAPITAL_HEIGHT } from '../../drawing/lettering/font.js';
import { BadCall, elementsOf, mustBe, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { contourLabels } from '../../drawing/surfaces/contour-labels.js';
import { contoursAt } from '../../drawing/surfaces/contours.js';
import { DASHES, numberUnless, PEN_WIDTH, RECALLED } from './entries.js';
import { routine, type DissplaPage } from './page.js';
import { keywordOf } from './text.js';

const MOST_LEVELS = 500;
const MOST_KINDS = 100;
/** As a fraction of the height of text, as on an axis. */
const LABEL_SIZE = 5 / 7;
/** In heights of a label. A smaller ring would be hidden by its own. */
const LEAST_LABELLED = 4;

function findContours(page: DissplaPage, matrix: Words, columns: number, rows: number, interval: number | Text): void {
  requireRange('NX', columns, 2);
  requireRange('NY', rows, 2);
  if (columns * rows > matrix.length) throw new BadCall(`Z has fewer than ${columns} by ${rows} elements`, 'Z');
  const heights = elementsOf('Z', matrix, 1, columns * rows);
  const [from, to] = [heights.reduce((a, b) => Math.min(a, b)), heights.reduce((a, b) => Math.max(a, b))];
  page.contours = [];
  if (from === to) return page.calls.warn('every height is the same, so there are no contours');
  const range = { from, to, hasRoom: () => true };
  const step = numberUnless('SCALE', 'STEP', interval) ?? standardStep(range);
  if (!(tickCount(range, step) <= MOST_LEVELS))
    throw mustBe(`above 0, and enough for at most ${MOST_LEVELS} levels`, 'STEP', step);
  page.contours = ticksEvery(range, step).map(({ value, label = '' }) => ({
    multiple: Math.round(value / step),
    label,
    branches: contoursAt({ columns, rows, heights }, value).map((branch): Stroke =>
      branch.map(([column, row]) => [column / (columns - 1), row / (rows - 1)]),
    ),
  }));
}

function wantsLabels(text: Text): boolean {
  const word = keywordOf(text);
  if (!/^(LABE|NOLA)/.test(word)) throw new BadCall(`'${word}' is neither 'LABELS' nor 'NOLABELS'`, 'LABELS');
  return word.startsWith('LABE');
}

function drawContours(page: DissplaPage, kindCount: number, showsLabels: boolean): void {
  const [width, height] = page.area.size;
  if (page.contours === undefined) throw new BadCall('there are no contours', undefined, 'call CONMAK first');
  const size = LABEL_SIZE * page.options.height;
  const labelled = page.contours.flatMap(({ multiple, label, branches }) => {
    const kind = page.options.contourKinds.get(((multiple % kindCount) + kindCount) % kindCount);
    const lines = branches.map((branch): Stroke => branch.map(([x, y]) => [x * width, y * height]));
    for (const line of lines) page.draw(line, { ink: page.ink(kind?.width), dashes: kind?.dashes });
    const hasRoom = (line: Stroke): boolean =>
      widthOf(boundsOf(line)) + heightOf(boundsOf(line)) > LEAST_LABELLED * size;
    return showsLabels && size > 0 && (kind?.hasLabels ?? true)
      ? lines.filter(hasRoom).map((points) => ({ points, label }))
      : [];
  });
  for (const { text, anchor, offset } of contourLabels(
    labelled,
    rectangle(0, width, 0, height),
    size / CAPITAL_HEIGHT,
  )) {
    const line = page.typesetter.number(text, page.options.face, size);
    page.write(line, sum(sum(anchor, offset), [-line.width / 2, -size / 2]));
  }
}

export function contourRoutines(): Routine<DissplaPage>[] {
  return [
    routine({
      name: 'CONMAK',
      parameters: [
        ['Z', 'reals'],
        ['NX', 'integer'],
        ['NY', 'integer'],
        ['STEP', 'realOrText'],
      ],
      ...RECALLED,
      summary:
        "Finds the contours of Z(NX, NY) at each multiple of STEP, or of a round step for 'SCALE'. The matrix spans " +
        'the plot area.',
      body: findContours,
    }),
    routine({
      name: 'CONLIN',
      parameters: [
        ['KIND', 'integer'],
        ['STYLE', 'text'],
        ['LABELS', 'text'],
        ['ITHICK', 'integer'],
        ['IRANK', 'integer'],
      ],
      ...RECALLED,
      summary:
        "Makes a kind of contour, from 0, 'SOLID', 'DOT', 'DASH', 'CHNDOT' or 'CHNDSH', with 'LABELS' or 'NOLABELS', " +
        'and ITHICK hundredths of an inch wide. IRANK said which to leave out in a crowd, and here none is.',
      body({ options }, kind, style, labels, thickness) {
        requireRange('KIND', kind, 0, MOST_KINDS - 1);
        requireRange('ITHICK', thickness, 0, 100);
        const word = keywordOf(style);
        const dashes = Object.entries(DASHES).find(([name]) => name === word)?.[1];
        if (dashes === undefined && !word.startsWith('SOLI'))
          throw new BadCall(`the style '${word}' is not supplied`, 'STYLE');
        const width = thickness > 1 ? thickness * PEN_WIDTH : undefined;
        options.contourKinds.set(kind, { dashes, width, hasLabels: wantsLabels(labels) });
      },
    }),
    routine({
      name: 'CONTUR',
      parameters: [
        ['N', 'integer'],
        ['LABELS', 'text'],
        ['DRAW', 'text'],
      ],
      ...RECALLED,
      summary:
        "Draws the contours in N kinds by turns, with kind 0 at a height of 0. 'NOLABELS' leaves out every " +
        'label, and ' +
        "'NODRAW' everything. A label stands beside its line, where the library's lay in a gap.",
      body(page, count, labels, draw) {
        requireRange('N', count, 1, MOST_KINDS);
        const showsLabels = wantsLabels(labels);
        if (!keywordOf(draw).startsWith('NODR')) drawContours(page, count, showsLabels);
      },
    }),
  ];
}
