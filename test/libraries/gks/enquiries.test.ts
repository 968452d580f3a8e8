import { expect, test } from 'vitest';
import { expectNear, range } from '../../ghost/support.js';
import { ask, drawn, GKS, gks, ones } from './support.js';

test.each([
  ['GSLN', 'GQLN', [1], [-3]],
  ['GSLWSC', 'GQLWSC', [1], [0.3]],
  ['GSPLCI', 'GQPLCI', [1], [200]],
  ['GSMK', 'GQMK', [3], [5]],
  ['GSMKSC', 'GQMKSC', [1], [7.5]],
  ['GSPMCI', 'GQPMCI', [1], [0]],
  ['GSTXFP', 'GQTXFP', [1, 0], [-4, 2]],
  ['GSCHXP', 'GQCHXP', [1], [0.6]],
  ['GSCHSP', 'GQCHSP', [0], [-0.2]],
  ['GSTXCI', 'GQTXCI', [1], [9]],
  ['GSFAIS', 'GQFAIS', [0], [3]],
  ['GSFASI', 'GQFASI', [1], [-6]],
  ['GSFACI', 'GQFACI', [1], [4]],
  ['GSCHH', 'GQCHH', [0.01], [3e5]],
  ['GSCHH', 'GQCHW', [0.01], [0.7]],
  ['GSCHUP', 'GQCHUP', [0, 1], [-3, 4]],
  ['GSTXP', 'GQTXP', [0], [3]],
  ['GSTXAL', 'GQTXAL', [0, 0], [3, 5]],
  ['GSPARF', 'GQPARF', [0, 0], [-1, 2.5]],
  ['GSPLI', 'GQPLI', [1], [2]],
  ['GSPMI', 'GQPMI', [1], [3]],
  ['GSTXI', 'GQTXI', [1], [4]],
  ['GSFAI', 'GQFAI', [1], [5]],
  ['GSELNT', 'GQCNTN', [0], [255]],
])('%s is read back by %s', (setter, getter, first, values) => {
  drawn(GKS, (g) => {
    expect(ask(g[getter], [], 1, ...ones(first.length))).toEqual([0, ...first]);
    g[setter](...values);
    expect(ask(g[getter], [], 1, ...ones(first.length))).toEqual([0, ...values]);
  });
});

test.each([
  ['GSPLR', 'GQPLR', 'GQEPLI', 'GQPPLR', [3, 2.5, 7], [2, 1, 1], 61],
  ['GSPMR', 'GQPMR', 'GQEPMI', 'GQPPMR', [4, 0.5, 2], [2, 1, 1], 67],
  ['GSTXR', 'GQTXR', 'GQETXI', 'GQPTXR', [-7, 2, 0.8, 0.1, 3], [1, 0, 1, 0, 2], 73],
  ['GSFAR', 'GQFAR', 'GQEFAI', 'GQPFAR', [3, -2, 5], [1, 1, 1], 81],
])(
  '%s is read back by %s and %s, and %s has the predefined ones',
  (setter, getter, lister, predefined, values, second, error) => {
    gks((g) => {
      const room = ones(values.length + 1);
      g[setter](1, 20, ...values);
      expect(ask(g[getter], [1, 20, 0], ...room)).toEqual([0, ...values]);
      expect(ask(g[getter], [1, 19, 0], ...room)[0]).toBe(error);
      expect(ask(g[lister], [1, 6], 1, 1, 1)).toEqual([0, 6, 20]);
      expect(ask(g[predefined], [106, 2], ...room)).toEqual([0, ...second]);
    });
  },
);

