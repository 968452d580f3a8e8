// Devices, pages and plot areas, and the undoing of options.
import type { Text } from '../../common/native.js';
import { outlineOf, rectangle, sum } from '../../drawing/geometry.js';
import { requirePositive, requireRange } from '../../drawing/library/bad-call.js';
import type { Routine } from '../../drawing/library/routine.js';
import { FROM_CALLERS, IMITATED, LONGEST, PLACE, RECALLED, SIZE, STRING, switchOf } from './entries.js';
import { FACES } from './lettering.js';
import { defaultOptions, type DissplaOptions } from './options.js';
import { routine, type AxisName, type DissplaPage } from './page.js';
import { keywordOf, stringOf } from './text.js';

const DEVICES = `COMPRS VRSTEC CALCMP PSCRPT TEKALL PTEKAL TK4006 TK4010 TK4014 TK4025 TK4027 TK41 PTK41 HP7221 HP7470
  HP7475 HP7550 VT240 LN01TK CGMBO CGMCO CGMTO XWNDOW TK41DO`.split(/\s+/);
const IDLE: Readonly<Record<string, string>> = {
  SETDEV: 'chose the units for messages',
  NOCHEK: 'stopped the listing of points that were out of range',
  HWROT: 'turned the page to suit the device',
  HWSCAL: 'scaled the page to suit the device',
  HWCHAR: "chose the device's own characters",
  SHDCHR: 'shaded the outlined fonts',
  IOMGR: 'set up the line to the device',
  BCOMON: 'gave room for contours in blank COMMON',
  POPNAM: 'named the metafile',
  SETCPR: 'set up the metafile',
};
/** Of the height of text. */
const TITLE_SIZE = 1.4;

/** The routines that set each option, any of which RESET may name. */
const SETTERS: Readonly<Partial<Record<keyof DissplaOptions, string>>> = {
  page: 'PAGE',
  hasBorder: 'NOBRDR',
  origin: 'PHYSOR OREL',
  shift: 'BSHIFT',
  grace: 'GRACE',
  colour: 'SETCLR NEWCLR HWHSI',
  frameWidth: 'THKFRM',
  height: 'HEIGHT',
  angle: 'ANGLE',
  messageShift: 'MSHIFT',
  hasSignSpace: 'NUMODE',
  face: Object.keys(FACES).join(' '),
  dashes: 'DOT DASH CHNDOT CHNDSH MRSCOD',
  curveWidth: 'THKCRV',
  smoothing: 'SPLINE POLY3 PSPLIN PARA3',
  marker: 'MARKER',
  markerScale: 'SCLPIC',
  crosses: 'CROSS',
  contourKinds: 'CONLIN',
  legendTitle: 'MYLEGN',
  legendShowsLines: 'LEGLIN',
};
const AXIS_SETTERS = {
  ticks: 'XTICKS YTICKS',
  labelAngles: 'XAXANG YAXANG',
  areWhole: 'XINTAX YINTAX INTAXS',
  areUnnumbered: 'XNONUM YNONUM',
  areReversed: 'XREVTK YREVTK',
} as const;

function reset(page: DissplaPage, text: Text): void {
  const [word, { options }, defaults] = [keywordOf(text), page, defaultOptions()];
  // On a machine of short words only the first four or five characters were passed.
  const means = (name: string): boolean => word === name || (word.length >= 4 && name.startsWith(word.slice(0, 6)));
  let isKnown = Object.keys(IDLE).some(means) || /^(ALL$|BLNK|BLREC|BASALF|MIXALF|MX\dALF)/.test(word);
  for (const [key, names] of Object.entries(SETTERS)) {
    if (!names.split(' ').some(means)) continue;
    Object.assign(options, { [key]: defaults[key as keyof DissplaOptions] });
    isKnown = true;
  }
  for (const key of Object.keys(AXIS_SETTERS) as (keyof typeof AXIS_SETTERS)[]) {
    const which = AXIS_SETTERS[key].split(' ').findIndex(means);
    for (const axis of [0, 1]) if (which === axis || which === 2) options[key][axis] = defaults[key][axis];
    isKnown ||= which >= 0;
  }
  if (word === 'ALL') page.options = defaults;
  page.blanks = page.blanks.filter(({ name }) => !['ALL', 'BLNKS'].includes(word) && !means(name));
  const shift = word === 'BASALF' ? 0 : word === 'MIXALF' ? 1 : Number(/^MX(\d)ALF/.exec(word)?.[1]) - 1;
  options.shifts = options.shifts.map((kept, index) => (index === shift ? undefined : kept));
  if (word === 'MIXALF' && options.shifts[0])
    options.shifts = options.shifts.with(0, { ...options.shifts[0], character: '' });
  if (!isKnown) page.calls.warn(`'${word}' is not an option that is supplied`, 'NAME');
}

