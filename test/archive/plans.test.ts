import { expect, test } from 'vitest';
import { deck, DOUBLER, says } from '../cli/decks.js';
import { archive, routine } from './folders.js';

const PASSES_ON = deck('READ(5,1) N', '1 FORMAT(I5)', "OPEN(3,FILE='SQUARE')", 'WRITE(3,1) N*N');
const TAKES_UP = deck("OPEN(3,FILE='SQUARE',STATUS='OLD')", 'READ(3,1) N', '1 FORMAT(I5)', 'WRITE(6,1) N+1');

test("a plan states a program's files, and each data set is a run of its own", () => {
  const { batch, entries, printed } = archive({
    'main.f': deck('CALL GREET'),
    'a.f': routine('GREET', 'A'),
    'b.f': routine('GREET', 'B'),
    'twice.f': DOUBLER,
    'sets/small': '    3\n',
    'sets/large': '  999\n',
    'ghostf.toml':
      `[programs.greeter]\nfiles = ["main.f", "b.f"]\n` + `[programs."twice.f"]\ndata = ["sets/small", "sets/large"]\n`,
  });
  expect(batch().status).toBe(0);
  expect(Object.keys(entries()).map((name) => `${name} ${printed(name)}`)).toEqual([
    'greeter B',
    'twice.f/large 1998',
    'twice.f/small 6',
  ]);
});

test('the programs of a sequence run in order and pass their files on, in batch, run and regress', () => {
  const { batch, printed, ghostf, list } = archive({
    'z.f': PASSES_ON,
    'a.f': TAKES_UP,
    seed: '   12\n',
    'ghostf.toml': `[sequences.both]\nsteps = [{ program = "z.f", data = "seed" }, { program = "a.f" }]\n`,
  });
  expect([batch().status, printed('both')]).toEqual([0, '145']);
  expect(ghostf('run in').stdout.trim()).toBe('145');
  ghostf('regress in --baseline good --update');
  expect([list('good'), ghostf('regress in --baseline good').status]).toEqual([['both.baseline'], 0]);
  expect(list('in')).toEqual(['a.f', 'ghostf.toml', 'seed', 'z.f']);
});

test("a plan's options hold below its folder, the command line wins, and a change runs the deck again", () => {
  const { batch, ran, entries, write } = archive({
    'below/m.f': deck('CALL LOST'),
    'ghostf.toml': '[options]\nmissing = "skip"\n',
  });
  expect([batch().status, batch('--missing stop').status, batch().status]).toEqual([0, 1, 0]);
  write('in/ghostf.toml', '[options]\nmissing = "error"\n');
  expect([ran(), entries()['below/m.f'].outcome]).toEqual([1, 'source-error']);
});

test.each([
  ['[programs."m.f"]\nfils = "m.f"', 'ghostf.toml:2:1', 'fils has no meaning here'],
  ['[programs.p]\n\nfiles = ["m.f", "n.f"]', 'ghostf.toml:3:18', 'there is no file n.f'],
  ['[options]\nmachine = "eniac"', 'ghostf.toml:2:1', 'eniac'],
  ['[options]\nallow-read = "/"', 'ghostf.toml:2:1', 'allow-read'],
  ['[programs."m.f"]\ndata = "../secret"', 'ghostf.toml:2:9', 'is outside the folder of this file'],
  ['[options]\nmissing = skip', 'ghostf.toml:2:11', 'this is not TOML'],
  ['[sequences.s]\nsteps = []', 'ghostf.toml:2:1', 'needs a list of steps'],
])('a mistake in a plan is placed: %j', (plan, place, words) => {
  const { batch, has } = archive({ 'm.f': says('A'), 'ghostf.toml': plan });
  const { status, stderr } = batch();
  expect(stderr).toContain(place);
  expect(stderr).toContain(words);
  expect([status, has('out/m.f')]).toEqual([2, false]);
});

test('a plan saved by a Windows editor reads the same', () => {
  const plan = Buffer.from('\uFEFF[options]\r\nmissing = "skip"\r\n', 'utf16le');
  expect(archive({ 'm.f': deck('CALL LOST'), 'ghostf.toml': plan }).batch().status).toBe(0);
});
