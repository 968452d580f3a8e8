// Scales, axes and grids.
import type { Text } from '../../common/native.js';
import type { Point } from '../../devices/frame.js';
import { difference, DIRECTIONS, pointAlong, radiansIn, sum, turned, type Direction } from '../../drawing/geometry.js';
import { mustBe, requirePositive, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { FROM_CALLERS, IMITATED, LONGEST, numberUnless, PLACE, RECALLED, STRING, switchOf } from './entries.js';
import { axisName } from './layout.js';
import { routine, type AxisName, type DissplaPage } from './page.js';
import { polarRuling, polarValues } from './polar.js';
import {
  chosenScale,
  decadesOn,
  inchesAlong,
  labelsOn,
  logarithmicScale,
  placesOn,
  roundInches,
  scaleByInch,
  steppedScale,
  valueAlong,
  type AxisMark,
  type AxisScale,
} from './scales.js';
import type { SetString } from './text.js';

/** As fractions of the height of text. */
const [LABEL_SIZE, MAJOR_TICK, MINOR_TICK, LABEL_GAP, NAME_GAP, DESCENT] = [5 / 7, 0.5, 0.28, 0.4, 0.7, 0.33];
const LETTERS = ['X', 'Y'] as const;

/** A linear scale's ticks with their labels, and the power of ten that those leave out. */
function marksOn({ options }: DissplaPage, direction: Direction, scale: AxisScale): [AxisMark[], power: number] {
  if (scale.step === undefined) return [decadesOn(scale, LABEL_SIZE * options.height), 0];
  const { labels, power } = labelsOn(scale, options.areWhole[direction]);
  let next = 0;
  const labelled = (mark: AxisMark): AxisMark => ({ ...mark, label: { digits: labels[next++] ?? '' } });
  return [placesOn(scale, options.ticks[direction]).map((mark) => (mark.isMajor ? labelled(mark) : mark)), power];
}

/** `nameAside` is where the name is measured from, which is the area's edge even if the axis crosses the area. */
function drawAxis(
  page: DissplaPage,
  direction: Direction,
  scale: AxisScale,
  { text, isOpposite }: AxisName,
  start: Point,
  nameAside = 0,
): void {
  const { options, typesetter } = page;
  const { height, face } = options;
  const at = (along: number, out: number): Point => sum(start, pointAlong(direction, along, isOpposite ? out : -out));
  const centre = (line: SetString, middle: Point, degrees: number): Point =>
    page.write(line, difference(middle, turned([line.width / 2, line.height / 2], radiansIn(degrees))), degrees);
  const [marks, power] = marksOn(page, direction, scale);
  const tickSide = options.ticks[direction] === 0 ? 0 : options.areReversed[direction] ? -1 : 1;
  page.draw([at(0, 0), at(scale.length, 0)]);
  for (const { along, isMajor } of tickSide === 0 ? [] : marks)
    page.draw([at(along, 0), at(along, tickSide * height * (isMajor ? MAJOR_TICK : MINOR_TICK))]);

  const degrees = options.labelAngles[direction];
  const [cosine, sine] = turned([1, 0], radiansIn(degrees - 90 * direction)).map(Math.abs);
  const labels = (options.areUnnumbered[direction] ? [] : marks).flatMap(({ along, label }) => {
    if (label === undefined) return [];
    const line = typesetter.number(label.digits, face, LABEL_SIZE * height, label.exponent);
    const tall = line.height * (label.exponent === undefined ? 1 : 1.3);
    return { along, line, depth: line.width * sine + tall * cosine, span: line.width * cosine + tall * sine };
  });
  const widest = Math.max(0, ...labels.map(({ span }) => span)) + LABEL_GAP * height;
  const stride =
    labels.length < 2 || scale.step === undefined ? 1 : Math.ceil(widest / (labels[1].along - labels[0].along));
  const inner = height * ((tickSide > 0 ? MAJOR_TICK : MINOR_TICK) + LABEL_GAP);
  labels.forEach(({ along, line, depth }, index) => {
    if (index % stride === 0) centre(line, at(along, inner + depth / 2), degrees);
  });

  const reach = inner + Math.max(0, ...labels.map(({ depth }) => depth));
  const hasTailsInwards = (direction === 1) !== isOpposite;
  const out = Math.max(reach, nameAside) + height * (NAME_GAP + 1 / 2 + (hasTailsInwards ? DESCENT : 0));
  const name = page.set(text);
  const factor = typesetter.number(text === '' ? '×10' : '  ×10', face, LABEL_SIZE * height, power);
  const hasFactor = power !== 0 && labels.length > 0;
  const end = centre(name, at((scale.length - (hasFactor ? factor.width : 0)) / 2, out), 90 * direction);
  if (hasFactor) page.write(factor, end, 90 * direction);
}

function drawAxes(page: DissplaPage, scales: [AxisScale, AxisScale]): void {
  [page.area.scales, page.area.polar] = [scales, undefined];
  for (const direction of DIRECTIONS) {
    const [name, other] = [page.names[direction], scales[1 - direction]];
    const zero = inchesAlong(other, 0);
    const aside = page.options.crosses && zero > 0 && zero <= other.length ? zero : 0;
    const start = pointAlong(direction, 0, aside);
    if (name !== undefined) drawAxis(page, direction, scales[direction], name, start, name.isOpposite ? 0 : aside);
  }
}

/** Each axis runs from the pole to the edge of the area. */
function drawPolarAxes(page: DissplaPage, turn: number, step: number, pole: Point): void {
  const { area, options, names } = page;
  if (turn === 0) throw mustBe('other than 0', 'THEFAC', turn).dueOnlyTo('THEFAC');
  DIRECTIONS.forEach((direction) => requireRange(`${LETTERS[direction]}DIST`, pole[direction], -LONGEST, LONGEST));
  const lengths = DIRECTIONS.map((direction) => area.size[direction] - pole[direction]);
  const [x, y] = lengths.map((length) => scaleByInch('R', options.poleRadius, step, Math.max(length, 1)));
  [area.scales, area.polar] = [[x, y], { pole, turn, first: options.poleRadius, step }];
  for (const direction of DIRECTIONS) {
    const name = names[direction];
    if (name !== undefined && lengths[direction] >= 1) drawAxis(page, direction, [x, y][direction], name, pole);
  }
}

function linearScale(
  page: DissplaPage,
  letter: string,
  [first, step, last]: readonly [number, number | Text, number],
  length: number,
): AxisScale {
  const given = numberUnless('SCALE', `${letter}STEP`, step);
  if (given !== undefined) return steppedScale(letter, first, given, last, length);
  return chosenScale(letter, first, last, length, LABEL_SIZE * page.options.height);
}

function limitsOf<Letter extends string>(
  letter: Letter,
): readonly [readonly [string, 'real'], readonly [string, 'realOrText'], readonly [string, 'real']] {
  return [
    [`${letter}ORIG`, 'real'],
    [`${letter}STEP`, 'realOrText'],
    [`${letter}MAX`, 'real'],
  ];
}

/** A routine that gives each axis an origin, and either its units to the inch or its inches to the decade. */
function byTheInch(name: string, areLogarithmic: readonly boolean[], summary: string): Routine<DissplaPage> {
  return routine({
    name,
    parameters: LETTERS.flatMap((letter, axis) => [
      [`${letter}ORIG`, 'real'] as const,
      [letter + (areLogarithmic[axis] ? 'CYCLE' : 'STEP'), 'real'] as const,
    ]),
    ...(areLogarithmic.includes(true) ? RECALLED : IMITATED),
    summary,
    body(page, ...values) {
      const [x, y] = LETTERS.map((letter, axis) => {
        const scaleOf = areLogarithmic[axis] ? logarithmicScale : scaleByInch;
        return scaleOf(letter, values[2 * axis], values[2 * axis + 1], page.area.size[axis]);
      });
      drawAxes(page, [x, y]);
    },
  });
}

function furtherAxis(page: DissplaPage, direction: Direction, scale: AxisScale, start: Point, name?: AxisName): void {
  // The new scale begins where the new axis does, and data are measured from the area's corner.
  const [first, last] = [0, scale.length].map((inches) => valueAlong(scale, inches - start[direction]));
  page.area.polar = undefined;
  page.scales[direction] = start[direction] === 0 ? scale : { ...scale, first, last };
  if (name !== undefined) drawAxis(page, direction, scale, name, start);
}

function routinesFor(direction: Direction): Routine<DissplaPage>[] {
  const [letter, axis] = [LETTERS[direction], LETTERS[direction].toLowerCase()];
  const turnOn = (
    name: string,
    key: 'areWhole' | 'areUnnumbered' | 'areReversed',
    summary: string,
  ): Routine<DissplaPage> =>
    routine({
      name: letter + name,
      parameters: [],
      ...(key === 'areWhole' ? IMITATED : FROM_CALLERS),
      summary,
      body: ({ options }) => void (options[key][direction] = true),
    });
  const placing = [['AXIS', 'real'], ...STRING, ...PLACE] as const;
  return [
    routine({
      name: `${letter}NAME`,
      parameters: STRING,
      ...FROM_CALLERS,
      summary: `Names the ${axis} axis of this plot area. With no name, or N of 0, the axis is not drawn.`,
      body: (page, text, count) => void (page.names[direction] = axisName(text, count)),
    }),
    routine({
      name: `${letter}TICKS`,
      parameters: [['N', 'integer']],
      ...IMITATED,
      summary: 'Gives it N ticks to the step.',
      body({ options }, count) {
        requireRange('N', count, 0, 1000);
        options.ticks[direction] = count;
      },
    }),
    routine({
      name: `${letter}AXANG`,
      parameters: [['ANGLE', 'real']],
      ...IMITATED,
      summary: `Sets the angle of its labels: ${90 * direction} degrees at first.`,
      body: ({ options }, degrees) => void (options.labelAngles[direction] = degrees % 360),
    }),
    turnOn('INTAX', 'areWhole', 'Labels it with whole numbers, where its values are whole.'),
    turnOn('NONUM', 'areUnnumbered', 'Leaves out its labels.'),
    turnOn('REVTK', 'areReversed', 'Puts its ticks on the other side.'),
    routine({
      name: `${letter}GRAXS`,
      parameters: [...limitsOf(letter), ...placing],
      ...IMITATED,
      summary:
        `Draws a further ${axis} axis, AXIS inches long, from (X, Y). Its scale replaces the present one. With N ` +
        `below 0 it is lettered ${direction === 0 ? 'above' : 'on the right'}.`,
      body(page, first, step, last, length, text, count, x, y) {
        requireRange('AXIS', length, 0.01, LONGEST);
        const scale = linearScale(page, letter, [first, step, last], length);
        furtherAxis(page, direction, scale, [x, y], axisName(text, count));
      },
    }),
    routine({
      name: `${letter}LGAXS`,
      parameters: [[`${letter}ORIG`, 'real'], [`${letter}CYCLE`, 'real'], ...placing],
      ...FROM_CALLERS,
      summary: 'The same, but logarithmic.',
      body(page, first, cycle, length, text, count, x, y) {
        requireRange('AXIS', length, 0.01, LONGEST);
        furtherAxis(page, direction, logarithmicScale(letter, first, cycle, length), [x, y], axisName(text, count));
      },
    }),
    routine({
      name: `${letter}POSN`,
      parameters: PLACE,
      result: 'real',
      ...RECALLED,
      summary: `A function: the ${axis} of the point of data (X, Y), in inches.`,
      body: (page, x, y) => page.requirePlace([x, y])[direction],
    }),
    routine({
      name: `${letter}INVRS`,
      parameters: PLACE,
      result: 'real',
      ...FROM_CALLERS,
      summary: `A function: the value of ${axis} at (X, Y) inches.`,
      body: ({ area: { polar }, scales }, ...place) =>
        polar ? polarValues(polar, place)[direction] : valueAlong(scales[direction], place[direction]),
    }),
  ];
}

function drawGrid(page: DissplaPage, ...counts: [number, number]): void {
  const { scales, area, options } = page;
  if (area.polar !== undefined) {
    for (const line of polarRuling(area.polar, area.size, ...counts))
      page.draw(line, { ink: page.ink(), dashes: options.dashes });
    return;
  }
  for (const direction of DIRECTIONS) {
    const [count, across] = [counts[direction], area.size[1 - direction]];
    const places = count === 0 ? [] : placesOn(scales[direction], Math.max(1, count));
    for (const { along } of places.filter((_, index) => count > 0 || index % count === 0)) {
      const line = [0, across].map((aside) => pointAlong(direction, along, aside));
      page.draw(line, { ink: page.ink(), dashes: options.dashes });
    }
  }
}

export function axisRoutines(): Routine<DissplaPage>[] {
  const range = [
    ['AMIN', 'real'],
    ['AMAX', 'real'],
    ['AXIS', 'real'],
    ['ORIG', 'reals'],
  ] as const;
  return [
    routine({
      name: 'GRAF',
      parameters: [...limitsOf('X'), ...limitsOf('Y')],
      ...IMITATED,
      summary:
        'Sets the scales and draws the axes, with a label at each step from the origin. They may descend. ' +
        "A step of 'SCALE' widens the limits to round values, and chooses a round step.",
      body(page, x0, xStep, x1, y0, yStep, y1) {
        const [width, height] = page.area.size;
        drawAxes(page, [
          linearScale(page, 'X', [x0, xStep, x1], width),
          linearScale(page, 'Y', [y0, yStep, y1], height),
        ]);
      },
    }),
    byTheInch('GRAPH', [false, false], 'The same, with a label every inch. The steps are units to the inch.'),
    byTheInch('XLOG', [true, false], 'As GRAPH, but x is logarithmic, with XCYCLE inches to the decade.'),
    byTheInch('YLOG', [false, true], 'As GRAPH, but y is logarithmic.'),
    byTheInch('LOGLOG', [true, true], 'Makes both logarithmic.'),
    routine({
      name: 'POLAR',
      parameters: [
        ['THEFAC', 'real'],
        ['RSTEP', 'real'],
        ['XDIST', 'real'],
        ['YDIST', 'real'],
      ],
      ...FROM_CALLERS,
      summary:
        'Makes x an angle, in units of THEFAC radians, and y a radius, with RSTEP units to the inch from a pole at ' +
        '(XDIST, YDIST) inches. The axes run right and up from the pole.',
      body: (page, turn, step, x, y) => drawPolarAxes(page, turn, step, [x, y]),
    }),
    routine({
      name: 'POLORG',
      parameters: [['RORIG', 'real']],
      ...FROM_CALLERS,
      summary: 'Sets the radius at the pole, for a later POLAR.',
      body: ({ options }, radius) => void (options.poleRadius = radius),
    }),
    routine({
      name: 'TOINCH',
      parameters: [...PLACE, ['XINCH', 'reals'], ['YINCH', 'reals']],
      ...FROM_CALLERS,
      summary: 'Gives the place of the point of data (X, Y), in inches.',
      body: (page, x, y, across, up) => void ([across[0], up[0]] = page.requirePlace([x, y])),
    }),
    routine({
      name: 'ALGPLT',
      parameters: [...range, ['CYCLE', 'reals']],
      ...FROM_CALLERS,
      summary: 'Gives the origin and the cycle that put whole decades round AMIN and AMAX, on an axis of AXIS inches.',
      body(_, least, most, length, origin, cycle) {
        requirePositive('AMIN', least);
        if (most < least) throw mustBe('at least AMIN', 'AMAX', most).dueOnlyTo('AMIN', 'AMAX');
        const [low, high] = [Math.floor(Math.log10(least) + 1e-6), Math.ceil(Math.log10(most) - 1e-6)];
        [origin[0], cycle[0]] = [Number(`1e${low}`), length / Math.max(1, high - low)];
      },
    }),
    routine({
      name: 'AXSPLT',
      parameters: [...range, ['STEP', 'reals'], ['USED', 'reals']],
      ...FROM_CALLERS,
      summary:
        'The same for a linear axis: a round origin, round units to the inch, and the inches of AXIS that they use.',
      body(_, least, most, length, origin, step, used) {
        requireRange('AXIS', length, 1, LONGEST);
        [origin[0], step[0], used[0]] = roundInches(Math.min(least, most), Math.max(least, most), length);
      },
    }),
    switchOf('CROSS', RECALLED, 'Makes later axes pass through zero, where that is in range.', { crosses: true }),
    routine({
      name: 'INTAXS',
      parameters: [],
      ...FROM_CALLERS,
      summary: 'XINTAX and YINTAX together.',
      body: ({ options }) => void (options.areWhole = [true, true]),
    }),
    routine({
      name: 'GRID',
      parameters: [
        ['NX', 'integer'],
        ['NY', 'integer'],
      ],
      ...RECALLED,
      summary:
        'Rules NX lines to each step of x and NY to each of y, in the style of curves. 0 gives none, and -K one at ' +
        'every Kth step. On a logarithmic axis, 1 rules the decades and more rules each digit. After POLAR, ' +
        'we take the steps for 30 degrees and an inch, and -K for every K degrees or inches.',
      body: drawGrid,
    }),
    ...DIRECTIONS.flatMap(routinesFor),
  ];
}
