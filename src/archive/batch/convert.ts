// A worker's part in `batch`: one deck to its frames, its listing and its diagnostics.
import fs from 'node:fs';
import path from 'node:path';
import { diagnosticText } from '../../common/diagnostic-text.js';
import { TextBuffer } from '../../common/text-buffer.js';
import type { DeviceName, Frame } from '../../devices/frame.js';
import { frameSvg } from '../../devices/writers/svg.js';
import type { FileFinder } from '../../node/file-finder.js';
import { attempt, slashed } from '../../node/files.js';
import { runUnattended, type DeckTask } from '../workers/unattended.js';
import { DeckFolder, DIAGNOSTICS_NAME, inputsOf, LISTING_NAME, PREVIEW_NAME } from './deck-folder.js';
import type { DeckAccount } from './record.js';

const MOST_DIAGNOSTICS = 10_000;

/** Written in place, so that its start outlives a worker that dies. Being there first keeps a deck off its name. */
function openLog(file: string): TextBuffer {
  attempt('write', file, () => fs.writeFileSync(file, ''));
  return new TextBuffer((text) => attempt('write', file, () => fs.appendFileSync(file, text)));
}

export async function convert(task: DeckTask, finder: FileFinder): Promise<DeckAccount> {
  const folder = new DeckFolder(task.directory);
  folder.clear();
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

  const [ending, { jobs, sought }] = await runUnattended(task, {
    finder,
    print: (text) => listing.add(text),
    flush: () => listing.flush(),
    report: (diagnostic) => {
      if (diagnostic.severity === 'warning') warnings++;
      if (++reported <= MOST_DIAGNOSTICS) diagnostics.add(diagnosticText(diagnostic));
    },
    onFrame: (frame) => lacksPreview && preview(frame),
  });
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
    job.files.map((file) => slashed(path.relative(task.directory, path.join(job.directory, file)))),
  );
  return {
    ...ending,
    warnings,
    frames,
    remarks,
    files: [...files, ...ownFiles],
    inputs: inputsOf(task.file, sought, finder),
  };
}
