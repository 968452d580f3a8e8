// Files of version 1 must be read for ever, so the sample is never changed.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { punch, run } from '../support/run.js';

const SAMPLE = fs.readFileSync(new URL('samples/version-1.records', import.meta.url), 'utf8');

function runOn(tape: string | undefined, ...statements: string[]) {
  const files = new Map<string, Uint8Array>(tape === undefined ? [] : [['tape', new TextEncoder().encode(tape)]]);
  const result = run(punch(...statements, 'END'), { machine: 'kdf9', files, units: { 1: 'tape' } });
  return { ...result, tape: new TextDecoder().decode(files.get('tape')) };
}

test('the sample is read, and left as it was', () => {
  const { printer, messages, tape } = runOn(
    SAMPLE,
    ...['CHARACTER TITLE*8,WORD*2', 'DOUBLE PRECISION D', 'COMPLEX Z', 'LOGICAL L'],
    ...["READ(1,'(A)') TITLE", 'READ(1) N,X,D,Z,L', 'READ(1) WORD', 'READ(1)', 'READ(1,END=10)', 'STOP'],
    '10 READ(1) BIG,BAD',
    "PRINT '(A,I2,4F5.1,L2,A3,2F4.0)', TITLE,N,X,D,Z,L,WORD,BIG,BAD",
  );
  expect({ printer, messages }).toEqual({ printer: ' RUN "7" 3 -2.5  0.1  1.0 -1.0 T OK Inf NaN\n', messages: [] });
  expect(tape).toBe(SAMPLE);
});

test('the same records are written as the sample has them', () => {
  const { tape } = runOn(
    undefined,
    ...[`WRITE(1,'(A)') ' RUN "7"'`, 'WRITE(1) 3,-2.5,0.1D0,(1.0,-1.0),.TRUE.', "WRITE(1) 'OK'", 'WRITE(1)'],
    ...['ENDFILE 1', 'WRITE(1) 1.0/ZERO,ZERO/ZERO', 'ENDFILE 1'],
  );
  expect(tape).toBe(SAMPLE);
});

test('a file that holds only text is plain text', () => {
  expect(runOn(undefined, "WRITE(1,'(I2)') 1,2", 'ENDFILE 1').tape).toBe(' 1\n 2\n');
});

test('text that reads like the heading is still text', () => {
  const { tape } = runOn(undefined, "WRITE(1,'(A)') 'ghost-records 1','E'");
  expect(runOn(tape, 'CHARACTER*15 A,B', "READ(1,'(A)') A,B", "PRINT '(A,A1)', A,B").printer).toBe(
    'ghost-records 1E\n',
  );
});

test('a later version is refused by name', () => {
  const { outcome, messages } = runOn('ghost-records 3\nW 1\n', 'READ(1) N');
  expect(outcome).toBe('run-error');
  expect(messages).toEqual([expect.stringMatching(/tape holds records of version 3/)]);
});

test.each(['W 1 two', 'T unquoted', 'T 5', 'X', 'W 1  2', 'E 1'])('the damaged line "%s" is placed', (line) => {
  const { diagnostics } = runOn(`ghost-records 1\nW 1\n${line}\n`, 'READ(1) N');
  expect(diagnostics).toMatchObject([{ severity: 'error', file: 'tape', line: 3 }]);
});
