import { describe, expect, test } from 'vitest';
import { valueOf } from '../../src/deck/iftran/expression.js';
import { runDeck, type RunOptions } from '../../src/index.js';
import { read } from './support.js';

/** A line is a statement unless it starts with a point, a label or `|`, which gives the card as it is. */
const cardsOf = (lines: string[]) =>
  lines.map((line) => {
    const [, label = '', statement] = /^(?:(\d+) )?(.*)/.exec(line)!;
    return /^[.|]/.test(line) ? line.replace(/^\|/, '') : `${label.padStart(5)} ${statement}`;
  });

function run(lines: string[], options: RunOptions = {}) {
  const { printer, diagnostics } = runDeck(cardsOf(lines).join('\n'), { printer: 'raw', ...options });
  const said = diagnostics.filter(({ message }) => !message.startsWith('this is IFTRAN'));
  return {
    printed: printer.trim().split(/\s+/).join(' '),
    said,
    messages: said.map(({ line, message }) => `${line}: ${message}`),
  };
}

const OPTIONS = '.OP LS=10001 LI=1 CB RT ES=< ET=> OC UC=0 BI=77 IF=2';

function printedBy(...lines: string[]) {
  const { printed, messages } = run([OPTIONS, ...lines, 'END']);
  expect(messages).toEqual([]);
  return printed;
}

describe('structures', () => {
  test('IF takes the first branch that is true, with or without THEN', () => {
    expect(
      printedBy(
        ...['DO (I=1,7,2)', 'IF (I.LT.2)', 'PRINT *, -I', 'OR IF (I.LT.4)', 'PRINT *, 10*I'],
        ...['else if (I.LT.6) then', 'IF (I.EQ.5) PRINT *, 100*I', 'ELSE', 'PRINT *, 0', 'ENDIF', 'END DO'],
      ),
    ).toBe('-1 30 500 0');
  });

  test("WHILE tests first, and REPEAT last: Euclid's algorithm and the digits of 0", () => {
    expect(
      printedBy(
        ...['I=1071', 'J=462', 'WHILE (J.NE.0)', 'K=MOD(I,J)', 'I=J', 'J=K', 'END WHILE'],
        ...['WHILE (J.NE.0)', 'I=0', 'END WHILE', 'N=0', 'REPEAT', 'J=J/10', 'N=N+1', 'UNTIL (J.EQ.0)'],
        'PRINT *, I, N',
      ),
    ).toBe('21 1');
  });

  test.each([
    ['I = 1 TO N', '1 2 3 4'],
    ['I = N TO 1', '3'],
    ['I = N TO -4 BY -3', '3 0 -3 -6'],
    ['I = N TO 0 BY 1-N', '3 1 -1'],
    ['I = MAX(1, 2) TO 2*N BY N', '2 5 8'],
    ['I = 1 TO 9-I', '1 2 3 4 5'],
    ['i = 0 to N by I+1', '0 1 3 7'],
  ])('FOR (%s) works out its limit and its step on each turn', (range, values) => {
    expect(printedBy('N=3', `FOR (${range})`, 'PRINT *, I', 'END FOR', 'PRINT *, I, N')).toBe(`${values} 3`);
  });

  test('EXIT leaves the innermost LOOP, through the other loops within it', () => {
    expect(
      printedBy(
        ...['N=0', 'LOOP', 'N=N+1', 'LOOP', 'DO (I=1,9)', 'WHILE (I.GT.N)', 'EXIT', 'END WHILE', 'END DO'],
        ...['END LOOP', 'PRINT *, I', 'EXIT IF (N.EQ.3)', 'END LOOP'],
      ),
    ).toBe('2 3 4');
  });

  test('a BLOCK comes back to each INVOKE, even within a loop or another BLOCK, and is otherwise passed over', () => {
    expect(
      printedBy(
        ...['K=1', 'BLOCK (DOUBLE-IT)', 'K=2*K', 'END BLOCK', 'DO (I=1,2)', 'IF (I.EQ.2)', 'INVOKE (DOUBLE-IT)'],
        ...['END IF', 'INVOKE (ADD ONE AND DOUBLE)', 'PRINT *, K', 'END DO', 'INVOKE (GIVE-UP,NR)', 'PRINT *, 0'],
        ...['BLOCK (ADDONE AND DOUBLE)', 'K=K+1', 'INVOKE (DOUBLE-IT)', 'END BLOCK'],
        ...['BLOCK (GIVE-UP,NR)', 'PRINT *, -K', 'END BLOCK', 'BLOCK (UNUSED)', 'PRINT *, 7', 'END BLOCK'],
      ),
    ).toBe('4 18 -18');
  });

  test("the deck's own labels still serve, and ours avoid them", () => {
    expect(
      printedBy(
        ...['L99998=0', '99999 FOR (I = 1 TO 3)', 'IF (I.EQ.2) GO TO 20', 'INVOKE (SAY)', '20 END FOR'],
        ...['30 LOOP', 'L99998=L99998+1', 'IF (L99998.EQ.1) GO TO 99999', 'IF (L99998.EQ.2) GO TO 30', '40 EXIT'],
        ...['END LOOP', 'DO 50 J=1,1', 'INVOKE (SAY)', '50 END DO', 'DO J=1,1', 'PRINT *, L99998', 'END DO'],
        ...['BLOCK (SAY)', 'PRINT *, I', 'END BLOCK'],
      ),
    ).toBe('1 3 1 3 4 3');
  });

  test('parentheses in text and in comments close nothing, and a full card is continued', () => {
    const full = `IF (${"')'.NE.'(' .AND. 1H).NE.K".padEnd(61)})`;
    const loop = ["WHILE (K.LT.2 ! it's (", '|C     between', '|     +  .OR. K.EQ.2)', 'K=K+1', 'END WHILE'];
    expect(printedBy('K=0', full, ...loop, 'END IF', 'PRINT *, K')).toBe('3');
  });

  test('arrays and variables may be named as the keywords are', () => {
    const deck = ['INTEGER DO(2), FOR(2), EXIT', 'DO (1) = 4', 'FOR (2) = 5', 'EXIT = 6', 'DO I = 1.5'];
    expect(printedBy(...deck, 'PRINT *, DO(1), FOR(2), EXIT, INT(DOI)')).toBe('4 5 6 1');
  });
});