function requireSize(width: number, height: number): void {
  requirePositive('WIDTH', width);
  requirePositive('HEIGHT', height);
  requireRange('WIDTH', width, 0.01, LONGEST);
  requireRange('HEIGHT', height, 0.01, LONGEST);
}

export function axisName(text: Text, count: number): AxisName | undefined {
  return count === 0 ? undefined : { text: stringOf(text, count).trim(), isOpposite: count < 0 };
}

function startAfresh(page: DissplaPage): void {
  page.endPage();
  page.options = defaultOptions();
}

export function pageRoutines(): Routine<DissplaPage>[] {
  return [
    routine({
      name: 'BGNPL',
      parameters: [],
      takesAnything: true,
      ...IMITATED,
      summary: 'Begins a page, and resets every option. It may be left out.',
      body: startAfresh,
    }),
    routine({
      name: 'PAGE',
      parameters: SIZE,
      ...IMITATED,
      summary: 'Sets the size of the page: 8.5 by 11 inches at first. Nothing is drawn beyond it.',
      body({ options }, width, height) {
        requireSize(width, height);
        options.page = [width, height];
      },
    }),
    switchOf('NOBRDR', IMITATED, 'Leaves out the border round the page.', { hasBorder: false }),
    routine({
      name: 'PHYSOR',
      parameters: PLACE,
      ...IMITATED,
      summary: 'Puts the lower left corner of later plot areas at (X, Y) on the page. Without it they are centred.',
      body: ({ options }, x, y) => void (options.origin = [x, y]),
    }),
    routine({
      name: 'OREL',
      parameters: PLACE,
      ...RECALLED,
      summary: 'Moves that corner by (X, Y).',
      body: ({ options, lastOrigin }, x, y) =>
        void (options.origin = sum(options.origin ?? lastOrigin ?? [0, 0], [x, y])),
    }),
    routine({
      name: 'BSHIFT',
      parameters: PLACE,
      ...FROM_CALLERS,
      summary: 'Shifts later plot areas by (X, Y), in place of the last shift.',
      body: ({ options }, x, y) => void (options.shift = [x, y]),
    }),
    routine({
      name: 'AREA2D',
      parameters: SIZE,
      ...FROM_CALLERS,
      summary: 'Begins a plot area of this size.',
      body(page, width, height) {
        requireSize(width, height);
        page.beginArea([width, height]);
      },
    }),
    routine({
      name: 'TITLE',
      parameters: [...STRING, ['XTEXT', 'text'], ['NX', 'integer'], ['YTEXT', 'text'], ['NY', 'integer'], ...SIZE],
      ...IMITATED,
      summary: 'AREA2D, XNAME and YNAME together, with a heading. With N below 0 the page is on its side.',
      body(page, title, count, xText, xCount, yText, yCount, width, height) {
        requireSize(width, height);
        page.beginArea([width, height], count < 0);
        page.names = [axisName(xText, xCount), axisName(yText, yCount)];
        const line = page.set(stringOf(title, count).trim(), TITLE_SIZE * page.options.height);
        if (line.text !== '') page.area.heading.push({ line, ink: page.ink(), isUnderlined: false });
      },
    }),
    routine({
      name: 'FRAME',
      parameters: [],
      ...IMITATED,
      summary: 'Draws a box round the plot area. It does not end the page.',
      body(page) {
        const [width, height] = page.area.size;
        page.draw(outlineOf(rectangle(0, width, 0, height)), { ink: page.ink(page.options.frameWidth) });
      },
    }),
    routine({
      name: 'ENDGR',
      parameters: [],
      takesAnything: true,
      ...IMITATED,
      summary: 'Ends the plot area, and stays on the page.',
      body: (page) => page.endArea(),
    }),
    routine({
      name: 'ENDPL',
      parameters: [],
      takesAnything: true,
      ...IMITATED,
      summary: 'Ends the page, and undoes PHYSOR and the blank areas. The other options stay as they are.',
      body: (page) => page.endPage(),
    }),
    routine({
      name: 'DONEPL',
      parameters: [],
      takesAnything: true,
      ...IMITATED,
      summary: 'Ends all plotting.',
      body: startAfresh,
    }),
    routine({
      name: 'RESET',
      parameters: [['NAME', 'text']],
      ...IMITATED,
      summary: "Undoes the routine of that name, or with 'ALL' every option.",
      body: reset,
    }),
  ];
}

export function deviceRoutines(): Routine<DissplaPage>[] {
  const idle = (name: string, summary: string): Routine<DissplaPage> =>
    routine({ name, parameters: [], takesAnything: true, ...FROM_CALLERS, summary, body() {} });
  return [
    ...DEVICES.map((name, index) =>
      idle(name, index > 0 ? 'The same.' : 'Names a device. All draw on the same paper.'),
    ),
    ...Object.entries(IDLE).map(([name, purpose]) => idle(name, `Does nothing. It ${purpose}.`)),
  ];
}
