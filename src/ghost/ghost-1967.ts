// GHOST as Larkin's report of 1967 describes it.
import type { GraphicsLibrary } from './library.js';
import { Session } from './original/session.js';
import { ROUTINES } from './original/table.js';

export const GHOST_1967: GraphicsLibrary = {
  title: 'the 1967 GHOST',
  signatures: ROUTINES,
  isForgiving: false,
  open: (environment) => new Session(environment),
  attempt: (environment, name, values) => new Session(environment).attempt(name, values),
};
