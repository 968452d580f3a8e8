// A deck run on the wrong machine garbles its text without any error, so the signs of that are looked for.
import type { Place } from '../../common/card.js';
import { MACHINES, type Machine } from '../../machine/machine.js';
import type { ProgramContext } from '../context.js';
import { SHORTEST_WORD } from '../survey/text-in-words.js';

/** A machine with shorter words than the one in use, if the program's formats seem to have been written for it. */
function likelierMachine({ traits, options }: ProgramContext): Machine | undefined {
  const width = traits.widestRepeatedText?.width ?? 0;
  if (width < SHORTEST_WORD || width >= options.machine.charactersPerWord) return undefined;
  return Object.values(MACHINES).find(({ charactersPerWord }) => charactersPerWord === width);
}

export const WORD_HINT = 'if the deck was written for longer words, choose its machine with --machine';

/** Called for constant text that is put in words. */
export function checkPacking(program: ProgramContext, text: string, place: Place): void {
  const lacking = program.hollerith.firstLacking(text);
  if (lacking === undefined) return;
  const problem = `the ${program.options.machine.name} has no code for "${lacking}", which becomes "?"`;
  program.tell('warning', place, problem, '--machine chooses another machine');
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
