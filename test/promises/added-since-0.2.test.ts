// What 0.3.0 and 0.4.0 added to the command and the library. Neither stored anything new.
import { runDeck } from 'ghost-fortran';
import { expect, test } from 'vitest';
import { deck } from '../cli/decks.js';
import { userFolder } from './support.js';

test('--limit prompts keeps its meaning', () => {
  const asking = deck('1 PRINT *,7', 'READ(5,*,END=1) N');
  const { status, stdout } = userFolder({ 'a.f': asking }).ghostf('a.f --limit prompts=3');
  expect([status, stdout.match(/7/g)?.length]).toEqual([1, 4]);
});

/** Text that is a tenth of the page of 200 mm high. */
const LETTERED = deck(
  ...['CALL GOPKS(6,0)', 'CALL GOPWK(1,7,106)', 'CALL GACWK(1)', 'CALL GSCHH(.1)', "CALL GTX(.1,.1,'AB')"],
  ...['CALL GDAWK(1)', 'CALL GCLWK(1)', 'CALL GCLKS'],
);
const DRAWN = { background: '#000000', marks: [{ text: 'AB', pitch: expect.closeTo(0.7 * 20, 3) }] };

test('--gks-pitch and --gks-background keep their meanings', () => {
  const { ghostf, json } = userFolder({ 'a.f': LETTERED });
  expect(ghostf('a.f -f json -o out --gks-pitch 0.7 --gks-background white --gks-background black').status).toBe(0);
  expect(json('out/paper-0000.json')).toMatchObject(DRAWN);
});

test('and so do the options gksPitch and gksBackground', () => {
  expect(runDeck(LETTERED, { gksPitch: 0.7, gksBackground: 'black' }).frames).toMatchObject([DRAWN]);
});
