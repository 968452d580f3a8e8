// Random programs that lay every type over one block, through EQUIVALENCE, COMMON, arguments and records, must leave
// the same bytes there as gfortran does.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lacks } from '../output/support.js';
import { randomOf, type Random } from '../support/random.js';
import { punch, run } from '../support/run.js';

const PROGRAMS = Number(process.env.GHOSTF_TRIALS ?? 40);
const BYTES = 64;
const STEPS = 40;

const VIEWS = [
  { name: 'B', type: 'INTEGER*1', size: 1, kind: 'whole' },
  { name: 'H', type: 'INTEGER*2', size: 2, kind: 'whole' },
  { name: 'K', type: 'INTEGER', size: 4, kind: 'whole' },
  { name: 'Q', type: 'INTEGER*8', size: 8, kind: 'whole' },
  { name: 'X', type: 'REAL', size: 4, kind: 'float' },
  { name: 'D', type: 'REAL*8', size: 8, kind: 'float' },
  { name: 'Z', type: 'COMPLEX', size: 8, kind: 'float' },
  { name: 'L', type: 'LOGICAL*1', size: 1, kind: 'other' },
  { name: 'C', type: 'CHARACTER*4', size: 4, kind: 'other' },
];

function stepOf({ pick, between }: Random): string[] {
  const of = (...kinds: string[]) => pick(VIEWS.filter(({ kind }) => kinds.includes(kind)));
  const element = ({ name, size } = pick(VIEWS)) => `${name}(${between(1, BYTES / size)})`;
  const whole = () => element(of('whole'));
  const [view, integer] = [pick(VIEWS), of('whole')];
  return pick<() => string[]>([
    () => [`${element(view)}=${element(view)}`],
    () => [`${whole()}=${whole()}${pick(['+', '-', '*'])}${whole()}`],
    () => [`${whole()}=${whole()}*${between(2, 99999)}/${between(2, 99)}+MOD(${whole()}+0,${between(2, 999)})`],
    () => [`${element(integer)}=${pick(['IEOR', 'IAND', 'IOR', 'MAX'])}(${element(integer)},${element(integer)})`],
    () => [`${element(integer)}=ISHFT(${element(integer)},${between(-7, 7)})`],
    () => [`${element(of('float'))}=${element(VIEWS[1])}/${between(3, 99)}.`],
    () => [`${element(of('float'))}=${whole()}`],
    () => [`C(${between(1, 16)})(${between(1, 2)}:${between(2, 4)})='${pick(['Ab', 'x7 Q', '*'])}'`],
    () => [`${element(pick(VIEWS.slice(0, 6)))}=${pick(['1HA', '1H7'])}`],
    () => [`IF(${whole()}.GT.${whole()}) ${element(VIEWS[7])}=.TRUE.`],
    () => [`CALL SWAP${between(1, 2)}(${pick(VIEWS).name})`],
    () => ['CALL OTHER'],
    () => [
      'REWIND 1',
      `WRITE(1) ${element()},${element(VIEWS[3])},${element()}`,
      'REWIND 1',
      `READ(1) ${element()},B(1)`,
    ],
  ])();
}

function routineOf(seed: number): string[] {
  const random = randomOf(seed);
  return [
    `SUBROUTINE P${seed}`,
    ...VIEWS.map(({ name, type, size }) => `${type} ${name}(${BYTES / size})`),
    'COMMON /W/ Q',
    `EQUIVALENCE (${VIEWS.map(({ name }) => name).join()})`,
    ...Array.from({ length: BYTES / 4 }, (_, index) => `K(${index + 1})=${random.between(-2e9, 2e9)}`),
    ...Array.from({ length: STEPS }, () => stepOf(random)).flat(),
    `PRINT '(I4,16Z9.8)',${seed},K`,
    'END',
  ];
}

const HELPERS = [
  ...['SUBROUTINE SWAP1(H)', 'INTEGER*2 H(9),T', 'T=H(2)', 'H(2)=H(7)', 'H(7)=T', 'END'],
  ...['SUBROUTINE SWAP2(X)', 'REAL X(9)', 'T=X(1)', 'X(1)=X(6)', 'X(6)=T', 'END'],
  ...[
    'SUBROUTINE OTHER',
    'CHARACTER*3 C',
    'INTEGER*2 H',
    'BYTE B',
    'COMMON /W/ B,H,C,K',
    'K=K+H*3+B',
    'C(2:2)=C(1:1)',
    'END',
  ],
];

test.skipIf(lacks('gfortran'))('random overlays agree with gfortran', { timeout: 0 }, () => {
  const seeds = Array.from({ length: PROGRAMS }, (_, seed) => seed);
  const source = punch(
    "OPEN(1,STATUS='SCRATCH',FORM='UNFORMATTED')",
    ...seeds.map((seed) => `CALL P${seed}`),
    'END',
    ...HELPERS,
    ...seeds.flatMap(routineOf),
  );
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'ghostf-overlays-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  fs.writeFileSync(path.join(cwd, 'deck.f'), source);
  execFileSync('gfortran', ['-std=legacy', '-w', '-O0', '-fwrapv', '-o', 'deck', 'deck.f'], { cwd });
  const expected = execFileSync('./deck', { cwd, encoding: 'utf8' }).split('\n');
  expect(expected).toHaveLength(PROGRAMS + 1);
  for (const tier of [{ jit: false }, { warmUp: 0 }]) {
    const { printer, messages } = run(source, { machine: 'unix', ...tier });
    expect(messages).toEqual([]);
    expect(printer.split('\n')).toEqual(expected);
  }
});
