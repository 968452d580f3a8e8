// From a save of the Bessel deck to its picture on the page of `ghostf watch`, beside a fresh `ghostf run`.
// Build first. It needs Chromium: set CHROMIUM to its path if it is not on PATH as `chromium`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { GHOSTF, measure, ratio, scratch, scratchFile, seconds, table } from './measure.js';

const ROUNDS = 21;
/** Milliseconds, for the page to finish with one save before the fresh run is timed, and the other way about. */
const REST = 300;

const BESSEL = fs.readFileSync(new URL('../programs/bessel.f', import.meta.url), 'utf8');
const edition = (number) => BESSEL.replace('26HGRAPHS', `26H${String(number).padStart(6, '0')}`);
const now = () => performance.timeOrigin + performance.now();

/** Runs in the page. It gives the time at which the stage has the pixels of the edition with this text. */
function pictureOf(text) {
  const { document, CanvasRenderingContext2D } = globalThis;
  const { prototype } = CanvasRenderingContext2D;
  const { drawImage } = prototype;
  globalThis.drawn = new Promise((resolve) => {
    prototype.drawImage = function (...given) {
      drawImage.apply(this, given);
      const { body } = document;
      if (body.matches('.running, .old') || !document.getElementById('source').textContent.includes(text)) return;
      // A canvas puts off its work until its pixels are wanted.
      this.getImageData(0, 0, 1, 1);
      prototype.drawImage = drawImage;
      resolve(performance.timeOrigin + performance.now());
    };
  });
}

async function saveToPicture(page, deck, number) {
  await page.evaluate(pictureOf, `26H${String(number).padStart(6, '0')}`);
  const saved = now();
  fs.writeFileSync(deck, edition(number));
  return { seconds: ((await page.evaluate(() => globalThis.drawn)) - saved) / 1000 };
}

const median = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];

const deck = scratchFile('watched/bessel.f', edition(0));
scratchFile('bessel.f', BESSEL);
const watch = spawn(GHOSTF[0], [GHOSTF[1], 'watch', deck], { cwd: scratch, stdio: ['ignore', 'pipe', 'ignore'] });
const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'chromium'));
const executablePath = process.env.CHROMIUM ?? candidates.find(fs.existsSync);
let browser;
try {
  const [url] = await once(watch.stdout, 'data');
  browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-background-networking'] });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(String(url).trim());
  await page.locator('#caption', { hasText: 'Frame' }).waitFor();
  const [saves, runs] = [[], []];
  for (let round = 1; round <= ROUNDS; round++) {
    await pause(REST);
    saves.push(await saveToPicture(page, deck, round));
    await pause(REST);
    runs.push(measure([[...GHOSTF, 'run', 'bessel.f']]));
  }
  const row = table('The Bessel deck', 'Time', 'Against a fresh run');
  row('A fresh `ghostf run`, to its PNG', seconds(median(runs)), ratio(median(runs), median(runs)));
  row('The first save, to its picture', seconds(saves[0]), ratio(saves[0], median(runs)));
  row(`The median of ${ROUNDS} saves`, seconds(median(saves)), ratio(median(saves), median(runs)));
} finally {
  await browser?.close();
  watch.kill();
}
