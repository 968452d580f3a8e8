import fs from 'node:fs';
import { expect, test } from 'vitest';
import { checkDeck } from '../../src/index.js';
import { punch } from '../support/run.js';

const PROGRAMS = new URL('../../programs/', import.meta.url);
const checked = (...calls) => checkDeck(punch(...calls, 'END')).diagnostics;

test.each([
  ['CALL CTRSET(9)', 19, 'CTRSET: NOSET is 9'],
  ['CALL REGION(1.,1.,0.,2.)', 22, 'the rectangle is empty'],
  ['CALL TYPECS(5HHELLO,6)', 27, 'holds only 5 characters'],
  ['CALL CRSIZE(-1.)', 19, 'greater than 0'],
])('check reports %s at its argument', (call, column, message) => {
  expect(checked(call)).toMatchObject([{ severity: 'warning', column, message: expect.stringContaining(message) }]);
});

test('check passes calls that depend on variables, or on the calls before them', () => {
  const calls = ['CALL HRDCPY(1)', 'CALL CMS', 'CALL SCALSI(1.E-9,1.E-9)', 'CALL RETRVE(7,1,2)', 'CALL NORMAL'];
  expect(
    checked(
      ...calls,
      'CALL MSPACE',
      'CALL REGION(0.,1.,0.,1.E30)',
      'CALL CRSIZE(1.E28)',
      'X=1.',
      'CALL REGION(X,X,0.,1.)',
    ),
  ).toEqual([]);
});

test.each(fs.readdirSync(PROGRAMS).filter((name) => name.endsWith('.f')))('check finds nothing in %s', (name) => {
  expect(checkDeck(fs.readFileSync(new URL(name, PROGRAMS))).diagnostics).toEqual([]);
});
