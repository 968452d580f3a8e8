// Egdon's *SUBSTITUTE card, which stands for the cards of a file.
import { wholeCard, type Card } from '../common/card.js';
import { Fault } from '../common/diagnostic.js';
import type { DeckFile, Host } from '../common/host.js';
import { enforce } from '../common/limits.js';
import { jobCardsOf, systemsOf } from './job-cards.js';
import { readCards, type DeckOptions } from './read-cards.js';

export type DeckHost = Pick<Host, 'report' | 'includedFile'>;

const DEEPEST = 6;
/** These chose versions of GHOST itself (section 8 of the report), whose type does not tell D from O or 1 from I. */
const SYSTEM_FILES = /^(?:OL[DO]ISP[1I]|GOSBQ)$/;
const EXTENSIONS = ['', '.f', '.for', '.F', '.FOR', '.txt'];

function find(name: string, card: Card, host: DeckHost): DeckFile {
  try {
    for (const stem of new Set([name, name.toLowerCase()])) {
      for (const extension of EXTENSIONS) {
        const file = host.includedFile(stem + extension, card.file, true);
        const bytes = file.read();
        if (bytes !== undefined) return { name: file.name, bytes };
      }
    }
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.message, error.hint, wholeCard(card)) : error;
  }
  throw new Fault(
    `there is no file ${name} to substitute`,
    `put ${name} or ${name}.f in the deck's folder`,
    wholeCard(card),
  );
}

/** Puts each file's cards after the card that names it. */
export function withSubstitutions(deck: readonly Card[], options: DeckOptions, host: DeckHost): Card[] {
  const whole: Card[] = [];
  const files = new Map<string, Card[]>();
  const add = (cards: readonly Card[], depth: number): void => {
    const jobCards = jobCardsOf(cards, systemsOf(cards));
    for (const [index, card] of cards.entries()) {
      whole.push(card);
      const { meaning, operand: name = '' } = jobCards[index] ?? {};
      if (meaning !== 'substitute' || SYSTEM_FILES.test(name)) continue;
      if (depth === DEEPEST) {
        throw new Fault(
          `*SUBSTITUTE goes more than ${DEEPEST} files deep`,
          'does a file substitute itself?',
          wholeCard(card),
        );
      }
      const key = `${card.file}\n${name}`;
      const included =
        files.get(key) ?? readCards(find(name, card, host), { ...options, deckFormat: undefined }, host.report);
      files.set(key, included);
      enforce(options.limits, 'cards', whole.length + included.length, wholeCard(card));
      add(included, depth + 1);
    }
  };
  add(deck, 0);
  return whole;
}
