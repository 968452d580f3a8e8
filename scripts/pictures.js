// Makes docs/pictures/ from the decks in programs/ and in the guide. Build first.
// Name some pictures to make only those.
// The picture of the viewer needs Chromium: set CHROMIUM to its path if it is not on PATH as `chromium`.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { chromium } from 'playwright-core';
import { guideDecks } from './guide-decks.js';

/** The date in each frame's annotation. */
const CLOCK = String(Date.UTC(2026, 11, 1, 9, 30) / 1000);
const SMALL = '--size 640';
const PERIOD = `--look period ${SMALL}`;
const MAGNIFIED = '--look period --size 4800';
const FILM = '--look period --size 280 --fps 12';
const FIRST_SHEET = 'hardcopy-0001.png';
/** A detail's size in pixels. */
const DETAIL = { width: 320, height: 240 };

const still = (name, options = SMALL, file = FIRST_SHEET) => ({ deck: `${name}.f`, options, file });
const listing = (number, options = '--size 480', file = FIRST_SHEET) => ({
  ...still('guide', options, file),
  source: guideDecks()[number - 1],
});

/**
 * Under each picture's name: the deck, the options, and the file to take from the run. `first` is a statement to put
 * before the deck's first call, and `corner` is where a detail starts, in fractions of the picture from its top left.
 */
const PICTURES = {
  'gallery-flux-surfaces.png': still('flux-surfaces'),
  'gallery-radiation-belt.png': still('radiation-belt', `${PERIOD} --channel film35`, 'film35-0001.png'),
  'gallery-aerofoil.png': still('aerofoil', SMALL, 'plotter-0001.png'),
  'gallery-gamma-relief.png': still('gamma-relief'),
  'gallery-seismogram.png': still('seismogram', '--size 900', 'plotter-0000.png'),
  'gallery-old-and-new.png': still('old-and-new', SMALL, 'plotter-0000.png'),
  'gallery-limit-cycle.png': still('limit-cycle', SMALL, 'tek4010-0000.png'),
  'storage-tube.png': still('limit-cycle', PERIOD, 'tek4010-0000.png'),
  'gallery-atmosphere.png': still('atmosphere', '--size 900', 'paper-0000.png'),
  'gallery-newton.png': still('newton', '--size 720', 'paper-0000.png'),
  'gallery-lorenz.png': still('lorenz', SMALL, 'paper-0000.png'),
  'black-body.png': still('black-body', '--size 900', 'paper-0000.png'),
  'diffraction.png': still('diffraction', '--size 900', 'paper-0000.png'),
  'equations.png': still('equations'),
  'aerials.png': still('aerials', PERIOD),
  'resonance.png': still('resonance'),
  'typing.png': still('typing'),
  'sampler.png': still('sampler'),
  'character-sets.png': still('character-sets', SMALL, 'hardcopy-0005.png'),
  'trapping.gif': { deck: 'trapping.f', options: FILM, file: 'film16.gif' },
  'guide-1.png': listing(1),
  'guide-2.png': listing(2),
  'guide-3.png': listing(3),
  'guide-4.gif': listing(4, '--look period --size 200', 'film16.gif'),
  'bessel.png': { deck: 'bessel.f', options: '--size 900', file: 'hardcopy-0001.png' },
  'permanent.png': { deck: 'bessel.f', options: PERIOD, file: 'hardcopy-0001.png' },
  'instant.png': { deck: 'bessel.f', first: 'CALL QUICK', options: PERIOD, file: 'hardcopy-0001.png' },
  'film35.png': { deck: 'bessel.f', options: `${PERIOD} --channel film35`, file: 'film35-0001.png' },
  'film16.gif': { deck: 'stored-film.f', options: FILM, file: 'film16.gif' },
  'plotter.png': { deck: 'two-plotters.f', options: PERIOD, file: 'plotter-0001.png' },
  'display.png': { deck: 'two-plotters.f', options: `${PERIOD} --channel display`, file: 'display-0001.png' },
  'recorder-detail.png': { deck: 'bessel.f', options: MAGNIFIED, file: 'hardcopy-0001.png', corner: [0.175, 0.225] },
  'plotter-detail.png': { deck: 'two-plotters.f', options: MAGNIFIED, file: 'plotter-0001.png', corner: [0.5, 0.4] },
  'display-detail.png': {
    deck: 'two-plotters.f',
    options: `${MAGNIFIED} --channel display`,
    file: 'display-0001.png',
    corner: [0.13, 0.03],
  },
  'viewer.png': { deck: 'bessel.f', options: '--look clean', file: 'index.html' },
};

function run({ deck, source, first, options, file }, directory) {
  source ??= fs.readFileSync(path.join(directory, deck), 'utf8');
  fs.writeFileSync(path.join(directory, deck), first ? source.replace(/^ {6}CALL /m, `      ${first}\n$&`) : source);
  const words = ['run', deck, '-o', 'frames', '-f', path.extname(file).slice(1), ...options.split(' ')];
  execFileSync(process.execPath, [path.resolve('bin/ghostf.js'), ...words], {
    cwd: directory,
    env: { ...process.env, SOURCE_DATE_EPOCH: CLOCK },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return path.join(directory, 'frames', file);
}

async function detailOf(file, [across, down]) {
  const image = await loadImage(file);
  const canvas = createCanvas(DETAIL.width, DETAIL.height);
  canvas.getContext('2d').drawImage(image, -Math.round(across * image.width), -Math.round(down * image.height));
  return canvas.encode('png');
}

async function screenshotOf(file) {
  const candidates = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? candidates.find(fs.existsSync);
  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
  try {
    const page = await browser.newPage({ viewport: { width: 1240, height: 700 } });
    await page.goto(pathToFileURL(file).href);
    await page.locator('#caption', { hasText: 'Frame' }).waitFor();
    await page.locator('.card', { hasText: 'CALL GRAPHF' }).first().hover();
    await page.locator('.card.lit').waitFor();
    return await page.screenshot();
  } finally {
    await browser.close();
  }
}

function contentsOf(file, corner) {
  if (file.endsWith('.html')) return screenshotOf(file);
  return corner === undefined ? fs.readFileSync(file) : detailOf(file, corner);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ghostf-pictures-'));
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PICTURES)) {
    const picture = PICTURES[name];
    if (picture === undefined) throw new Error(`there is no picture called ${name}`);
    fs.cpSync('programs', scratch, { recursive: true });
    fs.writeFileSync(path.join('docs', 'pictures', name), await contentsOf(run(picture, scratch), picture.corner));
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
