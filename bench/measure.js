// Whole processes, timed from outside.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const GHOSTF = [process.execPath, fileURLToPath(new URL('../bin/ghostf.js', import.meta.url))];

// Node reads these certificates at every start, which would flatter each ratio to `node -e 0`.
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ghostf-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

export function scratchFile(name, contents) {
  const file = path.join(scratch, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, contents);
  return file;
}

function withOverhead(commands, input = '', cwd = scratch) {
  const [usage, printed] = ['usage', 'printed'].map((name) => path.join(scratch, name));
  const result = { seconds: 0, megabytes: 0 };
  for (const command of commands) {
    const output = fs.openSync(printed, 'w');
    const options = { cwd, env: ENVIRONMENT, input, stdio: ['pipe', output, 'pipe'], encoding: 'utf8' };
    const started = performance.now();
    const { status, stderr, error } = spawnSync('time', ['-f', '%M', '-o', usage, ...command], options);
    result.seconds += (performance.now() - started) / 1000;
    fs.closeSync(output);
    if (status === null) throw new Error(`the benchmark needs GNU time: ${error?.message}`);
    if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
    result.megabytes = Math.max(result.megabytes, Number(fs.readFileSync(usage, 'utf8')) / 1024);
  }
  return { ...result, printed: fs.readFileSync(printed, 'latin1') };
}

/** Runs commands one after another. Gives their total seconds, their peak megabytes and the last one's output. */
export function measure(commands, input, cwd) {
  // Starting any command takes longer as this process grows. Left in, that would draw short runs' ratios towards 1.
  const [overhead] = sideBySide(3, [() => withOverhead([['true']])]);
  const result = withOverhead(commands, input, cwd);
  return { ...result, seconds: result.seconds - commands.length * overhead.seconds };
}

/** Takes the contenders in turn, so that a busy spell falls on all alike, and gives the median run of each. */
export function sideBySide(rounds, contenders) {
  const runs = Array.from({ length: rounds }, () => contenders.map((contender) => contender()));
  return contenders.map(
    (_, index) => runs.map((round) => round[index]).sort((a, b) => a.seconds - b.seconds)[rounds >> 1],
  );
}

/** Prints the head of a Markdown table, and gives a function that prints a row. */
export function table(...headings) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  row(...headings);
  console.log(`|${'---|'.repeat(headings.length)}`);
  return row;
}

export const seconds = (run) => `${run.seconds.toFixed(run.seconds < 0.2 ? 3 : 2)} s`;
export const megabytes = (run) => `${Math.round(run.megabytes)} MB`;
export const ratio = (run, other) => (run.seconds / other.seconds).toFixed(2);
