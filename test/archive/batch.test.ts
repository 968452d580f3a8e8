import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/common/version.js';
import { deck, DIVIDES_BY_ZERO, DOUBLER, FLOODS_PRINTER, line, LOOPS, MISTYPED, plot, says } from '../cli/decks.js';
import { until } from '../support/cli.js';
import { archive } from './folders.js';

test('each deck gets its frames, listing and diagnostics, and an entry in the manifest', () => {
  const { ghostf, manifest, entries, read, list } = archive({
    'a.f': plot(),
    'old/DOUBLE': DOUBLER,
    'old/DOUBLE.DAT': '   21\n',
    'typo.f': MISTYPED,
    'zero.f': DIVIDES_BY_ZERO,
    'letter.txt': 'Dear Sir,\nNo.\n',
    README: 'About these decks\n',
    '.hidden': '',
  });
  const { status, stdout, stderr } = ghostf('batch in -o out');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('4 decks: 2 done, 2 failed; 1 frame.');
  expect(manifest()).toMatchObject({
    ...{ format: 'ghost-batch', version: 1, ghostf: VERSION, options: { format: ['png'] } },
    decks: [
      {
        name: 'a.f',
        outcome: 'done',
        sha256: createHash('sha256').update(plot()).digest('hex'),
        frames: { hardcopy: 1 },
      },

      { name: 'old/DOUBLE', outcome: 'done' },
      { name: 'typo.f', outcome: 'source-error', error: { file: 'in/typo.f', line: 1 } },
      { name: 'zero.f', outcome: 'run-error', error: { line: 4 } },
    ],
    ignored: [
      { name: 'README' },
      { name: 'letter.txt', reason: 'text that is not FORTRAN' },
      { name: 'old/DOUBLE.DAT' },
    ],
  });
  for (const [name, { files }] of Object.entries(entries())) expect(files.toSorted()).toEqual(list(`out/${name}`));
  expect([read('out/old/DOUBLE/printer.txt').trim(), read('out/zero.f/printer.txt')]).toEqual(['42', 'BEFORE\n']);
  expect(read('out/typo.f/diagnostics.txt')).toMatch(/^in.typo.f:1:\d+: error: .*\n.*X=\(1\n/);
});

test('a deck that misbehaves is stopped by its limit, keeps what it made, and does not harm the rest', () => {
  const drawing = ['CALL HRDCPY(1)', ...line(), 'CALL FRAME'];
  const { batch, entries, read, at } = archive({
    'a-loops.f': LOOPS,
    'b-prints.f': FLOODS_PRINTER,
    'c-films.f': deck('CALL FILM16(1)', '1 CONTINUE', ...line(), 'CALL FRAME', 'GO TO 1'),
    'd-grows.f': deck(...drawing, '1 X=X+1.0', 'CALL POINT(1.0+SIN(X),1.0)', 'CALL JOIN(1.0,1.0+COS(X))', 'GO TO 1'),
    'e-sound.f': plot(),
  });
  const limits = '--limit printer=1000 --limit frames=5 --limit marks=1e9 --limit points=1e9';
  expect(batch(`--jobs 1 --memory 64 --timeout 100 --exclude a-* ${limits}`).status).toBe(1);
  expect(batch(`--jobs 1 --memory 64 --timeout 0.5 ${limits}`).stderr).toContain('Ran 1 deck,');
  expect(Object.values(entries()).map(({ outcome, limit, frames }) => [outcome, limit, frames])).toEqual([
    ['run-error', 'seconds', { hardcopy: 1 }],
    ['run-error', 'printer', { hardcopy: 1 }],
    ['run-error', 'frames', { film16: expect.any(Number) }],
    ['run-error', 'memory', { hardcopy: 1 }],
    ['done', undefined, { hardcopy: 1 }],
  ]);
  expect(read('out/a-loops.f/printer.txt')).toBe('STARTED\n');
  expect(read('out/b-prints.f/printer.txt').length).toBeGreaterThan(900);
  expect(read('out/d-grows.f/diagnostics.txt')).toContain('--memory');
  for (const { name, files } of Object.values(entries())) {
    expect(files.filter((file) => !fs.existsSync(at(`out/${name}/${file}`)))).toEqual([]);
  }
});

test('no state passes from one deck to the next', () => {
  const counts = deck(
    ...['COMMON N', 'READ(3,1) M', 'N=N+M', 'REWIND 3', 'WRITE(3,1) 99', 'WRITE(6,1) N', '1 FORMAT(I4)'],
    ...['CALL HRDCPY(1)', ...line(), 'CALL DENSTY(2)', 'CALL BROKEN(1,1,1,1)', 'CALL FRAME'],
  );
  const { ghostf, write, read, list } = archive({ 'a.f': counts, 'b.f': counts });
  write('tape', '   7\n');
  ghostf('batch in -o out -f svg --jobs 1 --unit 3=tape', { env: { SOURCE_DATE_EPOCH: '0' } });
  const results = (name: string) => list(`out/${name}`).map((file) => read(`out/${name}/${file}`).replaceAll(name, ''));
  expect(results('b.f')).toEqual(results('a.f'));
  expect(['out/b.f/printer.txt', 'tape', 'out/b.f/tape'].map((file) => read(file).trim())).toEqual(['7', '7', '99']);
});

describe('run again', () => {
  test('it runs only the decks for which something has changed', () => {
    const { ran, batch, write, at, entries } = archive({
      'a.f': plot(),
      'double.f': DOUBLER,
      'includes.f': deck("INCLUDE 'PART.INC'"),
    });
    expect([ran(), ran(), batch().status]).toEqual([3, 0, 1]);
    const changes = [
      () => write('in/a.f', plot('2.0')),
      () => write('in/double.dat', '    1\n'),
      () => write('in/double.dat', '    2\n'),
      () => write('in/part.inc', '      X = 1\n'),
      () => fs.rmSync(at(`out/a.f/${entries()['a.f'].files[0]}`)),
      () => write('out/a.f/.ghostf-deck', '{"format":'),
    ];
    for (const change of changes) expect([change(), ran()], String(change)).toEqual([undefined, 1]);
    expect([batch().status, ran('--timeout 99'), ran('--force'), ran('--machine unix')]).toEqual([0, 0, 3, 3]);
  });

  test("it leaves no stale frame, and keeps the user's own files", () => {
    const { batch, write, list } = archive({ 'a.f': `*JOB A\n${plot()}*JOB B\n${plot()}` });
    batch();
    expect(list('out/a.f')).toContain('job-2');
    write('out/a.f/notes.txt', 'mine');
    write('in/a.f', MISTYPED);
    batch();
    expect(list('out/a.f')).toEqual(['diagnostics.txt', 'notes.txt', 'printer.txt']);
  });

  test.each(['SIGINT', 'SIGTERM'] as const)('it carries on after %s', async (signal) => {
    const { start, has, entries, write, ran } = archive({ 'a.f': plot(), 'b.f': LOOPS, 'c.f': plot() });
    const { child, ended } = start('batch in -o out -f json --jobs 1');
    await until(() => has('out/b.f/.ghostf-files'));
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stderr: expect.stringContaining('2 not run yet') });
    expect(Object.values(entries()).map(({ outcome }) => outcome)).toEqual(['done', 'pending', 'pending']);
    write('in/b.f', plot());
    expect(ran()).toBe(2);
  });
});

