import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, TestRunner } from 'vitest';
import { outputOptionsFrom } from '../../src/cli/options/output.js';
import { limitsWith } from '../../src/common/limits.js';
import type { Frame } from '../../src/devices/frame.js';
import type { OutputOptions } from '../../src/devices/writers/formats.js';
import type { RunDetails } from '../../src/devices/writers/writer.js';
import { openFrameFolder, type FolderContext } from '../../src/node/output/frame-folder.js';

export const IS_CI = !['', 'false', '0'].includes(process.env.CI ?? '');
export const NO_DETAILS = { cards: [], printer: '' };

function onPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => fs.existsSync(file));
}

const chromiumPath = () => onPath('chromium', 'chromium-browser', 'google-chrome');

/** Whether to skip a test for want of a program. Under CI none is skipped, so a missing one fails. */
export function lacks(...programs: string[]) {
  if (IS_CI) return false;
  const missing = programs.filter((name) => (name === 'chromium' ? chromiumPath() : onPath(name)) === undefined);
  // For scripts/skip-reporter.js.
  const notes: { lacks?: string[] } = (TestRunner.getCurrentTest() ?? TestRunner.getCurrentSuite()).file.meta;
  notes.lacks = [...(notes.lacks ?? []), ...missing];
  return missing.length > 0;
}

export function launchChromium() {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath: chromiumPath() ?? 'chromium', args });
}

export function tool(program: string, ...words: string[]) {
  return execFileSync(program, words, { maxBuffer: 1 << 28, stdio: ['ignore', 'pipe', 'pipe'] });
}

/** A folder that goes when the test ends. */
export function scratch() {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'ghostf-test-'));
  onTestFinished(() => fs.rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export type Choices = Partial<OutputOptions & FolderContext & RunDetails>;

export function open(directory: string, choices: Choices = {}) {
  const { limits = limitsWith(), title = 'test.f', showsProgress = false, keep } = choices;
  const now = new Date('1967-12-01T09:30:00Z');
  return openFrameFolder(directory, outputOptionsFrom(choices), { limits, now, title, showsProgress, keep });
}

/** Does all that a run does with its frames, and expects no fault. */
export async function written(frames: Frame[], choices: Choices = {}, directory = scratch()) {
  const folder = await open(directory, choices);
  for (const frame of frames) folder.add(frame);
  const summary = await folder.finish({ cards: choices.cards ?? [], printer: choices.printer ?? '' });
  expect(summary.faults).toEqual([]);
  const paths = summary.files.map((file) => path.join(directory, file));
  return { ...summary, directory, paths, read: (index = 0) => fs.readFileSync(paths[index]) };
}
