// The playground's source pane: a CodeMirror editor over the files on the bench, one at a time.
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { lintGutter, lintKeymap, nextDiagnostic, setDiagnostics, type Diagnostic as Lint } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Line, type TransactionSpec } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import type { Diagnostic } from '../../common/diagnostic.js';
import type { CardReference } from '../../devices/frame.js';
import { cardKey } from '../../devices/writers/html-contents.js';
import { byId, make } from '../viewer/dom.js';
import type { SourcePane } from '../viewer/listing.js';
import { wordsOf } from '../viewer/messages.js';
import type { CardListener } from '../viewer/stage.js';
import { isDataName, type TextFile } from './bench.js';
import { dataCardColumns, sourceCardColumns } from './card-columns.js';
import { CARD_MARKS, lineNow, setDrawing, setLit, startRun, statementThen } from './card-marks.js';
import { showFootnote } from './footnote.js';
import type { ReferenceEntry } from './reference.js';

/** A tab in a card's first columns stands for column 7. */
const TAB_SIZE = 6;

export interface EditorOwner {
  edited(): void;
  run(): void;
  lastColumn(): number;
}

function placeIn(card: string): CardReference {
  const colon = card.lastIndexOf(':');
  return { file: card.slice(0, colon), line: Number(card.slice(colon + 1)) };
}

function lintOf(said: Diagnostic, line: Line): Lint {
  const { severity, message, card, column = 1, endColumn = column } = said;
  // A card that was mended as it was read may have lost its indentation or its line number.
  const shift = card === undefined ? -1 : line.text.indexOf(card.trimEnd());
  const [from, to] = (shift < 0 ? [0, line.length] : [shift + column - 1, shift + endColumn]).map((offset) =>
    Math.min(line.to, line.from + offset),
  );
  const renderMessage = (): Node => make('div', `said ${severity}`, ...wordsOf(said));
  return { from, to, message, severity: severity === 'note' ? 'info' : severity, renderMessage };
}

export class Editor implements SourcePane {
  listener?: CardListener;
  reference: readonly ReferenceEntry[] = [];
  private readonly view = new EditorView({ parent: byId('editor') });
  private readonly chooser = byId<HTMLSelectElement>('file');
  /** That of the file on show is out of date: the view has it. */
  private readonly states = new Map<string, EditorState>();
  private shown = '';

  constructor(private readonly owner: EditorOwner) {
    this.chooser.addEventListener('change', () => this.show(this.chooser.value));
    byId('problems').addEventListener('click', () => {
      nextDiagnostic(this.view);
      this.view.focus();
    });
  }

  get files(): TextFile[] {
    return [...this.states.keys()].map((name) => ({ name, text: this.stateOf(name)!.sliceDoc() }));
  }

  load(files: readonly TextFile[]): void {
    this.states.clear();
    for (const file of files) this.states.set(file.name, this.newState(file));
    this.chooser.replaceChildren(...files.map(({ name }) => new Option(name, name)));
    this.chooser.hidden = files.length < 2;
    this.shown = '';
    this.show(files[0].name);
  }

  /** From now on, a run's cards are the cards as they stand. */
  startRun(): void {
    this.updateAll(() => ({ effects: startRun.of(null) }));
  }

  flag(cards: readonly string[]): void {
    this.updateAll((name) => ({ effects: setDrawing.of(this.linesIn(name, cards)) }));
  }

  light(card: string | undefined, bringsIntoSight: boolean): void {
    this.updateAll((name) => ({ effects: setLit.of(this.linesIn(name, card === undefined ? [] : [card])) }));
    const line = card !== undefined && bringsIntoSight ? this.bringUp(placeIn(card)) : undefined;
    if (line) this.view.dispatch({ effects: EditorView.scrollIntoView(line.from, { yMargin: 60 }) });
  }

  textOf(card: string): string {
    const { file, line } = placeIn(card);
    const state = this.stateOf(file);
    return (state && lineNow(state, line)?.text.trim()) ?? '';
  }

  annotate(diagnostics: readonly Diagnostic[]): void {
    this.mark(diagnostics, lineNow);
  }

  /** For diagnostics about the cards as they stand, and not as they were run. */
  annotateNow(diagnostics: readonly Diagnostic[]): void {
    this.mark(diagnostics, ({ doc }, line) => (line >= 1 && line <= doc.lines ? doc.line(line) : undefined));
  }

  reveal(place: CardReference & { column?: number }): void {
    const line = this.bringUp(place);
    if (line === undefined) return;
    const anchor = Math.min(line.to, line.from + (place.column ?? 1) - 1);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { yMargin: 60 }) });
  }

  private mark(diagnostics: readonly Diagnostic[], lineOf: typeof lineNow): void {
    this.updateAll((name, state) => {
      const lints = diagnostics.flatMap((said) => {
        const line = said.file === name ? lineOf(state, said.line ?? 0) : undefined;
        return line === undefined ? [] : lintOf(said, line);
      });
      return setDiagnostics(state, lints);
    });
  }

  private linesIn(name: string, cards: readonly string[]): number[] {
    return cards.map(placeIn).flatMap(({ file, line }) => (file === name ? line : []));
  }

  private bringUp({ file, line }: CardReference): Line | undefined {
    if (!this.states.has(file)) return undefined;
    this.show(file);
    return lineNow(this.view.state, line);
  }

  private show(name: string): void {
    if (name === this.shown) return;
    if (this.states.has(this.shown)) this.states.set(this.shown, this.view.state);
    this.chooser.value = this.shown = name;
    this.view.setState(this.states.get(name)!);
    this.view.scrollDOM.scrollTo(0, 0);
    showFootnote(this.view.state, this.reference);
  }

  private stateOf(name: string): EditorState | undefined {
    return name === this.shown ? this.view.state : this.states.get(name);
  }

  private updateAll(change: (name: string, state: EditorState) => TransactionSpec): void {
    for (const [name, state] of this.states) {
      if (name === this.shown) this.view.dispatch(change(name, this.view.state));
      else this.states.set(name, state.update(change(name, state)).state);
    }
  }

  private newState({ name, text }: TextFile): EditorState {
    const { owner } = this;
    const cardAt = (position: number): string =>
      cardKey({ file: name, line: statementThen(this.view.state, position) });
    // The margin is for pointing, so that working on the text does not keep dimming the picture.
    const margin = lineNumbers({
      domEventHandlers: {
        mousemove: (_, { from }) => (this.listener?.point(cardAt(from)), false),
        mouseleave: () => (this.listener?.point(undefined), false),
        click: (_, { from }) => (this.listener?.click(cardAt(from)), true),
      },
    });
    return EditorState.create({
      doc: text,
      extensions: [
        keymap.of(['Mod-Enter', 'Mod-s'].map((key) => ({ key, run: () => (owner.run(), true) }))),
        isDataName(name) ? dataCardColumns() : sourceCardColumns(() => owner.lastColumn()),
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
        [lintGutter(), margin, history(), highlightSpecialChars(), CARD_MARKS, EditorState.tabSize.of(TAB_SIZE)],
        EditorView.contentAttributes.of({ 'aria-label': `The cards of ${name}`, autocapitalize: 'characters' }),
        EditorView.updateListener.of(({ state, docChanged, transactions }) => {
          if (transactions.length > 0) showFootnote(state, this.reference);
          if (docChanged) owner.edited();
        }),
      ],
    });
  }
}
