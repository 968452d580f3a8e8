// `ghostf regress`.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Fault } from '../../common/diagnostic.js';
import { DEFAULT_OUTPUT } from '../../devices/writers/formats.js';
import { attempt, removeQuietly, writeWhole } from '../../node/files.js';
import { bearsMark, refuseToReplaceOthers, writePieces } from '../../node/output/marked-files.js';
import { PAGE_MARK } from '../../web/page.js';
import type { Audience } from '../audience.js';
import { headline } from '../ending.js';
import { findDecks, type FoundDeck } from '../find-decks.js';
import { planFrom, type PoolOptions } from '../workers/plan.js';
import { Pool } from '../workers/pool.js';
import { BaselineFolder } from './baseline-folder.js';
import type { Finding } from './examine.js';
import { junitText } from './junit.js';
import { reportText } from './report.js';
import { isFailure, statusWords, tallyLine, type Verdict } from './verdict.js';

export interface RegressOptions extends PoolOptions {
  readonly baseline: string;
  readonly update?: boolean;
  readonly tolerance: number;
  readonly printerRtol: number;
  readonly printerAtol: number;
  readonly report?: string;
  readonly junit?: string;
}

const DEFAULT_REPORT = 'ghostf-regress.html';
/** Every baseline is made at this moment, whatever SOURCE_DATE_EPOCH says. Changing it would spoil them all. */
const CLOCK = new Date('1967-12-01T09:30:00Z');

/** With its name forgotten, `--junit decks/*.f` takes the first deck for the file to write. */
function checkReportFiles({ junit, report }: RegressOptions): void {
  if (junit !== undefined && !/\.xml$/i.test(junit)) refuseToReplaceOthers(junit, '<?xml', 'give --junit another name');
  if (report !== undefined && !/\.html?$/i.test(report))
    refuseToReplaceOthers(report, PAGE_MARK, 'give --report another name');
}

function vanishedVerdict(name: string, file: string, options: RegressOptions): Verdict {
  if (options.update) attempt('remove', file, () => fs.unlinkSync(file));
  const lines = options.update ? [] : ['it has a baseline, but the deck is gone'];
  return { name, status: 'vanished', lines, isAccepted: options.update };
}

/** The overlays of the deck at each position wait in `scratch`, in a file named by that position. */
async function examineAll(
  decks: readonly FoundDeck[],
  baselines: BaselineFolder,
  options: RegressOptions,
  scratch: string,
  audience: Audience,
): Promise<Verdict[]> {
  const plan = planFrom(options);
  const pool = new Pool(plan);
  const common = {
    run: plan.run,
    timeout: plan.timeout,
    output: { ...DEFAULT_OUTPUT, format: [] },
    clock: CLOCK,
    tolerances: { distance: options.tolerance, relative: options.printerRtol, absolute: options.printerAtol },
    updates: options.update ?? false,
  };
  const verdicts: Verdict[] = [];
  const bar = audience.count(decks.length);
  try {
    await pool.forEach(decks, async ({ file, name }, index) => {
      const directory = path.join(scratch, `${index}-files`);
      const reply = await pool.run('examine', {
        ...common,
        file,
        directory,
        baselineFile: baselines.fileOf(name),
      });
      const { overlays, ...finding }: Finding =
        'death' in reply ? { status: 'error', lines: [headline(reply.death.error!)] } : reply;
      if (overlays) writeWhole(path.join(scratch, String(index)), overlays);
      verdicts[index] = { name, ...finding };
      bar.advance(isFailure(verdicts[index]));
    });
  } finally {
    bar.stop();
  }
  return verdicts;
}

/** Gives the report's path, if there is cause for one. */
function writeReport(verdicts: readonly Verdict[], options: RegressOptions, scratch: string): string | undefined {
  const file = options.report ?? DEFAULT_REPORT;
  if (options.report === undefined && !verdicts.some(isFailure)) {
    if (bearsMark(file, PAGE_MARK)) removeQuietly(file);
    return undefined;
  }
  if (options.report === undefined) refuseToReplaceOthers(file, PAGE_MARK, 'move it, or name another with --report');
  const overlaysOf = (index: number): string => {
    const kept = path.join(scratch, String(index));
    return fs.existsSync(kept) ? fs.readFileSync(kept, 'utf8') : '';
  };
  writePieces(file, reportText(verdicts, overlaysOf));
  return file;
}

export async function regress(
  paths: readonly string[],
  options: RegressOptions,
  audience: Audience,
): Promise<'done' | 'run-error'> {
  checkReportFiles(options);
  const baselines = new BaselineFolder(options.baseline);
  const found = baselines.named(findDecks(paths, options.baseline, options.exclude));
  const vanished = baselines.vanished(found);
  // An empty folder is more often a disk that is not mounted than a wish to remove every baseline.
  if (found.decks.length === 0 && (options.update || vanished.length === 0)) {
    throw new Fault(`there are no decks in ${paths.join(', ')}`);
  }
  const scratch = attempt('write in', os.tmpdir(), () => fs.mkdtempSync(path.join(os.tmpdir(), 'ghostf-')));
  try {
    const examined = await examineAll(found.decks, baselines, options, scratch, audience);
    const verdicts = [...examined, ...vanished.map((name) => vanishedVerdict(name, baselines.fileOf(name), options))];
    for (const verdict of verdicts.filter(({ status }) => status !== 'same')) {
      audience.say(`${verdict.name}: ${statusWords(verdict)}`);
      for (const line of verdict.lines) audience.say(`  ${line}`);
    }
    audience.say(tallyLine(verdicts));
    if (options.junit !== undefined) writePieces(options.junit, [junitText(verdicts)]);
    const report = writeReport(verdicts, options, scratch);
    if (report !== undefined) audience.say(`The report is ${report}`);
    const failures = verdicts.filter(isFailure);
    if (failures.some(({ status }) => status !== 'error')) audience.say('If this is as it should be, use --update.');
    return failures.length > 0 ? 'run-error' : 'done';
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
