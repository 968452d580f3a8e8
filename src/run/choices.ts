// What the user has left open is worked out from the deck, and the summary says so.
import type { Place } from '../common/card.js';
import type { Job } from '../common/job.js';
import { MACHINES, type Machine } from '../common/machine.js';
import { GHOST_1967 } from '../ghost/ghost-1967.js';
import type { GraphicsLibrary } from '../ghost/library.js';
import type { SourceSyntax } from '../parser/parse-source.js';
import { DIALECTS, firstFortran77, type Dialect } from '../resolver/dialect.js';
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

export function choose(job: Job, source: SourceSyntax, settings: Settings): Choices {
  const remarks: string[] = [];
  const later = settings.std === undefined ? firstFortran77(source) : undefined;
  const std = settings.std ?? (later ? 'f77' : 'f66');
  const machine = MACHINES[settings.machine ?? job.machine ?? (std === 'f77' ? 'unix' : 'kdf9')];
  if (later)
    remarks.push(
      `taken as FORTRAN 77 on the ${machine.name} machine, because of ${later.feature} at ${at(later.place)} (--std overrides this)`,
    );
  else if (job.machine && !settings.machine)
    remarks.push(`the job cards chose the ${machine.name} machine (--machine overrides this)`);
  return { dialect: DIALECTS[std], machine, library: GHOST_1967, remarks };
}
