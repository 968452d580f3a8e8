// There is no operator. Programs asked for input mostly to hold a picture on the screen, and can go on without it.
import { Fault } from '../../../common/diagnostic.js';
import type { NativeParameter, Words } from '../../../common/native.js';
import type { Routine } from '../../../drawing/library/routine.js';
import { lettersOf, numbers, STATION, storage, XGKS } from '../arguments.js';
import { routine, type Kernel } from '../kernel.js';

const section = XGKS;
const CLASSES = { LC: 'locator', SK: 'stroke', VL: 'valuator', CH: 'choice', PK: 'pick', ST: 'string' };
const MOST_REQUESTS = 1000;

function request(letters: keyof typeof CLASSES, inputs: string, outputs: readonly NativeParameter[]): Routine<Kernel> {
  const asked = numbers(`IWK IDEV ${inputs}`);
  return {
    name: `GRQ${letters}`,
    parameters: [...asked, ...storage('ISTAT'), ...outputs],
    section,
    summary: `Asks for ${CLASSES[letters]} input. ISTAT is set to 0, as if the operator had declined.`,
    body(kernel, ...values) {
      if (++kernel.requests > MOST_REQUESTS)
        throw new Fault(`the program has asked ${MOST_REQUESTS} times for GKS input, which is not supplied`);
      kernel.note('input', (place) => `requests for GKS input were declined (the first at ${place})`);
      (values[asked.length] as Words)[0] = 0;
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
  ];
}
