// Rectangles that later drawing keeps out of.
import { mappedRectangle, outlineOf, rectangle, upright, type Rectangle } from '../../drawing/geometry.js';
import { BadCall } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { FROM_CALLERS, IMITATED, PEN_WIDTH, PLACE, SIZE } from './entries.js';
import { routine, type DissplaPage } from './page.js';

const MOST_BLANKS = 100;

/** BLREC adds an area each time. The others each have one, which they move. */
function blank(page: DissplaPage, name: string, inches: Rectangle, frameWidth: number): void {
  if (page.blanks.length >= MOST_BLANKS) throw new BadCall(`the page has ${MOST_BLANKS} blank areas already`);
  const [region, key] = [mappedRectangle(inches, page.onPaper), (page.blanks.at(-1)?.key ?? 0) + 1];
  page.blanks = page.blanks.filter((area) => name === 'BLREC' || area.name !== name);
  const ink = page.ink(frameWidth > PEN_WIDTH ? Math.min(frameWidth, 1) : undefined);
  if (frameWidth > 0) page.draw(outlineOf(upright(inches)), { ink });
  page.blanks.push({ name, key, region, isOn: true });
}

function switching(name: string, isOn: boolean, summary: string): Routine<DissplaPage> {
  return routine({
    name,
    parameters: [['KEY', 'integer']],
    ...FROM_CALLERS,
    summary,
    body({ blanks }, key) {
      const area = blanks.find((candidate) => candidate.key === key);
      if (area === undefined) throw new BadCall(`no blank area of this page has the key ${key}`, 'KEY', 'see BLKEY');
      area.isOn = isOn;
    },
  });
}

export function blankingRoutines(): Routine<DissplaPage>[] {
  return [
    ...['BLNK1', 'BLNK2', 'BLNK3', 'BLNK4'].map((name, index) =>
      routine({
        name,
        parameters: [
          ['X0', 'real'],
          ['X1', 'real'],
          ['Y0', 'real'],
          ['Y1', 'real'],
          ['IFRAME', 'integer'],
        ],
        ...IMITATED,
        summary:
          index > 0
            ? 'The same, for another rectangle.'
            : 'Keeps later drawing on this page out of a rectangle, and puts a frame IFRAME lines thick round it.',
        body: (page, x0, x1, y0, y1, lines) => blank(page, name, rectangle(x0, x1, y0, y1), lines * PEN_WIDTH),
      }),
    ),
    routine({
      name: 'BLREC',
      parameters: [...PLACE, ...SIZE, ['FRAME', 'real']],
      ...FROM_CALLERS,
      summary: 'The same, from a corner and a size, with a frame FRAME inches thick.',
      body(page, x, y, width, height, thickness) {
        const frameWidth = Math.abs(thickness) < 1 ? Math.abs(thickness) : Math.abs(thickness) * PEN_WIDTH;
        blank(page, 'BLREC', rectangle(x, x + width, y, y + height), frameWidth);
      },
    }),
    routine({
      name: 'BLKEY',
      parameters: [['KEY', 'integers']],
      ...FROM_CALLERS,
      summary: 'Gives a key to the latest blank area.',
      body: ({ blanks }, key) => void (key[0] = blanks.at(-1)?.key ?? 0),
    }),
    switching('BLOFF', false, 'Lets drawing into that area.'),
    switching('BLON', true, 'Keeps it out again.'),
  ];
}
