// The line printer's pages.
import { byId, lazyBlock, make } from './dom.js';

const LINES_IN_A_BLOCK = /(?:.*\n){1,200}|.+/g;

export class PrinterPane {
  private readonly element = byId('printer');
  private page?: HTMLElement;
  /** The last line, until it is ended. A prompt leaves it open. */
  private openLine?: HTMLElement;

  get isEmpty(): boolean {
    return this.element.firstChild === null;
  }

  clear(): void {
    this.element.replaceChildren();
    this.page = this.openLine = undefined;
  }

  print(text: string): void {
    // A browser cannot overprint, so an overprinted line follows the one that it would have covered.
    const pages = `${this.openLine?.textContent ?? ''}${text}`.replace(/\r\n?|[\u2028\u2029]/g, '\n').split('\f');
    this.openLine?.remove();
    for (const [index, page] of pages.entries()) {
      if (index > 0) this.page = this.openLine = undefined;
      for (const block of page.match(LINES_IN_A_BLOCK) ?? []) {
        this.page ??= this.element.appendChild(make('pre'));
        const element = this.page.appendChild(lazyBlock(make('span', '', block), block.split('\n').length - 1));
        this.openLine = block.endsWith('\n') ? undefined : element;
      }
    }
  }
}
