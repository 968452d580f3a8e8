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

export const SPAN = [
  ['M', 'integer'],
  ['N', 'integer'],
] as const;

export const POINTS = [['XV', 'reals'], ['YV', 'reals'], ...SPAN] as const;

export const ON_OFF = [['ONOFF', 'integer']] as const;

export const VALUE_AND_PLACES = [
  ['Z', 'real'],
  ['NDP', 'integer'],
] as const;
