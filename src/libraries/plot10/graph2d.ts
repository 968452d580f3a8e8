// What Graph2D, a port of the library to later machines, adds. Its Advanced Graphing II needs some of these.
import type { Text } from '../../common/native.js';
import { requireElements, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { routine, type Tcs } from './tcs.js';
import { CHARACTER_CELLS } from './terminal.js';
import { plain } from './text.js';

const section = 'Graph2D';
const COLOURS = `#ffffff #000000 #e03030 #30c030 #30c8d8 #4040e0 #f0e850 #a0a0a0 #e040e0 #a00000 #00a000 #0000a0 #00a0a0
  #a05000 #505050 #a000a0`.split(/\s+/);
const DOUBLE_CELL = [2 * CHARACTER_CELLS[0][0], 2 * CHARACTER_CELLS[0][1]] as const;

function beforeNul(text: Text): string {
  return text.read(text.length).split('\0')[0];
}

function colouring(name: string, part: 'lineColour' | 'textColour' | 'background', summary: string): Routine<Tcs> {
  return routine({
    name,
    parameters: [['K', 'integer']],
    section,
    summary,
    body({ terminal }, number) {
      requireRange('K', number, 0, COLOURS.length - 1);
      terminal.extras[part] = COLOURS[number];
    },
  });
}

function writing(name: string, summary: string): Routine<Tcs> {
  return routine({
    name,
    parameters: [['TEXT', 'text']],
    section,
    summary,
    body(tcs, text) {
      const characters = beforeNul(text);
      tcs.enterText();
      // The port does not wrap, so the blanks that fill out a variable must not start a new line.
      tcs.terminal.type(characters.trimEnd());
      const [x, y] = tcs.beam;
      tcs.moveTo([Math.min(x + tcs.units(characters.length * tcs.terminal.cell[0]), tcs.status.rightMargin), y]);
      tcs.enterText();
    },
  });
}

export function graph2dRoutines(): Routine<Tcs>[] {
  const setting = (name: string, summary: string, body: (tcs: Tcs) => void): Routine<Tcs> => ({
    ...plain(name, summary, body),
    section,
  });
  return [
    writing('TOUTSTC', 'Writes TEXT at the beam, as far as any NUL.'),
    writing('OUTGTEXT', 'The same.'),
    colouring(
      'LINCOL',
      'lineColour',
      'Colours lines. K is from 0 to 15: white, black, red, green, cyan, blue, yellow...',
    ),
    colouring('TXTCOL', 'textColour', 'Colours text.'),
    colouring('BCKCOL', 'background', 'Colours the screen, from the next erasure.'),
    setting('DEFAULTCOLOUR', 'Goes back to black on white.', ({ terminal }) => {
      terminal.extras = { isItalic: terminal.extras.isItalic };
    }),
    setting('ITALIC', 'Slants later text.', ({ terminal }) => (terminal.extras.isItalic = true)),
    setting('ITALIR', 'Sets it upright again.', ({ terminal }) => (terminal.extras.isItalic = false)),
    setting('DBLSIZ', 'Doubles the size of later text.', ({ terminal }) => (terminal.cell = DOUBLE_CELL)),
    setting('NRMSIZ', 'Restores its size.', (tcs) => tcs.setTerminal()),
    routine({
      name: 'WINLBL',
      parameters: [
        ['TITLE', 'text'],
        ['STATUS', 'text'],
        ['FILE', 'text'],
      ],
      section,
      summary: "Does nothing. It named the port's windows and its file of settings.",
      body() {},
    }),
    routine({
      name: 'STATST',
      parameters: [['TEXT', 'text']],
      section,
      summary: 'Shows a line of status, as a note.',
      body: ({ calls }, text) => calls.caller.report('note', `STATST: ${beforeNul(text).trim()}`),
    }),
    routine({
      name: 'GRAPHICERROR',
      parameters: [
        ['N', 'integer'],
        ['TEXT', 'text'],
      ],
      section,
      summary: 'Gives a warning.',
      body: ({ calls }, number, text) => calls.warn(`the program reports error ${number}: ${beforeNul(text).trim()}`),
    }),
    routine({
      name: 'TCSLEV',
      parameters: [['LEVEL', 'integers']],
      section,
      summary: "Gives three zeros, for the port's year, day and system.",
      body(_, level) {
        requireElements('LEVEL', level, 3);
        level.fill(0, 0, 3);
      },
    }),
  ];
}
