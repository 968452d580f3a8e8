// Each format is opened by a program that is not ours, and must show the same test card.
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { FORMATS, type OutputFormat } from '../../src/devices/writers/formats.js';
import { annotation, difference, fill, frameOf, line, path, pictureOf, text } from '../devices/frames.js';
import { lacks, launchChromium, tool, written } from './support.js';

const ffmpeg = (file: string, ...more: string[]) =>
  tool('ffmpeg', '-i', file, ...more, ...'-frames:v 1 -c:v png -f image2pipe -'.split(' '));

async function screenshot(file: string) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 1000 }, deviceScaleFactor: 1.5 });
    await page.goto(pathToFileURL(file).href);
    return await page.locator('svg').screenshot();
  } finally {
    await browser.close();
  }
}

function hp2xx(file: string) {
  const sheet = `-x 0 -y 0 -X ${280 * 40} -Y ${207 * 40} -t -d 127 -c 1237465`;
  tool('hp2xx', '-q', '-m', 'png', ...sheet.split(' '), '-f', `${file}.png`, file);
  // It adds a margin all round, to suit the widest pen.
  return ffmpeg(`${file}.png`, '-vf', `crop=${280 * 5}:${207 * 5}`);
}

/** How to get a PNG from each format. JSON is no picture, and the viewer has tests of its own. */
const READERS: Record<
  Exclude<OutputFormat, 'json' | 'html'>,
  [string, (file: string) => Uint8Array | Promise<Uint8Array>]
> = {
  png: ['ffmpeg', ffmpeg],
  svg: ['chromium', screenshot],
  pdf: ['pdftoppm', (file) => tool('pdftoppm', '-png', '-r', '200', '-singlefile', file)],
  hpgl: ['hp2xx', hp2xx],
  gif: ['ffmpeg', ffmpeg],
  mp4: ['ffmpeg', ffmpeg],
};

const RING = path(150, 30, 250, 30, 250, 130, 150, 130, 150, 30, 180, 60, 220, 60, 220, 100, 180, 100, 180, 60);
const CARD = frameOf(
  'paper',
  [
    line(path(20, 180, 120, 170), { density: 3 }),
    line(path(20, 140, 120, 140), { pen: 'red', density: 8 }),
    line(path(20, 100, 120, 100), { colour: '#00ff00', width: 6 }),
    line(path(70, 60), { density: 4 }),
    fill(RING, { colour: '#0000ff' }),
    text('I', 30, 30, { density: 4 }),
    annotation(path(10, -4, 100, -4)),
  ],
  { background: '#ffffc0' },
);

it('has a reader for every format', () => {
  expect([...Object.keys(READERS), 'json', 'html'].sort()).toEqual(Object.keys(FORMATS).sort());
});

describe.each(Object.entries(READERS))('%s', (name, [program, read]) => {
  const format = [name as OutputFormat];
  // A pen plotter draws on whatever paper is in it.
  const hasOwnPaper = name !== 'hpgl';

  it.skipIf(lacks(program, 'ffmpeg')).each(['clean', 'period'] as const)(
    'shows the test card in the %s look',
    async (look) => {
      const { paths } = await written([CARD], { format, look, size: 1600 });
      const picture = await pictureOf(await read(paths[0]), CARD);
      const expectColour = (found: number[], wanted: number[], slack = 20) =>
        expect(difference(found, wanted), `${found.join()} for ${wanted.join()}`).toBeLessThan(slack);

      expect(picture.width / picture.height).toBeCloseTo(280 / 207, 1);
      expectColour(picture.ground, hasOwnPaper ? [255, 255, 192] : [255, 255, 255]);
      expectColour(picture.inkNear(70, 175), [0, 0, 0], 70);
      expectColour(picture.inkNear(70, 140), [225, 15, 15], 50);
      expectColour(picture.at(70, 102), [0, 255, 0], 45);
      expectColour(picture.at(70, 105), picture.ground);
      expectColour(picture.inkNear(70, 60), [0, 0, 0], 90);
      expectColour(picture.inkNear(165, 80), [0, 0, 255]);
      expectColour(picture.inkNear(200, 80), picture.ground);
      expectColour(picture.inkNear(30, 30), [0, 0, 0], 90);
      expect(difference(picture.inkNear(50, -4), picture.ground)).toBeGreaterThan(80);
    },
  );

  if (!hasOwnPaper) return;
  it.skipIf(lacks(program))('shows the display as bright lines on a dark ground', async () => {
    const frame = frameOf('display', [line(path(20, 50, 200, 50), { density: 2 })]);
    const { paths } = await written([frame], { format, look: 'period' });
    const picture = await pictureOf(await read(paths[0]), frame);
    expect(Math.max(...picture.ground)).toBeLessThan(30);
    expect(picture.inkNear(100, 50)[1]).toBeGreaterThan(200);
  });
});
