import fs from 'node:fs';
import { expect, test } from 'vitest';
import { deck, DIVIDES_BY_ZERO, LOOPS, plot, says } from '../cli/decks.js';
import { workspace } from '../support/cli.js';

/** Decks whose baselines have just been made. */
function accepted(decks: Record<string, string>) {
  const space = workspace(Object.fromEntries(Object.entries(decks).map(([name, source]) => [`in/${name}`, source])));
  const regress = (options = '', env = {}) => space.ghostf(`regress in --baseline good ${options}`.trim(), { env });
  expect(regress('--update').status).toBe(0);
  return { ...space, regress };
}

test('decks that do as they did pass, whatever the clock and wherever their cards have moved', () => {
  const { regress, write, list } = accepted({ 'a.f': plot(), 'sub/b.f': says('B'), 'zero.f': DIVIDES_BY_ZERO });
  write('in/a.f', `C     A NEW COMMENT\n${plot()}`);
  expect(regress('--no-jit', { SOURCE_DATE_EPOCH: '5' })).toEqual({
    status: 0,
    stdout: '',
    stderr: '3 decks: 3 same.\n',
  });
  expect([list(), list('good')]).toEqual([
    ['good', 'in'],
    ['a.f.baseline', 'sub', 'zero.f.baseline'],
  ]);
});

test('a mark that moves is named with its card, until it is tolerated or accepted', () => {
  const { regress, write, has, read } = accepted({ 'a.f': plot('1.0') });
  const before = read('good/a.f.baseline');
  // The deck's unit is the inch.
  write('in/a.f', plot('1.01'));
  const { status, stderr } = regress();
  expect([status, has('ghostf-regress.html')]).toEqual([1, true]);
  expect(stderr).toMatch(
    /^a.f: changed\n {2}hardcopy frame \d+: the line at \(0, 0\) has moved by up to 0.254 mm, drawn by in.a.f:4\n/,
  );
  expect([regress('--tolerance 0.3 --update').status, has('ghostf-regress.html')]).toEqual([0, false]);
  expect(read('good/a.f.baseline')).toBe(before);
  expect([regress().status, regress('--update').status, regress().status]).toEqual([1, 0, 0]);
});

test('the printer and the outcome are compared', () => {
  const { regress, write } = accepted({ 'a.f': says('X = 1.000'), 'b.f': says('BEFORE') });
  write('in/a.f', says('X = 1.001'));
  expect(regress().stderr).toContain('printer line 1 differs:\n    - X = 1.000\n    + X = 1.001\n');
  expect(['--printer-rtol 1e-4', '--printer-rtol 1e-2', '--printer-atol 0.01'].map((it) => regress(it).status)).toEqual(
    [1, 0, 0],
  );
  write('in/b.f', DIVIDES_BY_ZERO);
  expect(regress().stderr).toMatch(/b.f: changed\n {2}the outcome is run-error, not done\n {2}in.b.f:4:/);
});

test('a new deck and a vanished one are both reported, in JUnit XML too', () => {
  const { regress, write, at, read, list } = accepted({ 'a.f': says('A'), 'gone.f': says('G') });
  fs.rmSync(at('in/gone.f'));
  write('in/<new>&.f', says('N'));
  write('good/notes.baseline', 'mine');
  expect(regress('--junit reports/junit.xml')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('3 decks: 1 same, 1 new, 1 vanished.'),
  });
  expect(read('reports/junit.xml')).toContain('tests="3" failures="2" errors="0"');
  expect(read('reports/junit.xml')).toMatch(/name="&#60;new&#62;&#38;.f">\s*<failure type="new"/);
  expect(regress('--update').status).toBe(0);
  expect(list('good')).toEqual(['<new>&.f.baseline', 'a.f.baseline', 'notes.baseline']);
});

test('a deck that is only left out has not vanished', () => {
  const { ghostf } = accepted({ 'a.f': says('A'), 'sub/b.f': says('B') });
  for (const paths of ['in/a.f', 'in/*.f', 'in --exclude b.f']) {
    expect(ghostf(`regress ${paths} --baseline good`).stderr).toBe('1 deck: 1 same.\n');
  }
});

test('part of an archive keeps its names, and leaves the other baselines alone', () => {
  const { ghostf, write, list, regress } = accepted({ 'a.f': says('A'), 'b.f': says('TOP'), 'sub/b.f': says('B') });
  for (const paths of ['in/sub', 'in/sub/b.f']) {
    expect(ghostf(`regress ${paths} --baseline good --update`).stderr).toBe('1 deck: 1 same.\n');
  }
  write('in/more/c.f', says('C'));
  expect(ghostf('regress in/more --baseline good --update').stderr).toContain('more/c.f: new');
  expect(list('good')).toEqual(['a.f.baseline', 'b.f.baseline', 'more', 'sub']);
  expect(regress().stderr).toBe('4 decks: 4 same.\n');
});

test.each(['--junit', '--report'])('%s does not replace a deck', (option) => {
  const { ghostf, read } = accepted({ 'a.f': says('A'), 'b.f': says('B') });
  expect(ghostf(`regress --baseline good ${option} in/a.f in/b.f`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('will not replace in/a.f'),
  });
  expect(read('in/a.f')).toBe(says('A'));
});

test('a damaged baseline is placed and can be replaced, and a later one is left alone', () => {
  const { regress, write, read } = accepted({ 'a.f': says('A') });
  write('good/a.f.baseline', read('good/a.f.baseline').replace('print "A"', 'print A'));
  expect(regress()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a.f.baseline:3:1: error: the baseline is damaged/),
  });
  expect([regress('--update').status, regress().status]).toEqual([0, 0]);
  write('good/a.f.baseline', 'ghost-baseline 2\n');
  expect([regress('--update').status, read('good/a.f.baseline')]).toEqual([1, 'ghost-baseline 2\n']);
});

test('a deck that runs out of time cannot be accepted', () => {
  const { regress, write, has } = accepted({ 'a.f': says('A') });
  write('in/loops.f', LOOPS);
  expect(regress('--update --timeout 0.5')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('loops.f: error'),
  });
  expect(has('good/loops.f.baseline')).toBe(false);
});

test('the files that a deck writes are left nowhere', () => {
  const { list } = accepted({ 'a.f': deck("OPEN(1,FILE='made.txt')", 'WRITE(1,*) 1') });
  expect([list(), list('in'), list('good')]).toEqual([['good', 'in'], ['a.f'], ['a.f.baseline']]);
});
