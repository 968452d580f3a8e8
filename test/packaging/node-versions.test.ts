// Every command and format, and the library, on the Node that GHOSTF_TEST_NODE names, or else on this one.
// .ci/nodes runs this file for the lowest version and for the newest.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacks, tool } from '../output/support.js';
import { expectLines, PACKAGE, project, SUM, TWO_FRAMES } from './support.js';

const GHOSTF = path.join(PACKAGE, 'bin/ghostf.js');
const NODE = process.env.GHOSTF_TEST_NODE ?? process.execPath;
/** With no older Node to hand, this one is made to refuse what they refuse. Workers take the flag from here too. */
const AS_OLDER = ['--no-experimental-require-module'].filter(
  (flag) => NODE === process.execPath && process.allowedNodeEnvironmentFlags.has(flag),
);

function setUp(files = {}) {
  const space = project({ 'a.f': TWO_FRAMES, ...files });
  /** Gives standard output, and expects success with no warning from Node. */
  function node(words: string[], variables = {}) {
    const env = { ...process.env, NODE_OPTIONS: AS_OLDER.join(' '), ...variables };
    const { status, stdout, stderr } = spawnSync(NODE, words, { cwd: space.folder, env, encoding: 'utf8' });
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.not.stringMatching(/\(node:\d+\)/) });
    return stdout;
  }
  return { ...space, node, ghostf: (words: string, variables = {}) => node([GHOSTF, ...words.split(' ')], variables) };
}

const textOf = (folder: string, name: string) => fs.readFileSync(path.join(folder, name), 'utf8');

async function expectStills(folder: string) {
  for (const frame of [1, 2] as const) {
    await expectLines(fs.readFileSync(path.join(folder, `plotter-000${frame}.png`)), frame);
  }
}

function expectFilm(file: string) {
  const count = ['-count_frames', '-show_entries', 'stream=nb_read_frames', '-of', 'csv=p=0'];
  expect(String(tool('ffprobe', ...count, file)).trim()).toBe('2');
}

/** For each format, the programs that read it, and what its folder must hold. */
const READINGS: Record<string, [programs: string[], check: (folder: string) => unknown]> = {
  png: [[], expectStills],
  svg: [[], (folder) => expect(textOf(folder, 'plotter-0002.svg')).toContain('M20 164L120 164')],
  json: [[], (folder) => expect(textOf(folder, 'plotter-0002.json')).toContain('[[20,90],[120,90]]')],
  // Forty of the plotter's units make a millimetre.
  hpgl: [[], (folder) => expect(textOf(folder, 'plotter-0002.hpgl')).toContain('4800,3600')],
  html: [[], (folder) => expect(textOf(folder, 'index.html')).toContain('CALL REDPEN')],
  gif: [['ffprobe'], (folder) => expectFilm(path.join(folder, 'plotter.gif'))],
  mp4: [['ffmpeg', 'ffprobe'], (folder) => expectFilm(path.join(folder, 'plotter.mp4'))],
  pdf: [
    ['pdftoppm'],
    (folder) => expectLines(tool('pdftoppm', '-png', '-f', '2', '-singlefile', path.join(folder, 'plotter.pdf')), 2),
  ],
};

/** Taken from the command, so that a new format is run here even before it has a reading above. */
function formats() {
  const help = execFileSync(NODE, [GHOSTF, 'run', '--help'], { encoding: 'utf8' }).replace(/\s+/g, ' ');
  return /--format <list> any of (.*?), with commas/.exec(help)![1].split(', ');
}

describe.each(formats())('--format %s', (format) => {
  const expectSomeFile = (folder: string) =>
    expect(fs.readdirSync(folder)).toContainEqual(expect.stringMatching(new RegExp(`\\.${format}$`)));
  const [programs, check] = READINGS[format] ?? [[], expectSomeFile];

  test.skipIf(lacks(...programs))('is written by run and by batch', async () => {
    const { ghostf, at } = setUp();
    expect(ghostf(`run a.f -f ${format} -o run`)).toBe(SUM);
    await check(at('run'));
    ghostf(`batch a.f -f ${format} -o batch`);
    await check(at('batch/a.f'));
  });
});

test('PNG is drawn by the canvas package that every installation has', async () => {
  const { ghostf, at } = setUp();
  ghostf('run a.f -o out --size 3000', { GHOSTF_CANVAS: '@napi-rs/canvas' });
  await expectStills(at('out'));
});

test('check, replay and regress', async () => {
  const { ghostf, at, read } = setUp();
  ghostf('check a.f');
  ghostf('run a.f -f json --unit 98=a.ghost');
  ghostf('replay a.ghost -o out');
  await expectStills(at('out'));
  ghostf('regress a.f --baseline good --update');
  expect(read('good/a.f.baseline')).toContain(SUM.trim());
  ghostf('regress a.f --baseline good --report report.html --junit results.xml');
  expect(read('results.xml')).toMatch(/tests="1" failures="0"/);
});

test('the library', async () => {
  const { node, folder } = setUp({
    'user.js': `
      import fs from 'node:fs';
      import { renderFrame, runDeck } from 'ghost-fortran';
      const { printer, frames } = runDeck(fs.readFileSync('a.f'));
      for (const frame of frames) fs.writeFileSync('plotter-000' + frame.frame + '.png', await renderFrame(frame));
      process.stdout.write(printer);`,
  });
  expect(node(['user.js'])).toBe(SUM);
  await expectStills(folder);
});
