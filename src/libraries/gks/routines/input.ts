// There is no operator. Programs asked for input mostly to hold a picture on the screen, and can go on without it.
import { Fault } from '../../../common/diagnostic.js';
import type { NativeParameter, Words } from '../../../common/native.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { lettersOf, numbers, STATION, storage, XGKS } from '../arguments.js';
import { routine, type Kernel } from '../kernel.js';

const section = XGKS;
const CLASSES = { LC: 'locator', SK: 'stroke', VL: 'valuator', CH: 'choice', PK: 'pick', ST: 'string' };
const MOST_REQUESTS = 300;

function decline(kernel: Kernel, status: Words): void {
  if (++kernel.requests > MOST_REQUESTS)
    throw new Fault(`the program has asked ${MOST_REQUESTS} times for GKS input, which is not supplied`);
  kernel.note('input', (place) => `requests for GKS input were declined (the first at ${place})`);
  status[0] = 0;
}

function request(letters: keyof typeof CLASSES, inputs: string, outputs: readonly NativeParameter[]): Routine<Kernel> {
  const asked = numbers(`IWK IDEV ${inputs}`);
  return {
    name: `GRQ${letters}`,
    parameters: [...asked, ...storage('ISTAT'), ...outputs],
    section,
    summary: `Asks for ${CLASSES[letters]} input. ISTAT is set to 0, as if the operator had declined.`,
    body(kernel, ...values) {
      decline(kernel, values[asked.length] as Words);
    },
  };
}

function accepted(name: string, summary: string): Routine<Kernel> {
  return { name, parameters: [], takesAnything: true, section, summary: `${summary} It has no effect.`, body() {} };
}

export function inputRoutines(): Routine<Kernel>[] {
  return [
    request('LC', '', storage('NT X Y')),
    request('SK', 'N', storage('NT NP X Y')),
    request('VL', '', storage('VALUE')),
    request('CH', '', storage('NCHOICE')),
    request('PK', '', storage('NAME ID')),
    request('ST', '', [...storage('LENGTH'), ['TEXT', 'text']]),
    routine({
      name: 'GWAIT',
      parameters: [['TIME', 'real'], ...storage('IWK ICLASS IDEV')],
      section,
      summary: 'Waits for an event. ICLASS is set to 0 at once, as if the time had run out.',
      body: (kernel, _time, _station, inputClass) => decline(kernel, inputClass),
    }),
    accepted('GFLUSH', 'Empties the queue of events.'),
    routine({
      name: 'GPREC',
      parameters: [
        ...['IL', 'IA', 'IRL', 'RA', 'ISL'].map((name) => [name, 'words'] as const),
        // With no strings to pack, programs passed anything for their lengths.
        ['LSTR', 'text'],
        ['STR', 'text'],
        ['MLDR', 'words'],
        ...storage('IERR LDR'),
        ['RECORD', 'text'],
      ],
      section,
      summary: 'Makes a data record for a device or an escape. Nothing here reads one, so it is left empty.',
      body(_, ...values) {
        const [error, length] = values.slice(-3, -1) as Words[];
        [error[0], length[0]] = [0, 1];
      },
    }),
    ...Object.entries(CLASSES).flatMap(([letters, title]) => [
      accepted(`GIN${letters}`, `Initialises a ${title} device.`),
      accepted(`GS${letters}M`, `Sets the mode of a ${title} device.`),
    ]),
    {
      ...accepted('GINKS', "Names the device drivers of IBM's GKS for the PC."),
      section: 'One caller',
      isInferred: true,
    },
    accepted('GSVPIP', 'Orders the viewports for locator input.'),
    accepted('GSPKID', 'Names the output that follows, for pick input.'),
    routine({
      name: 'GMSG',
      parameters: [STATION, ['TEXT', 'text']],
      section,
      summary: 'Gives the operator a message, as a note at the card.',
      body: (kernel, _, text) => kernel.tell(lettersOf(text).trim()),
    }),
    routine({
      name: 'GMSGS',
      parameters: [STATION, ['N', 'integer'], ['TEXT', 'text']],
      section,
      summary: 'The same, for N characters.',
      body: (kernel, _, count, text) => kernel.tell(lettersOf(text, count).trim()),
    }),
  ];
}
