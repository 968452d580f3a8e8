// Tapes that pass from one run to another, and films that are interrupted while they are being written.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { until, workspace } from '../support/cli.js';
import { deck } from './decks.js';

/** Frame K has a line from (1, 1) to (2, 1 + K/1000), in inches. */
const film = (frames: number) =>
  deck(
    'CALL FILM16(1)',
    `DO 1 K=1,${frames}`,
    'CALL FRAME',
    'CALL HRDCPY(1)',
    'CALL HRDCPY(0)',
    'CALL POSITN(1.0,1.0)',
    '1 CALL JOIN(2.0,1.0+FLOAT(K)/1000.0)',
    'CALL GREND',
  );
const RETRIEVES = deck('CALL HRDCPY(1)', 'CALL RETRVE(7,3,3)', 'CALL GREND');
const THIRD_LINE = [
  [25.4, 25.4],
  [50.8, 25.4762],
];

function withTape() {
  const space = workspace({ 'a.f': film(5), 'b.f': RETRIEVES });
  expect(space.ghostf('a.f -f json --unit 98=a.ghost').status).toBe(0);
  return { ...space, firstLineOf: (name: string) => JSON.parse(space.read(name)).marks[0].points };
}

test('replay plots chosen frames of tape 98 on another channel', () => {
  const { ghostf, list, firstLineOf } = withTape();
  expect(ghostf('replay a.ghost --frames 3-4 --channel hardcopy -f json -o out').status).toBe(0);
  expect(list('out')).toEqual(['hardcopy-0001.json', 'hardcopy-0002.json']);
  expect(firstLineOf('out/hardcopy-0001.json')).toEqual(THIRD_LINE);
});

test('a tape that could be written can be read, however small the limit on decks', () => {
  const { ghostf, firstLineOf } = withTape();
  expect(ghostf('replay a.ghost -f json -o out --limit file-size=1000').status).toBe(0);
  expect(ghostf('b.f -f json --unit 7=a.ghost --limit file-size=1000').status).toBe(0);
  expect(firstLineOf('b-frames/hardcopy-0001.json')).toEqual(THIRD_LINE);
  expect(ghostf('replay a.ghost --limit tape=1000')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--limit tape=N'),
  });
});

test.each(['run a.f', 'replay a.ghost'])('Ctrl-C closes the film of `%s` with the frames so far', async (command) => {
  const { ghostf, start, at, has, list } = workspace({ 'a.f': film(3000) });
  ghostf('a.f -f pdf --unit 98=a.ghost');
  const { child, ended } = start(`${command} -o out -f gif,pdf`);
  // Other unfinished files come and go before the film is begun.
  const isFilm = (name: string) => {
    try {
      return fs.readFileSync(at(`out/${name}`), 'latin1').startsWith('GIF');
    } catch {
      return false;
    }
  };
  await until(() => has('out') && fs.readdirSync(at('out')).some(isFilm));
  child.kill('SIGINT');
  const { signal, stderr } = await ended;
  expect([signal, list('out')]).toEqual(['SIGINT', ['film16.gif']]);
  expect(stderr).toMatch(/film16\.gif was interrupted, and has only \d+ of 3000[^]*3000 frames drawn\. Kept in out/);
  const GIF_TRAILER = 0x3b;
  expect(fs.readFileSync(at('out/film16.gif')).at(-1)).toBe(GIF_TRAILER);
});
