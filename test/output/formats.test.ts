import fs from 'node:fs';
import nodePath from 'node:path';
import { pathToFileURL } from 'node:url';
import { inflateSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { FORMATS, type OutputFormat } from '../../src/devices/writers/formats.js';
import { annotation, fill, frameOf, line, path, text } from '../devices/frames.js';
import { lacks, launchChromium, NO_DETAILS, open, scratch, tool, written } from './support.js';

const AWKWARD = '</title><script>&amp;") Tj \\ ;PU;LB';
const bar = (y: number) => [line(path(0, y, 177.8, y), { width: 30 })];
const numbered = (frame: number, marks = bar(40), more = {}) => frameOf('hardcopy', marks, { frame, ...more });

afterEach(() => vi.unstubAllEnvs());

it.for(Object.keys(FORMATS) as OutputFormat[])('%s is the same bytes each time', async (name, { skip }) => {
  skip(name === 'mp4' && lacks('ffmpeg'));
  const frames = [numbered(1, [text('A'), ...bar(90)]), numbered(3, [...bar(9), line(path(9, 9), { pen: 'red' })])];
  const bytes = async () => {
    const { paths } = await written(frames, { format: [name], size: 200, look: 'period' });
    return paths.map((file) => fs.readFileSync(file).toString('base64'));
  };
  const first = await bytes();
  expect(first.length).toBeGreaterThan(0);
  expect(await bytes()).toEqual(first);
});

it('writes the frame format', async () => {
  const card = { file: 'plot.f', line: 12 };
  const marks = [line(path(20, 0.1 + 0.2, 140, 20), { card: { ...card, text: 'CALL JOIN' } }), text('α"', 26.1, 137.5)];
  const frame = numbered(7, [...marks, annotation(path(1, -2))], { medium: 'instant' });
  const { files, read } = await written([frame], { format: ['json'], look: 'period' });
  expect(files).toEqual(['hardcopy-0007.json']);
  const first = { kind: 'line', points: path(20, 0.3, 140, 20), pen: 'black', density: 1, card };
  expect(JSON.parse(read().toString())).toEqual({ ...frame, marks: [first, ...frame.marks.slice(1)] });
});

it('says in a PNG how large to print it, with film enlarged to the size of hardcopy', async () => {
  const png = (await written([frameOf('film35', bar(4))], { size: 2100 })).read();
  const pixelsPerMetre = png.readUInt32BE(png.indexOf('pHYs') + 4);
  expect(pixelsPerMetre * 0.0254).toBeCloseTo(300, 1);
});

it.skipIf(lacks('chromium'))("keeps a deck's text and name as text in SVG", async () => {
  const { paths } = await written([numbered(1, [text(`${AWKWARD}\0`)])], { format: ['svg'], title: AWKWARD });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(paths[0]).href);
    expect(await page.locator('title').allTextContents()).toEqual([`${AWKWARD}: hardcopy frame 1`, `${AWKWARD}\uFFFD`]);
    expect(await page.locator('script, parsererror').count()).toBe(0);
  } finally {
    await browser.close();
  }
});

