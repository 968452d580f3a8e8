// Buffers and metafiles, within a run and between runs.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { expectNear, linesOf, pictureOf, textsOf, type Calls } from '../support.js';
import { box, paper, path } from './support.js';

const line = (g: Calls, y: number) => (g.POSITN(31, y), g.JOIN(77, y));
const heightsIn = ({ frames }: ReturnType<typeof paper>) =>
  frames.map((frame) => linesOf(frame).map(([[, y]]) => Math.round(y)));

test('a buffer takes drawing in place of the picture, and keeps it until it is cleared', () => {
  const result = paper((g) => {
    g.SELBUF(3);
    line(g, 30);
    g.ENDBUF();
    line(g, 40);
    g.FRAME();
    g.UNLBUF(3);
    g.FRAME();
    g.SELBUF(3);
    line(g, 50);
    g.SELBUF(16);
    g.UNLBUF(3);
    g.ENDBUF();
    g.CLRBUF(3);
    g.UNLBUF(3);
    g.MAP(0, 1, 0, 1);
    g.UNLBUF(16);
  });
  expect(heightsIn(result)).toEqual([[40], [30], [30, 50]]);
});

function stored() {
  return paper((g) => {
    line(g, 25);
    g.FILINF('RUN 7');
    g.FILNAM('DISK:[ME]Plots.grd');
    g.PICNAM('ONE');
    g.PICINF('FIRST');
    line(g, 30);
    g.FRAME();
    line(g, 40);
    g.FILOFF();
    line(g, 45);
    g.FILON();
    g.PICNAM('THREE');
    g.FILCOL(2);
    g.THICK(3);
    g.BOX(30, 40, 50, 60);
    g.PLOTCS(50, 50, '<A>');
    g.FILEND();
    line(g, 70);
  });
}

test('a name for a file or a picture starts a new picture, and only those after FILNAM are stored', () => {
  const result = stored();
  expect([heightsIn(result), [...result.files.keys()]]).toEqual([
    [[25], [30], [40, 45], [50], [70]],
    ['plots.grd.pictures'],
  ]);
  expect(result.remarks).toEqual(['stored pictures are in plots.grd.pictures']);
});

test('a later run fetches a picture by its number or its name, just as it was', () => {
  const { files, frames } = stored();
  const fetched = paper((g) => (g.PICTUR('PLOTS.GRD', 'ONE', 2), g.FRAME(), g.PICTUR('plots.grd', 'THREE', 0)), {
    files,
  });
  expect([heightsIn(fetched), pictureOf(fetched.frames[1])]).toEqual([[[40], [50]], pictureOf(frames[3])]);
  expect(paper((g) => g.PICTUR('plots.grd', 'TWO', 0), { files }).messages).toEqual([
    'PICTUR: the file has no picture named "TWO"',
  ]);
});

test('PICSAV adds to a file that has been read, and TPICT decides what is transformed', () => {
  const { frames } = paper((g) => {
    line(g, 30);
    g.PICSAV('S', 'A');
    g.FRAME();
    g.PICTUR('S', 'A', 0);
    line(g, 60);
    g.PICSAV('S', 'B');
    g.FRAME();
    g.POSITN(20, 20);
    g.SCALE(0.5, 2);
    g.PICTUR('S', 'A', 0);
    g.TPICT(2);
    g.PICTUR('S', 'B', 0);
    line(g, 90);
  });
  expectNear(linesOf(frames[2]), [
    path(31, 30, 77, 30),
    path(25.5, 40, 48.5, 40),
    path(25.5, 100, 48.5, 100),
    path(31, 90, 77, 90),
  ]);
});

const SAMPLE = fs.readFileSync(new URL('../samples/version-1.pictures', import.meta.url), 'utf8');
const fetchFrom = (text: string) =>
  paper((g) => g.PICTUR('A', 'THREE', 0), { files: new Map([['a.pictures', new TextEncoder().encode(text)]]) });

test.each([SAMPLE, `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`])('version 1 of the format is read (%#)', (text) => {
  const { lines, fills, frame } = fetchFrom(text);
  expectNear([lines, fills[0].colour, textsOf(frame)[0].text], [[box(30, 40, 50, 60)], '#ff0000', '<A>']);
});

test.each([
  ['\0\0GRID', 'a.pictures is not a file of pictures from ghostf'],
  [
    SAMPLE.replace('"version":1', '"version":2'),
    'a.pictures is in a version of its format that this ghostf does not know',
  ],
  [SAMPLE.slice(0, -40), 'a.pictures is damaged at line 4'],
  [SAMPLE.replace('#ff0000', 'red onload'), 'a.pictures is damaged at line 4'],
])('a file that cannot be read is reported (%#)', (text, message) => {
  expect(fetchFrom(text)).toMatchObject({ frames: [], messages: [`PICTUR: ${message}`] });
});
