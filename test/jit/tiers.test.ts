import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MACHINES } from '../../src/machine/machine.js';
import { punch, run } from '../support/run.js';
import { randomProgram } from './random-program.js';

const PROGRAMS = Number(process.env.GHOSTF_TRIALS ?? 100);
/** Everything compiled at once, and code compiled while it is under way. */
const WARM_UPS = [0, 0.002, 0.02];

function inEveryTier(source, options = {}) {
  const seen = (tier) => {
    const { outcome, printer, diagnostics } = run(source, { ...options, ...tier });
    return { outcome, printer, diagnostics };
  };
  const walked = seen({ jit: false });
  for (const warmUp of WARM_UPS) expect(seen({ warmUp }), `warm-up ${warmUp}\n${source}`).toEqual(walked);
  return walked;
}

/** The JavaScript that is made from now until the test ends. */
function watchGeneratedCode() {
  const made: string[] = [];
  const construct = (target, parts) => (made.push(parts.at(-1)), new target(...parts));
  vi.stubGlobal('Function', new Proxy(Function, { construct }));
  onTestFinished(() => void vi.unstubAllGlobals());
  return made;
}

test('random programs give the same output and messages in both tiers', { timeout: 0 }, () => {
  const machines = Object.keys(MACHINES);
  const outcomes = Array.from({ length: PROGRAMS }, (_, seed) => {
    const options = {
      machine: machines[seed % machines.length],
      std: seed % 2 ? 'f66' : 'f77',
      subscripts: seed % 7 ? 'warn' : 'block',
    };
    return inEveryTier(randomProgram(seed), options).outcome;
  });
  expect(outcomes).not.toContain('source-error');
  expect(outcomes.filter((outcome) => outcome === 'done').length).toBeGreaterThan(PROGRAMS / 2);
});

describe('a loop whose checks are made in advance', () => {
  test.each([
    ['I=1,11', 'A(I)', 'A(11)'],
    ['I=10,0,-1', 'A(I)', 'A(0)'],
    ['I=1,6', 'A(2*I)', 'A(12)'],
    ['I=1,10', 'A(10-I)', 'A(0)'],
    ['I=12,1', 'A(I)', 'A(12)'],
  ])('stops on the turn that strays: DO %s with %s', (control, element, stray) => {
    const source = punch('DIMENSION A(10)', 'DO 1 K=1,2', `DO 1 ${control}`, `1 ${element}=1.`, 'END');
    expect(inEveryTier(source).diagnostics.at(-1).message).toContain(`${stray} is outside`);
  });

  test('may have a limit that it never reaches', () => {
    const loop = ['DO 1 I=1,1000', 'IF(I.GT.10) GO TO 2', '1 K(I)=I*I'];
    const source = punch('DIMENSION K(10)', ...loop, '2 PRINT 3,K(10)', '3 FORMAT(I4)', 'END');
    expect(inEveryTier(source).printer).toBe(' 100\n');
  });
});

test('a call of a copied routine still counts towards the limit on calls', () => {
  const routines = ['SUBROUTINE A', 'CALL B', 'END', 'SUBROUTINE B', 'X=1.', 'END'];
  const { diagnostics } = inEveryTier(punch('CALL A', 'END', ...routines), { limits: { calls: 1 } });
  expect(diagnostics).toMatchObject([{ line: 4, message: 'over the limit of 1 call in progress' }]);
});

test('a main program is compiled while it is inside its loop, and --no-jit makes no code', () => {
  const source = punch('DO 1 I=1,100000', '1 K=K+I', 'PRINT 2,K', '2 FORMAT(I12)', 'END');
  const made = watchGeneratedCode();
  expect(run(source, { jit: false }).printer).toBe('  5000050000\n');
  expect(made).toEqual([]);
  expect(run(source).printer).toBe('  5000050000\n');
  expect(made).toHaveLength(1);
});

test("no name or text of a deck's becomes code", () => {
  const made = watchGeneratedCode();
  const source = punch(
    ...[
      'CHARACTER*20 QUOTED',
      'DIMENSION ZEBRA(2)',
      `QUOTED='";YAK();//'//'\${YAK}'`,
      'CALL OKAPI(ZEBRA,QUOTED)',
      'END',
    ],
    ...['SUBROUTINE OKAPI(ZEBRA,QUOTED)', 'CHARACTER*(*) QUOTED', 'DIMENSION ZEBRA(2)', 'DO 1 I=1,2', '1 ZEBRA(I)=1'],
    ...["PRINT '(A,4H YAK)',QUOTED", 'END'],
  );
  expect(run(source, { warmUp: 0 }).printer).toBe('";YAK();//${YAK}     YAK\n');
  expect(made.length).toBeGreaterThan(0);
  expect(made.join()).not.toMatch(/YAK|ZEBRA|OKAPI|QUOTED/);
});
