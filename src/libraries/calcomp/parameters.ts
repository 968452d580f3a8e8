// Lists of parameters that several routines take.

export const PAGE_PLACE = [
  ['X', 'real'],
  ['Y', 'real'],
] as const;
export const PEN_MOVE = [...PAGE_PLACE, ['IPEN', 'integer']] as const;
export const TEXT_START = [...PAGE_PLACE, ['HEIGHT', 'real']] as const;
export const TEXT_CALL = [...TEXT_START, ['TEXT', 'text'], ['ANGLE', 'real'], ['N', 'integer']] as const;
export const DATA_TO_SCALE = [
  ['A', 'reals'],
  ['LENGTH', 'real'],
  ['N', 'integer'],
  ['INC', 'integer'],
] as const;
export const DATA_POINTS = [
  ['XA', 'reals'],
  ['YA', 'reals'],
  ['N', 'integer'],
] as const;
export const DATA = [...DATA_POINTS, ['INC', 'integer']] as const;
export const MARKING = [
  ['ITYPE', 'integer'],
  ['ISYM', 'integer'],
] as const;
export const AXIS_START = [
  ...PAGE_PLACE,
  ['TITLE', 'text'],
  ['N', 'integer'],
  ['LENGTH', 'real'],
  ['ANGLE', 'real'],
  ['FIRST', 'real'],
] as const;
export const AXIS_CALL = [...AXIS_START, ['STEP', 'real']] as const;
