import { describe, expect, it } from 'vitest';
import { DEVICE_NAMES, type Frame } from '../../src/devices/frame.js';
import { renderFrame } from '../../src/devices/render.js';
import { frameSvg } from '../../src/devices/writers/svg.js';
import { annotation, difference, fill, frameOf, line, path, pictureOf, SIZES, text } from './frames.js';

const look = async (frame: Frame, options = {}) => pictureOf(await renderFrame(frame, options), frame);
const period = (frame: Frame, size = 2048) => look(frame, { look: 'period', size });
const level = (y: number, more = {}) => line(path(20, y, 150, y), more);
const brightness = (colour: number[]) => (colour[0] + colour[1] + colour[2]) / 3;

describe('the clean look', () => {
  it('puts a line of 0.25 mm exactly where it was asked for', async () => {
    const picture = await look(frameOf('hardcopy', [level(50.03)]));
    expect(picture.ground).toEqual([255, 255, 255]);
    expect(picture.inkNear(80, 50)).toEqual([0, 0, 0]);
    expect(Math.abs(picture.crossing(80, 48, 52).y - 50.03)).toBeLessThan(0.02);
    expect(Math.abs(picture.crossing(80, 48, 52).amount - 0.25)).toBeLessThan(0.03);
  });

  it('shows the same picture on 35 mm film as on hardcopy', async () => {
    const film = await look(frameOf('film35', [line(path(2, 3, 15, 14))]));
    const paper = await look(frameOf('hardcopy', [line(path(20, 30, 150, 140))]));
    expect(film.data.findIndex((value, index) => Math.abs(value - paper.data[index]) > 20)).toBe(-1);
  });

  it('adds the strip only for an annotation', async () => {
    const plain = await look(frameOf('plotter', [level(9)]), { size: 1000 });
    const annotated = await look(frameOf('plotter', [annotation(path(10, -4, 90, -4))]), { size: 1035 });
    expect([plain.width, plain.height, annotated.width, annotated.height]).toEqual([1000, 1000, 1000, 1035]);
    expect(brightness(annotated.inkNear(50, -4))).toBeLessThan(160);
  });

  it('keeps a roll of plotter paper within what a canvas can hold', async () => {
    const picture = await look(frameOf('plotter', [level(9)], { width: 100_000, height: 254 }));
    expect([picture.width, picture.height]).toEqual([16_000, 41]);
  });
});

describe.each(['clean', 'period'])('in the %s look', (name) => {
  it('density and the heavy beam lay down more ink', async () => {
    const marks = [level(20), level(40, { density: 2 }), level(60, { density: 4 }), level(80, { heavy: true })];
    const picture = await look(frameOf('hardcopy', marks), { look: name });
    const [once, twice, fourTimes, heavy] = [20, 40, 60, 80].map((y) => picture.crossing(80, y - 5, y + 5).amount);
    expect(twice / once).toBeGreaterThan(1.2);
    expect(fourTimes / twice).toBeGreaterThan(1.15);
    expect(heavy / once).toBeGreaterThan(1.2);
  });

  it.each(DEVICE_NAMES)('%s draws a dot, a wide line and a fill', async (device) => {
    const at = (...fractions: number[]) => path(...fractions.map((fraction) => fraction * SIZES[device][1]));
    const [wide] = at(0.02, 0)[0];
    const marks = [
      line(at(0.1, 0.1)),
      line(at(0.2, 0.3, 0.8, 0.3), { width: wide }),
      fill(at(0.2, 0.5, 0.8, 0.5, 0.5, 0.9)),
    ];
    const picture = await look(frameOf(device, marks), { look: name, size: 1200 });
    const contrast = (x: number, y: number) => difference(picture.inkNear(...at(x, y)[0]), picture.ground);
    expect(Math.min(contrast(0.1, 0.1), contrast(0.5, 0.307), contrast(0.5, 0.7))).toBeGreaterThan(150);
    expect(Math.max(contrast(0.15, 0.1), contrast(0.5, 0.34), contrast(0.25, 0.8))).toBeLessThan(20);
  });
});

describe('the recorder', () => {
  const ADDRESS = 177.8 / 1024;

  it('draws on its 1024 raster, with a line a little over two addresses wide', async () => {
    const picture = await period(frameOf('hardcopy', [level(300.4 * ADDRESS), level(600.6 * ADDRESS)]));
    const [lower, upper] = [picture.crossing(80, 49, 55), picture.crossing(80, 101, 107)];
    expect(lower.y / ADDRESS).toBeCloseTo(300, 1);
    expect(upper.y / ADDRESS).toBeCloseTo(601, 1);
    expect(lower.amount / ADDRESS).toBeGreaterThan(1.9);
    expect(lower.amount / ADDRESS).toBeLessThan(2.6);
  });

  it('adds exposures, so that a line drawn twice is a line of density 2', async () => {
    const twice = await period(frameOf('hardcopy', [level(50), level(50)]), 800);
    const dense = await period(frameOf('hardcopy', [level(50, { density: 2 })]), 800);
    expect(twice.data.findIndex((value, index) => Math.abs(value - dense.data[index]) > 2)).toBe(-1);
  });

  it('exposes a crossing more than either line', async () => {
    const picture = await period(frameOf('hardcopy', [level(50), line(path(80, 20, 80, 90))]));
    expect(brightness(picture.inkNear(80, 50))).toBeLessThan(brightness(picture.inkNear(60, 50)) - 10);
  });

  it('makes clear lines on dark film, and dark lines on paper that is browner if it is instant', async () => {
    const film = await period(frameOf('film16', [line(path(1, 3, 6, 3))]), 1000);
    const permanent = await period(frameOf('hardcopy', [level(50)], { medium: 'permanent' }), 1000);
    const instant = await period(frameOf('hardcopy', [level(50)], { medium: 'instant' }), 1000);
    expect(brightness(film.ground)).toBeLessThan(30);
    expect(brightness(film.inkNear(3, 3))).toBeGreaterThan(180);
    expect(brightness(permanent.inkNear(80, 50))).toBeLessThan(90);
    const warmth = ([red, , blue]: number[]) => red - blue;
    expect(warmth(instant.ground)).toBeGreaterThan(warmth(permanent.ground) + 20);
  });

  it('keeps its lines visible in a thumbnail', async () => {
    const picture = await period(frameOf('hardcopy', [level(50)]), 128);
    expect(difference(picture.inkNear(80, 50), picture.ground)).toBeGreaterThan(80);
  });
});

