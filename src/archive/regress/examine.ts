// A worker's part in `regress`: runs one deck, and compares it with its baseline.
import fs from 'node:fs';
import { Fault } from '../../common/diagnostic.js';
import type { FileFinder } from '../../node/file-finder.js';
import { attempt } from '../../node/files.js';
import { writePieces } from '../../node/output/marked-files.js';
import { headline, type DeckEnding } from '../ending.js';
import { runUnattended, type DeckTask } from '../workers/unattended.js';
import { baselineText, parseBaseline } from './baseline-text.js';
import { PictureRecorder, type Baseline } from './baseline.js';
import { compare, type Tolerances } from './compare.js';
import { overlay } from './report.js';
import type { Verdict } from './verdict.js';

export interface RegressTask extends DeckTask {
  readonly baselineFile: string;
  readonly tolerances: Tolerances;
  readonly updates: boolean;
}

export interface Finding extends Omit<Verdict, 'name'> {
  /** HTML. */
  readonly overlays?: string;
}

async function observe(task: DeckTask, finder: FileFinder): Promise<[Baseline, DeckEnding]> {
  const recorder = new PictureRecorder();
  let printed = '';
  try {
    const [ending] = await runUnattended(task, {
      finder,
      print: (text) => (printed += text),
      onFrame: (frame, job) => recorder.add(frame, job),
      report: () => undefined,
      flush: () => undefined,
    });
    const outcome = ending.limit === undefined ? ending.outcome : `${ending.outcome} ${ending.limit}`;
    const printer = printed === '' ? [] : printed.replace(/\n$/, '').split('\n');
    return [{ outcome, printer, pictures: recorder.pictures }, ending];
  } finally {
    fs.rmSync(task.directory, { recursive: true, force: true });
  }
}

function judge(now: Baseline, { baselineFile, tolerances, updates }: RegressTask): Finding {
  if (!fs.existsSync(baselineFile)) return { status: 'new', lines: updates ? [] : ['it has no baseline'] };
  let before: Baseline;
  try {
    before = parseBaseline(
      attempt('read', baselineFile, () => fs.readFileSync(baselineFile, 'utf8')),
      baselineFile,
    );
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const isReplaceable = updates && error.place !== undefined;
    const lines = [headline(error.toDiagnostic()), ...(isReplaceable || !error.hint ? [] : [`hint: ${error.hint}`])];
    return { status: isReplaceable ? 'changed' : 'error', lines };
  }
  const { lines, pictures } = compare(before, now, tolerances);
  return { status: lines.length === 0 ? 'same' : 'changed', lines, overlays: pictures.map(overlay).join('') };
}

export async function examine(task: RegressTask, finder: FileFinder): Promise<Finding> {
  const [now, { outcome, limit, error }] = await observe(task, finder);
  const reason = error === undefined ? [] : [headline(error)];
  // How far a deck gets in the time is chance, and a fault in ghostf is nothing to preserve.
  if (limit === 'seconds' || outcome === 'internal-error') return { status: 'error', lines: reason };
  const finding = judge(now, task);
  if (finding.status === 'same' || finding.status === 'error') return finding;
  if (task.updates) writePieces(task.baselineFile, baselineText(now));
  return { ...finding, lines: [...finding.lines, ...reason], isAccepted: task.updates };
}
