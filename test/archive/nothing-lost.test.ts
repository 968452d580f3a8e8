import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { deck, line, LOOPS, MISTYPED, plot, says } from '../cli/decks.js';
import { until, workspace } from '../support/cli.js';
import { archive } from './folders.js';

const writes = (value: string, name = 'TABLE') =>
  deck(`OPEN(3,FILE='${name}')`, `WRITE(3,1) ${value}`, '1 FORMAT(F8.3)');
const TWO_FRAMES = deck('CALL HRDCPY(1)', ...line(), 'CALL FRAME', ...line('2.0'), 'CALL GREND');

describe('run', () => {
  test("a later run keeps an earlier program's data files, and can read them", () => {
    const reads = deck("OPEN(3,FILE='TABLE',STATUS='OLD')", 'READ(3,1) X', '1 FORMAT(F8.3)', 'WRITE(6,1) X');
    const { ghostf, list } = workspace({ 'w.f': writes('1.5'), 'p.f': plot(), 'r.f': reads });
    ghostf('w.f -o out');
    ghostf('p.f -o out');
    expect(list('out')).toEqual(['TABLE', 'hardcopy-0000.png']);
    expect(ghostf('r.f -o out').stdout.trim()).toBe('1.500');
  });

  test('old pictures go only in the formats being written, and with --keep none goes', () => {
    const { ghostf, list } = workspace({ 'two.f': TWO_FRAMES, 'one.f': plot() });
    ghostf('two.f -o out -f svg,json');
    ghostf('one.f -o out -f svg --keep');
    expect(list('out')).toHaveLength(4);
    expect(ghostf('one.f -o out -f svg').stderr).toMatch(/removed 1 /);
    expect(list('out')).toEqual(['hardcopy-0000.json', 'hardcopy-0000.svg', 'hardcopy-0001.json']);
  });

  test('-o NAME.pdf writes that file, unless a folder has the name or -f is given', () => {
    const { ghostf, read, list, write } = workspace({ 'p.f': plot() });
    ghostf('p.f -o figure.pdf');
    expect(read('figure.pdf')).toMatch(/^%PDF/);
    ghostf('p.f -o given.pdf -f svg');
    write('folder.pdf/note', '');
    ghostf('p.f -o folder.pdf');
    expect([list('given.pdf'), list('folder.pdf')]).toEqual([['hardcopy-0000.svg'], ['hardcopy-0000.png', 'note']]);
  });

  test('SIGTERM keeps the films', async () => {
    const { start, has, read } = workspace({ 'loop.f': LOOPS });
    const { child, ended } = start('loop.f -o out -f json,pdf');
    await until(() => has('out/hardcopy-0000.json'));
    child.kill('SIGTERM');
    await ended;
    expect(read('out/hardcopy.pdf')).toMatch(/%%EOF\s*$/);
  });
});

