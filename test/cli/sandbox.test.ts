import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/cli.js';
import { deck } from './decks.js';

const reads = (name: string) => [
  `OPEN(1,FILE='${name}',STATUS='OLD')`,
  'READ(1,*) N',
  "PRINT '(1X,I1)', N",
  'CLOSE(1)',
];
const writes = (name: string) => [`OPEN(2,FILE='${name}')`, "WRITE(2,'(I1)') 9", 'CLOSE(2)'];

/** The deck is in decks/, the command runs in work/, and private/ is neither's. */
function site() {
  const space = workspace({ 'decks/near.txt': '1\n', 'work/here.txt': '2\n', 'private/secret.txt': '3\n' });
  const run = (statements: string[], options = '') => {
    space.write('decks/a.f', deck(...statements));
    const result = space.shell(`cd work && $GHOSTF ../decks/a.f -o out ${options}`);
    return { ...result, stdout: result.stdout.trim() };
  };
  return { ...space, run };
}

describe('OPEN reads', () => {
  test("below the deck's folder and the working folder, whatever the case of the name", () => {
    const { run, write } = site();
    write('decks/tables/t.dat', '4\n');
    const { stdout } = run(['near.txt', 'HERE.TXT', 'TABLES/T.DAT'].flatMap(reads));
    expect(stdout.split(/\s+/)).toEqual(['1', '2', '4']);
  });

  test.each(['by a relative path', 'by an absolute path', 'through a link'])(
    'nothing else %s, unless allowed',
    (way) => {
      const { run, at } = site();
      fs.symlinkSync(at('private'), at('decks/link'));
      const folder = way.includes('relative') ? '../private' : way.includes('absolute') ? at('private') : 'link';
      const statements = reads(`${folder}/secret.txt`);
      const { status, stdout, stderr } = run(statements);
      expect([status, stdout]).toEqual([1, '']);
      expect(stderr).toMatch(/a\.f:\d+:\d+: error: .*may not use/);
      expect(stderr).toContain(`--allow-read ${at('private')}`);
      expect(run(statements, '--allow-read ../private').stdout).toBe('3');
    },
  );

  test('and a file that is not there is simply missing', () => {
    const statements = ['LOGICAL L', "INQUIRE(FILE='none.txt',EXIST=L)", "PRINT '(1X,L1)', L"];
    expect(site().run(statements)).toMatchObject({ status: 0, stdout: 'F' });
  });
});

describe('OPEN writes', () => {
  test('in the output folder, and reads back from there, leaving the original', () => {
    const { run, read } = site();
    const statements = [...reads('near.txt'), ...writes('near.txt'), ...reads('NEAR.TXT'), ...writes('sub/deep.txt')];
    for (const again of [1, 2]) expect(run(statements).stdout.split(/\s+/), `run ${again}`).toEqual(['1', '9']);
    expect(['decks/near.txt', 'work/out/near.txt', 'work/out/sub/deep.txt'].map(read)).toEqual(['1\n', '9\n', '9\n']);
  });

  test.each(['../here.txt', 'link/here.txt'])('not to %s, unless allowed', (name) => {
    const { run, at, read } = site();
    fs.mkdirSync(at('work/out'));
    fs.symlinkSync(at('work'), at('work/out/link'));
    expect(run(writes(name))).toMatchObject({ status: 1, stderr: expect.stringContaining('--allow-write') });
    expect(read('work/here.txt')).toBe('2\n');
    expect([run(writes(name), '--allow-write .').status, read('work/here.txt')]).toEqual([0, '9\n']);
  });

  test("not over the user's own file in the output folder", () => {
    const { run, read } = site();
    expect(run(writes('here.txt'), '-o .')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('will not replace'),
    });
    expect(read('work/here.txt')).toBe('2\n');
  });
});

test('a deck deletes only what it wrote', () => {
  const { run, has } = site();
  const deletes = (name: string) => [`OPEN(3,FILE='${name}')`, "CLOSE(3,STATUS='DELETE')"];
  const { status, stderr } = run([...writes('scratch'), ...deletes('scratch'), ...deletes('near.txt')]);
  expect([status, has('work/out/scratch'), has('decks/near.txt')]).toEqual([0, false, true]);
  expect(stderr).not.toContain('scratch');
});

test('INCLUDE looks beside the file that has it, and keeps to the same bounds', () => {
  const { run, write } = site();
  write('decks/lib/outer.inc', "      INCLUDE 'INNER.INC'\n");
  write('decks/lib/inner.inc', '      N = 5\n');
  expect(run(["INCLUDE 'lib/outer.inc'", "PRINT '(1X,I1)', N"]).stdout).toBe('5');
  const refused = run(["INCLUDE '../private/secret.txt'"]);
  expect(refused).toMatchObject({ status: 3, stderr: expect.stringMatching(/a\.f:1:.*may not use[^]*--allow-read/) });
});
