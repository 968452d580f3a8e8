import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { lacks } from '../output/support.js';
import { punch, run } from '../support/run.js';

const DECLARATIONS = ['INTEGER*2 H', 'DOUBLE PRECISION D', 'CHARACTER*3 C', 'LOGICAL L', 'COMPLEX Z'];
const OPENS = ["OPEN(1,FILE='seq',FORM='UNFORMATTED')", "OPEN(2,FILE='dir',ACCESS='DIRECT',RECL=12)"];
const WRITER = punch(
  ...DECLARATIONS,
  "DATA H,D,C,L,Z/-300,1.0625D-20,'A9z',.TRUE.,(1.5,-2.)/",
  ...OPENS,
  ...['WRITE(1) H,D,C', 'WRITE(1)', 'WRITE(1) L,Z,-70000', 'WRITE(2,REC=3) D,H', 'WRITE(2,REC=1) C', 'END'],
);
const READS = ['READ(1) H,D,C', 'READ(1)', 'READ(1) L,Z,K', "PRINT '(I5,1PD11.4,A4,L2,0P2F5.1,I7)',H,D,C,L,Z,K"];
const READER = punch(...DECLARATIONS, ...OPENS, ...READS, 'H=0', 'READ(2,REC=3) D,H', "PRINT '(I5)',H", 'END');
const READ = ' -300 1.0625D-20 A9z T  1.5 -2.0 -70000\n -300\n';

const hex = (files) => ['seq', 'dir'].map((name) => Buffer.from(files.get(name)).toString('hex'));

describe.skipIf(lacks('gfortran'))('gfortran', () => {
  function writtenByGfortran(...flags: string[]) {
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'ghostf-binary-'));
    onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
    fs.writeFileSync(path.join(cwd, 'deck.f'), WRITER);
    execFileSync('gfortran', ['-w', ...flags, '-o', 'deck', 'deck.f'], { cwd });
    execFileSync('./deck', { cwd });
    return new Map(['seq', 'dir'].map((name) => [name, new Uint8Array(fs.readFileSync(path.join(cwd, name)))]));
  }

  test('its files are read on every machine, and written byte for byte', { timeout: 0 }, () => {
    const files = writtenByGfortran();
    for (const machine of ['unix', 'ibm360', 'kdf9', 'cdc'] as const) {
      expect(run(READER, { machine, files }).printer, machine).toBe(READ);
      expect(hex(run(WRITER, { machine, unformatted: 'binary' }).files), machine).toEqual(hex(files));
    }
  });

  test('a sequential file may be big-endian', { timeout: 0 }, () => {
    const source = punch(...DECLARATIONS, OPENS[0], ...READS, 'END');
    expect(run(source, { files: writtenByGfortran('-fconvert=big-endian') }).printer).toBe(
      READ.replace(/ -300\n$/, ''),
    );
  });
});

test('a file of our own is of version 1 if words can hold it, and any machine reads it', () => {
  const { files } = run(WRITER);
  expect(new TextDecoder().decode(files.get('seq'))).toBe(
    'ghost-records 1\nW -300 1.0625e-20 0 65 57 122\nW\nW 1 1.5 -2 -70000\n',
  );
  for (const machine of ['unix', 'vax', 'ibm360', 'pdp10', 'cdc'] as const)
    expect(run(READER, { machine, files }).printer, machine).toBe(READ);
});

test('whole numbers in the place of REALs come back from a file of our own', () => {
  const overlay = ['DIMENSION A(2),K(2)', 'EQUIVALENCE (A,K)', OPENS[0]];
  const { files } = run(punch(...overlay, 'K(1)=-3', 'K(2)=5', 'WRITE(1) A', 'END'));
  expect(new TextDecoder().decode(files.get('seq'))).toBe('ghost-records 2\nB unix fdffffff05000000\n');
  expect(run(punch(...overlay, 'READ(1) A', "PRINT '(2I3)',K", 'END'), { files }).printer).toBe(' -3  5\n');
});

test('text in the words of a version 1 file is still text in bytes', () => {
  const files = new Map([['seq', new TextEncoder().encode('ghost-records 1\nW 1145258561 538986053\n')]]);
  expect(run(punch('INTEGER*2 H', OPENS[0], 'READ(1) X,H', "PRINT '(A4,A2)',X,H", 'END'), { files }).printer).toBe(
    'ABCDEF\n',
  );
});

test('a direct file may be opened again with another length of record', () => {
  const files = new Map([['dir', new Uint8Array(Int32Array.of(8, 0, 5, 6).buffer)]]);
  const open = (length) => `OPEN(2,FILE='dir',ACCESS='DIRECT',RECL=${length})`;
  const source = punch(
    open(4),
    'READ(2,REC=1) N',
    'CLOSE(2)',
    open('N'),
    'READ(2,REC=2) I,J',
    "PRINT '(2I2)',I,J",
    'END',
  );
  expect(run(source, { files }).printer).toBe(' 5 6\n');
});

test('a sequential file that is cut short is refused by name', () => {
  const files = new Map([['seq', new Uint8Array(Int32Array.of(8, 1, 2).buffer)]]);
  expect(run(punch(OPENS[0], 'READ(1) K', 'END'), { files }).messages).toEqual([
    'the lengths of the records in seq do not agree',
  ]);
});

test('a tape that is written over and over keeps what was written last', () => {
  const loop = ['DO 2 I=1,300', 'REWIND 1', 'DO 1 J=1,3', '1 WRITE(1) I,J,A', '2 CONTINUE'];
  const source = punch(
    'DIMENSION A(500)',
    ...loop,
    'BACKSPACE 1',
    'BACKSPACE 1',
    'READ(1) I,J',
    "PRINT '(2I4)',I,J",
    'END',
  );
  expect(run(source, { limits: { tape: 2000 } }).printer).toBe(' 300   2\n');
});
