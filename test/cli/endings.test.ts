// Runs that are ended from outside. Each must end cleanly, and keep the frames that it had finished.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { lacks } from '../output/support.js';
import { until, workspace } from '../support/cli.js';
import { deck, FLOODS_PRINTER, line, LOOPS, plot, says, WAITS } from './decks.js';

const STACK = /\n\s+at |node:/;

function setUp(source: string) {
  const space = workspace({ 'a.f': source });
  const frames = () => (space.has('out') ? space.list('out').filter((name) => name.endsWith('.json')) : []);
  const wholeFrames = () => frames().filter((name) => JSON.parse(space.read(`out/${name}`)).marks.length > 0).length;
  return { ...space, frames, wholeFrames };
}

test('a closed pipe ends a deck that would print for ever', () => {
  const { shell, wholeFrames } = setUp(FLOODS_PRINTER);
  const { status, stdout, stderr } = shell('set -o pipefail; $GHOSTF a.f -o out -f json | head -n 1');
  expect([status, stdout.trim(), wholeFrames()]).toEqual([141, '1', 1]);
  expect(stderr).toMatch(/^Stopped, since nothing is reading/);
});

test('a closed pipe is not worth a word if nothing was drawn', () => {
  const { shell } = setUp(deck('1 FORMAT(2H A)', '2 WRITE(6,1)', 'GO TO 2'));
  expect(shell('$GHOSTF a.f | head -n 1')).toEqual({ status: 0, stdout: 'A\n', stderr: '' });
});

test('a slow reader gets every line', () => {
  const { shell } = setUp(deck('1 FORMAT(1X,I9)', 'DO 2 I=1,100000', '2 WRITE(6,1) I'));
  expect(shell('$GHOSTF a.f | (sleep 1; cat) | wc -l').stdout.trim()).toBe('100000');
});

describe('Ctrl-C', () => {
  test.each([
    ['computes', LOOPS],
    ['waits for data', WAITS],
  ])('ends a deck that %s, and its PDF is still written', async (_, source) => {
    const { start, frames, wholeFrames, read } = setUp(source);
    const { child, ended } = start('a.f -o out -f json,pdf');
    await until(() => frames().length > 0);
    await new Promise((resolve) => setTimeout(resolve, 300));
    child.kill('SIGINT');
    const { signal, stdout, stderr } = await ended;
    expect([signal, wholeFrames(), stdout.trim()]).toEqual(['SIGINT', 1, source === LOOPS ? 'STARTED' : '']);
    expect(read('out/hardcopy.pdf')).toMatch(/%%EOF\s*$/);
    expect(stderr).toMatch(/^Interrupted\.\n/);
  });

  test('hands on the frame that was being drawn', async () => {
    const { start, wholeFrames } = setUp(
      deck('CALL HRDCPY(1)', ...line(), 'WRITE(6,1)', '1 FORMAT(2H ?)', 'READ(5,1)'),
    );
    const { child, output, ended } = start('a.f -o out -f json');
    await until(() => output.stdout !== '');
    child.kill('SIGINT');
    await ended;
    expect(wholeFrames()).toBe(1);
  });
});

test('a deck can be answered line by line through a pipe', async () => {
  const { start } = setUp(deck('1 FORMAT(I5)', '2 READ(5,1,END=3) N', 'WRITE(6,1) N+1', 'GO TO 2', '3 STOP'));
  const { child, output, ended } = start('a.f');
  for (const number of [10, 20]) {
    child.stdin.write(`   ${number}\n`);
    await until(() => output.stdout.includes(String(number + 1)));
  }
  child.stdin.end();
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});

test.skipIf(process.platform !== 'linux' || lacks('script'))('a deck that waits on a terminal says so', () => {
  const { stdout } = setUp(WAITS).shell('script -qec "$GHOSTF a.f -f json" /dev/null', { input: '  777\n' });
  expect(stdout).toMatch(/Type them and end with Ctrl-D[^]*777[^]*1 frame written/);
});

describe('a page that the printer shares', () => {
  const prints = (label: number, format: string) => [`WRITE(6,${label})`, `${label} FORMAT(${format})`];
  const WARNS = deck(...prints(1, '4H ONE'), 'CALL CTRSET(9)', ...prints(2, '4H TWO'), ...prints(3, '4H+___'));
  const onTerminal = (source: string, input = '') =>
    setUp(source)
      .shell('script -E never -qec "$GHOSTF a.f" /dev/null', { input, env: { TERM: 'xterm' } })
      .stdout.replaceAll('\r\n', '\n');
  const lacksTerminal = process.platform !== 'linux' || lacks('script');

  test('starts a warning on a fresh line of a log, and leaves a separate listing as it was', () => {
    const { shell } = setUp(WARNS);
    expect(shell('$GHOSTF a.f > log 2>&1; cat log').stdout).toMatch(/^ONE\na\.f:3:[^]*\^\nTWO\r___\n$/);
    expect(shell('$GHOSTF a.f').stdout).toBe('ONE\nTWO\r___\n');
  });

  test.skipIf(lacksTerminal)('ends each line at once on a terminal, and goes back up to overprint', () => {
    const shown = onTerminal(WARNS);
    expect(shown).toMatch(/^ONE\na\.f:3:/);
    expect(shown.slice(shown.lastIndexOf('^'))).toBe('^\nTWO\n\x1b[A\r___\n');
  });

  test.skipIf(lacksTerminal)('leaves a prompt open for its answer', () => {
    const read = 'READ(5,*) N';
    const asks = deck(read, ...prints(1, '3H N?'), read, ...prints(2, '3H M=,$'), read, 'WRITE(6,1)');
    expect(onTerminal(asks, '1\n2\n3\n')).toMatch(/\nN\?\nM=N\?\n/);
  });
});

test.skipIf(!fs.existsSync('/dev/full'))('a full disk under the printer is an error', () => {
  for (const source of [says('ONE LINE'), FLOODS_PRINTER]) {
    const { status, stderr } = setUp(source).shell('$GHOSTF a.f -f json > /dev/full');
    expect([status, stderr.match(/cannot write the printer output: the disk is full/g)?.length]).toEqual([1, 1]);
    expect(stderr).not.toMatch(STACK);
  }
});

test('a frame that does not fit leaves no part of itself, and the earlier ones whole', () => {
  const large = ['DO 1 I=1,5000', '1 CALL JOIN(1.0+SIN(FLOAT(I)),1.0+COS(FLOAT(I)))', 'CALL GREND'];
  const { shell, wholeFrames, at } = setUp(deck('CALL HRDCPY(1)', ...line(), 'CALL FRAME', ...line(), ...large));
  const { status, stderr } = shell('trap "" XFSZ; ulimit -f 40; $GHOSTF a.f -o out -f json');
  expect([status, wholeFrames(), fs.readdirSync(at('out')).filter((name) => name.endsWith('.part'))]).toEqual([
    1,
    1,
    [],
  ]);
  expect(stderr).toMatch(/error: cannot write out.hardcopy-\d+\.json: the file is larger/);
});

test('a folder that cannot be made is an error that names it', () => {
  const { status, stderr } = setUp(plot()).ghostf('a.f -o a.f/out');
  expect([status, stderr]).toEqual([1, expect.stringContaining('cannot make the folder a.f/out')]);
  expect(stderr).not.toMatch(STACK);
});

test('a closed standard error does not stop a run', () => {
  const { shell, wholeFrames } = setUp(plot());
  expect([shell('$GHOSTF a.f -o out -f json 2>&-').status, wholeFrames()]).toEqual([0, 1]);
});
