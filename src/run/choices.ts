// What the user has left open is worked out from the deck, and the summary says so.
import { placeText } from '../common/card.js';
import { listed } from '../common/diagnostic.js';
import type { Job } from '../deck/job.js';
import { MACHINES, type Machine } from '../machine/machine.js';
import type { UnitSyntax } from '../parser/syntax.js';
import { DIALECTS, type Dialect } from '../resolver/survey/dialect.js';
import { weighSigns } from '../resolver/survey/machine-signs.js';
import { isEmptyDummy, unitOutlineOf } from '../resolver/survey/outline.js';
import type { Traits } from '../resolver/survey/survey.js';
import { fitsByCount } from './linking/argument-counts.js';
import { chooseLibraries, type LibraryChoice, type LibraryOffer } from './linking/library-choice.js';
import type { Settings } from './settings.js';

export interface Choices {
  readonly dialect: Dialect;
  readonly machine: Machine;
  readonly libraries: readonly LibraryOffer[];
  /** The program's empty dummies that give way to our routines. */
  readonly replaced: ReadonlySet<string>;
  readonly remarks: readonly string[];
}

function chooseMachine(
  job: Job,
  { fortran77, beyondVendors, machineSigns }: Traits,
  settings: Settings & { readonly isAlwaysBytes?: boolean },
): Pick<Choices, 'dialect' | 'machine' | 'remarks'> {
  const usual = (settings.std ?? (fortran77 && 'f77')) === 'f77' ? 'unix' : 'kdf9';
  const stated = settings.machine ?? job.machine;
  const shown = stated ? undefined : weighSigns(machineSigns, usual);
  const chosen = MACHINES[stated ?? shown?.machine ?? usual];
  const machine = settings.isAlwaysBytes ? { ...chosen, isAlwaysBytes: true } : chosen;
  // Those who name a machine can name a dialect too, and a command that did keeps its meaning.
  const isVendors = !settings.machine && (machine.name === 'cdc' || machine.name === 'pdp10');
  const later = settings.std === undefined ? (isVendors ? beyondVendors : fortran77) : undefined;
  const std = settings.std ?? (later ? 'f77' : 'f66');
  const remarks: string[] = [];
  if (later) {
    remarks.push(
      `taken as FORTRAN 77 on the ${machine.name} machine, ` +
        `because of ${later.what} at ${placeText(later.place)} (--std overrides this)`,
    );
  } else if (job.machine && !settings.machine) {
    remarks.push(`the job cards chose the ${machine.name} machine (--machine overrides this)`);
  }
  if (shown) {
    const { what, place } = shown.sign;
    remarks.push(
      `the ${machine.name} machine was chosen because of ${what} at ${placeText(place)} (--machine overrides this)`,
    );
  }
  if (shown && std === 'f77' && machine.name === 'kdf9') {
    remarks.push(
      'the kdf9 only stands in for a later machine with long words, such as a Cray: ' +
        'its integers have 48 bits, and text that is kept in numbers turns to capitals',
    );
  }
  if (job.links) {
    const meaning = 'CALL CHAIN(N) is taken to start link N afresh, with COMMON and the picture kept';
    remarks.push(`the job has ${job.links.length} links: ${meaning}, which is our inference`);
  }
  return { dialect: DIALECTS[std], machine, remarks };
}

/** A deck that was moved to a machine with no plotter often carries empty routines under the plot routines' names. */
function choosePlotting(
  units: readonly UnitSyntax[],
  { calls, defined }: Traits,
  settings: Settings,
): Pick<Choices, 'libraries' | 'replaced' | 'remarks'> {
  const choiceWithout = (own: (name: string) => boolean): LibraryChoice =>
    chooseLibraries(
      calls.filter(({ name }) => !own(name)),
      settings.ghost,
    );
  const { offers, remarks } = choiceWithout((name) => defined.has(name));
  const kept = { libraries: offers, replaced: new Set<string>(), remarks };
  const dummies = new Set(units.filter(isEmptyDummy).flatMap((unit) => unitOutlineOf(unit).defines));
  if (!calls.some(({ name }) => dummies.has(name))) return kept;

  const instead = choiceWithout((name) => defined.has(name) && !dummies.has(name));
  const inUse = instead.offers.filter(({ evidence }) => evidence?.size !== 0);
  const names = [
    ...new Set(
      calls
        .filter((call) => dummies.has(call.name) && inUse.some(({ table }) => fitsByCount(table, call)))
        .map(({ name }) => name),
    ),
  ].sort();
  // A routine with no arguments, such as RESET, has a plot routine's name as often as not by chance.
  if (!calls.some(({ name, list }) => names.includes(name) && list?.length)) return kept;
  const subject = `the deck's own ${listed(names)} ${names.length === 1 ? 'is' : 'are'} empty`;
  if (settings.dummies !== 'replace')
    return { ...kept, remarks: [...remarks, `${subject}: to draw with ours instead, use --dummies replace`] };
  return {
    libraries: instead.offers,
    replaced: new Set(names),
    remarks: [...instead.remarks, `${subject}, so ours took the place`],
  };
}

export function choose(job: Job, units: readonly UnitSyntax[], traits: Traits, settings: Settings): Choices {
  const [machine, plotting] = [chooseMachine(job, traits, settings), choosePlotting(units, traits, settings)];
  return { ...machine, ...plotting, remarks: [...machine.remarks, ...plotting.remarks] };
}
