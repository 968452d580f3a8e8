// The commands, options and exit statuses of 0.1.0, through the built command.
import fs from 'node:fs';
import { constants } from 'node:os';
import { describe, expect, test } from 'vitest';
import { deck, DOUBLER, FLOODS_PRINTER, LOOPS, MISTYPED, plot } from '../cli/decks.js';
import { FORMS } from '../deck/forms.js';
import { lacks } from '../output/support.js';
import { until } from '../support/cli.js';
import { SURFACE, userFolder } from './support.js';

describe.each(Object.entries(SURFACE.commands))('every option and choice of %s', (command, options) => {
  const CARDS = ['      WRITE(6,1)', '    1 FORMAT(6H HELLO)', '      END'];
  /** For the options that take a value but have no choices. */
  const VALUES = {
    ...{ '--out': 'out', '--size': '64', '--fps': '12.5', '--columns': '80', '--allow-read': 'decks' },
    ...{ '--data': 'decks/failing.dat', '--unit': '3=results', '--switch': '1,3', '--hardcopy-limit': '5' },
    ...{ '--allow-write': 'decks', '--shard': '1/1', '--exclude': '*.bak', '--jobs': '1', '--timeout': '600' },
    ...{ '--memory': '1024', '--baseline': 'good', '--tolerance': '0.5', '--printer-rtol': '1e-6' },
    ...{ '--printer-atol': '0.5', '--report': 'report.html', '--junit': 'results.xml', '--frames': '1-2' },
  };

  /** Each round gives every option at once, with its next spelling and its next choice. */
  function givenIn(round: number) {
    const next = (list: string[]) => list[round % list.length];
    return Object.entries(options).flatMap(([names, takes]) => {
      const spellings = names.split(', ');
      const name = next(spellings);
      if (name === '--limit') return (takes as string[]).flatMap((limit) => [name, `${limit}=1e6`]);
      if (takes === null) return [name];
      return [name, Array.isArray(takes) ? next(takes) : VALUES[spellings.at(-1)!]];
    });
  }

  const lists = Object.entries(options).filter(([name, takes]) => Array.isArray(takes) && name !== '--limit');
  for (let round = 0; round < Math.max(...lists.map(([, choices]) => choices!.length)); round++) {
    const given = givenIn(round);
    test.skipIf(given.includes('mp4') && lacks('ffmpeg'))(`round ${round + 1}`, () => {
      const form = Object.values(FORMS).find(([format]) => given.includes(format));
      const { ghostf, read, list } = userFolder(form && { 'a.f': form[1](CARDS) });
      const { stdout, ...ending } = ghostf([command, form ? 'a.f' : 'figure.ghost', ...given]);
      expect(ending).toEqual({ status: 0, stderr: expect.not.stringContaining('error') });
      if (command === 'run') expect(stdout).toContain('HELLO');
      if (command === 'batch') expect(read('out/a.f/printer.txt')).toContain('HELLO');
      if (command === 'regress') expect(read('good/a.f.baseline')).toContain('HELLO');
      if (command === 'replay') {
        const format = given[given.findIndex((word) => ['-f', '--format'].includes(word)) + 1];
        expect(list('out')).toContainEqual(expect.stringMatching(new RegExp(`\\.${format}$`)));
      }
    });
  }

  test('is joined by --help', () => {
    const { ghostf } = userFolder();
    for (const words of [`${command} -h`, `${command} --help`, `help ${command}`]) {
      expect(ghostf(words)).toMatchObject({ status: 0, stdout: expect.stringContaining(`ghostf ${command}`) });
    }
  });
});

test.each(['-V', '--version'])('%s prints the version alone', (option) => {
  expect(userFolder().ghostf(option)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\S+\n$/) });
});

