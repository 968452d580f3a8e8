// A deck run on the wrong machine garbles its text without any error, so the signs of that are looked for.
import type { Place } from '../../common/card.js';
import { MACHINES, type Machine } from '../../machine/machine.js';
import type { UnitSyntax } from '../../parser/syntax.js';
import type { ProgramContext } from '../context.js';
import { textFieldsOf } from './syntax-queries.js';

/** A title in 20A4 or 12A6 fills each word, and so gives away the word's length. */
export function likelierMachine(syntax: readonly UnitSyntax[], machine: Machine): Machine | undefined {
  const widths = textFieldsOf(syntax).flatMap(({ repeat, width }) => (repeat > 1 && width ? [width] : []));
  const widest = widths.reduce((a, b) => Math.max(a, b), 0);
  if (widest >= machine.charactersPerWord) return undefined;
  return Object.values(MACHINES).find(({ charactersPerWord }) => charactersPerWord === widest);
}

/** Called where text is laid along an array. The first that the likelier machine would lay otherwise is reported. */
export function checkWordLength(program: ProgramContext, characters: number, place: Place): void {
  const { likelierMachine: likelier, options } = program;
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
