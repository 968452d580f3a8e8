// Our own decks, damaged. Whatever becomes of a card, a statement, a FORMAT, a data field or a NAMELIST, the outcome is
// a result or a diagnostic, and the same in both tiers. GHOSTF_TRIALS scales the run, and GHOSTF_SEED varies it.
import { expect, test } from 'vitest';
import { runDeck } from '../../src/index.js';
import { DECKS } from '../language/deck.js';
import { randomOf, type Random } from '../support/random.js';
import { TEST_CLOCK } from '../support/run.js';

const TRIES = 10 * Number(process.env.GHOSTF_TRIALS ?? 100);
const FIRST_SEED = TRIES * Number(process.env.GHOSTF_SEED ?? 0);
const LIMITS = { seconds: 0.1, storage: 2e6, printer: 1e5, tape: 1e5, record: 1e4 };

const TOKEN = /[A-Z]+|\d+|\s+|./gis;
const NUMBERS = [
  '0',
  '1',
  '-1',
  '7',
  '73',
  '400',
  '99999',
  '2147483648',
  '9'.repeat(20),
  '1E400',
  '1.E-400',
  '0.5',
  '.',
];
const SIGNS = [...`()(),,=*/'"$&:+-.H!\t é\u{1F600}`, '**', '//', '()', "''", '(*)', '(0)', '(1:0)', '3*', '9H', '\n'];
const ALL_CARDS = DECKS.flatMap(({ source }) => statementsOf(source));
const ALL_WORDS = [...new Set(ALL_CARDS.join(' ').match(/[A-Z]+/g))];

function statementsOf(source: string) {
  return source.split('\n').filter((card) => !card.startsWith('C') && card !== '');
}

function mutatedCard(card: string, { between, pick }: Random) {
  const tokens: string[] = card.match(TOKEN) ?? [''];
  const at = between(Math.min(1, tokens.length - 1), tokens.length - 1);
  const numbers = [...tokens.keys()].filter((index) => index > 1 && /^\d/.test(tokens[index]));
  pick([
    () => tokens.splice(at, 1),
    () => tokens.splice(at, 1, pick(tokens)),
    () => tokens.splice(at, between(0, 1), pick(SIGNS)),
    () => tokens.splice(at, between(0, 1), pick(ALL_WORDS)),
    () => tokens.splice(at, 1, pick(NUMBERS)),
    () => tokens.splice(numbers.length > 0 ? pick(numbers) : at, 1, pick(NUMBERS)),
    () => tokens.splice(numbers.length > 0 ? pick(numbers) : at, 1, pick(NUMBERS)),
    () => tokens.splice(between(0, at), 0, ...tokens.slice(at, at + 4)),
    () => tokens.splice(at),
  ])();
  return tokens.join('');
}

/** Changes a few cards, of those that `aim` matches if there are any. */
function mutated(original: readonly string[], aim: RegExp, random: Random) {
  const { between, chance, pick } = random;
  const cards = [...original];
  for (let count = pick([1, 1, 1, 2, 3]); count > 0; count--) {
    const aimed = [...cards.keys()].filter((index) => aim.test(cards[index]));
    const at = aimed.length > 0 ? pick(aimed) : 0;
    if (chance(0.75)) cards[at] = mutatedCard(cards[at] ?? '', random);
    else cards.splice(at, between(0, 1), ...pick([[], [pick(cards) ?? ''], [pick(ALL_CARDS)]]));
  }
  return cards;
}

const TARGETS = {
  statements: { decks: DECKS, source: /./ },
  formats: { decks: DECKS.filter(({ source }) => /FORMAT/.test(source)), source: /FORMAT|'\(|H\(/ },
  'data fields': { decks: DECKS.filter(({ data }) => data !== ''), data: /./ },
  NAMELIST: { decks: DECKS.filter(({ source, data }) => data !== '' && /NAMELIST/.test(source)), data: /./ },
};

test.each(Object.keys(TARGETS))('mutated %s', { timeout: 0 }, (name) => {
  const target = TARGETS[name];
  const outcomes = new Set();
  for (let seed = FIRST_SEED; seed < FIRST_SEED + TRIES; seed++) {
    const random = randomOf(seed);
    const deck = random.pick(target.decks);
    const damaged = (cards, aim) => (aim ? mutated(cards, aim, random) : cards).join('\n');
    const source = damaged(statementsOf(deck.source), target.source);
    const data = damaged(deck.data.split('\n'), target.data);
    const options = { ...deck.settings, data, files: Object.fromEntries(deck.filesBefore), limits: LIMITS };
    const tried = `seed ${seed}:\n${source}\n${data}`;
    const inTier = (tier) => {
      try {
        return runDeck(source, { ...options, ...tier, clock: TEST_CLOCK });
      } catch (error) {
        return expect.soft(error.stack, tried).toBeUndefined();
      }
    };
    const walked = inTier({ jit: false });
    if (walked === undefined) continue;
    outcomes.add(walked.outcome);
    const said = walked.diagnostics.map(({ message, hint = '' }) => `${message} ${hint}`).join('\n');
    expect.soft(said, tried).not.toMatch(/\bundefined\b|\[object|Invalid (array|string|count|typed)|out of range\)/);
    expect.soft(walked.outcome === 'done' || walked.diagnostics.some((d) => d.severity === 'error'), tried).toBe(true);
    if (walked.outcome === 'source-error' || /seconds of running/.test(said)) continue;
    const compiled = inTier({ warmUp: 0, limits: { ...LIMITS, seconds: 100 } });
    if (compiled) expect.soft(compiled, tried).toEqual(walked);
  }
  expect(outcomes).toContain('done');
  expect(outcomes).toContain('run-error');
});