describe('commands', () => {
  test('a replacement is made once, the longest first, with the value that it had when it was defined', () => {
    expect(
      printedBy(
        ...['.RE /$N$/4/', '.RE ,$M$,<$N$*3/2>,', '.RE /$N$/<$N$+1>/,/$N$$N$/7/', '.RE /AA/BB/', '.RE /BB/CC/'],
        "PRINT *, $M$, $N$, $N$$N$, <$M$-2*$N$>, 'AA', 'A<B'",
      ),
    ).toBe('6 5 7 -4 BBA<B');
  });

  test('text that grows is continued, and keeps its blanks', () => {
    const long = 'X'.repeat(50);
    const { printer } = runDeck(cardsOf([`.RE /%/${long}/`, "PRINT '(A)', '%  %  %'", 'END']).join('\n'), {
      printer: 'raw',
    });
    expect(printer).toBe(`${long}  ${long}  ${long}\n`);
  });

  test('a group is changed where it is used, and what .CALL replaces stays replaced', () => {
    expect(
      printedBy(
        ...['.SAVE SHOW', '.IF <$K$.GT.1>', '.IF 0', 'PRINT *, 0', '.ELSE', 'PRINT *, $K$', '.ENDIF', '.ELSE'],
        ...['PRINT *, -$K$', '.ENDIF', '.END', '.CALL SHOW,/$K$/1/', '.CALL SHOW,/$K$/2/', '.USE  SHOW'],
      ),
    ).toBe('-1 2 2');
  });

  test('a letter in column 1 makes a comment, unless it is active', () => {
    const card = (number: number) => `|T     PRINT *, ${number}`;
    expect(printedBy('|I NOT FORTRAN', card(1), '.AC T', card(2), '.EL T', card(3))).toBe('2');
  });

  test('a file is included, and its faults are at its own lines', () => {
    const files = { sizes: '.RE /$N$/7/\n', bad: 'C\n.USE LOST\n' };
    expect(run(['.IN sizes', 'PRINT *, $N$', 'END'], { files }).printed).toBe('7');
    expect(run(['.IN bad', 'END'], { files }).said).toMatchObject([{ file: 'bad', line: 2 }]);
  });

  test.each([
    ['-7/2', -3],
    ['2**3**2', 64],
    ['1 - 2 - 3*MOD(17,5)', -7],
    ['-2**2', -4],
    ['.NOT. 1.EQ.2 .AND. (0.GT.1 .OR. 2.GE.2)', 1],
    ...['1/0', '1.5', 'N+1', '(1', '1)', '', '9**99', '('.repeat(9999)].map((text) => [text, undefined] as const),
  ])('expression %# has the value that it should', (text, value) => {
    expect(valueOf(text)).toBe(value);
  });
});

