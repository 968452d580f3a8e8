import { describe, expect, test } from 'vitest';
import { DATA, read, SOURCE } from './support.js';

const SUBROUTINE = ['      SUBROUTINE TWICE(X)', '      X = 2*X', '      RETURN', '      END'];
const BOTH = [...SOURCE, ...SUBROUTINE];
const cdc = (control: string[], eor: string, eoi: string) => [...control, eor, ...BOTH, eor, ...DATA, eoi];
const monitor = (mark: string) => [
  '3400032007013600032007024902402511963611300102 COLD START',
  ...[`${mark}JOB`, `${mark}FOR`, ...SUBROUTINE, `${mark}JOB`, `${mark}FORX53`, ...SOURCE, ...DATA, mark + mark],
];

describe.each([
  ['SCOPE', cdc(['PLOT,CM60000,T20. A USER', 'RUN(S)', 'LGO.'], '7/8/9', '6/7/8/9'), { name: 'PLOT', machine: 'cdc' }],
  [
    'NOS',
    cdc(['/JOB', 'PLOT.', 'USER(AB12,WORD)', 'CHARGE,1,2.', '* COMPILE', 'FTN,R=3.', 'LGO.'], '/EOR', '/EOF'),
    { name: 'PLOT', machine: 'cdc' },
  ],
  ['NOS with separator cards', cdc(['PLOT,T10.', 'FTN(OPT=1)', 'LGO.'], '~eor', '~eoi'), { machine: 'cdc' }],
  [
    'the 1130',
    ['// JOB T', '// FOR', ...SOURCE, '// DUP', '*STORE      WS  UA  PLOT', '// FOR', ...SUBROUTINE].concat([
      '// * NOW RUN IT',
      '// XEQ PLOT    1',
      '*LOCALPLOT,TWICE',
      ...DATA,
    ]),
    { machine: 'ibm1130', systemUnits: { readers: [2, 6, 8], printers: [1, 3, 5] } },
  ],
  [
    'DOS/360',
    ['// JOB PLOT', '// OPTION LINK', ' PHASE PLOT,*', '// EXEC FFORTRAN', ...BOTH, '/*', ' INCLUDE ILFGHTAB'].concat([
      '// EXEC LNKEDT',
      "// ASSGN SYS004,X'181'",
      '// EXEC',
      ...DATA,
      '/*',
      '/&',
    ]),
    { name: 'PLOT', machine: 'ibm360', systemUnits: { readers: [1], printers: [3], punches: [2] } },
  ],
  [
    'EXEC 8',
    ['@RUN,A PLOT,1234,PROJ', '@ASG,T 10.,F', '@FOR,IS MAIN', ...SOURCE, '@FOR,IS TWICE', ...SUBROUTINE].concat([
      '@MAP,I',
      ' IN MAIN',
      ' LIB SYS$*RLIB$.',
      '@XQT',
      ...DATA,
      '@FIN',
    ]),
    { name: 'PLOT', machine: 'univac1108' },
  ],
  ['the 1620', monitor('‡‡'), { machine: undefined, source: [...SUBROUTINE, ...SOURCE] }],
  ['the 1620, with Z for the record mark', monitor('ZZ'), { source: [...SUBROUTINE, ...SOURCE] }],
  ['Dubna', ['*name plot', '*no list', '*ftn', ...BOTH, '*execute', ...DATA, '*end file'], { name: 'PLOT' }],
])('the job cards of %s', (_, deck, expected) => {
  const job = { source: BOTH, data: DATA, ...expected };

  test('divide source from data', () => {
    expect(read(deck)).toMatchObject({ jobs: [job], messages: [] });
  });

  test('divide one job from the next', () => {
    expect(read([...deck, ...deck])).toMatchObject({ jobs: [job, job], messages: [] });
  });

  test('may have sequence numbers', () => {
    const numbered = deck.map((card, at) => (card[0] === '~' ? card : card.padEnd(72) + String(at).padStart(8, '0')));
    const { jobs, messages } = read(numbered);
    expect([jobs.length, jobs[0].source.length, jobs[0].data?.length, messages]).toEqual([1, 19, 3, []]);
  });
});

test('routines that one job of the 1130 stores are there for the next', () => {
  const deck = ['// JOB', '// FOR', ...SUBROUTINE, '// DUP', '*STORE WS UA TWICE', '// JOB', '// FOR', ...SOURCE];
  expect(read([...deck, '// XEQ', ...DATA]).jobs).toMatchObject([{ source: [...SUBROUTINE, ...SOURCE], data: DATA }]);
});

test('data that looks like control cards is data', () => {
  const data = ['RUN.', 'ZZTOP', '@ 5 PER CENT', '*EXECUTE', '7/8/9'];
  expect(read([...SOURCE, ...data])).toMatchObject({ data, machine: undefined });
});
