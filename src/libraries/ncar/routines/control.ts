// Opening and closing, frames, and the settings that are known by name.
import type { Text } from '../../../common/native.js';
import { BadCall, mustBe, requireRange } from '../../../drawing/library/bad-call.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { lettersOf, numbers } from '../../gks/arguments.js';
import type { Aspect } from '../../gks/attributes.js';
import { emptySegment } from '../../gks/segments.js';
import { HIGH_INTENSITY, LOW_INTENSITY, type PlotOptions } from '../options.js';
import { AFTER_GKS, BEFORE_GKS, flagsFrom, numberFor, routine, withOwn, type NcarPlotter } from '../plotter.js';

const NAME = ['NAME', 'text'] as const;
const METAFILE = 1;
const FULL_INTENSITY = 10_000;

/** The least and greatest values of SETUSV's variables. */
const RANGES: Readonly<Record<string, readonly [number, number?]>> = {
  ...{ LS: [1, 4], MI: [1, 4], XF: [1, 15], YF: [1, 15], PB: [2, 50], MU: [1] },
  ...{ IR: [0], IG: [0], IB: [0], IN: [0, FULL_INTENSITY], II: [0], IM: [1], LW: [0], MS: [0] },
};

/** The GKS colour for each name that OPTN takes, by its first three letters. */
const COLOURS: Readonly<Record<string, number>> = { WHI: 0, BLA: 0, RED: 2, GRE: 3, BLU: 4, CYA: 5, YEL: 6, MAG: 7 };

function nameIn<Table extends object>(table: Table, text: Text): keyof Table & string {
  const name = lettersOf(text, 2).toUpperCase();
  if (Object.hasOwn(table, name)) return name as keyof Table & string;
  throw new BadCall(`there is no setting called ${name}`, 'NAME', `the names are ${Object.keys(table).join(', ')}`);
}

function setOwn({ kernel }: NcarPlotter, aspects: readonly Aspect[], value: number): void {
  kernel.set(withOwn({ ...kernel.attributes, ...Object.fromEntries(aspects.map((name) => [name, value])) }, aspects));
}

/** On film a brighter line was a plainer one. So unless the program has chosen its ground, bright grey is dark ink. */
function mixColour({ kernel, variables }: NcarPlotter): void {
  const { IR, IG, IB, IN, II, IM } = variables;
  const [red, green, blue] = [IR, IG, IB].map((part) => ((part / Math.max(IR, IG, IB, 1)) * IN) / FULL_INTENSITY);
  variables.II = (II % IM) + 1;
  for (const { colours } of kernel.devices) {
    const isInk = red === green && green === blue && !colours.has(0);
    colours.set(variables.II, isInk ? [1 - red, 1 - red, 1 - red] : [red, green, blue]);
  }
}

function setVariable(plotter: NcarPlotter, name: string, value: number): void {
  const [least, most] = RANGES[name];
  if (value < least || value > (most ?? Infinity))
    throw mustBe(most === undefined ? `at least ${least}` : `from ${least} to ${most}`, 'IVALUE', value);
  if (name === 'LS') plotter.isLogarithmic = flagsFrom(value);
  else if (name === 'MI') plotter.isMirrored = flagsFrom(value);
  else if (name === 'XF') plotter.powers = [value, plotter.powers[1]];
  else if (name === 'YF') plotter.powers = [plotter.powers[0], value];
  else Object.assign(plotter.variables, { [name]: value });
  if (name === 'IN') mixColour(plotter);
  if (name === 'IN' || name === 'II')
    setOwn(plotter, ['lineColour', 'markerColour', 'textColour', 'fillColour'], plotter.variables.II);
  if (name === 'LW' || name === 'MS') setOwn(plotter, [name === 'LW' ? 'lineWidth' : 'markerSize'], value / 1000);
}

function variablesOf({ variables, isLogarithmic, isMirrored, powers }: NcarPlotter): Record<string, number> {
  return { ...variables, LS: numberFor(isLogarithmic), MI: numberFor(isMirrored), XF: powers[0], YF: powers[1] };
}

