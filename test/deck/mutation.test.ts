import { expect, test } from 'vitest';
import { Fault } from '../../src/common/diagnostic.js';
import { DECK_FORMATS } from '../../src/deck/read-deck.js';
import { checkDeck } from '../../src/index.js';
import { randomOf } from '../support/random.js';
import { FORMS } from './forms.js';
import { DATA, mutated, read, SOURCE } from './support.js';

const TRIES = Number(process.env.GHOSTF_TRIALS ?? 100);
const DECKS = [
  [...SOURCE, ...DATA],
  ['*JOB A', '*CHAIN 1', '*FORTRAN', '*SUBSTITUTE B', ...SOURCE, '*DATA', ...DATA, '*ENDJOB'],
  ['$JOB A', '$IBFTC M', ...SOURCE, '$ENTRY', ...DATA, '$JOB B', '$IBFTC M', ...SOURCE],
  ['//A JOB', '//FORT.SYSIN DD *', ...SOURCE, '/*', '//GO.SYSIN DD *', ...DATA, '//'],
];

test.each(Object.keys(FORMS))('a damaged %s deck gives jobs or a diagnostic', { timeout: 0 }, (form) => {
  const random = randomOf(form.length * 1967 + form.charCodeAt(0));
  const originals = DECKS.map(FORMS[form][1]);
  let readable = 0;
  for (let count = 0; count < TRIES; count++) {
    const bytes = mutated(random.pick(originals), random);
    const deckFormat = random.below(4) === 0 ? random.pick(DECK_FORMATS) : undefined;
    try {
      const { jobs, messages } = read(bytes, { deckFormat }, { B: ['      COMMON Z'] });
      expect(jobs.map(({ source }) => source.length)).not.toContain(0);
      expect(messages.join()).not.toMatch(/NaN|: .*undefined/);
      readable++;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  expect(readable).toBeGreaterThan(0);
});

test('a damaged deck of IFTRAN is checked to the end, with no fault of ours', { timeout: 0 }, () => {
  const commands = [
    '.OP ES=< ET=>',
    '.RE /$N$/<2**3-1>/',
    '.SAVE A',
    '.IF <$K$.GT.1>',
    '      K=$N$',
    '.ENDIF',
    '.END',
  ];
  const statements = [
    ...['LOOP', 'FOR (I = K TO 1 BY -K)', 'INVOKE (A-B)', 'EXIT IF (K.EQ.1H))', 'END FOR', 'REPEAT', 'INVOKE (A-B)'],
    ...['UNTIL (K.GT.9)', 'END LOOP', 'BLOCK (A-B)', "IF ('('.NE.')')", 'DO (J=1,2)', 'K=K+J', 'END DO', 'END IF'],
    ...['END BLOCK', 'END'],
  ];
  const original = Buffer.from(
    [...commands, '.CALL A,/$K$/2/', ...statements.map((text) => `      ${text}`)].join('\n'),
  );
  const random = randomOf(1989);
  expect(checkDeck(original).outcome).toBe('done');
  for (let count = 0; count < 5 * TRIES; count++) {
    const { diagnostics } = checkDeck(mutated(original, random));
    expect(diagnostics.map(({ message }) => message).join()).not.toMatch(/NaN|undefined/);
  }
});
