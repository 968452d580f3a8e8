// The closing summary of a run: what was written, and where.
import path from 'node:path';
import { frameCount } from '../../archive/batch/record.js';
import { counted } from '../../common/diagnostic.js';
import type { FileRunResult, JobResult } from '../../node/run/run-files.js';

const STILL = /^([a-z0-9]+)-\d{4,}\.(\w+)$/;
const MOST_NAMED = 8;

/** A run of stills is named by its first and last. */
function fileList(files: readonly string[]): string {
  const series = new Map<string, string[]>();
  for (const file of files) {
    const key = file.replace(STILL, '$1/$2');
    const members = series.get(key) ?? [];
    series.set(key, members);
    members.push(file);
  }
  const names = [...series.values()].flatMap((run) => (run.length > 2 ? `${run[0]} to ${run.at(-1)}` : run));
  const rest = names.length > MOST_NAMED ? [`and ${names.length - MOST_NAMED} more`] : [];
  return [...names.slice(0, MOST_NAMED), ...rest].join(', ');
}

function writtenLine({ ending, frames, files, directory }: JobResult): string {
  const count = frameCount({ frames });
  const what = count > 0 ? counted(count, 'frame') : counted(files.length, 'file');
  // An interrupted film may hold fewer frames than were drawn.
  const verb = (ending === 'interrupted' || ending === 'terminated') && count > 0 ? 'drawn. Kept in' : 'written to';
  return `${what} ${verb} ${path.join(directory, path.sep)}: ${fileList(files)}`;
}

const CUT_SHORT: Partial<Record<FileRunResult['ending'], string>> = {
  interrupted: 'Interrupted.',
  terminated: 'Terminated.',
  'closed-pipe': 'Stopped, since nothing is reading the printer output any more.',
};

function jobLines(job: JobResult): string[] {
  // A deck that only prints is an ordinary command in a pipeline, and has nothing to sum up.
  return [...job.remarks, ...(job.files.length > 0 ? [writtenLine(job)] : [])];
}

export function summaryLines({ ending, jobs }: FileRunResult): string[] {
  if (ending === 'closed-pipe' && jobs.every((job) => job.files.length === 0)) return [];
  const lines = jobs.flatMap((job, index) => {
    if (jobs.length === 1) return jobLines(job);
    const heading = `Job ${index + 1}${job.name === undefined ? '' : ` (${job.name})`}`;
    return [`${heading}: ${job.ending.replace('-', ' ')}`, ...jobLines(job).map((line) => `  ${line}`)];
  });
  const cutShort = CUT_SHORT[ending];
  return cutShort === undefined ? lines : [cutShort, ...lines];
}
