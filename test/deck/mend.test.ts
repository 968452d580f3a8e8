import { expect, test } from 'vitest';
import { read } from './support.js';

const punched = (statements: string[]) => [...statements, 'END'].map((statement) => `      ${statement}`);
const mended = (...statements: string[]) =>
  read(punched(['X = (1)', ...statements]))
    .source.slice(1, -1)
    .map((card) => card.slice(6));

test.each([
  ['A%I<#B&C', 'A(I)=B+C'],
  ['IF %X[ 1,2,3', 'IF (X) 1,2,3'],
  ['A = B & C', undefined],
  ['CALL P%5HA%B<C<', 'CALL P(5HA(B)C)'],
  ['CALL P%@AB@<', "CALL P('AB')"],
  ['CALL P(‘A’, −1.0E–3)', "CALL P('A', -1.0E-3)"],
  ['CALL P(“A”)', 'CALL P("A")'],
  ['A = B × C', 'A = B * C'],
  ['\x1b[1;32mCALL\x1b[0m P(A)', 'CALL P(A)'],
  ['CALL\u00a0P(\u200bA)', 'CALL P(A)'],
] as const)('%s is mended', (damaged, clean) => {
  // An ampersand alone shows nothing, and is mended only where another card has shown the keypunch.
  const [witness, card] = mended('Y#1', damaged);
  expect([witness, card]).toEqual(['Y=1', clean ?? 'A = B + C']);
});

test.each([
  "PRINT *, '50% <A> #1 & @'",
  'FORMAT (9H 50% & <#)',
  'FORMAT (*### 50%*)',
  'CALL P(3H%#<, 1)',
  'CALL P(A, &10, &20)',
  'CALL P(%VAL(N))',
  'IF (A < B) C = 1',
  'A = 1 ! 50% of #2',
  "PRINT *, 'Ohm’s law – a “test”, 3 × 4'",
  'A = B | C;',
])('%s is left as it was meant', (statement) => {
  expect(mended(statement)).toEqual([statement]);
  expect(read(punched([statement])).messages).toEqual([]);
});

test('text on a sound card is left alone when other cards are mended', () => {
  expect(mended('A#B%1<', "PRINT *, '50% #1'", 'FORMAT (3H%<#)')).toEqual([
    'A=B(1)',
    "PRINT *, '50% #1'",
    'FORMAT (3H%<#)',
  ]);
});

test('one note counts the mended cards, and points to the first change', () => {
  const { diagnostics } = read(punched(['X = (1)', 'A#1', 'B%1<#2']));
  expect(diagnostics).toMatchObject([
    { severity: 'note', line: 2, column: 8, message: expect.stringMatching(/on 2 cards$/) },
  ]);
});

test("a deck with FILE cards has Burroughs's signs", () => {
  const { source, messages } = read(['FILE  5 = CARD, UNIT = READER', ...punched(['A = B|C;', 'CALL P(2H|;)'])]);
  expect(source).toEqual(punched(['A = B*C', 'CALL P(2H|;)']));
  expect(messages).toEqual(['1: this FILE card is skipped', expect.stringMatching(/^2: Burroughs/)]);
});

test('in data a typeset minus is mended, and a dash in a title is not', () => {
  const { data } = read([...punched(['X = 1']), 'RUNS 1966–67 – SET A', ' −1.5−2.0 –.5  1.0E–3']);
  expect(data).toEqual(['RUNS 1966–67 – SET A', ' -1.5-2.0 -.5  1.0E-3']);
});

test('a raised point is a decimal point in code, and itself in text', () => {
  const { source, messages } = read(punched(['X = 1·5 + 0•25', "PRINT *, 'N·M'"]));
  expect([source, messages]).toEqual([
    punched(['X = 1.5 + 0.25', "PRINT *, 'N·M'"]),
    [expect.stringMatching(/^1: typeset/)],
  ]);
});