test.each([
  ['GQOPWK', [2], [0, 2, 9]],
  ['GQOPWK', [0], [0, 2, NaN]],
  ['GQOPWK', [3], [2002, NaN, NaN]],
  ['GQACWK', [1], [0, 1, 1]],
  ['GQENTN', [3], [0, 256, 2]],
  ['GQMNTN', [], [0, 255]],
  ['GQWKC', [1], [0, 7, 106]],
  ['GQWKC', [5], [25, NaN, NaN]],
  ['GQWKS', [9], [0, 0]],
  ['GQWKDU', [1], [0, 3, 0, 1, 0]],
  ['GQCR', [9, 99, 0], [0, 0.1, 0.2, 0.3]],
  ['GQCR', [1, 0, 1], [0, 1, 1, 1]],
  ['GQECI', [9, 17], [0, 17, 99]],
  ['GQCHB', [], [0, 4, 3]],
  ['GQPA', [], [0, 5, 0, 0, 6]],
  ['GQLVKS', [], [0, 6]],
  ['GQWKM', [], [0, 256, 256, 256]],
  ['GQEWK', [2], [0, 2, 3]],
  ['GQWKCA', [106], [0, 0]],
  ['GQWKCA', [3], [0, 3]],
  ['GQWKCL', [106], [0, 1]],
  ['GQDSP', [106], [0, 0, 0.2, 0.2, 1024, 1024]],
  ['GQMDS', [106], [0, 0, 0.2, 0.2, 1024, 1024]],
  ['GQCF', [106], [0, 256, 1, 16]],
  ['GQLWK', [106], [0, 256, 256, 256, 256, 256, 256]],
  ['GQPAF', [106], [0, 0]],
  ['GQLI', [106], [0, 0, 0, 0, 0, 0, 0]],
  ['GQEGDP', [106, 1], [0, 0, NaN]],
  ['GQPLF', [106, 4], [0, 4, 4, 0, 0.00025, 0.0000625, 0.05, 5]],
  ['GQPMF', [106, 5], [0, 5, 5, 0, 0.0024, 0.00024, 0.2, 5]],
  ['GQTXF', [106, 3], [0, 3, 1, 2, 0, 0.00025, 0.2, 0, 0.01, 100, 5]],
  ['GQFAF', [106, 2, 3], [0, 4, 1, 18, -3, 5]],
  ['GQPCR', [106, 1], [0, 0, 0, 0]],
])('%s%j gives %j', (name, inputs, answers) => {
  const { messages } = gks((g) => {
    g.GOPWK(9, [0], [0]);
    g.GSCR(9, 99, 0.1, 0.2, 0.3);
    g.GSDS(1, 3, 0);
    g.GSCHUP(-3, 4);
    g.GSPA(5, 6);
    expectNear(ask(g[name], inputs, ...ones(answers.length)), answers, 9);
  });
  expect(messages).toEqual([]);
});

test('GQNT and GQCLIP give rectangles, and an array that is too short earns a warning', () => {
  const { messages } = gks((g) => {
    g.GSVP(1, 0.1, 0.2, 0.3, 0.4);
    g.GSCLIP(0);
    expect(ask(g.GQNT, [1], 1, 4, 4)).toEqual([0, 0, 200, 0, 200, 0.1, 0.2, 0.3, 0.4]);
    expect(ask(g.GQCLIP, [], 1, 1, 4)).toEqual([0, 0, 0.1, 0.2, 0.3, 0.4]);
    expect(ask(g.GQNT, [1], 1, 4, 1)).toEqual(Array(6).fill(NaN));
  });
  expect(messages).toEqual(['GQNT: VIEWPT needs 4 elements, but has only 1']);
});

test('GQOPS follows the states', () => {
  drawn(GKS, (g) => {
    const steps = [() => {}, () => g.GOPKS([6], [0]), () => g.GOPWK(1, [0], [0]), () => g.GACWK(1), () => g.GCLKS()];
    expect(steps.flatMap((step) => (step(), ask(g.GQOPS, [], 1)))).toEqual([0, 1, 2, 3, 0]);
  });
});

test.each([
  ['GRQLC', [1, 1], 4, 0],
  ['GRQSK', [1, 1, 9], 5, 0],
  ['GRQVL', [1, 1], 2, 0],
  ['GRQCH', [1, 1], 2, 0],
  ['GRQPK', [1, 1], 3, 0],
  ['GRQST', [1, 1], 3, 0],
  ['GWAIT', [60], 3, 1],
])('%s is declined, and a program that will not take no for an answer is stopped', (name, inputs, count, status) => {
  const once = gks((g) => expect(ask(g[name], inputs, ...ones(count))[status]).toBe(0));
  expect(once.remarks).toEqual([expect.stringMatching(/^requests for GKS input were declined/)]);
  const always = gks((g) => range(1000).forEach(() => ask(g[name], inputs, ...ones(count))));
  expect(always.fault?.message).toMatch(/asked 300 times/);
});

test('setting up input leaves the picture alone, and escapes and messages are reported', () => {
  const setups = 'GINLC GINSK GINVL GINCH GINPK GINST GSLCM GSSKM GSVLM GSCHM GSPKM GSSTM GFLUSH GSVPIP GSPKID GINKS';
  const { frames, remarks, messages } = gks((g) => {
    g.GPL(2, [1, 2], [1, 2]);
    setups.split(' ').forEach((name) => g[name]());
    expect(ask(g.GPREC, [[0], [0], [0], [0], [0], 'ANY', '', [1]], 1, 1, 1)).toEqual([0, 1, NaN]);
    g.GESC();
    g.GMSG(1, 'CHANGE PENS  ');
    g.GMSGS(1, 4, 'DONE?');
    g.GPL(2, [1, 2], [1, 2]);
  });
  expect(frames.map(({ marks }) => marks.length)).toEqual([2]);
  expect(remarks).toEqual([expect.stringMatching(/^escapes .* passed over/)]);
  expect(messages).toEqual(['message to the operator: CHANGE PENS', 'message to the operator: DONE']);
});
