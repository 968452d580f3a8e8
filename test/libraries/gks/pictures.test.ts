// Workstations and segments: where one picture ends and the next begins.
import { describe, expect, test } from 'vitest';
import type { Frame } from '../../../src/devices/frame.js';
import { expectNear, linesOf, names, rounded, type Calls } from '../../ghost/support.js';
import { ask, drawn, GKS, gks, ones } from './support.js';

const rule = (g: Calls, y: number) => g.GPL(2, [10, 30], [y, y]);
const heights = ({ frames }: { frames: Frame[] }) => rounded(frames.map((frame) => linesOf(frame).map(([[, y]]) => y)));
const segment = (g: Calls, name: number, y: number) => (g.GCRSG(name), rule(g, y), g.GCLSG());
const shift = (y: number) => [1, 0, 0, 1, 0, y / 200];

describe('workstations', () => {
  test('clearing ends a picture, and a blank one is not kept', () => {
    const { frames } = gks((g) => (g.GCLRWK(1, [1]), rule(g, 1), g.GCLRWK(1, [1]), g.GCLRWK(1, [1]), rule(g, 2)));
    expect(names(frames)).toEqual(['paper-0', 'paper-1']);
  });

  test('two that are active together give each picture once, and two in turn give one each', () => {
    const result = gks((g) => {
      g.GOPWK(2, [0], [5]);
      g.GACWK(2);
      rule(g, 1);
      g.GCLRWK(1, [1]);
      g.GCLRWK(2, [1]);
      g.GDAWK(2);
      rule(g, 2);
      g.GCLRWK(2, [1]);
      rule(g, 3);
      g.GDAWK(1);
      g.GACWK(2);
      rule(g, 4);
      g.GCLWK(2);
      rule(g, 5);
    });
    expect(heights(result)).toEqual([[1], [2, 3], [4]]);
    expect(result.messages).toEqual(['GPL: no workstation is active (GKS error 5)']);
  });

  test('a program whose opening routine is lost still draws', () => {
    const { marks, messages } = drawn(GKS, (g) => (g.GSCR(4, 1, 0, 1, 0), g.GPL(2, [0, 1], [0, 1])));
    expect([marks, messages]).toMatchObject([[{ colour: '#00ff00' }], []]);
  });

  test.each(['GCLKS', 'GECLKS'])('%s ends the picture, and GOPKS starts afresh', (name) => {
    const result = gks((g) => {
      rule(g, 1);
      g[name]();
      g.GOPKS([6]);
      g.GOPWK(3, [0], [0]);
      g.GACWK(3);
      g.GPL(2, [0, 1], [0.5, 0.5]);
    });
    expect(heights(result)).toEqual([[1], [100]]);
  });
});

describe('segments', () => {
  test('are drawn as they are made, and tidying them away adds no picture', () => {
    expect(heights(gks((g) => (segment(g, 1, 1), segment(g, 2, 2), g.GUWK(1, [1]), g.GDSG(1))))).toEqual([[1, 2]]);
  });

  test('several changes make one new picture, in order of priority, without what was in no segment', () => {
    const result = gks((g) => {
      [1, 2, 3, 4].forEach((name) => segment(g, name, name));
      rule(g, 9);
      g.GSSGT(1, shift(50));
      g.GSSGP(1, 0.5);
      g.GSVIS(2, 0);
      g.GRENSG(3, 7);
      g.GDSGWK(1, 7);
      g.GUWK(1, [1]);
      g.GSVIS(2, 1);
    });
    expect(heights(result)).toEqual([
      [1, 2, 3, 4, 9],
      [4, 51, 2],
    ]);
  });

  test('one that replaces another is not drawn over it', () => {
    expect(heights(gks((g) => (segment(g, 1, 1), segment(g, 2, 2), g.GDSG(2), segment(g, 2, 3))))).toEqual([
      [1, 2],
      [1, 3],
    ]);
  });

  test('GRSGWK leaves only the segments', () => {
    expect(heights(gks((g) => (segment(g, 1, 1), rule(g, 2), g.GRSGWK(1), g.GRSGWK(1))))).toEqual([[1, 2], [1]]);
  });

  test('storage draws nothing until it is copied, associated or inserted', () => {
    const result = gks((g) => {
      g.GOPWK(2, [0], [3]);
      g.GACWK(2);
      g.GDAWK(1);
      [1, 2].forEach((name) => segment(g, name, name));
      g.GDAWK(2);
      g.GACWK(1);
      g.GSSGT(1, [1, 0, 0, 3, 0, 0]);
      g.GINSG(1, shift(50));
      g.GCSGWK(1, 1);
      g.GASGWK(1, 2);
      g.GRSGWK(1);
    });
    expect(heights(result)).toEqual([[53, 3, 2], [2]]);
  });

  test('a workstation of that type from which nothing is copied was a device', () => {
    const result = gks((g) => (g.GDAWK(1), g.GOPWK(2, [0], [3]), g.GACWK(2), segment(g, 1, 5)));
    expect(heights(result)).toEqual([[5]]);
  });

  test('GEVTM scales and turns about a point and then shifts, and GACTM adds to that', () => {
    gks((g) => {
      const first = ask(g.GEVTM, [20, 40, 60, 0, Math.PI / 2, 2, 3, 0], 6);
      expectNear(first, [0, 2, -3, 0, 0.1 + 0.6 + 0.3, 0.2 - 0.2]);
      expectNear(ask(g.GACTM, [first, 0, 0, 0, 0.5, 0, 10, 1, 1], 6), [0, 2, -30, 0, 10, 0.5]);
    });
  });

  test('their enquiries', () => {
    const { messages } = gks((g) => {
      g.GCRSG(8);
      expect([ask(g.GQOPSG, [], 1, 1), ask(g.GQOPS, [], 1)]).toEqual([[0, 8], [4]]);
      g.GDSG(8);
      g.GCLSG();
      g.GCRSG(8);
      g.GSHLIT(8, 1);
      g.GSDTEC(8, 1);
      expect(ask(g.GQSGUS, [1], ...ones(3))).toEqual([0, 1, 8]);
      expect(ask(g.GQSGA, [8], 1, 6, ...ones(4))).toEqual([0, 1, 0, 0, 1, 0, 0, 1, 1, 0, 1]);
    });
    expect(messages).toEqual([
      'GDSG: segment 8 is still open (GKS error 125)',
      'GCRSG: there is already a segment 8 (GKS error 121)',
    ]);
  });

  test('hidden ones count towards the limit on points', () => {
    const { fault } = gks((g) => (g.GCRSG(1), g.GSVIS(1, 0), [1, 2, 3].forEach((y) => rule(g, y))), {
      limits: { points: 5 },
    });
    expect(fault?.message).toMatch(/over the limit of 5 points/);
  });
});
