// Pages in Chromium, and what is on their stage.
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../output/support.js';
import { until, workspace } from '../support/cli.js';

export const PATIENCE = { timeout: 30_000 };
export const DESKTOP = { viewport: { width: 1300, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };
export const [BLACK, WHITE, LIT] = ['0,0,0', '255,255,255', '31,134,255'];

/** Gives a function that opens a URL. A test fails if the page has an error, or fetches from outside its folder. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());

  return async (url: string, options: BrowserContextOptions = DESKTOP) => {
    const page = await browser.newPage(options);
    const folder = new URL('.', url).href;
    const troubles: string[] = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('request', (request) => {
      if (![folder, 'blob:', 'data:'].some((start) => request.url().startsWith(start))) troubles.push(request.url());
    });
    onTestFinished(async () => {
      const found = [...troubles];
      await page.close();
      expect(found).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** What the reader can see of the elements, which is nothing if they are hidden. */
export const seen = (page: Page, selector: string) =>
  expect.poll(async () => (await page.locator(`${selector}:visible`).allTextContents()).join('\n'), PATIENCE);

/** Where a point of a fitted square frame is within the stage. `x` and `y` are percentages. */
export async function positionOf(page: Page, x: number, y: number) {
  const { width, height } = (await page.locator('#stage').boundingBox())!;
  const scale = (0.96 * Math.min(width, height)) / 100;
  return { x: width / 2 + (x - 50) * scale, y: height / 2 - (y - 50) * scale };
}

export async function colourAt(page: Page, x: number, y: number) {
  const read = (stage: HTMLCanvasElement, at: { x: number; y: number }) =>
    stage.getContext('2d')!.getImageData(at.x, at.y, 1, 1).data.slice(0, 3).join();
  return page.locator('#stage').evaluate(read, await positionOf(page, x, y));
}

export const expectColour = (page: Page, x: number, y: number, colour: string) =>
  expect.poll(() => colourAt(page, x, y), PATIENCE).toBe(colour);

/** The controls that run off the screen, or are too small for a finger. */
export function misfits(page: Page) {
  return page
    .locator(':is(header, #toolbar, .tabs, form) :is(button:not(#verdict), select, a):visible')
    .evaluateAll((all) =>
      all.flatMap((control) => {
        const { left, right, bottom, width, height } = control.getBoundingClientRect();
        const { clientWidth, clientHeight } = document.documentElement;
        const fits = left >= 0 && right <= clientWidth && bottom <= clientHeight && Math.min(width, height) >= 36;
        return fits ? [] : [control.id];
      }),
    );
}

/** Starts `ghostf watch plot.f` in a folder of these files. */
export async function watching(files: Record<string, string>, words = '', env = {}) {
  const space = workspace(files);
  const started = space.start(`watch plot.f ${words}`.trim(), { env: { TMPDIR: workspace().folder, ...env } });
  await until(() => started.output.stdout.endsWith('\n') || started.child.exitCode !== null);
  expect(started.output.stderr).toContain('Watching');
  return { ...space, ...started, url: started.output.stdout.trim() };
}
