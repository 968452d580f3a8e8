// Lists of parameters that routines of both libraries take.

export const PLACE = [
  ['X', 'real'],
  ['Y', 'real'],
] as const;

export const EDGES = [
  ['XMIN', 'real'],
  ['XMAX', 'real'],
  ['YMIN', 'real'],
  ['YMAX', 'real'],
] as const;

export const DASHES = [
  ['N1', 'integer'],
  ['N2', 'integer'],
  ['N3', 'integer'],
  ['N4', 'integer'],
] as const;
