import { BadCall, requireRange } from '../../../drawing/library/bad-call.js';
import { ON_OFF } from '../../parameters.js';
import { routine, type Routine1967 } from '../ghost.js';

function limitRoutine(name: string, summary: string): Routine1967 {
  return routine({
    name,
    parameters: [['NFRAME', 'integer']],
    section: '7',
    summary,
    isForJob: true,
    body({ frames }, limit) {
      requireRange('NFRAME', limit, 0);
      frames.hardcopyLimit = limit;
    },
  });
}

function runRoutine(name: 'QUICK' | 'SLOW', summary: string): Routine1967 {
  return routine({
    name,
    parameters: [],
    section: '8',
    summary,
    isForJob: true,
    choosesRun: true,
    body({ job, state }) {
      if (!job.hasBegun) job.runs.add(name);
      else if (!job.runs.has(name) && (name === 'QUICK' || job.runs.size > 0)) {
        throw new BadCall('this command has no effect after other GHOST commands', undefined, 'make it the first');
      }
      state.isInstant = job.runs.has('QUICK') && !job.runs.has('SLOW');
    },
  });
}

export const JOB_ROUTINES = [
  routine({
    name: 'ANNOTE',
    parameters: ON_OFF,
    section: '7',
    summary: 'With ONOFF = 0, leaves out the frame numbers, date and time that are written below each frame.',
    body: ({ state }, onOff) => void (state.isAnnotated = onOff !== 0),
  }),
  routine({
    name: 'DGNSTC',
    parameters: ON_OFF,
    section: '7',
    summary: 'With ONOFF = 0, stops the warnings about bad calls. Any other value brings them back.',
    isForJob: true,
    body: ({ job }, onOff) => void (job.showsDiagnostics = onOff !== 0),
  }),
  routine({
    name: 'GARGS',
    parameters: ON_OFF,
    section: '7',
    summary: 'Prints the arguments of later calls, except those that are usual in long loops. ONOFF = 0 stops it.',
    isForJob: true,
    isUntraced: true,
    body: ({ job }, onOff) => void (job.showsArguments = onOff !== 0),
  }),
  limitRoutine('HCSTOP', 'Stops hardcopy after NFRAME frames, in place of the usual 20.'),
  limitRoutine('GPSTOP', 'Another name for HCSTOP.'),
  runRoutine('QUICK', 'As the first command, asks for instant hardcopy.'),
  runRoutine(
    'SLOW',
    'As the first command, asks for permanent hardcopy, which a job gets unless it asks only for QUICK.',
  ),
  routine({
    name: 'GREND',
    parameters: [],
    section: '7',
    summary: 'Ends the graphical output, and returns. It should be the last GHOST command.',
    isForJob: true,
    body: ({ job }) => void (job.awaitsEnd = false),
  }),
];