it('gives the display a glow that reaches beyond its spot', async () => {
  const picture = await period(frameOf('display', [level(50)]));
  const [red, green] = picture.at(80, 51);
  expect(green).toBeGreaterThan(picture.ground[1] + 5);
  expect(green).toBeGreaterThan(red);
  expect(picture.at(80, 60)).toEqual(picture.ground);
});

it('moves the plotter by steps of 0.005 in, with black and red ink', () => {
  const frame = frameOf('plotter', [line(path(0, 254, 0.381, 253.873)), level(9, { pen: 'red' })]);
  const svg = frameSvg(frame, { look: 'period' });
  expect(svg).toContain('d="M0 0L0.127 0 0.254 0.127 0.381 0.127"');
  const [black, red] = [...svg.matchAll(/stroke="#(..)(..)/g)].map(([, ...hex]) => hex.map((h) => parseInt(h, 16)));
  expect(Math.max(...black)).toBeLessThan(40);
  expect(red[0] - red[1]).toBeGreaterThan(120);
});

it('hides what lies under a white fill with the colour of the paper, in the period look', async () => {
  const white = fill(path(40, 40, 90, 40, 90, 60, 40, 60), { colour: '#ffffff' });
  const picture = await period(frameOf('paper', [level(50), white]), 800);
  expect(picture.inkNear(60, 50)).toEqual(picture.ground);
  expect(brightness(picture.inkNear(120, 50))).toBeLessThan(170);
});

describe('renderFrame', () => {
  const frame = frameOf('film35', [text('A')]);

  it('gives SVG at the physical size', async () => {
    const svg = new TextDecoder().decode(await renderFrame(frame, { format: 'svg' }));
    expect(svg).toContain('width="17.78mm" height="17.272mm"');
  });

  it('lets no colour carry markup', () => {
    const odd = frameOf('paper', [level(9, { colour: '"/><script>' })], { background: '"><script>' });
    expect(frameSvg(odd)).not.toContain('script');
  });

  it.each([
    [{ size: 1.5 }, /whole number of pixels/],
    [{ size: 20_000 }, /limit of 100000000 pixels/],
    [{ format: 'gif' }, /png or svg/],
    [{ look: 'old' }, /clean or period/],
  ])('refuses %o', async (options, message) => {
    await expect(renderFrame(frame, options as object)).rejects.toThrow(message);
  });
});

describe('fills that adjoin', () => {
  const NAVY = { colour: '#000080' };
  /** The most that any pixel in a box differs from navy. */
  const palest = (picture, left: number, right: number, bottom: number, top: number) => {
    let most = 0;
    for (let x = left; x < right; x += 0.1)
      for (let y = bottom; y < top; y += 0.1) most = Math.max(most, difference(picture.at(x, y), [0, 0, 128]));
    return most;
  };
  // A slanting cut, with a corner on one side only, and one piece that runs clockwise.
  const PIECES = [
    fill(path(20, 20, 31.07, 20, 37.07, 50, 20, 50), NAVY),
    fill(path(31.07, 20, 33.29, 31.1, 50, 31.1, 50, 20), NAVY),
    fill(path(33.29, 31.1, 50, 31.1, 50, 50, 37.07, 50), NAVY),
  ];

  it.each(['clean', 'period'])('show no seam in the %s look', async (name) => {
    const picture = await look(frameOf('paper', PIECES), { look: name, size: 2240 });
    expect(palest(picture, 21, 49, 21, 49)).toBeLessThan(12);
  });

  it('do not grow, even at the end of a seam', async () => {
    const picture = await look(frameOf('paper', PIECES), { size: 2800 });
    for (const x of [25, 37.07, 45]) expect(picture.at(x, 50.05)).toEqual([255, 255, 255]);
    expect(picture.at(50.05, 31.1)).toEqual([255, 255, 255]);
  });

  it('get no line in a drawing where they are apart, or where one covers the other', () => {
    const square = (left: number, more = {}) => fill(path(left, 20, left + 10, 20, left + 10, 30, left, 30), more);
    const lines = (...marks) => frameSvg(frameOf('paper', marks)).match(/<path stroke=/g)?.length ?? 0;
    expect(lines(square(20), square(30))).toBe(1);
    expect(lines(square(20), square(30.1))).toBe(0);
    expect(lines(square(20), square(20, { colour: '#ffffff' }))).toBe(0);
  });
});
