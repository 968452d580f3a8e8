// Memory that is never touched costs nothing, so these programs are small to run.
import { expect, test } from 'vitest';
import { punch, run } from '../support/run.js';

const inBytes = (elements: number) =>
  run(
    punch(
      `DIMENSION BIG(${elements}), K(3)`,
      'INTEGER*2 I',
      'BIG(1)=2',
      'I=BIG(1)',
      'CALL SET(K(I))',
      'PRINT *, K(3)',
      'END',
      'SUBROUTINE SET(K)',
      'DIMENSION K(*)',
      'K(2)=7',
      'END',
    ),
    { limits: { storage: 1e9 } },
  );

test('an element beyond the first gigabyte can be passed as an array', () => {
  expect(inBytes(270_000_000)).toMatchObject({ printer: '           7\n', messages: [] });
});

test('a program too large for its addresses is refused', () => {
  expect(inBytes(600_000_000).diagnostics).toMatchObject([
    { line: 1, message: 'no program can have more than 2000000000 bytes of storage, whatever the limit' },
  ]);
});
