// GHOST as Larkin's report of 1967 describes it.
import type { GraphicsLibrary } from '../../drawing/library/library.js';
import { Session1967 } from './session.js';
import { TABLE_1967 } from './table.js';

export const GHOST_1967: GraphicsLibrary = {
  title: 'the 1967 GHOST',
  ...TABLE_1967,
  isForgiving: false,
  keepsBadCalls: true,
  bookends: ['FILM35', 'FILM16', 'HRDCPY', 'INCPLT', 'DISPLY', 'GREND'],
  open: (environment) => new Session1967(environment),
  attempt: (environment, { name }, values) => new Session1967(environment).attempt(name, values),
};
