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

test.each([
  ['CALL CURVEO(X,Y,3,2)', 'CURVEO: M is 3, but must be no greater than N, which is 2'],
  ['CALL GRAPHN(X,Y,1,9)', 'GRAPHN: N is 9, but XV has only 5 elements'],
  ['CALL GRAPHN(X(3),Y,1,4)', 'GRAPHN: N is 4, but XV has only 3 elements'],
  ['CALL PTPLOT(X,Y,1,K,64)', 'PTPLOT: NC is 64, but must be from -1 to 63'],
  ['CALL PLOTCS(U,V,3HABC,4)', 'PLOTCS: NC is 4, but PHRASE holds only 3 characters'],
  ['CALL CONTRA(A,1,5,4,1,4,4,X,1,3)', 'CONTRA: JXF is 5, but must be no greater than NX, which is 4'],
  ['CALL STORE(99)', 'STORE: NTAPE is 99, but must be from 1 to 98'],
  ['CALL MAPYL(0.,U,0.,9.)', 'MAPYL: YMIN is 0, but must be greater than 0 on a logarithmic scale'],
  ['CALL PTJOIN(X,Y,1,6,K)', 'PTJOIN: N is 6, but XV has only 5 elements'],
  ["CALL PLOTST(U,V,'!QQ!')", 'PLOTST: PHRASE has QQ, which is no command'],
])('check reports %s, whatever its variables hold', (call, message) => {
  expect(checked('DIMENSION X(5),Y(5),A(4,4)', call).map((said) => said.message)).toEqual([message]);
});

test.each([
  'CALL CURVEO(X,Y,3,K)',
  'CALL CURVEO(X(K),Y,1,5)',
  'CALL CURVEO(D,D,1,5000)',
  'CALL GRAPHP(X,Y,1,5,1.E-9)',
  'CALL REGION(1.,U,0.,1.)',
  'CALL CONTRA(D,1,4,K,1,4,4,X,1,3)',
  'CALL MAPXL(0.,U,0.,1.)',
  'CALL PTGRAF(X,Y,1,5,K)',
  'CALL CONTIL(Y,1,2,2,1,2,2,X,1,1,X,X)',
])('check passes %s, which some values would make right', (call) => {
  expect(checked('SUBROUTINE S(D,K,U)', 'DIMENSION X(5),Y(5),D(1)', 'D(K)=U', call)).toEqual([]);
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
