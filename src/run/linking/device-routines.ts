// A site's PLOT often did no more than hand its arguments to a routine for each device, such as XPLOT and PSPLOT, and
// other routines of the site came to call those directly. Once our PLOT has taken the place of theirs, nothing opens
// the device, and what is drawn that way would be lost without a word. So such calls go to our routine too.
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import type { Statement, UnitSyntax } from '../../parser/syntax.js';
import { statementsOf } from '../../resolver/survey/walk.js';

/** The header of a routine for one device, and the name of the built-in routine that stands for it. */
export interface DeviceRoutine {
  readonly unit: UnitSyntax;
  readonly name: string;
  readonly front: string;
}

const LONGEST_PREFIX = 3;
const SHORTEST_NAME = 4;

/** Whether a name is another's with a few letters in front. */
export function isNamedAfter(name: string, front: string): boolean {
  const extra = name.length - front.length;
  return front.length >= SHORTEST_NAME && extra > 0 && extra <= LONGEST_PREFIX && name.endsWith(front);
}

/** Whether a subroutine calls another with as many arguments as it has itself. It may scale all but its last. */
export function handsOnTo(front: UnitSyntax, name: string): boolean {
  const { dummies } = front.header;
  return [...statementsOf([front])].some((statement) => {
    if (statement.kind !== 'call' || statement.routine.name !== name) return false;
    const { list = [] } = statement.routine;
    const last = list.at(-1);
    return (
      list.length === dummies.length &&
      (last === undefined || (last.kind === 'reference' && last.name === dummies.at(-1)?.name))
    );
  });
}

/** The program without these routines, and with their calls going to the ones that stand for them. */
export function withoutDeviceRoutines(units: readonly UnitSyntax[], routines: readonly DeviceRoutine[]): UnitSyntax[] {
  const fronts = new Map(routines.map(({ name, front }) => [name, front]));
  const redirected = (statement: Statement): Statement => {
    if (statement.kind === 'logicalIf') return { ...statement, consequence: redirected(statement.consequence) };
    if (statement.kind !== 'call') return statement;
    const name = fronts.get(statement.routine.name);
    return name === undefined ? statement : { ...statement, routine: { ...statement.routine, name } };
  };
  return units
    .filter((unit) => !routines.some((routine) => routine.unit === unit))
    .map((unit) => ({ ...unit, body: unit.body.map((line) => ({ ...line, statement: redirected(line.statement) })) }));
}

export function deviceRoutineNote({ unit: { header }, name, front }: DeviceRoutine): Diagnostic {
  return diagnostic(
    'note',
    header.name?.place ?? header.place,
    `${name} is taken for ${front} on one device, so its calls go to our ${front}`,
    "to use it, name its file as one of the program's files",
  );
}
