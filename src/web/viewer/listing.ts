// The source cards and the printer's pages.
import { cardKey, type Contents } from '../../devices/writers/html-contents.js';
import { byId, make } from './dom.js';
import type { StageListener } from './stage.js';

/** Anything but a blank or a zero in column 6, or a digit after a tab. */
const CONTINUATION = /^( {5}[^\s0]|\t[1-9])/;

export class Listing {
  private readonly element = byId('source');
  /** The rows of each statement, under the key of its first card, in the order of the deck. */
  private readonly statements = new Map<string, HTMLElement[]>();
  private lit: readonly HTMLElement[] = [];
  private drawing: readonly HTMLElement[] = [];

  constructor({ cards, reels }: Contents, listener: StageListener) {
    const draws = (key: string): boolean => reels.some(({ firstFrames }) => key in firstFrames);
    const hasManyFiles = cards.some(({ file }) => file !== cards[0].file);
    const keyOfRow = new Map<EventTarget | null, string>();
    let statement: string | undefined;
    for (const [index, card] of cards.entries()) {
      if (hasManyFiles && card.file !== cards[index - 1]?.file) this.element.append(make('h2', card.file));
      const key = cardKey(card);
      if (statement === undefined || draws(key) || !CONTINUATION.test(card.text)) statement = key;
      const row = make('div', card.text);
      row.className = 'card';
      row.dataset.line = String(card.line);
      this.element.append(row);
      this.statements.set(statement, [...this.rowsOf(statement), row]);
      keyOfRow.set(row, statement);
    }
    if (cards.length === 0) this.element.append(make('h2', 'These frames came without their source.'));
    this.element.addEventListener('pointerover', ({ target }) => listener.point(keyOfRow.get(target)));
    this.element.addEventListener('pointerleave', () => listener.point(undefined));
    this.element.addEventListener('click', ({ target }) => listener.click(keyOfRow.get(target)));
  }

  /** Flags the cards that draw on the device being shown. */
  flag(cards: readonly string[]): void {
    this.drawing = moveClass(
      'draws',
      this.drawing,
      cards.flatMap((card) => this.rowsOf(card)),
    );
  }

  light(card: string | undefined, bringsIntoSight: boolean): void {
    this.lit = moveClass('lit', this.lit, card === undefined ? [] : this.rowsOf(card));
    if (!bringsIntoSight || this.lit.length === 0) return;
    const [row, pane] = [this.lit[0].getBoundingClientRect(), this.element.getBoundingClientRect()];
    if (row.top < pane.top || row.bottom > pane.bottom) this.element.scrollTop += row.top - pane.top - pane.height / 2;
  }

  textOf(card: string): string {
    return this.rowsOf(card)[0]?.textContent.trim() ?? '';
  }

  /** Some cards in the order of the deck, and after them any that it lacks. */
  sorted(cards: ReadonlySet<string>): string[] {
    return [...new Set([...[...this.statements.keys()].filter((card) => cards.has(card)), ...cards])];
  }

  private rowsOf(card: string): readonly HTMLElement[] {
    return this.statements.get(card) ?? [];
  }
}

function moveClass(name: string, from: readonly HTMLElement[], to: readonly HTMLElement[]): readonly HTMLElement[] {
  for (const row of from) row.classList.remove(name);
  for (const row of to) row.classList.add(name);
  return to;
}

export function fillPrinter(printer: string): void {
  const pages = printer.split('\f').filter((page) => page !== '');
  // A browser cannot overprint, so an overprinted line follows the one that it would have covered.
  for (const page of pages) byId('printer').append(make('pre', page.replace(/\r\n?/g, '\n')));
  if (pages.length === 0) byId('printer').append(make('pre', 'Nothing was printed.'));
}
