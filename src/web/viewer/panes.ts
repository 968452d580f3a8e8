// Everything but the picture: the source, the printer, the messages and the verdict on the run.
import type { CardReference } from '../../devices/frame.js';
import type { Account } from '../../devices/writers/html-contents.js';
import { byId, setPressed, setState, setText } from './dom.js';
import type { SourcePane } from './listing.js';
import { messagesOf, placeOf, verdictOf } from './messages.js';
import { PrinterPane } from './printer.js';

const PANES = ['source', 'printer', 'messages', 'keys'] as const;
type Pane = (typeof PANES)[number];
/** These take the stage when there is no picture. */
const UNDERSTUDIES = ['messages', 'printer'] as const;
/** In pixels. */
const NEAR_THE_END = 60;

export class Panes {
  private readonly printer = new PrinterPane();
  private chosen: Pane = 'source';
  private hasPicture = true;

  constructor(readonly source: SourcePane) {}

  show(pane: Pane): void {
    this.chosen = pane;
    this.arrange();
    if (byId('report').contains(byId(pane))) byId(pane).scrollIntoView();
  }

  setHasPicture(hasPicture: boolean): void {
    if (hasPicture === this.hasPicture) return;
    this.hasPicture = hasPicture;
    byId(hasPicture ? 'panes' : 'report').append(...UNDERSTUDIES.map((pane) => byId(pane)));
    setState('bare', !hasPicture);
    this.arrange();
  }

  print(text: string): void {
    this.printer.print(text);
    this.arrange();
  }

  /** Does some work that adds to the printer, and follows it if the reader was at its end. */
  followingPrinter(work: () => void): void {
    const { scrollTop, clientHeight, scrollHeight } = this.printerScroller;
    work();
    if (scrollTop + clientHeight > scrollHeight - NEAR_THE_END) this.scrollPrinterToEnd();
  }

  showLatestPrinted(): void {
    this.show('printer');
    this.scrollPrinterToEnd();
  }

  clearPrinter(): void {
    this.printer.clear();
    this.arrange();
  }

  tell(account: Account): void {
    const { diagnostics, remarks } = account;
    const [words, severity] = verdictOf(account);
    byId('messages').replaceChildren(...messagesOf(account, (place) => this.reveal(place)));
    setText('message-count', String(diagnostics.length + remarks.length));
    setText('verdict', words);
    byId('verdict').className = severity;
    this.source.annotate(diagnostics);
    this.arrange();
  }

  /** Brings the card of the first error into sight, or failing that, the error itself. */
  showError({ diagnostics }: Account): void {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    const place = error && placeOf(error);
    if (place && this.source.textOf(`${place.file}:${place.line}`) !== '') this.reveal(place);
    else if (error) this.show('messages');
  }

  private get printerScroller(): HTMLElement {
    return byId(this.hasPicture ? 'printer' : 'report');
  }

  private scrollPrinterToEnd(): void {
    this.printerScroller.scrollTop = this.printerScroller.scrollHeight;
  }

  private reveal(place: CardReference): void {
    this.show('source');
    this.source.reveal(place);
  }

  /** A pane with nothing in it has no tab. The choice is kept, in case the next run fills it. */
  private arrange(): void {
    const isFull = { source: true, printer: !this.printer.isEmpty, messages: byId('messages').hasChildNodes() };
    const has = (pane: Pane): boolean => (pane === 'keys' ? this.hasPicture : isFull[pane]);
    const isOnStage = (pane: Pane): boolean => byId('report').contains(byId(pane));
    const shown = has(this.chosen) && !isOnStage(this.chosen) ? this.chosen : 'source';
    for (const pane of PANES) {
      byId(pane).hidden = isOnStage(pane) ? !has(pane) : pane !== shown;
      byId(`show-${pane}`).hidden = isOnStage(pane) || !has(pane);
      setPressed(`show-${pane}`, pane === shown);
    }
    byId('nothing').hidden = UNDERSTUDIES.some(has);
  }
}
