import fs from 'node:fs';
import { expect, test } from 'vitest';
import { expectNear, linesOf, names, textsOf } from '../../ghost/support.js';
import { punch, run } from '../../support/run.js';
import { colourAt, expectRobust, GKS, untested } from './support.js';

test('a deck needs no option, may name its connection, and may take an answer in a variable of any type', () => {
  const { frames, messages, printer } = run(
    punch(
      'DIMENSION X(2), IDUMMY(4)',
      'CHARACTER*6 NAME',
      "DATA X /0.25, 0.5/, NAME /'Ab'/",
      'CALL GOPKS(6, IUNSET)',
      'CALL GOPWK(1, NAME, 4014)',
      'CALL GACWK(1)',
      'CALL GQCLIP(ERROR, ISWTCH, IDUMMY)',
      'CALL GPL(2, X, X)',
      'CALL GTX(0.5, 0.5, NAME)',
      "WRITE (6, '(I2)') ISWTCH",
      'END',
    ),
  );
  expect([messages, printer, textsOf(frames[0])[0].text]).toEqual([[], ' 1\n', 'Ab']);
  expectNear(linesOf(frames[0]).flat(2), [50, 50, 100, 100]);
});

test("NCAR's FRAME parts the pictures of a deck that calls only GKS besides", () => {
  const text = "CALL GTX(0.5, 0.5, 'A')";
  expect(names(run(punch('CALL GOPKS(6, 0)', text, 'CALL FRAME', text, 'END')).frames)).toEqual(['paper-0', 'paper-1']);
});

test('newton.f gives each root the palest shade of its own hue', () => {
  const { frames, messages } = run(fs.readFileSync(new URL('../../../programs/newton.f', import.meta.url), 'utf8'));
  const shades = [0, 1, 2].map((third) => {
    const angle = (2 * Math.PI * third) / 3;
    return colourAt(frames[0], 70 + (112 / 3) * Math.cos(angle), 70 + (112 / 3) * Math.sin(angle));
  });
  // Twelve per cent of the way from white to each ink.
  expect([messages, shades]).toEqual([[], ['#f9e7e4', '#e3f0ed', '#e5e8f5']]);
});

test('every routine is named in a test', () => {
  expect(untested(GKS, new URL('.', import.meta.url))).toEqual([]);
});

test('random calls with extreme arguments', { timeout: 0 }, () => {
  expectRobust(GKS, /^G(PL|PM|TX|FA|CA|SWN|SELNT|SFAIS|SPAR?|SCH..?|CRSG|SSGT|SLN|SLWSC|SWKWN)$/, ['Ag']);
});