describe('HP-GL', () => {
  const hpgl = async (frame: ReturnType<typeof frameOf>) =>
    (await written([frame], { format: ['hpgl'], title: AWKWARD })).read().toString().replaceAll('\n', '');

  it('has 40 units to the millimetre, a pen for each ink and a pass for each density', async () => {
    const marks = [line(path(10, 20, 30, 40)), line(path(5, 5), { pen: 'red', density: 2 })];
    expect(await hpgl(frameOf('plotter', marks))).toBe(
      `IN;PA;PU;SP1;PU400,800;PD1200,1600;PU;SP2;${'PU200,200;PD201,200;'.repeat(2)}PU;SP0;`,
    );
  });

  it.each([
    ['#ffffff', '#a0a0a0', 1],
    ['#ffffff', '#ffb0b0', 2],
    ['#ffffff', '#006000', 3],
    ['#ffffff', '#2040c0', 5],
    ['#ffffff', '#00ffff', 7],
    ['#ffffff', '#c000a0', 6],
    ['#ffffff', '#ffcc00', 4],
    ['#000000', '#ffffff', 1],
    ['#000000', '#000000', 0],
  ])('on %s, draws %s with pen %i', async (background, colour, pen) => {
    const plot = await hpgl(frameOf('paper', [line(path(1, 1, 2, 2), { colour })], { background }));
    expect(plot).toMatch(new RegExp(`^IN;PA;PU;SP${pen};`));
  });

  it.each([
    ['#000000', 40],
    ['#cccccc', 8],
    ['#ffffff', 0],
  ])('hatches a 10 mm square of %s with %i lines', async (colour, count) => {
    const square = fill(path(0.1, 0.1, 10.1, 0.1, 10.1, 10.1, 0.1, 10.1), { colour });
    expect((await hpgl(frameOf('paper', [square]))).split('PD').length - 1).toBe(count);
  });

  it('draws the bright lines of the display with the black pen, since the paper is white', async () => {
    const frame = frameOf('display', [line(path(20, 50, 200, 50))]);
    const { read } = await written([frame], { format: ['hpgl'], look: 'period' });
    expect(read().toString()).toMatch(/SP1;\nPU\d+,\d+;\nPD/);
  });

  it("enlarges film, and holds none of the deck's text", async () => {
    expect(await hpgl(frameOf('film35', [text(AWKWARD, 1, 3)]))).toBe('IN;PA;PU;SP1;PU400,400;PD400,2000;PU;SP0;');
  });
});

describe.skipIf(lacks('pdftoppm'))('PDF', () => {
  it('has a page for each picture, at its physical size', async () => {
    const frames = [numbered(1), numbered(4, bar(9), { width: 254, height: 127 }), frameOf('film16', bar(1))];
    const { files, paths } = await written(frames, { format: ['pdf'], title: AWKWARD });
    expect(files).toEqual(['film16.pdf', 'hardcopy.pdf']);
    const info = tool('pdfinfo', '-l', '9', '-isodates', paths[1]).toString();
    expect(info.match(/[\d.]+ x [\d.]+ pts/g)).toEqual(['504 x 489.6 pts', '720 x 360 pts']);
    expect(info).toContain(`${AWKWARD}: hardcopy`);
    expect(info).toContain('1967-12-01T09:30:00');
  });

  it('can be searched, in a font that is embedded', async () => {
    const frames = [
      numbered(1, [text('BESSEL α≤π', 20, 90)]),
      numbered(2, [text(AWKWARD, 20, 20, { angle: Math.PI / 2 })]),
    ];
    const { paths } = await written(frames, { format: ['pdf'] });
    const pages = tool('pdftotext', paths[0], '-').toString().split('\f');
    expect(pages.map((page) => page.trim())).toEqual(['BESSEL α≤π', AWKWARD, '']);
    expect(tool('pdffonts', paths[0]).toString().trim().split('\n').slice(2)).toEqual([
      expect.stringMatching(/Type 3 +Custom +yes/),
    ]);
  });

  it('writes no number with an exponent, which PDF lacks, for text that is enlarged without end', async () => {
    const marks = [text('NEAR'), text('+', 20, 20, { height: 1e30 }), text('-', 20, 20, { x: -1e25 })];
    const { read } = await written([numbered(1, marks)], { format: ['pdf'] });
    const streams = [
      ...read()
        .toString('latin1')
        .matchAll(/FlateDecode\n>>\nstream\n(.*?)\nendstream/gs),
    ];
    const contents = streams.map(([, deflated]) => inflateSync(Buffer.from(deflated, 'latin1'))).join('');
    expect(contents).toContain(' Tm ');
    expect(contents).not.toMatch(/\de\+/);
  });

  it('gives larger units to a roll longer than 200 inches', async () => {
    const { read } = await written([frameOf('plotter', bar(9), { width: 300 * 25.4 })], { format: ['pdf'] });
    expect(read().toString('latin1')).toMatch(/\/MediaBox \[0 0 10800 360\][^>]*\/UserUnit 2/);
  });
});

