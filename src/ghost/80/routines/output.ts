import { ON_OFF } from '../../parameters.js';
import { accepted, routine, type Routine80 } from '../ghost.js';

function advancing(name: string, summary: string): Routine80 {
  return routine({ name, parameters: [], summary, body: ({ sheet }) => sheet.advance() });
}

export const OUTPUT_ROUTINES = [
  routine({
    name: 'PAPER',
    parameters: ON_OFF,
    summary: 'With ONOFF = 0, stops drawing until it is called with another value. A job starts with drawing on.',
    body: ({ state }, onOff) => void (state.isOn = onOff !== 0),
  }),
  advancing('FRAME', 'Finishes the picture and starts the next. All settings stay as they are.'),
  advancing('ERASE', 'As FRAME. It cleared the screen, and here the picture that was on it is kept.'),
  routine({
    name: 'GREND',
    parameters: [],
    summary: 'Finishes the picture, and returns. It should be the last GHOST call.',
    body: ({ sheet }) => sheet.end(),
  }),
  accepted('PICNOW', [], 'It brought the screen up to date. A frame is written once, when it is finished.'),
  accepted('GPSTOP', [['N', 'integer']], 'It limited the number of frames, which `--limit frames=N` now does.'),
  accepted('FILNAM', [['FILE', 'text']], 'It named the metafile. Frames go to the output folder.'),
  accepted('FILON', [], 'It started copying pictures to the metafile. Every picture is kept.'),
  accepted('FILOFF', [], 'It stopped copying pictures to the metafile. Every picture is kept.'),
  accepted('FILEND', [], 'It closed the metafile.'),
  accepted(
    'PICSAV',
    [
      ['FILE', 'text'],
      ['NAME', 'text'],
    ],
    'It saved the picture on the screen in a metafile. Every picture is kept.',
  ),
  accepted('HRDLIN', ON_OFF, "It chose the terminal's own broken lines. BROKEN is always followed exactly."),
  accepted('HRDCHR', ON_OFF, "It chose the terminal's own characters. Text is always drawn in strokes."),
  accepted('HATOPT', ON_OFF, 'It chose how a device with no solid colour should fill. FILCOL is always followed.'),
];
