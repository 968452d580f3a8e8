import { ON_OFF } from '../../parameters.js';
import { accepted, routine, switching, type Routine80 } from '../ghost.js';

function advancing(name: string, summary: string): Routine80 {
  return routine({
    name,
    parameters: [],
    summary,
    body({ sheet, state }) {
      sheet.advance();
      state.pen = [0, 0];
    },
  });
}

export const OUTPUT_ROUTINES = [
  routine({
    name: 'PAPER',
    parameters: ON_OFF,
    summary: 'With ONOFF = 0, stops drawing until it is called with another value. A job starts with drawing on.',
    body: ({ state }, onOff) => void (state.isOn = onOff !== 0),
  }),
  advancing('FRAME', 'Finishes the picture and starts the next, with the same settings and the pen at the origin.'),
  advancing('ERASE', 'As FRAME. It cleared the screen, and here the picture that was on it is kept.'),
  routine({
    name: 'GREND',
    parameters: [],
    summary: 'Finishes the picture, and returns. It should be the last GHOST call.',
    body: ({ sheet }) => sheet.end(),
  }),
  accepted('PICNOW', [], 'It brought the screen up to date. A frame is written once, when it is finished.'),
  routine({
    name: 'GPSTOP',
    parameters: [['N', 'integer']],
    summary: 'It limited the number of frames, which `--limit frames=N` now does. Only ENQCON sees N.',
    body: ({ state }, limit) => void (state.frameLimit = limit),
  }),
  routine({
    name: 'CHANNL',
    parameters: [['N', 'integer'], ...ON_OFF],
    summary: 'With N = 1, the same as PAPER. Other channels were other devices, and switching them does nothing here.',
    body({ state }, channel, onOff) {
      if (channel === 1) state.isOn = onOff !== 0;
    },
  }),
  accepted(
    'DEVOFF',
    [],
    'It kept drawing from the device, so that it went only to the metafile. Every picture is kept.',
  ),
  accepted('DEVON', [], 'It undid DEVOFF.'),
  accepted('GKSDEV', [['N', 'integer']], 'It chose a GKS workstation.'),
  routine({
    name: 'IOCHNL',
    parameters: [
      ['MSGIN', 'integer'],
      ['MSGOUT', 'integer'],
      ['IDEVIN', 'integer'],
      ['IDEVOU', 'integer'],
    ],
    summary: 'It chose the units for messages and for the device. Only ENQIOC sees them.',
    body: ({ state }, ...units) => void (state.units = units),
  }),
  accepted('ERRORS', ON_OFF, "It switched the library's messages off and on. A bad call always gets its warning."),
  switching(
    'GARGS',
    'Prints each later call with its arguments. ONOFF = 0 stops it.',
    (state, isOn) => (state.tracesCalls = isOn),
  ),
  accepted('HRDLIN', ON_OFF, "It chose the terminal's own broken lines. BROKEN is always followed exactly."),
  accepted('HRDCHR', ON_OFF, "It chose the terminal's own characters. Text is always drawn in strokes."),
  accepted('HATOPT', ON_OFF, 'It chose how a device with no solid colour should fill. FILCOL is always followed.'),
];
