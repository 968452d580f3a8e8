import type { Place } from '../common/card.js';
import { diagnostic, type Diagnostic } from '../common/diagnostic.js';

/** For a program that has drawn since its last GREND. `lastCall` is its last call of GHOST. */
export function missingGrend(lastCall: Place | undefined): Diagnostic {
  const hint = 'add CALL GREND after the last GHOST call; what was drawn is kept';
  return diagnostic('warning', lastCall, 'the program ended without calling GREND', hint);
}
