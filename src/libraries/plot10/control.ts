// Starting and ending, the terminal's settings, and enquiries.
import type { Words } from '../../common/native.js';
import { clamped } from '../../drawing/geometry.js';
import { BadCall, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { SCREEN_PLACE, section } from './lines.js';
import { ADDRESSES_TO_THE_INCH } from './screen.js';
import { firstStatus, type TcsStatus } from './status.js';
import { routine, type Tcs } from './tcs.js';
import { newPage, plain } from './text.js';

const STATUS_ARRAY = ['ARRAY', 'reals'] as const;
const STATUS_LENGTH = 60;
/** Stands in the last element of a saved status, so that an array that holds anything else is not taken for one. */
const STATUS_SEAL = 4010;

function signOff(tcs: Tcs): void {
  tcs.enterText();
  tcs.terminal.screen.copy();
  tcs.isSignedOff = true;
}

export function controlRoutines(): Routine<Tcs>[] {
  return [
    routine({
      name: 'INITT',
      parameters: [['IRATE', 'integer']],
      section,
      summary:
        'Resets everything, erases the screen and goes home, in text mode. IRATE was the speed of the line, in ' +
        'characters a second.',
      body(tcs, rate) {
        Object.assign(tcs.status, { rate, model: 1 });
        tcs.keyboard.waiting = '';
        tcs.reset(4);
        newPage(tcs);
      },
    }),
    routine({
      name: 'FINITT',
      parameters: SCREEN_PLACE,
      section,
      summary: 'Moves to (IX, IY), ends the picture, and stops the program.',
      body(tcs, x, y) {
        // Programs pass unset variables here, since nothing more is drawn.
        tcs.moveTo([clamped(x, 0, 1023), clamped(y, 0, 1023)]);
        signOff(tcs);
        if (tcs.environment.options.finittStop === false) return;
        tcs.stop = tcs.calls.caller.place();
        tcs.calls.caller.stop?.();
      },
    }),
    { ...plain('FINITT', 'Ends the picture, and returns.', signOff), section: 'Ports', isInferred: true },
    routine({
      name: 'TERM',
      parameters: [
        ['K', 'integer'],
        ['ISCALE', 'integer'],
      ],
      section,
      summary:
        'Names the terminal, and resets as RESET does. K is 1 for a 4010, 2 for a 4014, and 3 for a 4014 with ' +
        'enhanced graphics. The screen is 1,024 units across, or 4,096 if ISCALE is.',
      body(tcs, model, scale) {
        tcs.status.model = model;
        tcs.reset(scale > 1025 ? 1 : 4);
      },
    }),
    plain('RESET', 'Resets the windows, margins, sizes and steps, and goes home.', (tcs) => tcs.reset()),
    plain('ERASE', 'Ends the picture and clears the screen. The beam stays where it is.', (tcs) => {
      tcs.terminal.erase();
      tcs.recover();
    }),
    plain('NEWPAG', 'The same, and goes home.', newPage),
    plain('HDCOPY', 'Ends the picture, and leaves it on the screen.', (tcs) => tcs.terminal.screen.copy()),
    plain('RECOVR', 'Puts the beam back where the library last left it, after printing.', (tcs) => tcs.recover()),
    routine({
      name: 'CZAXIS',
      parameters: [['K', 'integer']],
      section,
      summary: 'On a 4014, 1 blurs the beam, 2 makes it too faint for the tube to store, and 0 restores it.',
      body(tcs, focus) {
        if (tcs.status.model <= 1) return;
        tcs.status.focus = clamped(focus, 0, 2);
        tcs.setTerminal();
      },
    }),
    routine({
      name: 'SETBUF',
      parameters: [['K', 'integer']],
      section,
      summary: 'Notes the kind of buffer, from 1 to 4.',
      body: ({ status }, kind) => void (status.buffering = clamped(kind, 1, 4)),
    }),
    plain('TSEND', 'Sends on what is waiting.', (tcs) => tcs.terminal.screen.flush()),
    plain('BELL', 'Does nothing.', () => undefined),
    routine({ name: 'IOWAIT', parameters: [['ITIME', 'integer']], section, summary: 'Does nothing.', body() {} }),
  ];
}

/** A routine that sets each of its arguments, which have the types that their first letters imply. */
function enquiry(name: string, names: string, summary: string, answers: (status: TcsStatus) => number[]): Routine<Tcs> {
  return routine({
    name,
    parameters: names.split(' ').map((title) => [title, /^[I-N]/.test(title) ? 'integers' : 'reals'] as const),
    section,
    summary,
    body: ({ status }, ...variables) => answers(status).forEach((answer, index) => (variables[index][0] = answer)),
  });
}

/** `perUnit` has the addresses in one unit of length on a 4010, and on a 4014. */
function ruler(name: string, unit: string, perUnit: readonly number[]): Routine<Tcs> {
  return routine({
    name,
    parameters: [['SIZE', 'real']],
    result: 'integer',
    section,
    summary: `A function: the screen units in SIZE ${unit}.`,
    body({ status: { model, coarseness } }, size) {
      const [length, ratio] = [size, perUnit[model > 1 ? 1 : 0]].map(Math.fround);
      return Math.trunc(clamped(Math.fround(length * ratio) / coarseness, 1 - 2 ** 31, 2 ** 31 - 1)) + 0;
    },
  });
}

function statusKeys(array: Words): (keyof TcsStatus)[] {
  if (array.length >= STATUS_LENGTH) return Object.keys(firstStatus()) as (keyof TcsStatus)[];
  throw new BadCall(`ARRAY needs ${STATUS_LENGTH} elements, and has only ${array.length}`, 'ARRAY').dueOnlyTo('ARRAY');
}

function isSound({ coarseness, characterSize, buffering, tabs, firstAngle, lastAngle }: TcsStatus): boolean {
  const areSizes = [characterSize, buffering].every((size) => [1, 2, 3, 4].includes(size));
  return areSizes && [1, 4].includes(coarseness) && tabs >= 1 && Math.abs(firstAngle) + Math.abs(lastAngle) < 1e6;
}

export function enquiryRoutines(): Routine<Tcs>[] {
  return [
    enquiry('SEELOC', 'IX IY', "Gives the beam's position.", ({ beamX, beamY }) => [beamX, beamY]),
    enquiry('SEETW', 'MINX MAXX MINY MAXY', 'Gives the screen window.', (s) => [s.left, s.right, s.bottom, s.top]),
    enquiry('SEEDW', 'XMIN XMAX YMIN YMAX', "Gives the user's window.", (s) => [s.leastX, s.mostX, s.leastY, s.mostY]),
    enquiry('SEEREL', 'RCOS RSIN SCALE', 'Gives the turn and the factor of relative steps.', (s) => [
      s.cosine,
      s.sine,
      s.magnification,
    ]),
    enquiry('SEETRN', 'XFAC YFAC KEY', 'Gives the scales, and 1 for linear, 2 for logarithmic or 3 for polar.', (s) => [
      s.scaleX,
      s.scaleY,
      s.transformation,
    ]),
    enquiry(
      'SEETRM',
      'IRATE ITERM ISIZE MAXSCR',
      "Gives what INITT, TERM and CHRSIZ were told, and the screen's last unit.",
      (s) => [s.rate, s.model, s.characterSize, Math.trunc(4095 / s.coarseness)],
    ),
    enquiry(
      'SEEMOD',
      'LINE IZAXIS MODE',
      "Gives the terminal's kind of line, its focus, and 0 to 4 for text, vectors, points, steps or dashes.",
      (s) => [s.lineStyle, s.focus, s.mode],
    ),
    enquiry('SEEMRG', 'MLEFT MRIGHT', 'Gives the margins.', (s) => [s.leftMargin, s.rightMargin]),
    enquiry('SEEBUF', 'K', 'Gives the kind of buffer.', ({ buffering }) => [buffering]),
    routine({
      name: 'GENFLG',
      parameters: [['K', 'integer']],
      result: 'logical',
      section,
      summary: 'A LOGICAL function: whether the flag is K. It is 1 after a line or point wholly outside the window.',
      body: ({ status }, value) => Number(status.flag === value),
    }),
    routine({
      name: 'LEFTIO',
      parameters: [['K', 'integer']],
      result: 'integer',
      section,
      summary: 'A function: the characters typed and not yet taken if K is 1, and the room in an empty buffer if 0.',
      body({ keyboard }, which) {
        requireRange('K', which, 0, 1);
        return which === 1 ? keyboard.waiting.length : 71;
      },
    }),
    ruler('KIN', 'inches', Object.values(ADDRESSES_TO_THE_INCH)),
    ruler('KCM', 'centimetres', [215.2, 112.48]),
    routine({
      name: 'SVSTAT',
      parameters: [STATUS_ARRAY],
      section,
      summary: "Saves the library's state in 60 elements.",
      body({ status }, array) {
        array.set(statusKeys(array).map((key) => status[key]));
        array[STATUS_LENGTH - 1] = STATUS_SEAL;
      },
    }),
    routine({
      name: 'RESTAT',
      parameters: [STATUS_ARRAY],
      section,
      summary: 'Restores it, and moves the beam to where it then was.',
      body(tcs, array) {
        const saved = firstStatus();
        statusKeys(array).forEach((key, index) => (saved[key] = array[index]));
        if (array[STATUS_LENGTH - 1] !== STATUS_SEAL || !isSound(saved))
          throw new BadCall('ARRAY does not hold what SVSTAT saved', 'ARRAY');
        Object.assign(tcs.status, saved);
        tcs.viewing.choosePrecision();
        tcs.setTerminal();
        tcs.recover();
      },
    }),
  ];
}
