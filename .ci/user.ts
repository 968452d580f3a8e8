// What a user of the installed library writes. It is compiled against the published types, and run.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { checkDeck, renderFrame, runDeck, type Frame } from 'ghost-fortran';

const deck = readFileSync('bessel.f');
assert.equal(checkDeck(deck).outcome, 'done');
const frames: Frame[] = runDeck(deck, { machine: 'kdf9' }).frames;
const png = await renderFrame(frames[0], { format: 'png' });
assert.equal(new TextDecoder().decode(png.subarray(1, 4)), 'PNG');
