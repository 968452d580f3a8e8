import type { Place } from '../../common/card.js';
import { counted, diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import type { NativeCaller, NativeSignature } from '../../common/native.js';
import type { BadCall } from './bad-call.js';

const MOST_FROM_ONE_CARD = 5;

/** Reports bad calls, but only the first few from each card, since a card in a loop can make millions. */
export class Complaints {
  private readonly counts = new Map<string, number>();
  private unreported = 0;

  constructor(private readonly caller: NativeCaller) {}

  report({ name, parameters }: NativeSignature, { message, parameter, hint }: BadCall): void {
    const { file, line } = this.caller.place().card;
    const key = `${name} ${parameter} ${line} ${file}`;
    const count = (this.counts.get(key) ?? 0) + 1;
    this.counts.set(key, count);
    if (count > MOST_FROM_ONE_CARD) {
      this.unreported++;
      return;
    }
    const index = parameters.findIndex(([candidate]) => candidate === parameter);
    this.caller.report('warning', `${name}: ${message}`, hint, index < 0 ? undefined : index);
  }

  /** For the summary of the run. */
  remarks(): string[] {
    return this.unreported === 0 ? [] : [`${counted(this.unreported, 'more warning')} from the same cards not shown`];
  }
}

/** For a program that has drawn since its last GREND. `lastCall` is its last call of GHOST. */
export function missingGrend(lastCall: Place | undefined): Diagnostic {
  const hint = 'add CALL GREND after the last GHOST call; what was drawn is kept';
  return diagnostic('warning', lastCall, 'the program ended without calling GREND', hint);
}
