// What a deck in comment cards cannot show: job cards, pictures, and the parts of a diagnostic.
import { describe, expect, test } from 'vitest';
import { runDeck } from '../../src/index.js';
import { punch, run } from '../support/run.js';

const TIERS = [{ jit: false }, { warmUp: 0 }];
const cards = (...lines: string[]) => `${lines.join('\n')}\n`;

describe.each([true, false])('job cards, compiled: %s', (jit) => {
  const printed = (deck: string) => runDeck(deck, { printer: 'raw', jit }).printer;

  test("the 360's REAL holds Planck's constant squared", () => {
    const source = punch('H=6.626E-27', 'K=H*H/9.109E-28*1.E27', 'WRITE(6,1) K', '1 FORMAT(I3)', 'END');
    expect(printed(cards('//RANGE JOB', '// EXEC FORTGCLG', '//FORT.SYSIN DD *', source, '/*', '//'))).toBe(' 48\n');
  });

  test('DOS/360 reads on 1 and prints on 3', () => {
    const source = punch('READ(1,1) I,J', 'K=I*J', 'WRITE(3,1) K', '1 FORMAT(2I4)', 'END');
    const deck = cards(
      '// JOB ADDUP',
      '// EXEC FFORTRAN',
      source,
      '/*',
      '// EXEC LNKEDT',
      '// EXEC',
      '  12  31',
      '/*',
      '/&',
    );
    expect(printed(deck)).toBe(' 372\n');
  });

  test('a link starts afresh, with its own routines and the COMMON of the last', () => {
    const link = (number, ...last) =>
      punch(
        'COMMON N',
        'DATA K/5/',
        'K=K+1',
        'N=N+1',
        'CALL SHOW(K,N)',
        'END',
        'SUBROUTINE SHOW(K,N)',
        'PRINT 1,K,N',
        `1 FORMAT(2H ${number},2I2)`,
        ...last,
        'END',
      );
    const deck = cards(
      '*JOB LINKS',
      '*XEQ',
      '*CHAIN 1',
      link(1, 'IF(N.LT.3) CALL CHAIN(2,4)'),
      '*CHAIN 2',
      link(2, 'CALL CHAIN(1)'),
      '*ENDJOB',
    );
    expect(printed(deck)).toBe(' 1 6 1\n 2 6 2\n 1 6 3\n');
  });
});

test('FORTRAN 77 with eight characters in a word is told what the kdf9 does differently', () => {
  const title = ['DIMENSION K(2)', 'READ 1, K', 'PRINT 1, K', '1 FORMAT(2A8)', 'END'];
  const [later, earlier] = [['SAVE', ...title], title].map((deck) => run(punch(...deck), { data: ' Mixed case' }));
  expect(later.printer.trimEnd()).toBe(' MIXED CASE');
  expect(later.remarks.at(-1)).toMatch(/stands in .* Cray: .*48 bits, .*capitals/);
  expect(earlier.remarks).toEqual([]);
});

describe('a plot routine', () => {
  const plot = (declarations, ...calls) =>
    punch(...declarations, 'CALL PLOTS(0,0,6)', ...calls, 'CALL PLOT(0.,0.,999)', 'END');
  const symbol = (text) => `CALL SYMBOL(1.,1.,.2,${text},0.,8)`;

  test.each([
    ['DIMENSION T(2)', 'DATA T/4HABCD,4HEFGH/', 'ibm360'],
    ['DIMENSION T(2)', 'DATA T/6HABCDEF,2HGH/', 'ibm7090'],
    ['BYTE T(8)', 'DATA T/1HA,1HB,1HC,1HD,1HE,1HF,1HG,1HH/', 'vax'],
  ])('takes the text of %s, %s', (declaration, data, machine) => {
    const result = run(plot([declaration, data], symbol('T')));
    expect(result.remarks.join()).toContain(`the ${machine} machine was chosen`);
    expect(result.frames[0].marks).toMatchObject([{ text: 'ABCDEFGH' }]);
  });

  const graph = (type) =>
    plot(
      [`${type} X(5)`, 'DATA X/1.,4.,9.,0.,0./'],
      'CALL SCALE(X,5.,3,1)',
      'CALL PLOT(1.,SNGL(DBLE(X(5))),2)',
      "PRINT '(5F4.0)',X",
    );

  test('reads and sets an array that is kept in bytes', () => {
    const [words, bytes] = [false, true].map((isAlwaysBytes) =>
      run(graph('REAL'), { machine: 'ibm360', isAlwaysBytes }),
    );
    expect(bytes.printer).toBe('  1.  4.  9.  0.  2.\n');
    expect(bytes.frames).toEqual(words.frames);
  });

  test('warns of a DOUBLE PRECISION array, and takes its values', () => {
    const { printer, messages } = run(graph('DOUBLE PRECISION'));
    expect(messages).toEqual([expect.stringContaining('X is DOUBLE PRECISION, and the routine expects a REAL array')]);
    expect(printer).toBe('  1.  4.  9.  0.  2.\n');
  });
});

test.each(TIERS.flatMap((tier) => [tier, { ...tier, machine: 'vax', isAlwaysBytes: true }]))(
  'an error shows the variables of its card: %o',
  (options) => {
    const failing = (statement) => {
      const routine = [
        'SUBROUTINE S(N,X)',
        'DIMENSION A(3)',
        'LOGICAL L',
        'L=.TRUE.',
        'DO 1 I=1,5',
        'J=3-I',
        statement,
        '1 CONTINUE',
        'END',
      ];
      return run(punch('CALL S(7,0.25)', 'END', ...routine), options).diagnostics.at(-1).values;
    };
    expect(failing('IF(L) K=N/J+X')).toEqual(['L = .TRUE.', 'N = 7', 'J = 0', 'X = 0.25']);
    expect(failing('A(I)=X*J')).toEqual(['I = 4', 'X = 0.25', 'J = -1']);
  },
);
