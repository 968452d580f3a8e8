// SET, and the conversions between four systems: the user's, fractions of the frame, the metacode and the plotter's.
import { clamped, DIRECTIONS, pointAlong, type Direction } from '../../../drawing/geometry.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { answer, edgesOf, numbers, storage } from '../../gks/arguments.js';
import { AFTER_GKS, flagsFrom, METACODE, numberFor, routine, wholePart, type NcarPlotter } from '../plotter.js';
import { addressed, mixedParameters, mixtures, type MixedForm } from './addressed.js';

const section = AFTER_GKS;
const [VIEWPORT, WINDOW] = ['VL VR VB VT', 'WL WR WB WT'];

function setForms(): MixedForm[] {
  return mixtures(4).map((areAddresses) => ({
    name: 'SET',
    parameters: [...mixedParameters(VIEWPORT, areAddresses), ...numbers(`${WINDOW} LOG`)],
    isVariant: areAddresses.includes(true),
    section,
    summary:
      'Maps a window onto a viewport in fractions of the frame, as GKS transformation 1. Either axis may run ' +
      'backwards. LOG is 1 for linear axes, 2 for a logarithmic y, 3 for x and 4 for both.',
    body(plotter, ...given) {
      const values = given as number[];
      const viewport = areAddresses.map((isAddress, edge) =>
        isAddress ? clamped(plotter.fromAddress(values[edge], edge >> 1), 0, 1) : values[edge],
      );
      plotter.define(viewport, values.slice(4, 8), flagsFrom(values[8]));
    },
  }));
}

/** An INTEGER for an edge of the viewport gets an address, as it did before GKS. */
function getSetForms(): MixedForm[] {
  return mixtures(4).map((areAddresses) => {
    const parameters = [
      ...VIEWPORT.split(' ').map((name, edge) => [name, areAddresses[edge] ? 'integers' : 'reals'] as const),
      ...`${WINDOW} LOG`.split(' ').map((name) => [name, 'words'] as const),
    ];
    const form = routine({
      name: 'GETSET',
      parameters,
      section,
      summary: 'Gives the mapping, whether SET or GKS made it.',
      body(plotter, ...places) {
        const viewport = edgesOf(plotter.kernel.current.viewport).map((edge, index) =>
          areAddresses[index] ? plotter.toAddress(edge, index >> 1) : edge,
        );
        answer(parameters, places, [...viewport, ...edgesOf(plotter.window), numberFor(plotter.isLogarithmic)]);
      },
    });
    return { ...form, isVariant: areAddresses.includes(true) };
  });
}

function pairEnquiry(
  name: string,
  summary: string,
  ask: (plotter: NcarPlotter, axis: Direction) => number,
): Routine<NcarPlotter> {
  const parameters = storage('IX IY');
  return routine({
    name,
    parameters,
    section,
    summary,
    body: (plotter, ...places) =>
      answer(
        parameters,
        places,
        DIRECTIONS.map((axis) => ask(plotter, axis)),
      ),
  });
}

export function mappingRoutines(): MixedForm[] {
  return [
    ...setForms(),
    ...getSetForms(),
    routine({
      name: 'SETI',
      parameters: numbers('IX IY'),
      section,
      summary: 'Makes the addresses run from 1 to these powers of two. Both are 10 at first.',
      body(plotter, x, y) {
        plotter.powers = [clamped(x, 1, 15), clamped(y, 1, 15)];
      },
    }),
    pairEnquiry('GETSI', 'Gives what SETI set.', ({ powers }, axis) => powers[axis]),
    pairEnquiry('MXMY', 'Gives the address of the pen.', (plotter, axis) => plotter.toAddress(plotter.pen[axis], axis)),
    ...addressed({
      name: 'FL2INT',
      before: [],
      places: 'X Y',
      after: [
        ['IX', 'integers'],
        ['IY', 'integers'],
      ],
      section,
      summary: "Converts a point to the metacode's units.",
      body(plotter, [place], x, y) {
        [x[0], y[0]] = place.map((part) => wholePart(METACODE * (plotter.isBeforeGks ? clamped(part, 0, 1) : part)));
      },
    }),
  ];
}

interface System {
  readonly title: string;
  readonly isWhole: boolean;
  toFraction(plotter: NcarPlotter, value: number, axis: Direction): number;
  fromFraction(plotter: NcarPlotter, fraction: number, axis: Direction): number;
}

/** By the letter that each has in the functions' names. */
const SYSTEMS: Readonly<Record<string, System>> = {
  F: { title: 'a fraction of the frame', isWhole: false, toFraction: (_, x) => x, fromFraction: (_, x) => x },
  M: {
    title: "the metacode's units",
    isWhole: true,
    toFraction: (_, value) => value / METACODE,
    fromFraction: (_, fraction) => wholePart(fraction * METACODE),
  },
  P: {
    title: 'an address',
    isWhole: true,
    toFraction: (plotter, value, axis) => plotter.fromAddress(value, axis),
    fromFraction: (plotter, fraction, axis) => plotter.toAddress(fraction, axis),
  },
  U: {
    title: "the user's units",
    isWhole: false,
    toFraction: (plotter, value, axis) => plotter.fromUser(pointAlong(axis, value, 1))[axis],
    fromFraction: (plotter, fraction, axis) => plotter.toUser(pointAlong(axis, fraction, 0))[axis],
  },
};

export function conversionRoutines(): Routine<NcarPlotter>[] {
  const systems = Object.entries(SYSTEMS);
  const pairs = systems.flatMap((from) => systems.filter((to) => to !== from).map((to) => [from, to] as const));
  return pairs.flatMap(([[fromLetter, from], [toLetter, to]]) =>
    DIRECTIONS.map((axis) => {
      const letter = 'XY'[axis];
      return routine({
        name: `${to.isWhole ? 'K' : 'C'}${fromLetter}${toLetter}${letter}`,
        parameters: numbers(from.isWhole ? `I${letter}` : letter),
        result: to.isWhole ? 'integer' : 'real',
        section,
        summary: `A function: ${letter.toLowerCase()}, from ${from.title} to ${to.title}.`,
        body: (plotter, value) => to.fromFraction(plotter, from.toFraction(plotter, value, axis), axis),
      });
    }),
  );
}
