// Makes the editor a coding form: a ruler, the card's fields, and keys that know column 7.
import { RangeSetBuilder, type Extension, type Text } from '@codemirror/state';
import { Decoration, EditorView, keymap, showPanel, type DecorationSet, type Panel } from '@codemirror/view';
import { CARD_COLUMNS, STATEMENT_COLUMNS } from '../../common/card.js';
import { make } from '../viewer/dom.js';
import { COMMENT, CONTINUATION } from '../viewer/listing.js';

/** The columns before the statement. */
const MARGIN = 6;
const END_CARD = /^[\d ]{5} \s*E *N *D\s*$|^\tEND\s*$/i;
const KEYWORDS =
  'ASSIGN BACKSPACE BLOCK_DATA CALL CHARACTER CLOSE COMMON COMPLEX CONTINUE DATA DIMENSION DO DOUBLE_PRECISION ' +
  'ELSE ELSE_IF END END_DO END_FILE END_IF ENTRY EQUIVALENCE EXTERNAL FORMAT FUNCTION GO_TO IF IMPLICIT INCLUDE ' +
  'INTEGER LOGICAL NAMELIST OPEN PARAMETER PAUSE PRINT PROGRAM PUNCH READ REAL RETURN REWIND SAVE STOP SUBROUTINE ' +
  'THEN WRITE';
const KEYWORD = KEYWORDS.split(' ').reverse().join('|').replaceAll('_', ' *');
/** A keyword, quoted text, or the count of a Hollerith constant, which says how far its text goes. */
const TOKEN = new RegExp(String.raw`\b(${KEYWORD})\b(?! *=)|'[^']*'?|\b(\d+)H`, 'gi');

type Span = readonly [from: number, to: number, className: string];

/** The colours are only a help to the eye, and one card at a time. It is the checker that reads the deck. */
function* spansOf(card: string, lastColumn: number): Iterable<Span> {
  if (COMMENT.test(card)) {
    yield [0, card.length, 'comment'];
    return;
  }
  const tab = card.slice(0, MARGIN).indexOf('\t');
  const [start, end] = tab < 0 ? [MARGIN, lastColumn] : [tab + 1, tab + 1 + lastColumn - MARGIN];
  if (CONTINUATION.test(card) || /^ *\d/.test(card.slice(0, start))) yield [0, start, 'label'];
  const [tokens, statement] = [new RegExp(TOKEN), card.slice(0, end)];
  tokens.lastIndex = start;
  for (let match; (match = tokens.exec(statement));) {
    const [, keyword, count = '0'] = match;
    tokens.lastIndex = Math.min(statement.length, tokens.lastIndex + Number(count));
    yield [match.index, tokens.lastIndex, keyword ? 'keyword' : 'text'];
  }
  yield [end, card.length, 'sequence'];
}

/** What follows the last END is data. */
function lastSourceLine(doc: Text): number {
  for (let line = doc.lines; line > 0; line--) {
    if (END_CARD.test(doc.line(line).text.slice(0, STATEMENT_COLUMNS))) return line;
  }
  return doc.lines;
}

function colours({ state: { doc }, viewport }: EditorView, lastColumn: number): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const last = Math.min(lastSourceLine(doc), doc.lineAt(viewport.to).number);
  for (let number = doc.lineAt(viewport.from).number; number <= last; number++) {
    const line = doc.line(number);
    for (const [from, wanted, className] of spansOf(line.text, lastColumn)) {
      const to = Math.min(wanted, line.length);
      if (from < to) builder.add(line.from + from, line.from + to, Decoration.mark({ class: className }));
    }
  }
  return builder.finish();
}

/** Each number ends at its column. */
function rulerText(columns: readonly number[]): string {
  return columns.reduce((text, column) => text.padEnd(column - String(column).length, '·') + column, '');
}

function ruler(columns: readonly number[]): Extension {
  return showPanel.of((view): Panel => {
    const scale = make('div', '', rulerText(columns));
    const dom = Object.assign(make('div', 'ruler', scale), { ariaHidden: 'true' });
    const align = (): void =>
      view.requestMeasure({
        read: () => view.contentDOM.getBoundingClientRect().left - dom.getBoundingClientRect().left,
        write: (left) => (scale.style.marginLeft = `${left}px`),
      });
    view.scrollDOM.addEventListener('scroll', align);
    return {
      dom,
      top: true,
      mount: align,
      update: ({ geometryChanged }) => geometryChanged && align(),
      destroy: () => view.scrollDOM.removeEventListener('scroll', align),
    };
  });
}

/** Elsewhere Tab leaves the editor, as it does any other control. */
function tabToStatement(view: EditorView): boolean {
  const { head, empty } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  if (!empty || line.length >= MARGIN) return false;
  const padding = { from: line.to, insert: ' '.repeat(MARGIN - line.length) };
  view.dispatch({ changes: padding, selection: { anchor: line.from + MARGIN }, userEvent: 'input' });
  return true;
}

function newCard(view: EditorView): boolean {
  const { from } = view.state.selection.main;
  const line = view.state.doc.lineAt(from);
  const startsBlank = from === line.from || line.number > lastSourceLine(view.state.doc) || END_CARD.test(line.text);
  view.dispatch(view.state.replaceSelection(startsBlank ? '\n' : `\n${' '.repeat(MARGIN)}`), {
    scrollIntoView: true,
    userEvent: 'input',
  });
  return true;
}

/** Goes back over the blanks of a new card at one stroke, to where a label or a C belongs. */
function backToLabel(view: EditorView): boolean {
  const { head, empty } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  if (!empty || line.text !== ' '.repeat(MARGIN) || head !== line.to) return false;
  view.dispatch({ changes: { from: line.from, to: line.to }, userEvent: 'delete' });
  return true;
}

export function dataCardColumns(): Extension {
  return ruler([1, ...Array.from({ length: CARD_COLUMNS / 10 }, (_, index) => 10 * (index + 1))]);
}

export function sourceCardColumns(lastColumn: () => number): Extension {
  return [
    ruler([1, MARGIN + 1, 20, 30, 40, 50, 60, STATEMENT_COLUMNS, CARD_COLUMNS]),
    EditorView.contentAttributes.of(() => ({ class: 'fields', style: `--last: ${lastColumn()}ch` })),
    EditorView.decorations.of((view) => colours(view, lastColumn())),
    keymap.of([
      { key: 'Tab', run: tabToStatement },
      { key: 'Enter', run: newCard },
      { key: 'Backspace', run: backToLabel },
    ]),
  ];
}
