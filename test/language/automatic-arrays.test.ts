import { describe, expect, test } from 'vitest';
import { withRoomForArrays } from '../../src/interp/store/store.js';
import { runDeck } from '../../src/index.js';
import { punch, run } from '../support/run.js';

const calling = (type: string, ...calls: string[]) =>
  punch(
    ...calls,
    "PRINT *, 'DONE'",
    'END',
    'RECURSIVE SUBROUTINE WORK(N,LEVELS)',
    `${type} W(N,N)`,
    'W(N,N)=W(1,1)',
    'IF (LEVELS.GT.1) CALL WORK(N,LEVELS-1)',
    'END',
  );

describe.each([
  ['words', 'REAL', { jit: false }],
  ['words', 'REAL', { warmUp: 0 }],
  ['words', 'CHARACTER', { warmUp: 0 }],
  ['bytes', 'REAL', { jit: false, isAlwaysBytes: true }],
  ['bytes', 'CHARACTER*4', { warmUp: 0, isAlwaysBytes: true }],
])('in %s, a %s array with %o', (_, type, tier) => {
  const limited = (...calls: string[]) => run(calling(type, ...calls), { ...tier, limits: { storage: 35_000 } });

  test('is given back on return', () => {
    expect(limited('DO 1 I=1,50', '1 CALL WORK(100,3)')).toMatchObject({ printer: ' DONE\n', messages: [] });
  });

  test('counts against the limit with those of the calls in progress', () => {
    expect(limited('CALL WORK(100,4)').diagnostics).toMatchObject([
      { message: 'over the limit of 35000 words of storage', line: 5, values: ['N = 100'] },
    ]);
  });

  test('does not wrap round when its size passes 32 bits', () => {
    expect(limited('CALL WORK(65536,1)').messages).toEqual(['over the limit of 35000 words of storage']);
  });
});

test('with no limit, an array that no memory could hold is an error at its card', () => {
  const { diagnostics } = run(calling('REAL', 'CALL WORK(70000,1)'), { limits: { storage: Infinity } });
  expect(diagnostics).toMatchObject([{ message: 'there is not enough memory for this array', line: 5 }]);
});

test('the arrays of a link are given back when it chains to another', () => {
  const leaving = ['SUBROUTINE LEAVE(N,K)', 'DIMENSION W(N)', 'W(N)=K', 'IF (K.LT.20) CALL CHAIN(1)', 'END'];
  const first = punch('COMMON K', 'K=K+1', 'CALL LEAVE(10000,K)', 'PRINT *, K', 'END', ...leaving);
  const deck = ['*JOB A', '*CHAIN 1', '*FORTRAN', first, '*CHAIN 2', '*FORTRAN', punch('STOP', 'END')].join('\n');
  expect(runDeck(deck, { printer: 'raw', limits: { storage: 35_000 } })).toMatchObject({
    printer: '          20\n',
    diagnostics: [],
  });
});

test('a computer that refuses the room is asked for less', () => {
  class Scarce {
    constructor(readonly length: number) {
      if (length > 1000) throw new RangeError('Array buffer allocation failed');
    }
  }
  expect(withRoomForArrays(Scarce, 100, 4000).length).toBe(600);
});
