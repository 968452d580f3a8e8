import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import type { Frame } from '../../src/devices/frame.js';
import { openHtml } from '../../src/devices/writers/html.js';
import type { RunWriter } from '../../src/devices/writers/writer.js';
import { writerServices } from '../../src/node/output/writer-services.js';
import { fill, frameOf, line, path, text } from '../devices/frames.js';
import {
  BLACK,
  colourAt,
  DESKTOP,
  expectColour,
  LIT,
  misfits,
  PATIENCE,
  PHONE,
  positionOf,
  seen,
  useChromium,
  WHITE,
} from '../web/support.js';
import { lacks, open, scratch, type Choices } from './support.js';

const AWKWARD = '</script><!--<img src=x>&amp;';
const SOURCE = [
  `C     ${AWKWARD}`,
  '      CALL JOIN(X,',
  '     1  Y)',
  '      CALL BOX',
  '      CALL LATER',
  '      END',
];
const cards = SOURCE.map((card, index) => ({ text: card, file: 'test.f', line: index + 1 }));
const from = (number: number) => ({ card: { file: 'test.f', line: number } });

const ERROR = {
  severity: 'error',
  message: `no ${AWKWARD}`,
  hint: 'try another',
  ...cards[3],
  card: SOURCE[3],
  column: 12,
  endColumn: 14,
} as const;

// The frames are 100 mm square, so a coordinate is also a percentage.
const square = (frame: number, ...marks: Frame['marks']) =>
  frameOf('plotter', marks, { frame, width: 100, height: 100 });
const MIDDLE = line(path(10, 50, 90, 50), { ...from(2), width: 1 });
const FRAMES = [
  square(1, MIDDLE, fill(path(20, 70, 40, 70, 40, 90, 20, 90), { ...from(4), colour: '#00c000' })),
  square(2, MIDDLE, text(AWKWARD, 20, 20, from(2))),
  square(4, line(path(10, 20, 90, 20), { ...from(5), width: 1 })),
  frameOf('display', [line(path(9, 9), from(4))]),
];

