// Runs the built command as a user would. `npm test` builds it first.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const GHOSTF = fileURLToPath(new URL('../../bin/ghostf.js', import.meta.url));

interface Choices {
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
}

function environment(changes: Choices['env']) {
  return { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, SOURCE_DATE_EPOCH: undefined, ...changes };
}

/** A working folder that holds these files, and goes when the test ends. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ghostf-test-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  const at = (name: string) => path.join(folder, name);

  function write(name: string, contents: string | Uint8Array) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), contents);
  }
  for (const [name, contents] of Object.entries(files)) write(name, contents);

  function finished(program: string, words: string[], { input = '', env }: Choices) {
    const options = { cwd: folder, input, env: environment(env), maxBuffer: 1 << 28, timeout: 600_000 };
    const { status, stdout, stderr } = spawnSync(program, words, { ...options, encoding: 'utf8' });
    return { status, stdout, stderr };
  }

  /** Starts the command and leaves it running, with its standard input open. */
  function start(words: string, { env }: Choices = {}) {
    const child = spawn(process.execPath, [GHOSTF, ...words.split(' ')], { cwd: folder, env: environment(env) });
    onTestFinished(() => void child.kill('SIGKILL'));
    const output = { stdout: '', stderr: '' };
    child.stdout.on('data', (piece) => (output.stdout += piece));
    child.stderr.on('data', (piece) => (output.stderr += piece));
    const ended = new Promise<typeof output & { status: number | null; signal: string | null }>((resolve) =>
      child.on('close', (status, signal) => resolve({ status, signal, ...output })),
    );
    return { child, output, ended };
  }

  return {
    folder,
    at,
    write,
    start,
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    has: (name: string) => fs.existsSync(at(name)),
    /** The names in a folder, but for the hidden ones. */
    list: (name = '.') =>
      fs
        .readdirSync(at(name))
        .filter((entry) => !entry.startsWith('.'))
        .sort(),
    /** `words` is a list, or one string with blanks between them. */
    ghostf: (words: string | string[], choices: Choices = {}) =>
      finished(process.execPath, [GHOSTF, ...(Array.isArray(words) ? words : words.split(' '))], choices),
    /** Runs a line of bash, in which `$GHOSTF` is the command. */
    shell: (line: string, { input, env }: Choices = {}) =>
      finished('bash', ['-c', line], { input, env: { GHOSTF: `${process.execPath} ${GHOSTF}`, ...env } }),
  };
}

/** Waits for something that another process is to bring about. The test's own time limit bounds the wait. */
export async function until(hasHappened: () => boolean) {
  while (!hasHappened()) await pause(10);
}
