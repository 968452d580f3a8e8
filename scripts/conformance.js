// Runs NIST's FORTRAN Compiler Validation System from a folder that the user supplies.
// Usage: npm run conformance -- DIR [OPTION...]. The options go to `ghostf run`, for instance --no-jit.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const GHOSTF = fileURLToPath(new URL('../bin/ghostf.js', import.meta.url));
const COUNTS = /(\d+) +(ERRORS ENCOUNTERED|TESTS FAILED|TESTS DELETED)/g;
const ENDING = /END OF (PROGRAM|TEST)/;

/** Some copies of the suite open a file with a second PROGRAM card, and a blank one. */
function withoutDoubledHeader(source) {
  const headers = source.match(/^ {6}PROGRAM /gm) ?? [];
  return headers.length > 1 ? source.split('\n').slice(2).join('\n') : source;
}

function gfortranOutput(deck, folder, input) {
  try {
    execFileSync('gfortran', ['-std=legacy', '-w', '-o', 'oracle', deck], { cwd: folder, stdio: 'ignore' });
  } catch {
    return undefined;
  }
  return spawnSync('./oracle', { cwd: folder, input: input ?? '', encoding: 'utf8' }).stdout;
}

/** Why a program failed, or undefined if it passed. */
function verdict(name, { status, stdout, stderr }, oracle) {
  if (status !== 0) return `exit status ${status}: ${stderr.split('\n').find((line) => line.includes('error')) ?? ''}`;
  const counts = [...stdout.matchAll(COUNTS)];
  if (counts.length === 0) {
    const expected = oracle();
    if (expected === undefined) return 'it keeps no counts, and gfortran is needed to judge it';
    // One program pauses, which stops gfortran's run early.
    return stdout.startsWith(expected) && expected !== '' ? undefined : 'its output differs from what gfortran gives';
  }
  if (!ENDING.test(stdout)) return 'it did not reach its end';
  // The first program checks the checking, and must fail one test and delete another.
  const wanted = name === 'FM001' ? 1 : 0;
  return counts.find(([, count]) => Number(count) !== wanted)?.[0];
}

function check(suite, name, options) {
  const folder = mkdtempSync(join(tmpdir(), 'ghostf-nist-'));
  try {
    const deck = `${name}.f`;
    writeFileSync(join(folder, deck), withoutDoubledHeader(readFileSync(join(suite, `${name}.FOR`), 'latin1')));
    const data = join(suite, `${name}.DAT`);
    const input = existsSync(data) ? readFileSync(data) : '';
    const run = spawnSync(process.execPath, [GHOSTF, 'run', deck, '--printer', 'raw', ...options], {
      cwd: folder,
      input,
      encoding: 'utf8',
    });
    return verdict(name, run, () => gfortranOutput(deck, folder, input));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [folder, ...options] = process.argv.slice(2);
const suite = resolve(process.env.INIT_CWD ?? '.', folder ?? '');
const names =
  folder && existsSync(suite) ? readdirSync(suite).flatMap((file) => /^(FM\d{3})\.FOR$/.exec(file)?.[1] ?? []) : [];
if (names.length === 0) {
  console.error('Give a folder that holds FM001.FOR and the rest: npm run conformance -- DIR');
  process.exit(2);
}
let passed = 0;
for (const name of names.sort()) {
  const failure = check(suite, name, options);
  if (failure === undefined) passed++;
  else console.log(`${name} failed: ${failure}`);
}
console.log(`${passed} of ${names.length} programs passed`);
process.exitCode = passed === names.length ? 0 : 1;