describe('batch', () => {
  test('a second batch into one folder waits for the first', async () => {
    const { start, has, entries, list } = archive({ 'a.f': LOOPS, 'b.f': plot(), 'c.f': plot('2.0') });
    const first = start('batch in -o out -f json -j 1 --timeout 600');
    await until(() => has('out/a.f/hardcopy-0000.json'));
    const second = start('batch in -o out -f json --timeout 1');
    await until(() => /wait/i.test(second.output.stderr));
    first.child.kill('SIGKILL');
    await second.ended;
    expect(Object.values(entries()).map(({ limit, outcome }) => limit ?? outcome)).toEqual(['seconds', 'done', 'done']);
    expect(list('out/b.f')).toContain('hardcopy-0000.json');
  });

  test('--force mends a folder whose list of files is lost, and sets what was in the way aside', () => {
    const { batch, at, write, shell } = archive({ 'a.f': plot() });
    batch();
    fs.rmSync(at('out/a.f/.ghostf-files'));
    fs.rmSync(at('out/a.f/.ghostf-deck'));
    write('out/a.f/hardcopy-0000.json', 'MINE');
    expect([batch().status, batch('--force').status]).toEqual([1, 0]);
    expect(shell('grep -rl MINE out').stdout).toContain('.ghostf-replaced');
  });

  test('batching one deck into a gallery keeps the others', () => {
    const { batch, ghostf, entries, write, printed } = archive({ 'a/x.f': says('OLD'), 'b/y.f': says('B') });
    batch();
    write('in/a/x.f', says('NEW'));
    ghostf('batch in/a/x.f -o out -f json');
    expect([Object.keys(entries()), printed('a/x.f')]).toEqual([['a/x.f', 'b/y.f'], 'NEW']);
  });

  test.skipIf(process.platform !== 'linux')('a file whose name is in Latin-1 is converted', () => {
    const { batch, at, printed } = archive({ 'a.f': says('A') });
    fs.writeFileSync(Buffer.concat([Buffer.from(at('in/')), Buffer.from('caf\xe9.f', 'latin1')]), says('B'));
    expect([batch().status, printed('café.f')]).toEqual([0, 'B']);
  });

  test("a deck's own printer.txt is kept beside its listing", () => {
    const { batch, read, printed } = archive({
      'a.f': writes('2.5', 'printer.txt').replace(
        /^/,
        says('A')
          .replace(/ +END\n/, '')
          .replaceAll(/\b1\b/g, '2'),
      ),
    });
    expect(batch().status).toBe(0);
    expect([printed('a.f'), read('out/a.f/own-printer.txt').trim()]).toEqual(['A', '2.500']);
  });

  test('no page shows a path from outside the archive', () => {
    const { ghostf, shell, folder } = archive({ 'a.f': MISTYPED, 'b.f': plot(), 'c.f': deck("INCLUDE 'LOST'") });
    ghostf(['batch', `${folder}/in`, '-o', 'out']);
    expect(shell(`grep -rlF --include='*.html' --include='*.svg' '${folder}' out`).stdout).toBe('');
    expect(shell(`grep -rl --include='*.html' 'a\\.f' out`).stdout).toContain('index-pages');
  });
});

describe('regress', () => {
  test("accepting one box leaves another's baselines, and removes only those whose decks are gone", () => {
    const { ghostf, list, at } = workspace({ 'box1/a.f': says('A'), 'box1/gone.f': says('G'), 'box2/b.f': says('B') });
    ghostf('regress box1 --baseline good --update');
    ghostf('regress box2 --baseline good --update');
    expect(list('good')).toEqual(['a.f.baseline', 'b.f.baseline', 'gone.f.baseline']);
    fs.rmSync(at('box1/gone.f'));
    ghostf('regress box1 --baseline good --update');
    expect(list('good')).toEqual(['a.f.baseline', 'b.f.baseline']);
  });

  test('decks that never ran are counted apart', () => {
    const { ghostf } = archive({ 'a.f': says('A'), 'b.f': MISTYPED });
    ghostf('regress in --baseline good --update');
    const { status, stdout, stderr } = ghostf('regress in --baseline good');
    expect([status, stdout + stderr]).toEqual([0, expect.stringMatching(/1 same, 1 still do/)]);
  });

  test.each([
    ['a file', writes],
    ['punched cards', (value: string) => deck(`PUNCH 1, ${value}`, '1 FORMAT(F8.3)')],
  ])('a change in %s that the deck writes is found, within the tolerance for numbers', (_, deckFor) => {
    const { ghostf, write } = archive({ 'a.f': deckFor('1.5') });
    ghostf('regress in --baseline good --update');
    write('in/a.f', deckFor('1.501'));
    const { status, stdout, stderr } = ghostf('regress in --baseline good');
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('1.501')]);
    expect(ghostf('regress in --baseline good --printer-atol 0.002').status).toBe(0);
  });

  test('the report shows every line and frame that changed, and the pictures of new decks', () => {
    const many = (step: string) =>
      deck(
        'CALL HRDCPY(1)',
        'DO 2 I=1,12',
        `WRITE(6,1) I*${step}`,
        '1 FORMAT(F9.3)',
        ...line(`I*${step}`),
        '2 CALL FRAME',
      );
    const { ghostf, write, read } = archive({ 'a.f': many('0.1') });
    ghostf('regress in --baseline good --update');
    write('in/a.f', many('0.111'));
    write('in/new.f', plot());
    ghostf('regress in --baseline good --report r.html');
    expect(read('r.html')).toContain('1.332');
    expect(read('r.html').match(/<svg/g)).toHaveLength(13);
  });
});