describe('faults', () => {
  test.each([
    [['LOOP', 'IF (A)', 'END LOOP'], '4: this END LOOP has no LOOP'],
    [['X=1', 'REPEAT'], '3: this REPEAT has no UNTIL'],
    [['DO (I=1,2)', 'EXIT IF (I.GT.1)', 'END DO'], '3: this EXIT is not within a LOOP'],
    [['INVOKE (A,NR)', 'BLOCK (A)', 'END BLOCK'], '2: this routine has no BLOCK (A,NR)'],
    [['BLOCK (A)', 'END BLOCK', 'BLOCK (A)', 'END BLOCK'], '4: this routine already has a BLOCK (A)'],
    [['FOR (I=1,2)', 'END FOR'], '2: this FOR cannot be read'],
    [['.IF <$N$.GT.1>', '.ENDIF'], '2: <$N$.GT.1> is not an expression in whole numbers'],
    [['.IF 1'], '2: this .IF has no .ENDIF'],
    [['.SAVE A'], '2: this .SAVE has no .END'],
    [['.USE A'], '2: no .SAVE before this has the name A'],
    [['.RE /A/B'], '2: this replacement cannot be read'],
    [['.KW X'], '2: .KW is not one of the IFTRAN commands that we know'],
    [['.OP ZZ=1'], '2: the IFTRAN option ZZ=1 is not followed'],
    [['.SAVE AA', '.USE AA', '.END', '.USE AA'], '3: over the limit of 16 levels of INCLUDE'],
    [Array(17).fill('.RE /A/AA/'), '18: over the limit of 1000 continuation cards in a statement'],
  ])('%j', (lines, message) => {
    expect(run([OPTIONS, ...lines, 'END']).messages).toEqual([message]);
  });

  test('an error in a translated statement has its own line and column', () => {
    const lines = ['.SAVE ARRAYS', 'DIMENSION A(2)', '.END', '.USE ARRAYS', 'A(1)=0', 'DO (I=1,3)', 'A(I)=I', 'END DO'];
    expect(run([...lines, 'END']).said).toMatchObject([{ line: 7, column: 7, trace: [{ line: 7 }] }]);
    expect(
      run(['LOOP', 'INVOKE (A)', 'EXIT IF (1.GT.)', 'END LOOP', 'BLOCK (A)', 'END BLOCK', 'END']).said,
    ).toMatchObject([{ line: 3, column: 21 }]);
  });
});

describe('recognition', () => {
  test('a deck with no command is known by its loops, and a note says so', () => {
    expect(read(cardsOf(['K=0', 'WHILE (K.LT.3)', 'K=K+1', 'END WHILE', 'END'])).messages).toEqual([
      '2: this is IFTRAN, so the file is translated into FORTRAN',
    ]);
  });

  test.each([
    [['DIMENSION DO(2)', 'DO J=1,2', 'DO (J) = 1', 'END DO', 'END']],
    [['WHILE (K.LT.3) DO', 'K=K+1', 'END WHILE', 'END']],
    [['READ *, X', 'END', '.OP LS=1']],
  ])('%j is left alone', (lines) => {
    const { source, data = [], messages } = read(cardsOf(lines));
    expect([[...source, ...data], messages]).toEqual([cardsOf(lines), []]);
  });

  test('data cards are not translated', () => {
    expect(run(['.RE /5/6/', 'READ *, X', 'PRINT *, INT(10*X), 5', 'END', '.5']).printed).toBe('5 6');
  });
});

test.each([
  ['an ordinary deck', [], '.in 5'],
  ['an IFTRAN deck', ['      DO (I=1,1)', '      END DO'], 'HELLO'],
])('the data of %s is left alone, though it ends with END', (_, loop, card) => {
  const source = ['      CHARACTER*5 T', "      READ '(A)', T", ...loop, "      PRINT '(A)', T", '      END'];
  expect(runDeck([...source, card, '      END'].join('\n'), { printer: 'raw' }).printer).toBe(`${card}\n`);
});

test.each([
  ['plain', ''],
  ['numbered', 'DECK0010'],
])('the END that follows END BLOCK is source, on %s cards', (_, number) => {
  const statements = ['INVOKE (SHOW)', 'STOP', 'BLOCK (SHOW)', 'DO (I=6,7)', "PRINT '(I1)', I", 'END DO', 'END BLOCK'];
  const cards = [...statements, 'END'].map((text) => `      ${text}`.padEnd(72) + number);
  expect(runDeck(cards.join('\n'), { printer: 'raw' }).printer).toBe('6\n7\n');
});