test('shards that run at once give the same manifest and gallery as one batch', async () => {
  const decks = Array.from({ length: 10 }, (_, at) => [`${at}.f`, at === 4 ? MISTYPED : plot(`1.${at}`)]);
  const { start, ghostf, read, manifest, ran } = archive(Object.fromEntries(decks));
  const shard = (index: number) => start(`batch in -o out -f json --jobs 1 --shard ${index}/3`).ended;
  expect((await shard(1)).status).toBe(0);
  expect(manifest().totals).toMatchObject({ decks: 10, done: 4, pending: 6 });
  expect((await Promise.all([shard(2), shard(3)])).map(({ status }) => status)).toEqual([1, 0]);
  ghostf('batch in -o whole -f json');
  for (const file of ['manifest.json', 'index.html']) expect(read(`out/${file}`)).toBe(read(`whole/${file}`));
  expect(ran()).toBe(0);
});

test.each([
  ['in', ['one/a.f', 'one/b.for', 'two/a.f']],
  ['in/one/a.f in/one/b.for', ['a.f', 'b.for']],
  ['in/*/a.f', ['one/a.f', 'two/a.f']],
  ['in/one in/two', ['one/a.f', 'one/b.for', 'two/a.f']],
  ['in in/one/a.f', ['one/a.f', 'one/b.for', 'two/a.f']],
  ['in --exclude *.for --exclude two/**', ['one/a.f']],
  ['.', ['in/one/a.f', 'in/one/b.for', 'in/two/a.f']],
])('the decks of %s are named %j, again and again', (paths, names) => {
  const { ghostf, entries } = archive({ 'one/a.f': says('A'), 'one/b.for': says('B'), 'two/a.f': says('C') });
  for (const time of [1, 2]) {
    expect(ghostf(`batch ${paths} -o out`).status).toBe(0);
    expect(Object.keys(entries()), `time ${time}`).toEqual(names);
  }
});

test('a link back up the tree finds no deck twice, and one that leads nowhere is reported', () => {
  const { batch, entries, at, write } = archive({ 'a.f': says('A'), 'sub/b.f': says('B') });
  write('elsewhere/c.f', says('C'));
  fs.symlinkSync('..', at('in/sub/up'));
  fs.symlinkSync('../elsewhere', at('in/more'));
  fs.symlinkSync('nowhere', at('in/lost.f'));
  expect(batch().status).toBe(1);
  expect(Object.keys(entries())).toEqual(['a.f', 'lost.f', 'more/c.f', 'sub/b.f']);
  expect(entries()['lost.f']).toMatchObject({ outcome: 'unreadable', sha256: null });
});

test.runIf(process.platform === 'linux')('a deck with a strange name is run, or the name is blamed', () => {
  const { batch, entries, at, write } = archive({ 'a.f\r': says('A') });
  fs.writeFileSync(Buffer.concat([Buffer.from(at('in/caf')), Buffer.from('é.f', 'latin1')]), says('C'));
  batch();
  expect(Object.values(entries())).toMatchObject([
    { name: 'a.f\r', outcome: 'done' },
    { name: 'café.f', outcome: 'done' },
  ]);
  write('in/old\r/b.f', says('B'));
  expect(batch()).toMatchObject({ status: 2, stderr: expect.stringContaining('"in/old\\r": its name has a line end') });
});

test.each([
  ['batch in', "required option '-o"],
  ['batch nowhere -o out', 'cannot read nowhere'],
  ['batch in/*.for -o out', 'no file matches'],
  ['batch site -o out', 'there are no decks in site'],
  ['batch in -o in', 'the results cannot go in in'],
  ['batch in -o site', 'will not replace site/index.html'],
  ['batch in -o in/a.f/out', 'cannot make the folder'],
  ['batch in -o out --shard 0/2', 'I from 1 to N'],
  ['batch in -o out --data none', 'cannot read none'],
])('ghostf %s is refused', (words, message) => {
  const { ghostf, write, read, has } = archive({ 'a.f': plot() });
  write('site/index.html', 'mine');
  expect(ghostf(words)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect([has('out'), read('site/index.html')]).toEqual([false, 'mine']);
});
