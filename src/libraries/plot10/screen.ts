// The storage tube: what is written on it stays until it is erased. Places are addresses, 4,096 across.
import { TEXT_HEIGHT_IN_CELL } from '../../devices/dot-matrix.js';
import type { Ink, Mark, Point, Stroke } from '../../devices/frame.js';
import { INCH } from '../../devices/hardware.js';
import { rectangle, type Rectangle } from '../../drawing/geometry.js';
import { Font } from '../../drawing/lettering/font.js';
import { ITALIC_SLANT, textMark } from '../../drawing/lettering/lettering.js';
import type { MarkList } from '../../drawing/mark-list.js';
import { drawStroke } from '../../drawing/pen.js';
import type { PageHeading, Recorder } from '../../drawing/recorder.js';

export type TerminalModel = 'tek4010' | 'tek4014';

export const SCREEN_ADDRESSES = 4096;
/** The beam can go as high as it goes wide, but the tube ends after row 780 of the coarse addresses. */
const VISIBLE_ROWS = 781 * 4;
export const ADDRESSES_TO_THE_INCH: Readonly<Record<TerminalModel, number>> = { tek4010: 546, tek4014: 285.7 };

/** Where the middle of a character is in its cell, whose lower left corner is at the beam. */
const CHARACTER_MIDDLE: Point = [5 / 14, 7 / 22];
/** Widens the stroked letters to cover the terminal's five columns of dots. */
const STRETCH = 1.15;
/** So many characters can be closed up by the width of one, and it will hardly be seen. */
const SHORTEST_SQUEEZED = 8;

export interface CharacterStyle {
  readonly cell: Point;
  readonly isItalic: boolean;
  readonly ink: Ink;
}

/** Characters side by side, which will become one mark. */
interface TextRun extends CharacterStyle {
  readonly corner: Point;
  text: string;
}

function enlarged(mark: Mark, ratio: number): Mark {
  const enlarge = (stroke: Stroke): Stroke => stroke.map(([x, y]) => [x * ratio, y * ratio]);
  if ('points' in mark) return { ...mark, points: enlarge(mark.points) };
  if (mark.kind === 'annotation') return mark;
  const [[x, y], [height, pitch]] = enlarge([
    [mark.x, mark.y],
    [mark.height, mark.pitch ?? 0],
  ]);
  return { ...mark, x, y, height, pitch, strokes: mark.strokes.map(enlarge) };
}

export class Screen {
  model: TerminalModel = 'tek4010';
  private background?: string;
  private page = this.heading();
  /** What was on the tube at the last hard copy. It joins a new frame only if something is added to it. */
  private copied: readonly Mark[] = [];
  private run?: TextRun;
  private dashPhase = 0;
  private readonly font = new Font();

  constructor(private readonly recorder: Recorder) {}

  /** Millimetres from one address to the next. */
  get unit(): number {
    return INCH / ADDRESSES_TO_THE_INCH[this.model];
  }

  /** The terminal was a 4014 all along, so what is on the screen already is carried over. */
  become4014(): void {
    if (this.model === 'tek4014') return;
    const [marks, unit] = [this.takeMarks(), this.unit];
    this.model = 'tek4014';
    this.page = this.heading();
    this.copied = this.copied.map((mark) => enlarged(mark, this.unit / unit));
    for (const mark of marks) this.marks().add(enlarged(mark, this.unit / unit));
  }

  /** A stroke of one point is a dot. `isJoined` carries the pattern of dashes on from the last stroke. */
  draw(stroke: Stroke, ink: Ink, dashes?: readonly number[], isJoined = false): void {
    this.flush();
    const { unit } = this;
    this.dashPhase = drawStroke(
      this.marks(),
      stroke.map(([x, y]) => [x * unit, y * unit]),
      { ink, window: this.window(), dashes: dashes?.map((length) => length * unit) },
      isJoined ? this.dashPhase : 0,
    );
  }

  write(character: string, corner: Point, style: CharacterStyle): void {
    const { run } = this;
    const { cell, isItalic, ink } = style;
    const goesOn =
      run?.cell === cell &&
      run.isItalic === isItalic &&
      run.ink.colour === ink.colour &&
      run.ink.density === ink.density &&
      run.ink.card.line === ink.card.line &&
      run.corner[1] === corner[1] &&
      run.corner[0] + run.text.length * cell[0] === corner[0];
    if (goesOn) run.text += character;
    else if (character !== ' ') {
      this.flush();
      this.run = { ...style, corner, text: character };
    }
  }

  /** Makes a mark of the characters that are waiting for more. */
  flush(): void {
    const { run, unit } = this;
    if (run === undefined) return;
    this.run = undefined;
    const { corner, cell, isItalic, ink } = run;
    const middle = (axis: number): number => (corner[axis] + CHARACTER_MIDDLE[axis] * cell[axis]) * unit;
    const text = run.text.trimEnd();
    // The last character of a full line starts at the last address, and a real tube had room for it beyond that.
    const closest = (SCREEN_ADDRESSES - corner[0] - 2 * CHARACTER_MIDDLE[0] * cell[0]) / (text.length - 1);
    const pitch = (text.length >= SHORTEST_SQUEEZED ? Math.min(cell[0], closest) : cell[0]) * unit;
    const lettering = {
      text,
      origin: [middle(0), middle(1)] as const,
      height: TEXT_HEIGHT_IN_CELL * cell[1] * unit,
      angle: 0,
      advance: [pitch, 0] as const,
      stretch: STRETCH,
      slant: isItalic ? ITALIC_SLANT : 0,
    };
    const mark = textMark(this.font, lettering, this.window(), ink);
    if (mark !== undefined) this.marks().add({ ...mark, pitch });
  }

  /** Gives a host that shows the open frame all that there is to see, even of a blank screen. */
  show(): void {
    this.flush();
    this.recorder.on(this.model).onPage(this.page);
  }

  /** Hands on the picture, if it has changed, and leaves it on the tube. */
  copy(): void {
    const marks = this.takeMarks();
    if (marks.length === 0) return;
    for (const mark of marks) this.marks().add(mark);
    this.recorder.on(this.model).end();
    this.copied = marks;
  }

  /** Hands on the picture, if it has changed, and clears the tube. */
  erase(background?: string): void {
    this.flush();
    this.recorder.on(this.model).end();
    [this.copied, this.background] = [[], background];
    this.page = this.heading();
  }

  private heading(): PageHeading {
    return { width: SCREEN_ADDRESSES * this.unit, height: VISIBLE_ROWS * this.unit, background: this.background };
  }

  private window(): Rectangle {
    return rectangle(0, this.page.width, 0, this.page.height);
  }

  private takeMarks(): Mark[] {
    this.flush();
    return this.recorder.on(this.model).onPage(this.page).take();
  }

  private marks(): MarkList {
    const marks = this.recorder.on(this.model).onPage(this.page);
    for (const mark of this.copied) marks.add(mark);
    this.copied = [];
    return marks;
  }
}
