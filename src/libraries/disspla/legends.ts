// Blocks of text, and legends. The program's array holds only a number, which stands for lines that are kept here.
import type { Words } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';
import { BadCall, requireElements, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { drawMarker } from './curves.js';
import { PLACE, RECALLED, STRING, switchOf } from './entries.js';
import { routine, type DissplaPage } from './page.js';
import { SELF_COUNTING, stringOf, type SetString } from './text.js';

const PACKED = ['IPAK', 'words'] as const;
const BLOCK = [PACKED, ['NLINES', 'integer']] as const;
const MOST_LINES = 200;
/** As multiples of the height of text. */
const [LINE_PITCH, MARKER_ROOM, SAMPLE_ROOM] = [1.6, 1.8, 5];
/** Keeps an array's number apart from what it may have held before. */
const FIRST_NUMBER = 7000;

function storyIn({ stories }: DissplaPage, array: Words): string[] | undefined {
  return stories[array[0] - FIRST_NUMBER];
}

function storyFor(page: DissplaPage, array: Words): string[] {
  requireElements('IPAK', array, 1);
  if (storyIn(page, array) === undefined) array[0] = FIRST_NUMBER + page.stories.push([]) - 1;
  return page.stories[array[0] - FIRST_NUMBER];
}

interface Block {
  /** From the top. A legend's first is its title. */
  readonly lines: readonly SetString[];
  /** The room on the left, for a legend's samples. */
  readonly indent: number;
  readonly size: Point;
}

function blockOf(page: DissplaPage, array: Words, count: number, isLegend: boolean): Block {
  requireRange('NLINES', count, 1, MOST_LINES);
  const story = storyIn(page, array);
  if (story === undefined) throw new BadCall('IPAK holds no text', 'IPAK', 'call LINES first');
  const { height, legendTitle, legendShowsLines } = page.options;
  const entries = Array.from({ length: count }, (_, index) => page.set(story[index] ?? ''));
  const indent = isLegend ? height * (legendShowsLines ? SAMPLE_ROOM : MARKER_ROOM) : 0;
  const title = isLegend ? [page.set(legendTitle)] : [];
  const width = Math.max(...entries.map((line) => indent + line.width), title[0]?.width ?? 0);
  const rows = count + (title[0]?.text.trim() ? 1 : 0);
  return { lines: [...title, ...entries], indent, size: [width, height * (1 + LINE_PITCH * (rows - 1))] };
}

function drawBlock(page: DissplaPage, { lines, indent, size }: Block, [left, bottom]: Point): void {
  const { area, options } = page;
  lines.forEach((line, index) => {
    const base = bottom + LINE_PITCH * line.height * (lines.length - 1 - index);
    const isTitle = indent > 0 && index === 0;
    page.write(line, [left + (isTitle ? (size[0] - line.width) / 2 : indent), base]);
    const curve = indent > 0 ? area.curves[index - 1] : undefined;
    if (curve === undefined) return;
    const [middle, right] = [base + line.height / 2, left + indent - 0.8 * line.height];
    const sample = [left, right].map((x): Point => [x, middle]);
    if (curve.hasLine && options.legendShowsLines) page.draw(sample, { ...curve.style, isData: false });
    if (curve.marker !== undefined) drawMarker(page, curve.marker, [(left + right) / 2, middle], curve.style.ink);
  });
}

function blockRoutines(
  isLegend: boolean,
  [name, ...measures]: readonly string[],
  summary: string,
): Routine<DissplaPage>[] {
  return [
    routine({
      name,
      parameters: [...BLOCK, ...PLACE],
      ...RECALLED,
      summary,
      body: (page, array, count, x, y) => drawBlock(page, blockOf(page, array, count, isLegend), [x, y]),
    }),
    ...measures.map((measure, axis) =>
      routine({
        name: measure,
        parameters: BLOCK,
        result: 'real',
        ...RECALLED,
        summary: `A function: its ${axis === 0 ? 'width' : 'height'}, in inches.`,
        body: (page, array, count) => blockOf(page, array, count, isLegend).size[axis],
      }),
    ),
  ];
}

export function legendRoutines(): Routine<DissplaPage>[] {
  return [
    routine({
      name: 'LINEST',
      parameters: [PACKED, ['NWORDS', 'integer'], ['NCHARS', 'integer']],
      result: 'integer',
      ...RECALLED,
      summary: `A function: empties IPAK, and gives the most lines that it can stand for, which is ${MOST_LINES}.`,
      body(page, array) {
        storyFor(page, array).length = 0;
        return MOST_LINES;
      },
    }),
    routine({
      name: 'LINES',
      parameters: [['TEXT', 'text'], PACKED, ['LINE', 'integer']],
      ...RECALLED,
      summary: 'Makes TEXT, as far as its "$", that line of IPAK.',
      body(page, text, array, line) {
        requireRange('LINE', line, 1, MOST_LINES);
        storyFor(page, array)[line - 1] = stringOf(text, SELF_COUNTING).trimEnd();
      },
    }),
    ...blockRoutines(
      false,
      ['STORY', 'XSTORY', 'YSTORY'],
      'Writes the lines, with the lower left corner at (X, Y) inches.',
    ),
    ...blockRoutines(
      true,
      ['LEGEND', 'XLEGND', 'YLEGND'],
      "The same under a title, with the marker of each of the area's curves in turn.",
    ),
    routine({
      name: 'MYLEGN',
      parameters: STRING,
      ...RECALLED,
      summary: 'Replaces the title, which is "LEGEND".',
      body: ({ options }, text, count) => void (options.legendTitle = stringOf(text, count).trim()),
    }),
    switchOf('LEGLIN', RECALLED, "Shows each curve's line in the legend too.", { legendShowsLines: true }),
  ];
}
