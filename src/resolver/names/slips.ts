// Mistakes of transcription that leave a legal program.
import { areLookalikes, asDigits } from '../../common/suggest.js';
import type { UnitContext } from '../unit-context.js';

export function reportSlips({ scope, program, syntax }: UnitContext): void {
  // A statement that could not be read may have set anything.
  if (syntax.body.some(({ statement }) => statement.kind === 'invalid')) return;
  const variables = [...scope.names.values()].filter(({ role }) => role?.kind === 'variable');
  for (const { name, place, firstRead, isSet, isShared, parameter } of variables) {
    if (isShared || parameter) continue;
    const loop = /^DO(\d+)[A-Z]/.exec(name);
    if (loop && isSet && !firstRead && syntax.body.some(({ label }) => label === Number(loop[1]))) {
      program.tell(
        'warning',
        place,
        `this sets a variable named ${name}, and is not a DO`,
        'is a comma missing, or typed as a point?',
      );
    }
    if (isSet || !firstRead) continue;
    const asNumber = /^[OI][OI\d]*$/.test(name) ? asDigits(name) : undefined;
    const meant = variables.find((other) => areLookalikes(name, other.name))?.name ?? asNumber;
    if (meant !== undefined)
      program.tell('warning', firstRead, `${name} is never given a value`, `did you mean ${meant}?`);
  }
}
