/** Counts off the decks of a batch or a regression run. */
export interface DeckCounter {
  advance(hasFailed: boolean): void;
  say(line: string): void;
  stop(): void;
}

/** Whoever is told how a batch or a regression run goes. */
export interface Audience {
  say(line: string): void;
  count(decks: number): DeckCounter;
}
