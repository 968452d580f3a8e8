// The cards of a deck, with what was said about each beneath it.
import type { Diagnostic } from '../../common/diagnostic.js';
import type { CardReference } from '../../devices/frame.js';
import { cardKey, type Passage } from '../../devices/writers/html-contents.js';
import { byId, lazyBlock, make } from './dom.js';
import { markedCard, wordsOf } from './messages.js';
import type { CardListener } from './stage.js';

/** Anything but a blank or a zero in column 6, or a digit after a tab. */
export const CONTINUATION = /^( {5}[^\s0]|\t[1-9])/;
export const COMMENT = /^[Cc*!]/;
const CARDS_IN_A_BLOCK = 200;

/** Whatever shows the source: a listing, or an editor. Cards go by their keys. */
export interface SourcePane {
  listener?: CardListener;
  /** Flags the cards that draw on the device being shown. */
  flag(cards: readonly string[]): void;
  light(card: string | undefined, bringsIntoSight: boolean): void;
  textOf(card: string): string;
  /** Puts a run's diagnostics at their cards, in place of any earlier ones. */
  annotate(diagnostics: readonly Diagnostic[]): void;
  reveal(place: CardReference & { readonly column?: number }): void;
}

export class Listing implements SourcePane {
  listener?: CardListener;
  private readonly element = byId('source');
  private readonly files = byId<HTMLSelectElement>('file');
  private readonly rows = new Map<string, HTMLElement>();
  private keys = new WeakMap<Element, string>();
  private drawing = new Set<string>();
  private lit: readonly HTMLElement[] = [];
  private flagged: readonly HTMLElement[] = [];
  private annotated: HTMLElement[] = [];

  constructor() {
    const { element, files } = this;
    const statementAt = ({ target }: Event): string | undefined =>
      this.statementOf((target as Element).closest('.card'));
    element.addEventListener('pointerover', (event) => this.listener?.point(statementAt(event)));
    element.addEventListener('pointerleave', () => this.listener?.point(undefined));
    element.addEventListener('click', (event) => this.listener?.click(statementAt(event)));
    files.addEventListener('change', () => element.children[files.selectedIndex].scrollIntoView());
    element.addEventListener('scroll', () => {
      const top = element.getBoundingClientRect().top + 1;
      files.selectedIndex = [...element.children].findIndex((file) => file.getBoundingClientRect().bottom > top);
    });
  }

  fill(passages: readonly Passage[]): void {
    const { scrollTop } = this.element;
    const sections = new Map<string, HTMLElement>();
    this.rows.clear();
    for (const passage of passages) {
      const section = sections.get(passage.file) ?? make('section', '', make('h2', '', make('span', '', passage.file)));
      sections.set(passage.file, section);
      for (let first = 0; first < passage.texts.length; first += CARDS_IN_A_BLOCK) {
        section.append(this.blockOf(passage, first));
      }
    }
    this.element.replaceChildren(...sections.values());
    if (sections.size === 0) this.element.append(make('p', 'empty', 'There is no source to show.'));
    this.files.replaceChildren(...[...sections.keys()].map((file) => make('option', '', file)));
    this.files.hidden = !this.element.classList.toggle('many', sections.size > 1);
    this.element.scrollTop = scrollTop;
  }

  flag(cards: readonly string[]): void {
    this.drawing = new Set(cards);
    const rows = cards.flatMap((card) => this.rowsOf(card));
    this.flagged = moveClass('draws', this.flagged, rows);
  }

  light(card: string | undefined, bringsIntoSight: boolean): void {
    this.lit = moveClass('lit', this.lit, card === undefined ? [] : this.rowsOf(card));
    if (bringsIntoSight && this.lit.length > 0) this.scrollTo(this.lit[0]);
  }

  textOf(card: string): string {
    return this.rows.get(card)?.textContent.trim() ?? '';
  }

  annotate(diagnostics: readonly Diagnostic[]): void {
    for (const row of this.annotated.splice(0)) {
      row.replaceChildren(row.textContent);
      while (row.nextElementSibling?.matches('.said')) row.nextElementSibling.remove();
    }
    for (const said of diagnostics.toReversed()) {
      const row = this.rows.get(cardKey({ file: '', line: 0, ...said }));
      if (row === undefined) continue;
      // A card that was mended as it was read may no longer have the same columns.
      if (said.card?.trimEnd() === row.textContent.trimEnd()) row.replaceChildren(...markedCard(said));
      row.after(make('div', `said ${said.severity}`, ...wordsOf(said)));
      this.annotated.push(row);
    }
  }

  reveal(place: CardReference): void {
    const row = this.rows.get(cardKey(place));
    if (row === undefined) return;
    this.scrollTo(row);
    row.animate({ background: ['var(--lit)', 'transparent'] }, 1200);
  }

  private blockOf({ file, line, role, texts }: Passage, first: number): HTMLElement {
    const rows = texts.slice(first, first + CARDS_IN_A_BLOCK).map((text, index) => {
      const row = make('div', role === undefined && COMMENT.test(text) ? 'card comment' : 'card', text);
      const key = cardKey({ file, line: line + first + index });
      row.dataset.line = String(line + first + index);
      this.rows.set(key, row);
      this.keys.set(row, key);
      return row;
    });
    if (role !== undefined && first === 0) rows[0].dataset.role = `${role} cards`;
    return lazyBlock(make('div', role, ...rows), rows.length);
  }

  /** The key of the first card of a row's statement. */
  private statementOf(row: Element | null): string | undefined {
    let key = row ? this.keys.get(row) : undefined;
    while (key !== undefined && this.isContinuation(key)) key = beside(key, -1);
    return key;
  }

  private rowsOf(card: string): HTMLElement[] {
    const keys = [card];
    while (this.isContinuation(beside(card, keys.length))) keys.push(beside(card, keys.length));
    return keys.flatMap((key) => this.rows.get(key) ?? []);
  }

  private isContinuation(card: string): boolean {
    return !this.drawing.has(card) && CONTINUATION.test(this.rows.get(card)?.textContent ?? '');
  }

  private scrollTo(row: HTMLElement): void {
    const [{ top, height }, pane] = [row.getBoundingClientRect(), this.element.getBoundingClientRect()];
    const isInSight = top > pane.top + 2 * height && top < pane.bottom - 4 * height;
    if (!isInSight) this.element.scrollTop += top - pane.top - pane.height / 3;
  }
}

/** The key of the card that is some lines further on in the same file. */
function beside(card: string, lines: number): string {
  return card.replace(/\d+$/, (line) => String(Number(line) + lines));
}

function moveClass(name: string, from: readonly HTMLElement[], to: readonly HTMLElement[]): readonly HTMLElement[] {
  for (const row of from) row.classList.remove(name);
  for (const row of to) row.classList.add(name);
  return to;
}
