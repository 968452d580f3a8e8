import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { VERSION } from '../../src/common/version.js';
import { workspace } from '../support/cli.js';
import { deck, DIVIDES_BY_ZERO, DOUBLER, line, MISTYPED, plot, says } from './decks.js';

test('the printer goes to standard output, and a deck that draws nothing makes no folder', () => {
  const { ghostf, list } = workspace({ 'a.f': says('HELLO') });
  expect(ghostf('run a.f')).toEqual({ status: 0, stdout: 'HELLO\n', stderr: '' });
  expect(ghostf('a.f --printer raw').stdout).toBe(' HELLO\n');
  expect(list()).toEqual(['a.f']);
});

test('frames go to a folder named for the deck, and the summary says so', () => {
  const { ghostf, list } = workspace({ 'decks/a.f': plot() });
  const { status, stdout, stderr } = ghostf('decks/a.f');
  expect([status, stdout]).toEqual([0, '']);
  expect(list('a-frames')).toEqual([expect.stringMatching(/^hardcopy-\d{4}\.png$/)]);
  expect(stderr).toContain(`1 frame written to a-frames/: ${list('a-frames')[0]}`);
});

test('a picture has the same pixels whether or not the run also makes a film', () => {
  const { ghostf, list, at } = workspace({ 'a.f': plot('1.37') });
  // The annotation shows the time, to the second.
  const env = { SOURCE_DATE_EPOCH: '0' };
  expect([ghostf('a.f -o alone', { env }).status, ghostf('a.f -o both -f png,gif', { env }).status]).toEqual([0, 0]);
  const [alone, both] = ['alone', 'both'].map((folder) => fs.readFileSync(at(`${folder}/${list('alone')[0]}`)));
  expect(both.equals(alone)).toBe(true);
});

test('the name of a choice may be in capitals', () => {
  const { ghostf } = workspace({ 'a.f': says('HELLO') });
  expect(ghostf('a.f --machine KDF9 --printer RAW --look Period')).toMatchObject({ status: 0, stdout: ' HELLO\n' });
});

test('a limit of one is worded in the singular', () => {
  const { ghostf } = workspace({ 'a.f': says('HELLO') });
  expect(ghostf('a.f --limit cards=1').stderr).toContain('over the limit of 1 source card\n');
});

test('several files make one program', () => {
  const { ghostf } = workspace({ 'a.f': deck('CALL S'), 's.f': `      SUBROUTINE S\n${says('IN S')}` });
  expect(ghostf('a.f s.f').stdout).toBe('IN S\n');
});

test('several jobs run one by one into folders of their own, and one failure does not stop the rest', () => {
  const jobs = [plot(), MISTYPED, plot('2.0')].map((source, at) => `*JOB J${at}\n*FORTRAN\n${source}*ENDJOB\n`);
  const { ghostf, list } = workspace({ 'a.f': jobs.join('') });
  const { status, stderr } = ghostf('a.f -o out -f json');
  expect([status, list('out')]).toEqual([3, ['job-1', 'job-3']]);
  expect(stderr).toContain('Job 2 (J1): source error');
});

test('a source error leaves the frames of the last good run', () => {
  const { ghostf, write, list } = workspace({ 'a.f': plot() });
  ghostf('a.f -f svg');
  write('a.f', MISTYPED);
  expect([ghostf('a.f -f svg').status, list('a-frames').length]).toEqual([3, 1]);
});

test('SOURCE_DATE_EPOCH makes two runs identical, and must be a number', () => {
  const { ghostf, list, at } = workspace({ 'a.f': plot() });
  const bytesAt = (seconds: string, out: string) => {
    ghostf(`a.f -f png,pdf,json,html -o ${out}`, { env: { SOURCE_DATE_EPOCH: seconds } });
    return list(out).map((name) => fs.readFileSync(at(`${out}/${name}`), 'latin1'));
  };
  const first = bytesAt('86400', 'one');
  expect(first).toHaveLength(4);
  expect(bytesAt('86400', 'two')).toEqual(first);
  expect(bytesAt('999999999', 'three')).not.toEqual(first);
  expect(ghostf('a.f', { env: { SOURCE_DATE_EPOCH: 'noon' } })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/is noon/),
  });
});

