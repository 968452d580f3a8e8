// A worker's part in `batch`: one deck to its frames, its listing and its diagnostics.
import fs from 'node:fs';
import path from 'node:path';
import { diagnosticText } from '../../common/diagnostic-text.js';
import { limitsWith } from '../../common/limits.js';
import { TextBuffer } from '../../common/text-buffer.js';
import type { DeviceName, Frame } from '../../devices/frame.js';
import { frameSvg } from '../../devices/writers/svg.js';
import { attempt, slashed } from '../../node/files.js';
import { isReplacedBy } from '../../node/output/picture-names.js';
import type { DeckSurroundings } from '../../node/run/deck-on-disk.js';
import { DIAGNOSTICS_NAME, LISTING_NAME, PREVIEW_NAME } from '../names.js';
import { runUnattended, type DeckTask } from '../workers/unattended.js';
import { DeckFolder, inputsOf, routeFrom } from './deck-folder.js';
import { ExhibitMaker } from './exhibit.js';
import { frameCount, type DeckAccount, type DeckRecord } from './record.js';

const MOST_DIAGNOSTICS = 10_000;

export interface ConvertTask extends Omit<DeckTask, 'directory'> {
  /** The batch's folder, and the deck's name in it. */
  readonly out: string;
  readonly name: string;
}

export interface Conversion extends Pick<DeckRecord, 'searches' | 'exhibit'> {
  readonly account: DeckAccount;
  /** How many of an earlier run's pictures are gone, and have not been made again. */
  readonly removed: number;
}

/** Written in place, so that its start outlives a worker that dies. Being there first keeps a deck off its name. */
function openLog(file: string): TextBuffer {
  attempt('write', file, () => fs.writeFileSync(file, ''));
  return new TextBuffer((text) => attempt('write', file, () => fs.appendFileSync(file, text)));
}

export async function convert(task: ConvertTask, surroundings: Required<DeckSurroundings>): Promise<Conversion> {
  const folder = new DeckFolder(task.out, task.name);
  const { directory } = folder;
  const earlier = folder.record()?.entry.files ?? [];
  // A file of the same name is replaced in any case. These are cleared first because the deck may have fewer jobs now.
  folder.clear((entry) => !task.keepsOld && isReplacedBy(task.output, entry));
  const exhibit = new ExhibitMaker(task.name, folder.pagesDirectory, {
    ...task.output,
    limits: limitsWith(),
    now: task.clock ?? new Date(),
    title: task.name,
  });
  const [listing, diagnostics] = [LISTING_NAME, DIAGNOSTICS_NAME].map((name) => openLog(folder.pathOf(name)));
  const ownFiles = [LISTING_NAME, DIAGNOSTICS_NAME];
  let lacksPreview = !task.output.format.some((format) => format === 'png' || format === 'svg');
  let [reported, warnings] = [0, 0];

  function preview(frame: Frame): void {
    const file = folder.pathOf(PREVIEW_NAME);
    lacksPreview = false;
    if (fs.existsSync(file)) return;
    attempt('write', file, () => fs.writeFileSync(file, frameSvg(frame)));
    ownFiles.push(PREVIEW_NAME);
  }

  const [ending, { jobs, sought, searches }] = await runUnattended(
    { ...task, directory, reserved: [LISTING_NAME, DIAGNOSTICS_NAME, PREVIEW_NAME] },
    {
      ...surroundings,
      onEnd: (...job) => exhibit.addJob(...job),
      print: (text) => listing.add(text),
      flush: () => listing.flush(),
      report: (diagnostic) => {
        if (diagnostic.severity === 'warning') warnings++;
        if (++reported <= MOST_DIAGNOSTICS) diagnostics.add(diagnosticText(diagnostic));
      },
      onFrame: (frame) => {
        if (lacksPreview) preview(frame);
        exhibit.see(frame);
      },
    },
  );
  if (reported > MOST_DIAGNOSTICS) diagnostics.add(`... and ${reported - MOST_DIAGNOSTICS} more\n`);
  diagnostics.flush();

  const frames: DeckAccount['frames'] = {};
  for (const [device, count] of jobs.flatMap((job) => Object.entries(job.frames) as [DeviceName, number][])) {
    frames[device] = (frames[device] ?? 0) + count;
  }
  const remarks = jobs.flatMap((job, index) =>
    job.remarks.map((remark) => (jobs.length > 1 ? `Job ${index + 1}: ${remark}` : remark)),
  );
  const files = jobs.flatMap((job) =>
    job.files.map((file) => slashed(path.relative(directory, path.join(job.directory, file)))),
  );
  const links = jobs.flatMap(({ drawn = [] }) =>
    [...drawn].map(([file, routines]) => ({ path: routeFrom(task.file, file), routines })),
  );
  const missing = new Map(
    jobs.flatMap((job) => job.missing ?? []).map(({ name, home }) => [name, { name, library: home }]),
  );
  const otherFiles = task.programs.flatMap((program) => program.files).slice(1);
  const account: DeckAccount = {
    ...ending,
    warnings,
    frames,
    remarks,
    files: [...files, ...ownFiles],
    inputs: inputsOf(task.file, [...otherFiles, ...sought], surroundings),
    ...(links.length > 0 && { links }),
    ...(missing.size > 0 && { missing: [...missing.values()] }),
  };
  const removed = earlier.filter((file) => !fs.existsSync(folder.pathOf(file))).length;
  return { account, removed, searches, exhibit: exhibit.finish(frameCount(account) > 0) };
}