describe.skipIf(lacks('ffmpeg', 'ffprobe')).each(['gif', 'mp4'] as const)('a film in %s', (name) => {
  /** For each frame, whether the low and the high bar are there. */
  function barsIn(file: string) {
    const pixels = tool('ffmpeg', '-i', file, ...'-vsync 0 -vf scale=20:20 -pix_fmt gray -f rawvideo -'.split(' '));
    const isDark = (frame: number, row: number) => pixels[400 * frame + 20 * row + 3] < 100;
    return Array.from(
      { length: pixels.length / 400 },
      (_, at) => `${isDark(at, 15) ? 'low' : ''}${isDark(at, 4) ? 'high' : ''}`,
    );
  }

  it('keeps repeats, and the blank frames between pictures', async () => {
    const [low, high] = [bar(40), bar(135)];
    const frames = [numbered(3, low), numbered(4, low), numbered(7, low), numbered(8, high), numbered(10, high)];
    const { files, paths } = await written(frames, { format: [name], size: 101 });
    expect(files).toEqual([`hardcopy.${name}`]);
    expect(barsIn(paths[0])).toEqual(['low', 'low', '', '', 'low', 'high', '', 'high']);
  });

  it('ends with the frames so far when its writing is interrupted', async () => {
    const directory = scratch();
    const folder = await open(directory, { format: [name, 'pdf'], size: 100 });
    for (const number of [1, 2, 3]) folder.add(numbered(number));
    const interruption = new AbortController();
    const finishing = folder.finish(NO_DETAILS, interruption.signal);
    interruption.abort();
    const { files, faults } = await finishing;
    expect(faults.map(({ message }) => message)).toEqual([
      `hardcopy.${name} was interrupted, and has only 1 of 3 frames`,
      'hardcopy.pdf was not written, because of the interruption',
    ]);
    expect(fs.readdirSync(directory).sort()).toEqual(['.ghostf-files', ...files]);
    expect(barsIn(nodePath.join(directory, files[0]))).toEqual(['low']);
  });

  it('shows frames of different sizes at one scale, with their origins together', async () => {
    const frames = [numbered(1, bar(40), { width: 60, height: 60 }), numbered(2, bar(135))];
    expect(barsIn((await written(frames, { format: [name], size: 100 })).paths[0])).toEqual(['low', 'high']);
  });

  it.each([24, 7.5])('runs at %d frames a second', async (fps) => {
    const frames = Array.from({ length: 60 }, (_, number) => numbered(number, bar(number)));
    const { paths } = await written(frames, { format: [name], size: 32, fps });
    const lengths = tool('ffprobe', ...'-show_entries packet=duration_time -of csv=p=0'.split(' '), paths[0]);
    const seconds = lengths
      .toString()
      .match(/[\d.]+/g)!
      .reduce((sum, length) => sum + Number(length), 0);
    expect(seconds).toBeCloseTo(60 / fps, 2);
  });
});

describe('ffmpeg', () => {
  it('is asked for before the run', async () => {
    vi.stubEnv('PATH', scratch());
    await expect(open(scratch(), { format: ['mp4'] })).rejects.toThrow('needs ffmpeg, which is not on PATH');
  });

  it.skipIf(process.platform === 'win32')('can fail without costing the other formats', async () => {
    const [programs, directory] = [scratch(), scratch()];
    const script = '#!/bin/sh\n[ "$2" = -encoders ] && echo " V mpeg4 MPEG-4" && exit\necho "no room" >&2\nexit 1\n';
    fs.writeFileSync(nodePath.join(programs, 'ffmpeg'), script, { mode: 0o755 });
    vi.stubEnv('PATH', programs);
    const folder = await open(directory, { format: ['mp4', 'gif'], size: 400 });
    for (const number of [1, 2, 3]) folder.add(numbered(number));
    const { files, faults } = await folder.finish(NO_DETAILS);
    expect(faults.map(({ message }) => message)).toEqual(['ffmpeg could not make the film: no room']);
    expect(files).toEqual(['hardcopy.gif']);
    expect(fs.readdirSync(directory).sort()).toEqual(['.ghostf-files', 'hardcopy.gif']);
  });
});
