import { outlineOf, rectangle, sum } from '../../../drawing/geometry.js';
import { EDGES, PLACE } from '../../parameters.js';
import { setCarriagesAt } from '../carriage.js';
import { routine } from '../ghost.js';
import { drawFigure, drawPath, drawTo, liftPenTo, penPosition, transformed } from '../pen.js';
import { regionOn, requireMapping, selectedRegion, turnedAndExpanded } from '../spaces.js';

export const LINE_ROUTINES = [
  routine({
    name: 'POINT',
    parameters: PLACE,
    section: '4',
    summary: 'Puts the pen down at (X, Y), which makes a dot.',
    isUntraced: true,
    body(ghost, x, y) {
      requireMapping(ghost.state);
      drawPath(ghost, [[[x, y]]]);
    },
  }),
  routine({
    name: 'POSITN',
    parameters: PLACE,
    section: '4',
    summary: 'Moves the pen and the typing position to (X, Y), and makes no mark.',
    isUntraced: true,
    body({ state }, x, y) {
      requireMapping(state);
      liftPenTo(state, [x, y]);
      setCarriagesAt(state, [x, y]);
    },
  }),
  routine({
    name: 'JOIN',
    parameters: PLACE,
    section: '4',
    summary: 'Draws a straight line from the pen to (X, Y).',
    isUntraced: true,
    body(ghost, x, y) {
      requireMapping(ghost.state);
      drawTo(ghost, transformed(ghost.state, [x, y]));
    },
  }),
  routine({
    name: 'LINE',
    parameters: [
      ['DELTAX', 'real'],
      ['DELTAY', 'real'],
    ],
    section: '4',
    summary: 'Draws a straight line from the pen, DELTAX across and DELTAY up.',
    isUntraced: true,
    body(ghost, across, up) {
      requireMapping(ghost.state);
      drawTo(ghost, sum(penPosition(ghost.state), turnedAndExpanded(ghost.state, [across, up])));
    },
  }),
  routine({
    name: 'BOX',
    parameters: EDGES,
    section: '7',
    summary: 'Draws a rectangle.',
    body(ghost, ...edges) {
      requireMapping(ghost.state);
      drawFigure(ghost, [outlineOf(rectangle(...edges))]);
    },
  }),
  routine({
    name: 'BORDER',
    parameters: [],
    section: '7',
    summary: 'Draws the outline of the mapping region.',
    body(ghost) {
      drawFigure(ghost, [outlineOf(selectedRegion(ghost.state))]);
      for (const { name, marks } of ghost.targets()) marks.noteBorder(regionOn(ghost.state, name));
    },
  }),
];
