import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import type { Frame } from '../../src/devices/frame.js';
import { fill, frameOf, line, path, text } from '../devices/frames.js';
import { lacks, launchChromium, written, type Choices } from './support.js';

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
const PATIENCE = { timeout: 20_000 };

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
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function view(frames = FRAMES, choices: Choices = {}) {
    const { paths } = await written(frames, { format: ['html'], cards, ...choices });
    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    const troubles: string[] = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('request', (request) => request.url().endsWith('index.html') || troubles.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(pathToFileURL(paths[0]).href);
    await page.locator('#caption', { hasText: 'Frame' }).waitFor();
    return page;
  }

  /** Where a point of a fitted frame is, within the stage. */
  async function positionOf(page: Page, x: number, y: number) {
    const { width, height } = (await page.locator('#stage').boundingBox())!;
    const scale = (0.96 * Math.min(width, height)) / 100;
    return { x: width / 2 + (x - 50) * scale, y: height / 2 - (y - 50) * scale };
  }

  async function colourAt(page: Page, x: number, y: number) {
    const read = (stage: HTMLCanvasElement, at: { x: number; y: number }) =>
      stage.getContext('2d')!.getImageData(at.x, at.y, 1, 1).data.slice(0, 3).join();
    return page.locator('#stage').evaluate(read, await positionOf(page, x, y));
  }

  const [BLACK, WHITE, LIT] = ['0,0,0', '255,255,255', '31,134,255'];
  const expectColour = (page: Page, x: number, y: number, colour: string) =>
    expect.poll(() => colourAt(page, x, y), PATIENCE).toBe(colour);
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
    expect(await page.isDisabled('#play')).toBe(true);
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
    await expect.poll(() => page.textContent('#play'), PATIENCE).toBe('Play');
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
});