describe.skipIf(lacks('chromium'))('the viewer', () => {
  const visit = useChromium();

  async function view(frames = FRAMES, choices: Choices = {}, options = DESKTOP, hash = '') {
    const directory = scratch();
    const folder = await open(directory, { format: ['html'], ...choices });
    for (const frame of frames) folder.add(frame);
    const { files } = await folder.finish({ cards, printer: '', ...choices });
    const page = await visit(pathToFileURL(`${directory}/${files[0]}`).href + hash, options);
    await page.locator('#caption', { hasText: 'Frame' }).waitFor();
    return page;
  }

  const expectCaption = (page: Page, caption: string) =>
    expect.poll(() => page.textContent('#caption'), PATIENCE).toBe(caption);
  const expectLitCards = (page: Page, ...lines: number[]) =>
    expect.poll(() => page.locator('.card.lit').allTextContents(), PATIENCE).toEqual(lines.map((n) => SOURCE[n - 1]));

  it("shows the source and the printer's pages as text", async () => {
    const page = await view(FRAMES, { title: AWKWARD, printer: `\fONE\n\f${AWKWARD}\n` });
    expect([await page.title(), await page.textContent('h1')]).toEqual([AWKWARD, AWKWARD]);
    expect(await page.locator('.card').allTextContents()).toEqual(SOURCE);
    await page.keyboard.press('p');
    expect(await page.locator('#printer pre:visible').allTextContents()).toEqual(['ONE\n', `${AWKWARD}\n`]);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('lights the statement that drew the stroke or area under the pointer', async () => {
    const page = await view();
    await expectColour(page, 60, 50, BLACK);
    await expectColour(page, 30, 80, '0,192,0');
    await page.hover('#stage', { position: await positionOf(page, 60, 50.5) });
    await expectLitCards(page, 2, 3);
    expect(await page.textContent('#status')).toBe('test.f:2   CALL JOIN(X,');
    await page.hover('#stage', { position: await positionOf(page, 30, 80) });
    await expectLitCards(page, 4);
    await page.hover('#stage', { position: await positionOf(page, 80, 80) });
    await expectLitCards(page);
  });

  it('lights the strokes of the card under the pointer, and only those', async () => {
    const page = await view();
    await page.locator('.card').nth(2).hover();
    await expectColour(page, 60, 50, LIT);
    expect(await colourAt(page, 30, 80)).not.toBe(LIT);
    await page.hover('h1');
    await expectColour(page, 60, 50, BLACK);
  });

  it('goes to the first frame of a card that is clicked, and holds its light', async () => {
    const page = await view();
    await page.locator('.card').nth(4).click();
    await expectCaption(page, 'Frame 4 of 4');
    await page.hover('h1');
    await expectColour(page, 60, 20, LIT);
  });

  it('works from the keyboard', async () => {
    const page = await view();
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('ArrowDown', 'ArrowDown');
    await expectLitCards(page, 4);
    await expectColour(page, 30, 80, LIT);
    await press('Escape', 'ArrowRight', 'ArrowRight');
    await expectCaption(page, 'Frame 3 of 4, blank');
    await expectColour(page, 60, 50, WHITE);
    await press('End');
    await expectColour(page, 60, 20, BLACK);
    await press('+');
    await expectColour(page, 60, 50 - 30 * 1.5, BLACK);
    await press('0', 'l');
    await expectColour(page, 60, 50, '250,247,236');
    await press('d');
    await expectCaption(page, 'Frame 1');
    expect(await page.inputValue('#device')).toBe('display');
    expect(await page.isVisible('#play')).toBe(false);
  });

  it('zooms about the pointer', async () => {
    const page = await view();
    await page.hover('#stage', { position: await positionOf(page, 30, 72) });
    await page.mouse.wheel(0, -250);
    await page.hover('h1');
    await expectColour(page, 45, 72, '0,192,0');
    await expectColour(page, 30, 66, WHITE);
  });

  it('plays a film to its end', async () => {
    const page = await view();
    await page.click('#look');
    await page.keyboard.press('Space');
    await expectCaption(page, 'Frame 4 of 4');
    await expect.poll(() => page.getAttribute('#play', 'aria-pressed'), PATIENCE).toBe('false');
  });

  it('draws only the thumbnails in sight of a 500-frame film, and opens one', async () => {
    const page = await view(Array.from({ length: 500 }, (_, n) => square(n + 1, line(path(10, n / 5, 90, 50)))));
    await page.keyboard.press('c');
    const last = page.getByRole('button', { name: 'Frame 500', exact: true });
    await last.scrollIntoViewIfNeeded();
    await last.locator('canvas').waitFor();
    expect(await page.locator('#sheet canvas').count()).toBeLessThan(50);
    await last.click();
    await expectCaption(page, 'Frame 500 of 500');
    expect(await page.isVisible('#stage')).toBe(true);
  });

  it('says that a run failed, at the card, and what was assumed', async () => {
    const page = await view(FRAMES, { diagnostics: [ERROR], remarks: [AWKWARD], hasFailed: true });
    await seen(page, '#verdict').toBe('Failed: 1 error');
    await seen(page, '#source mark').toBe('BOX');
    await seen(page, '.card:has(mark) + .said').toBe(`error: no ${AWKWARD}hint: try another`);
    await page.click('#verdict');
    await seen(page, '.remarks li').toBe(AWKWARD);
    await page.getByRole('button', { name: 'test.f:4' }).click();
    expect(await page.isVisible('#source')).toBe(true);
    expect(await page.locator('img').count()).toBe(0);
  });

  it('gives the stage to the messages and the printer when there is no picture', async () => {
    const file = `${scratch()}/index.html`;
    const writer = (await openHtml({ look: 'clean', fps: 24, title: 'test.f' }, writerServices('.'))) as RunWriter;
    const details = { cards, printer: 'ONE\n', diagnostics: [ERROR], hasFailed: true, catalogueLink: '../all.html' };
    await writer.write([], details, (text) => fs.appendFileSync(file, text));
    const page = await visit(pathToFileURL(file).href);
    await seen(page, 'main :is(b, #printer)').toBe('error:\nONE\n');
    await seen(page, ':is(#toolbar, #stage, .tabs button)').toBe('Source');
    expect(await page.getByRole('link', { name: 'Gallery' }).getAttribute('href')).toBe('../all.html');
  });

  it('has no control that would do nothing for one frame of a clean run', async () => {
    const page = await view(FRAMES.slice(0, 1));
    const controls = page.locator(':is(button, select, input, a):visible');
    const ids = await controls.evaluateAll((all) => all.map(({ id }) => id));
    expect(ids).toEqual(['replay', 'look', 'zoom-out', 'zoom-in', 'fit', 'show-source', 'show-keys']);
  });

  it('lists each file of a program, and sets job and data cards apart', async () => {
    const job = { text: '$JOB', file: 'test.f', line: 0, role: 'job' };
    const data = { text: 'CLOUDS 1.5', file: 'test.dat', line: 1, role: 'data' };
    const page = await view(FRAMES, { cards: [job, ...cards, data] });
    await seen(page, '#source h2').toBe('test.f\ntest.dat');
    await seen(page, '.job .card').toBe('$JOB');
    await seen(page, '.data .card:not(.comment)').toBe('CLOUDS 1.5');
  });

  it('keeps the frame and the look in its URL', async () => {
    const page = await view(FRAMES, {}, DESKTOP, '#frame=4&device=plotter');
    await expectCaption(page, 'Frame 4 of 4');
    await page.keyboard.press('Home');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('l');
    await page.waitForURL(/#frame=2&device=plotter&look=period$/);
    await page.reload();
    await expectCaption(page, 'Frame 2 of 4');
    await expectColour(page, 80, 80, '250,247,236');
    await page.evaluate(() => (location.hash = 'frame=x&device=none'));
    await expectCaption(page, 'Frame 1 of 4');
  });

  it('replays the pen in the order of drawing, with the light on its card', async () => {
    const page = await view();
    await expectColour(page, 30, 80, '0,192,0');
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.keyboard.press('r');
    // The line is 80 mm of the pen's 140, and the replay takes 2 seconds.
    await page.clock.runFor(570);
    const colours = [await colourAt(page, 40, 50), await colourAt(page, 60, 50), await colourAt(page, 30, 80)];
    expect(colours).toEqual([BLACK, WHITE, WHITE]);
    await expectLitCards(page, 2, 3);
    await page.clock.runFor(1000);
    await expectLitCards(page, 4);
    await page.clock.runFor(1000);
    await expectColour(page, 30, 80, '0,192,0');
    await expectLitCards(page);
  });

  it('fits a phone, and zooms by pinching', async () => {
    const page = await view(FRAMES, { title: 'a-deck-with-a-very-long-name.f', diagnostics: [ERROR] }, PHONE);
    const [box, { x, y }] = [(await page.locator('#stage').boundingBox())!, await positionOf(page, 30, 72)];
    await expectColour(page, 45, 72, WHITE);
    const screen = await page.context().newCDPSession(page);
    const fingers = (spread: number) => [-1, 1].map((side) => ({ x: box.x + x + side * spread, y: box.y + y }));
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(60) });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectColour(page, 48, 72, '0,192,0');
    await expectColour(page, 52, 72, WHITE);
    expect(await misfits(page)).toEqual([]);
  });
});
