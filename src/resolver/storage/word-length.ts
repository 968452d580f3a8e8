// A deck run on the wrong machine garbles its text without any error, so the signs of that are looked for.
import type { Place } from '../../common/card.js';
import { MACHINES, type Machine } from '../../machine/machine.js';
import type { ProgramContext } from '../context.js';

/** A machine with shorter words than the one in use, if the program's formats seem to have been written for it. */
function likelierMachine({ traits, options }: ProgramContext): Machine | undefined {
  const width = traits.widestRepeatedText?.width ?? 0;
  if (width >= options.machine.charactersPerWord) return undefined;
  return Object.values(MACHINES).find(({ charactersPerWord }) => charactersPerWord === width);
}

/** Called where text is laid along an array. The first that the likelier machine would lay otherwise is reported. */
export function checkWordLength(program: ProgramContext, characters: number, place: Place): void {
  const [likelier, { options }] = [likelierMachine(program), program];
  if (!likelier || characters <= likelier.charactersPerWord || !program.isNews('word length')) return;
  const { name, charactersPerWord } = options.machine;
  program.tell(
    'warning',
    place,
    `the ${name} packs this text ${charactersPerWord} characters to a word, ` +
      `and the formats expect ${likelier.charactersPerWord}`,
    `if text comes out garbled, use --machine ${likelier.name}`,
  );
}