describe('an option keeps its meaning', () => {
  const printing = (list: string, ...before: string[]) => deck(...before, `WRITE(6,9) ${list}`, '9 FORMAT(1X,I15)');
  const POWER = printing('N', 'N=1', 'DO 1 I=1,35', '1 N=2*N');
  const EMPTY_LOOP = printing('N', 'N=0', 'K=0', 'DO 1 I=1,K', '1 N=N+1');
  const OVERRUN = printing('J(K)', 'COMMON J(2),L', 'L=7', 'K=3');
  const WIDE = `${'      N=1'.padEnd(72)}+2\n${printing('N')}`;

  test.each([
    ['--machine kdf9', POWER, 2 ** 35],
    ['--machine pdp10', POWER, -(2 ** 35)],
    ['--machine ibm360', POWER, 0],
    ['--std f66', EMPTY_LOOP, 1],
    ['--std f77', EMPTY_LOOP, 0],
    ['--columns 72', WIDE, 1],
    ['--columns 80', WIDE, 3],
    ['--subscripts block', OVERRUN, 7],
    ['--data decks/failing.dat', DOUBLER, 84],
    ['--data -', DOUBLER, 10],
    ['--unit 2=decks/failing.dat', printing('N', 'READ(2,*) N'), 42],
    ['--switch 1,3', printing('10*J+K', 'CALL SSWTCH(2,J)', 'CALL SSWTCH(3,K)'), 21],
  ])('%s', (words, source, number) => {
    const { status, stdout } = userFolder({ 'a.f': source }).ghostf(`a.f ${words}`, { input: '    5\n' });
    expect([status, stdout.trim()]).toEqual([0, String(number)]);
  });

  test.each([
    ['--subscripts strict', OVERRUN],
    ['--limit printer=100', FLOODS_PRINTER],
    ['--limit seconds=0.1', LOOPS],
  ])('%s stops a run', (words, source) => {
    expect(userFolder({ 'a.f': source }).ghostf(`a.f -f json ${words}`).status).toBe(1);
  });

  test('--allow-read and --allow-write', () => {
    const [given, made] = ['given', 'made'].map(() => userFolder());
    const opening = (unit: number, file: string) => `${' '.repeat(6)}OPEN(${unit},FILE='${file}')\n`;
    const opens = opening(1, given.at('decks/failing.dat')) + opening(2, made.at('copy'));
    const { ghostf } = userFolder({ 'a.f': opens + deck('READ(1,*) N', "WRITE(2,'(I3)') N") });
    const [read, write] = [`--allow-read=${given.folder}`, `--allow-write=${made.folder}`];
    const statusWith = (...words: string[]) => ghostf(['a.f', '--columns', '999', ...words]).status;
    expect([statusWith(read), statusWith(write), statusWith(read, write)]).toEqual([1, 1, 0]);
    expect(made.read('copy')).toBe(' 42\n');
  });

  test('the pictures have their names, in NAME-frames', () => {
    const { ghostf, list, at } = userFolder();
    ghostf('decks/figure.f --unit 7=tape -f png,svg,pdf,json,hpgl,gif,html --size 200');
    const stills = [1, 2].flatMap((n) => ['hpgl', 'json', 'png', 'svg'].map((it) => `plotter-000${n}.${it}`));
    expect(list('figure-frames')).toEqual(['index.html', ...stills, 'plotter.gif', 'plotter.pdf']);
    expect(fs.readFileSync(at('figure-frames/plotter-0001.png')).readUInt32BE(16)).toBe(200);
  });

  test('--channel and --frames', () => {
    const { ghostf, list } = userFolder();
    ghostf('replay figure.ghost --frames 2 --channel film35,display');
    expect(list('figure-frames').map((name) => name.replace(/-\d{4}/, ''))).toEqual(['display.png', 'film35.png']);
  });

  test('--exclude and --shard', () => {
    const { ghostf, json } = userFolder();
    ghostf('batch decks -o out -f json --exclude failing.* --shard 2/3');
    expect(json('out/manifest.json').totals).toMatchObject({ decks: 3, done: 1, pending: 2 });
  });

  test.each([
    ['--tolerance 0.6', 'JOIN(12.0,9.0)', 'JOIN(12.05,9.0)'],
    ['--printer-rtol 0.02', '1.0/3.0', '1.01/3.0'],
    ['--printer-atol 0.004', '1.0/3.0', '1.01/3.0'],
    ['--update', '2HHI', '2HHO'],
  ])('%s lets a change pass', (words, was, now) => {
    const { ghostf, read, write } = userFolder();
    write('decks/figure.f', read('decks/figure.f').replace(was, now));
    const regress = 'regress decks/figure.f --baseline baselines';
    expect([ghostf(regress).status, ghostf(`${regress} ${words}`).status]).toEqual([1, 0]);
  });
});

describe('the exit status', () => {
  const { exitStatuses } = SURFACE;

  test.each([
    ['done', 'run decks/figure.f -f json'],
    ['done', 'check decks/failing.f'],
    ['runError', 'run decks/failing.f'],
    ['failedDeck', 'batch decks/failing.f -o out'],
    ['failedDeck', 'regress plot.f --baseline baselines'],
    ['usage', 'run plot.f --no-such-option'],
    ['unreadable', 'run absent.f'],
    ['unreadable', 'replay absent.ghost'],
    ['sourceError', 'run mistyped.f'],
    ['sourceError', 'check mistyped.f'],
  ])('is that for %s from ghostf %s', (ending, words) => {
    expect(userFolder({ 'mistyped.f': MISTYPED, 'plot.f': plot() }).ghostf(words).status).toBe(exitStatuses[ending]);
  });

  test('is that for closedPipe when the reader has gone', () => {
    const { shell } = userFolder({ 'a.f': FLOODS_PRINTER });
    expect(shell('set -o pipefail; $GHOSTF a.f -f json | head -n 1').status).toBe(exitStatuses.closedPipe);
  });

  test.each([
    ['interrupted', 'SIGINT', 'run a.f', 'out'],
    ['terminated', 'SIGTERM', 'batch a.f', 'out/a.f'],
  ] as const)('is that for %s after %s', async (ending, sent, words, folder) => {
    const { start, has } = userFolder({ 'a.f': LOOPS });
    const { child, ended } = start(`${words} -f json -o out`);
    await until(() => has(`${folder}/hardcopy-0000.json`));
    child.kill(sent);
    const { status, signal } = await ended;
    // As a shell shows it.
    expect(status ?? 128 + constants.signals[signal!]).toBe(exitStatuses[ending]);
  });
});
