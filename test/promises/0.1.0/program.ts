// A user's program, written against 0.1.0. It must compile and run with every later release.
// It passes every value that could be passed, and assumes nothing about how many devices or kinds of mark there are.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { checkDeck, renderFrame, runDeck } from 'ghost-fortran';
import type { CheckResult, Deck, Diagnostic, Frame, Mark, RenderOptions, RunOptions, RunResult } from 'ghost-fortran';

const cards = (...lines: string[]) => [...lines, 'END', ''].map((line) => `      ${line}`).join('\n');
const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

// A deck in each form, and a result's fields.
const HELLO = cards("PRINT '(6H HELLO)'");
const decks: Deck[] = [
  HELLO,
  new TextEncoder().encode(HELLO),
  { a: cards('CALL S'), b: `      SUBROUTINE S\n${HELLO}` },
];
for (const deck of decks) {
  const result: RunResult = runDeck(deck);
  const outcome: 'done' | 'run-error' | 'source-error' = result.outcome;
  const printer: string = result.printer;
  assert.deepEqual([outcome, printer, result.frames, result.files], ['done', 'HELLO\n', [], {}]);
}

// Every choice of every option.
const choices: RunOptions[] = [
  ...(['kdf9', 'ibm7090', 'pdp10', 'ibm360', 'unix'] as const).map((machine) => ({ machine })),
  ...(['f66', 'f77'] as const).map((std) => ({ std })),
  ...(['1967', '80'] as const).map((ghost) => ({ ghost })),
  ...(['asa', 'raw'] as const).map((printer) => ({ printer })),
  ...(['block', 'strict', 'warn'] as const).map((subscripts) => ({ subscripts })),
  ...(['bl120', 'sc4020'] as const).map((recorder) => ({ recorder })),
  { channels: ['film35', 'film16', 'hardcopy', 'plotter', 'display'] },
  { columns: 80, hardcopyLimit: 5, switches: [1, 3], jit: false },
  { limits: { 'file-size': 999, cards: 9, continuations: 9, nesting: 9, includes: 9, storage: 999, calls: 9 } },
  { limits: { printer: 99, record: 99, tape: 99, marks: 9, points: 9, frames: 9, pixels: 9, seconds: 600 } },
];
for (const options of choices) {
  assert.equal(runDeck(HELLO, options).printer, options.printer === 'raw' ? ' HELLO\n' : 'HELLO\n');
  assert.equal(checkDeck(HELLO, options).outcome, 'done');
}

// Data and files.
const sum = cards('READ(5,*) I', 'READ(2,*) J', 'CALL SSWTCH(3,K)', "WRITE(3,'(2I3)') I+J,K");
const units = { 2: 'given', 3: 'made' };
const files: Record<string, Uint8Array> = runDeck(sum, {
  data: '40',
  files: { given: '2' },
  units,
  switches: [3],
}).files;
assert.equal(textOf(files.made), ' 42  1\n');

// Diagnostics, and what is thrown.
const checked: CheckResult = checkDeck({ 'slip.f': cards('X=(1') });
const slip: Diagnostic = checked.diagnostics[0];
const severity: 'error' | 'warning' | 'note' = slip.severity;
const texts: (string | undefined)[] = [slip.file, slip.card, slip.message, slip.hint];
const places: (number | undefined)[] = [slip.line, slip.column, slip.endColumn];
assert.deepEqual([checked.outcome, severity, places[0]], ['source-error', 'error', 1]);
assert.deepEqual(texts.slice(0, 2), ['slip.f', '      X=(1']);
assert.ok(slip.message !== '' && places.every(Number.isInteger));
const failed = runDeck(cards('CALL S') + cards('SUBROUTINE S', 'READ(5,*) N').trimEnd(), { data: '' });
const { routine, file, line } = failed.diagnostics.find(({ trace }) => trace)!.trace![0];
assert.deepEqual([failed.outcome, routine, file, line], ['run-error', 'S', 'deck.f', 4]);
assert.throws(() => runDeck(HELLO, { columns: -1 }), RangeError);
assert.throws(() => runDeck(7 as never), TypeError);

// Frames that are given out.
const frames: Frame[] = [];
const clock = new Date('1967-12-01T09:30:00Z');
assert.deepEqual(runDeck(readFileSync('decks/film.f'), { clock, onFrame: (it) => frames.push(it) }).frames, []);
assert.deepEqual(
  frames.map(({ format, version, device, frame, width, height }) => [format, version, device, frame, width, height]),
  [0, 1].map((number) => ['ghost-frame', 1, 'film16', number, 6.985, 6.985]),
);
const [dot, annotation] = frames[0].marks;
assert.ok(dot.kind === 'line' && annotation.kind === 'annotation');
const [x, y]: readonly [number, number] = dot.points[0];
assert.ok(Math.hypot(x - 3.5, y - 2.25) < 1e-6);
assert.deepEqual([dot.pen, dot.density, dot.card.file, dot.card.line], ['black', 2, 'deck.f', 5]);
assert.ok(annotation.text.includes('1967-12-01') && annotation.strokes.length > 0);

// Frames that are made by hand.
const points = [[1, 1] as const, [5, 1] as const, [5, 4] as const];
const card = { file: 'a.f', line: 1 };
const marks: Mark[] = [
  { kind: 'line', points, pen: 'black', density: 1, colour: '#123456', width: 0.5, card },
  { kind: 'fill', points, pen: 'red', density: 2, card },
  {
    kind: 'text',
    text: 'A',
    x: 1,
    y: 1,
    height: 1,
    angle: 0,
    strokes: [points],
    pen: 'black',
    density: 1,
    heavy: true,
    card,
  },
  { kind: 'annotation', text: 'B', strokes: [points] },
];
const sheet = { format: 'ghost-frame', version: 1, frame: 1, width: 10, height: 5, marks } as const;
for (const device of ['film35', 'film16', 'hardcopy', 'plotter', 'display', 'paper'] as const) {
  const frame: Frame = { ...sheet, device, medium: 'instant', background: '#ffffee' };
  const drawing: RenderOptions = { format: 'svg', look: 'clean' };
  assert.match(textOf(await renderFrame(frame, drawing)), /<svg[^]*#123456/);
  const png: Uint8Array = await renderFrame(frame, { format: 'png', look: 'period', size: 64 });
  assert.deepEqual([textOf(png.subarray(1, 4)), Buffer.from(png).readUInt32BE(16)], ['PNG', 64]);
}
assert.equal(textOf((await renderFrame({ ...sheet, device: 'hardcopy', medium: 'permanent' })).subarray(1, 4)), 'PNG');

console.log('All is as it was.');
