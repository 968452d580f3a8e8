// The built package, bundled as a user would bundle it, and run by a page's own script in Chromium.
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { frameOf, line, path, pictureOf } from '../devices/frames.js';
import { lacks, launchChromium } from '../output/support.js';
import { expectLines, project, SUM, TWO_FRAMES } from '../packaging/support.js';

const SCRIPT = `
  import { renderFrame, runDeck } from 'ghost-fortran';

  // Counts the functions that are made from text, and those that the browser refuses to make.
  const code = { made: 0, refused: 0 };
  globalThis.Function = new Proxy(Function, {
    construct(target, texts) {
      try {
        const made = new target(...texts);
        code.made++;
        return made;
      } catch (error) {
        code.refused++;
        throw error;
      }
    },
  });

  async function work() {
    const { outcome, printer, diagnostics, frames } = runDeck(${JSON.stringify(TWO_FRAMES)});
    const bytes = async (frame, options) => [...(await renderFrame(frame, options))];
    const svg = new TextDecoder().decode(await renderFrame(frames[1], { format: 'svg' }));
    const pngs = [await bytes(frames[0]), await bytes(frames[1], { size: 1500 })];
    const tube = await bytes(${JSON.stringify(frameOf('display', [line(path(20, 30, 120, 30))]))}, { look: 'period' });
    return { outcome, printer, diagnostics, svg, pngs, tube, code };
  }

  if (typeof document === 'undefined') work().then(postMessage, reportError);
  else if (location.search === '?page') globalThis.result = work();
  else {
    globalThis.result = new Promise((resolve, reject) => {
      const worker = new Worker('script.js');
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    });
  }`;

function bundle(script: string) {
  const entryPoints = [project({ 'script.js': script }).at('script.js')];
  return build({ entryPoints, bundle: true, platform: 'browser', write: false, metafile: true, logLevel: 'silent' });
}

/** Serves a page that runs the script, and opens it. */
async function opened(script: string, query = '', headers = {}) {
  const { outputFiles } = await bundle(script);
  const server = http.createServer(({ url }, response) => {
    const [type, body] =
      url === '/script.js'
        ? ['text/javascript', outputFiles[0].text]
        : ['text/html', '<!doctype html><body><script src="script.js"></script>'];
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${query}`);
  return page;
}

test('the package bundles for a browser, with no warning and nothing left outside', async () => {
  const { warnings, metafile } = await bundle(SCRIPT);
  expect(warnings).toEqual([]);
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([]);
});

describe.skipIf(lacks('chromium'))('in Chromium', () => {
  test.each([
    ['page', 'allows'],
    ['page', 'forbids'],
    ['worker', 'allows'],
    ['worker', 'forbids'],
  ])('a deck runs to SVG and PNG in a %s that %s generated code', async (place, policy) => {
    const headers = policy === 'forbids' ? { 'content-security-policy': "script-src 'self'" } : {};
    const page = await opened(SCRIPT, `?${place}`, headers);
    const { svg, pngs, tube, code, ...result } = await page.evaluate(() => globalThis.result);
    expect(result).toEqual({ outcome: 'done', printer: SUM, diagnostics: [] });
    expect([code.made > 0, code.refused > 0]).toEqual([policy === 'allows', policy === 'forbids']);

    await expectLines(Uint8Array.from(pngs[0]), 1);
    await expectLines(Uint8Array.from(pngs[1]), 2);
    expect(Buffer.from(pngs[1]).readUInt32BE(16)).toBe(1500);
    const glow = await pictureOf(Uint8Array.from(tube), frameOf('display', []));
    expect(Math.max(...glow.inkNear(70, 30)) - Math.max(...glow.ground)).toBeGreaterThan(100);

    await page.setContent(`<body style="margin: 0">${svg}`);
    await page.setViewportSize({ width: 1000, height: 1000 });
    await expectLines(await page.locator('svg').screenshot(), 2);
  });

  test("a picture beyond the browser's largest canvas is an error, and not a blank", async () => {
    // Chromium's own bound is above the limit on pixels, so this stands for a browser with a lower one.
    const page = await opened(`
      import { renderFrame } from 'ghost-fortran';
      globalThis.OffscreenCanvas = class extends OffscreenCanvas {
        constructor(width, height) {
          super(width > 4096 ? 1e6 : width, height);
        }
      };
      globalThis.result = renderFrame(${JSON.stringify(frameOf('plotter', []))}, { size: 5000 }).catch(String);`);
    expect(await page.evaluate(() => globalThis.result)).toBe(
      'RangeError: this browser cannot draw 5000 by 5000 pixels: give a smaller size',
    );
  });
});