export function controlRoutines(): Routine<NcarPlotter>[] {
  const section = AFTER_GKS;
  return [
    routine({
      name: 'OPNGKS',
      parameters: [],
      section,
      summary: 'Opens GKS, and opens and activates workstation 1.',
      body({ kernel, variables }) {
        if (kernel.stations.has(METAFILE)) return;
        if (!kernel.isOpen) kernel.open();
        kernel.openStation(METAFILE, variables.MU, 1);
        kernel.activate(kernel.station(METAFILE), true);
      },
    }),
    routine({ name: 'CLSGKS', parameters: [], section, summary: 'Closes them.', body: ({ kernel }) => kernel.close() }),
    routine({
      name: 'FRAME',
      parameters: [],
      section,
      summary: "Ends the picture, and puts OPTN's settings back as they start.",
      body: (plotter) => plotter.endFrame(),
    }),
    routine({
      name: 'SFLUSH',
      parameters: [],
      section,
      summary: 'Updates every workstation, as GUWK does. Lines are never held back.',
      body: ({ kernel }) => kernel.devices.forEach((station) => kernel.display.update(station)),
    }),
    routine({
      name: 'SETUSV',
      parameters: [NAME, ['IVALUE', 'integer']],
      section,
      summary: 'Sets [a variable of the package](ncar.md#settings) by its name.',
      body: (plotter, name, value) => setVariable(plotter, nameIn(RANGES, name), value),
    }),
    routine({
      name: 'GETUSV',
      parameters: [NAME, ['IVALUE', 'integers']],
      section,
      summary: 'Gives such a variable.',
      body(plotter, name, value) {
        value[0] = variablesOf(plotter)[nameIn(RANGES, name)];
      },
    }),
  ];
}

function optionValue(name: keyof PlotOptions, value: Text): number {
  const word = lettersOf(value, 3).toUpperCase();
  if (name === 'IN' && /^(HI|LO)/.test(word)) return word.startsWith('HI') ? HIGH_INTENSITY : LOW_INTENSITY;
  if (name === 'CO') {
    if (Object.hasOwn(COLOURS, word)) return COLOURS[word];
    throw new BadCall(`the colour must begin with one of ${Object.keys(COLOURS).join(', ')}`, 'VALUE');
  }
  const number = value.code?.().number;
  if (number === undefined || !Number.isSafeInteger(number)) throw new BadCall('VALUE must be an INTEGER', 'VALUE');
  return name === 'DP' ? number & 0xffff : number;
}

export function earlyRoutines(): Routine<NcarPlotter>[] {
  const section = BEFORE_GKS;
  return [
    routine({
      name: 'OPTN',
      parameters: [NAME, ['VALUE', 'text']],
      section,
      summary: 'Sets [an option](ncar.md#settings) by its name, until the next frame. VALUE is a number or a word.',
      body({ options }, text, value) {
        const name = nameIn(options, text);
        options[name] = optionValue(name, value);
      },
    }),
    routine({
      name: 'GETOPT',
      parameters: [NAME, ['VALUE', 'words']],
      section,
      summary: 'Gives an option, as a number.',
      body({ options }, name, value) {
        value[0] = options[nameIn(options, name)];
      },
    }),
    routine({
      name: 'OPTION',
      parameters: numbers('ICASE IHIGH ITALIC IANGLE'),
      section,
      summary: 'Sets the case, low (0) or high (1) intensity, the font and the orientation.',
      body({ options }, CA, intensity, FO, OR) {
        Object.assign(options, { CA, FO, OR, IN: [LOW_INTENSITY, HIGH_INTENSITY][intensity] ?? options.IN });
      },
    }),
    routine({
      name: 'DASHLN',
      parameters: numbers('IPAT'),
      section,
      summary: 'Sets the pattern of dashes from 10 bits. 1023 is solid.',
      body({ options }, pattern) {
        options.DP = ((pattern << 6) | ((pattern & 0x3ff) >> 4)) & 0xffff;
      },
    }),
    routine({
      name: 'FLASH1',
      parameters: [
        ['BUFFER', 'words'],
        ['LENGTH', 'integer'],
      ],
      section,
      summary: 'Keeps what follows, in place of drawing it. The buffer is not touched.',
      body({ kernel: { segments } }) {
        if (segments.open !== undefined) throw new BadCall('the last FLASH1 has had no FLASH2');
        segments.open = emptySegment();
      },
    }),
    routine({
      name: 'FLASH2',
      parameters: [
        ['NUMBER', 'integer'],
        ['LUSED', 'integers'],
      ],
      section,
      summary: 'Ends that, and gives it a number from 0 to 10. LUSED is set to the count of calls kept.',
      body({ kernel: { segments }, flashes }, number, used) {
        requireRange('NUMBER', number, 0, 10);
        const [kept, earlier] = [segments.open, flashes.get(number)];
        if (kept === undefined) throw new BadCall('there has been no FLASH1');
        if (earlier !== undefined) segments.release(earlier);
        flashes.set(number, kept);
        [segments.open, used[0]] = [undefined, kept.primitives.length];
      },
    }),
    routine({
      name: 'FLASH3',
      parameters: numbers('NUMBER'),
      section,
      summary: 'Draws what was kept under a number.',
      body({ kernel, flashes }, number) {
        const kept = flashes.get(number);
        if (kept === undefined) throw new BadCall(`nothing is kept under the number ${number}`, 'NUMBER');
        for (const primitive of kept.primitives) kernel.output(primitive);
      },
    }),
  ];
}
