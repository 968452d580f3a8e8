// GHOST as programs of the 1980s call it.
import { Session } from './later/session.js';
import { ROUTINES } from './later/table.js';
import { UNSUPPLIED } from './later/unsupplied.js';
import type { GraphicsLibrary } from './library.js';

export const GHOST_80: GraphicsLibrary = {
  title: 'GHOST-80',
  signatures: ROUTINES,
  isForgiving: true,
  unsupplied: UNSUPPLIED,
  open: (environment) => new Session(environment),
  attempt: (environment, name, values) => new Session(environment).attempt(name, values),
};
