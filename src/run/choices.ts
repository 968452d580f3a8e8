// What the user has left open is worked out from the deck, and the summary says so.
import type { Place } from '../common/card.js';
import { counted } from '../common/diagnostic.js';
import type { Job } from '../deck/job.js';
import type { GraphicsLibrary } from '../drawing/library/library.js';
import { GHOST_1967 } from '../ghost/1967/library.js';
import { GHOST_80 } from '../ghost/80/library.js';
import { MACHINES, type Machine } from '../machine/machine.js';
import type { SourceSyntax } from '../parser/parse-source.js';
import { DIALECTS, firstFortran77, type Dialect } from '../resolver/survey/dialect.js';
import { firstLaterCall } from './library-choice.js';
import type { Settings } from './settings.js';

export interface Choices {
  readonly dialect: Dialect;
  readonly machine: Machine;
  readonly library: GraphicsLibrary;
  readonly remarks: readonly string[];
}

function at({ card }: Place): string {
  return `${card.file}:${card.line}`;
}

function chooseLibrary(source: SourceSyntax, settings: Settings): { library: GraphicsLibrary; remarks: string[] } {
  if (settings.ghost !== undefined) return { library: settings.ghost === '80' ? GHOST_80 : GHOST_1967, remarks: [] };
  const later = firstLaterCall(source.units);
  if (later === undefined) return { library: GHOST_1967, remarks: [] };
  const { name, list = [], place } = later.call;
  const cause = `${name}${later.isByForm ? ` with ${counted(list.length, 'argument')}` : ''} at ${at(place)}`;
  if (!later.isOutvoted)
    return {
      library: GHOST_80,
      remarks: [`taken as a GHOST-80 program, because of ${cause} (--ghost overrides this)`],
    };
  const mixture = `${cause} belongs to GHOST-80, but other calls need the 1967 GHOST (--ghost overrides this)`;
  return { library: GHOST_1967, remarks: later.isByForm ? [] : [mixture] };
}

export function choose(job: Job, source: SourceSyntax, settings: Settings): Choices {
  const remarks: string[] = [];
  const later = settings.std === undefined ? firstFortran77(source) : undefined;
  const std = settings.std ?? (later ? 'f77' : 'f66');
  const machine = MACHINES[settings.machine ?? job.machine ?? (std === 'f77' ? 'unix' : 'kdf9')];
  if (later)
    remarks.push(
      `taken as FORTRAN 77 on the ${machine.name} machine, ` +
        `because of ${later.feature} at ${at(later.place)} (--std overrides this)`,
    );
  else if (job.machine && !settings.machine)
    remarks.push(`the job cards chose the ${machine.name} machine (--machine overrides this)`);
  const graphics = chooseLibrary(source, settings);
  return { dialect: DIALECTS[std], machine, library: graphics.library, remarks: [...remarks, ...graphics.remarks] };
}