describe('exit status', () => {
  test.each([
    [1, 'zero.f', 'zero.f:4:'],
    [3, 'typo.f', 'typo.f:1:'],
    [3, 'check typo.f', 'Found 1 error.'],
    [0, 'check zero.f', 'No problems found.'],
    [2, 'none.f', 'cannot read none.f: there is no such file'],
    [2, 'check none.f', 'cannot read none.f'],
    [2, 'zero.f --data .', 'it is a folder'],
    [2, 'letter.txt', 'letter.txt: error: not a deck'],
    [2, 'zero.f --data none.dat', 'cannot read none.dat'],
    [2, 'zero.f --limit file-size=10', 'raise it with --limit file-size=N'],
    [3, 'zero.f --limit cards=2', 'raise it with --limit cards=N'],
    [2, 'chekc zero.f', 'did you mean ghostf check?'],
    [2, 'zero.f --machin unix', 'Did you mean --machine?'],
    [2, 'zero.f --machine abacus', 'kdf9, ibm7090'],
    [2, 'zero.f --limit frame=1', 'did you mean frames?'],
    [2, 'zero.f --limit frames=many', 'Give a whole number'],
    [2, 'zero.f --unit 3', 'Give N=FILE'],
    [2, 'zero.f --unit 3=a --unit 3=b', 'Unit 3 is attached to a already'],
    [2, 'zero.f --channel ploter', 'did you mean plotter?'],
    [2, 'run', 'missing required argument'],
  ])('is %i for ghostf %s', (expected, words, message) => {
    const { ghostf } = workspace({ 'zero.f': DIVIDES_BY_ZERO, 'typo.f': MISTYPED, 'letter.txt': 'Dear Sir,\nNo.\n' });
    const { status, stdout, stderr } = ghostf(words);
    expect(stderr).toContain(message);
    expect([status, stdout]).toEqual([expected, expected === 1 ? 'BEFORE\n' : '']);
  });

  test('is 0 for help and the version, and 2 for no arguments', () => {
    const { ghostf } = workspace();
    expect(ghostf('--version')).toEqual({ status: 0, stdout: `${VERSION}\n`, stderr: '' });
    expect(ghostf('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('Examples:') });
    expect(ghostf([])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage: ghostf') });
  });
});

describe('data cards', () => {
  const doubled = (files: Record<string, string | Uint8Array>, words = 'a.f', input: string | Uint8Array = '    4\n') =>
    Number(workspace({ 'a.f': DOUBLER, ...files }).ghostf(words, { input }).stdout);
  const all = { 'a.f': `${DOUBLER}    2\n`, 'a.dat': '    3\n', given: '    1\n' };

  test('come from --data, then the deck, then NAME.dat, then standard input', () => {
    expect(doubled(all, 'a.f --data given')).toBe(2);
    expect(doubled(all)).toBe(4);
    expect(doubled({ 'a.dat': '    3\n' })).toBe(6);
    expect(doubled({ 'A.DAT': '    3\n' })).toBe(6);
    expect(doubled({})).toBe(8);
    expect(doubled({ 'a.dat': '    3\n' }, 'a.f --unit 9=a.dat')).toBe(8);
    expect(doubled(all, 'a.f --data -')).toBe(8);
  });

  test.each([
    ['CRLF and a byte-order mark', Buffer.from('\ufeff   21\r\n')],
    ['UTF-16', Buffer.from('\ufeff   21\r\n', 'utf16le')],
    ['no last line end', Buffer.from('   21')],
    ['Ctrl-Z', Buffer.from('   21\x1a\xe5', 'latin1')],
    ['EBCDIC', Buffer.alloc(80, 0x40).fill(0xf2, 3, 4).fill(0xf1, 4, 5)],
  ])('may have %s, in a file or a pipe', (_, bytes) => {
    expect([doubled({ 'a.dat': bytes }), doubled({}, 'a.f', bytes)]).toEqual([42, 42]);
  });

  test('that run out are a placed error', () => {
    expect(workspace({ 'a.f': DOUBLER }).ghostf('a.f')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a.f:1:/),
    });
  });
});

test('--unit attaches files for reading and writing', () => {
  const { ghostf, read } = workspace({ 'a.f': deck('READ(1,1) N', '1 FORMAT(I3)', 'WRITE(2,1) N+1'), in: ' 41\n' });
  expect(ghostf('a.f --unit 1=in --unit 2=out').status).toBe(0);
  expect([read('in'), read('out')]).toEqual([' 41\n', ' 42\n']);
});

describe('each setting reaches the run', () => {
  const printed = (source: string, options: string) =>
    workspace({ 'a.f': source }).ghostf(`a.f ${options}`).stdout.trim();
  const shows = (...statements: string[]) => deck(...statements, 'WRITE(6,9) N', '9 FORMAT(1X,I15)');

  test('--machine, over the job cards', () => {
    const source = `//A JOB\n//FORT.SYSIN DD *\n${shows('N=65536', 'N=N*N')}/*\n`;
    expect([printed(source, '--no-jit'), printed(source, '--machine kdf9')]).toEqual(['0', String(2 ** 32)]);
  });

  test('--std', () => {
    const source = shows('M=0', 'DO 1 I=1,M', '1 N=N+1');
    expect([printed(source, '--std f66'), printed(source, '--std f77')]).toEqual(['1', '0']);
  });

  test('--columns', () => {
    const source = `${'      N=1'.padEnd(72)}+2\n${shows()}`;
    expect([printed(source, '--columns 72'), printed(source, '--columns 132')]).toEqual(['1', '3']);
  });

  test('--switch', () => {
    const source = shows('CALL SSWTCH(3,N)');
    expect([printed(source, '--switch 1,3'), printed(source, '--switch 2')]).toEqual(['1', '2']);
  });

  test('--subscripts', () => {
    const source = shows('COMMON M(2),N', 'K=3', 'M(K)=7');
    expect([printed(source, '--subscripts block'), printed(source, '--subscripts strict')]).toEqual(['7', '']);
  });

  test('--channel', () => {
    const { ghostf, list } = workspace({ 'a.f': deck(...line(), 'CALL GREND') });
    ghostf('a.f --channel film35,plotter -f json');
    expect(list('a-frames').map((name) => name.split('-')[0])).toEqual(expect.arrayContaining(['film35', 'plotter']));
  });
});

test('the printer and diagnostics keep their order on one stream', () => {
  const { shell } = workspace({ 'a.f': DIVIDES_BY_ZERO });
  expect(shell('$GHOSTF a.f 2>&1').stdout).toMatch(/^BEFORE\na.f:4:/);
});

test('a unit may be attached to standard output when that is a pipe', () => {
  const { shell } = workspace({ 'a.f': `      WRITE(8,1)\n    1 FORMAT(4HCARD)\n      END\n` });
  expect(shell('$GHOSTF a.f --unit 8=/dev/stdout | cat').stdout).toBe('CARD\n');
  expect(shell('$GHOSTF a.f --unit 8=>(cat)').stdout).toBe('CARD\n');
});

test('a unit that is attached to the deck itself cannot be written', () => {
  const source = `      WRITE(8,1)\n    1 FORMAT(4HCARD)\n      END\n`;
  const { ghostf, read } = workspace({ 'a.f': source });
  expect(ghostf('a.f --unit 8=./a.f')).toMatchObject({ status: 1, stderr: expect.stringMatching(/^a.f:1:.*the deck/) });
  expect(read('a.f')).toBe(source);
});
