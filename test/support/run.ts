import type { Diagnostic } from '../../src/common/diagnostic.js';
import type { Frame } from '../../src/devices/frame.js';
import { MemoryHost } from '../../src/run/memory-host.js';
import { runJob, type JobSettings } from '../../src/run/run-job.js';

export const TEST_CLOCK = new Date('1967-12-01T09:30:00Z');

function cardsOf(text: string, file = 'test.f') {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((card, index) => ({ text: card, file, line: index + 1 }));
}

/** Punches statements on cards: a leading number goes in the label field, and long ones are continued. */
export function punch(...statements: string[]) {
  return statements
    .flatMap((statement) => {
      const [, label = '', body] = /^(?:(\d+) +)?(.*)$/s.exec(statement)!;
      return body.match(/.{1,66}/g)!.map((part, index) => (index === 0 ? label.padStart(5) + ' ' : '     +') + part);
    })
    .join('\n');
}

interface TestOptions extends JobSettings {
  data?: string;
  /** Files by name. The run reads them, and writes into the same map. */
  files?: Map<string, Uint8Array>;
  /** The names of the files attached to units. */
  units?: Record<number, string>;
}

/** Runs source text in memory, with raw printer records and a fixed clock. */
export function run(source: string, { data, files = new Map(), units = {}, ...settings }: TestOptions = {}) {
  const host = new MemoryHost({ clock: TEST_CLOCK, files, units });
  const frames: Frame[] = [];
  const job = { source: cardsOf(source), data: data === undefined ? undefined : cardsOf(data, 'test.dat') };
  const report = runJob(job, { printer: 'raw', ...settings }, host, (frame) => frames.push(frame));
  const diagnostics: Diagnostic[] = host.diagnostics;
  return { ...report, printer: host.printed, diagnostics, messages: diagnostics.map((d) => d.message), frames, files };
}
