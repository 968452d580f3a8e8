import { libraryOf } from '../../drawing/library/dispatcher.js';
import type { GraphicsLibrary } from '../../drawing/library/library.js';

export function createLibrary(): GraphicsLibrary {
  return libraryOf({ title: 'DISSPLA', isForgiving: false, chapters: [], start: () => undefined });
}
