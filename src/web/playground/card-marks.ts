// The editor's marks on cards: those that draw, and the one that is lit.
//
// A run knows its cards by the lines that they had when it started. The edits since then are kept, so that a stroke
// still finds its card after lines have been added or removed above it.
import {
  RangeSet,
  StateEffect,
  StateField,
  type ChangeDesc,
  type EditorState,
  type Line,
  type Text,
} from '@codemirror/state';
import { Decoration, EditorView, gutterLineClass, GutterMarker, type DecorationSet } from '@codemirror/view';
import { CONTINUATION } from '../viewer/listing.js';

export const startRun = StateEffect.define();
/** Each takes the lines of statements, as the run knew them. */
export const setDrawing = StateEffect.define<readonly number[]>();
export const setLit = StateEffect.define<readonly number[]>();

class DrawsMarker extends GutterMarker {
  override elementClass = 'draws';
}

function unedited(state: EditorState): { doc: Text; edits: ChangeDesc } {
  return { doc: state.doc, edits: state.changes() };
}

const sinceRun = StateField.define({
  create: unedited,
  update: (value, { effects, changes, state }) =>
    effects.some((effect) => effect.is(startRun))
      ? unedited(state)
      : { doc: value.doc, edits: value.edits.composeDesc(changes) },
});

/** Where a line of the run now is. */
export function lineNow(state: EditorState, number: number): Line | undefined {
  const { doc, edits } = state.field(sinceRun);
  return number >= 1 && number <= doc.lines ? state.doc.lineAt(edits.mapPos(doc.line(number).from, 1)) : undefined;
}

/** The line that the run knew for the statement at a position. */
export function statementThen(state: EditorState, position: number): number {
  const { doc, edits } = state.field(sinceRun);
  let { number } = doc.lineAt(edits.invertedDesc.mapPos(state.doc.lineAt(position).from, 1));
  while (number > 1 && CONTINUATION.test(doc.line(number).text)) number--;
  return number;
}

/** The start of every card of some statements. */
function startsOf(state: EditorState, statements: readonly number[]): number[] {
  const { doc } = state;
  return statements.flatMap((statement) => {
    const cards = [lineNow(state, statement) ?? []].flat();
    for (const { number } of cards) {
      if (number < doc.lines && CONTINUATION.test(doc.line(number + 1).text)) cards.push(doc.line(number + 1));
    }
    return cards.map(({ from }) => from);
  });
}

const drawing = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty as RangeSet<GutterMarker>,
  update(markers, { effects, changes, state }) {
    const statements = effects.find((effect) => effect.is(setDrawing))?.value;
    if (statements === undefined) return markers.map(changes);
    return RangeSet.of(
      startsOf(state, statements).map((from) => new DrawsMarker().range(from)),
      true,
    );
  },
  provide: (field) => gutterLineClass.from(field),
});

const lit = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(lines, { effects, changes, state }) {
    const statements = effects.find((effect) => effect.is(setLit))?.value;
    if (statements === undefined) return lines.map(changes);
    return Decoration.set(
      startsOf(state, statements).map((from) => Decoration.line({ class: 'lit' }).range(from)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const CARD_MARKS = [sinceRun, drawing, lit];
