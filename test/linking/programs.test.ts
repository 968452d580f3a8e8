// Files that hold several main programs, or a routine twice.
import { expect, test } from 'vitest';
import { checkDeck, runDeck } from '../../src/index.js';
import { workspace } from '../support/cli.js';
import { punch } from '../support/run.js';

const unit = (...statements: string[]) => `${punch(...statements, 'END')}\n`;
const saying = (word: string) => unit('SUBROUTINE SAY', 'WRITE(6,1)', `1 FORMAT(1X,${word.length}H${word})`);
const main = (name: string, ...statements: string[]) => unit(`PROGRAM ${name}`, ...statements);

test('each program takes the nearest routine that follows it, or else the nearest before, with a warning', () => {
  const source = [saying('W'), main('A', 'CALL SAY'), saying('X'), saying('Y'), main('B', 'CALL SAY')].join('');
  const { outcome, printer, diagnostics } = runDeck(source);
  expect([outcome, printer]).toEqual(['done', 'X\nY\n']);
  expect(diagnostics).toMatchObject([
    { severity: 'warning', line: 8, message: expect.stringContaining('SAY is also defined at deck.f:1 and deck.f:12') },
    { severity: 'warning', line: 12 },
  ]);
  expect(runDeck([main('A', 'CALL SAY'), saying('X'), saying('Y')].join('')).printer).toBe('X\n');
});

test('each takes its own BLOCK DATA and its own data cards', () => {
  const own = (name: string, value: number) =>
    main(name, 'COMMON /C/ K', 'READ(5,1) N', '1 FORMAT(I3)', 'WRITE(6,1) N*K') +
    unit('BLOCK DATA', 'COMMON /C/ K', `DATA K/${value}/`) +
    `  ${value}\n`;
  expect(runDeck(own('A', 3) + own('B', 7), { printer: 'raw' }).printer).toBe('  9\n 49\n');
});

test('an error in one program, or in a routine that none needs, spares the others, and a check finds both', () => {
  const source = [main('A', 'X=(1'), main('B', 'CALL SAY'), saying('X'), unit('SUBROUTINE SPARE', 'GO TO 9')].join('');
  expect(runDeck(source)).toMatchObject({ outcome: 'source-error', printer: 'X\n', diagnostics: [{ line: 2 }] });
  expect(checkDeck(source).diagnostics.map(({ line }) => line)).toEqual([2, 12]);
});

test('the command gives each a folder, and --main runs one', () => {
  const drawing = (name: string) => main(name, 'CALL PLOT(1.,1.,2)');
  const { ghostf, list } = workspace({ 'a.f': drawing('FIRST') + drawing('SECOND') });
  expect(ghostf('a.f -f json -o all').stderr).toContain('Job 2 (SECOND): done');
  expect([list('all'), list('all/job-2')]).toEqual([['job-1', 'job-2'], ['plotter-0000.json']]);
  for (const choice of ['second', '2']) {
    expect(ghostf(`a.f -f json -o ${choice} --main ${choice}`).status).toBe(0);
    expect(list(choice)).toEqual(['plotter-0000.json']);
  }
  expect(ghostf('a.f --main third')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('one of 1 (FIRST), 2 (SECOND)'),
  });
});
