// What a run that has been moved to a thread shares with the main thread, which supervises it (supervisor.ts).
import { isMainThread, workerData } from 'node:worker_threads';
import type { DrawingLine } from './canvas/drawing-line.js';

export const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
export type Signal = (typeof SIGNALS)[number];

/** Places in `supervision`: whether the deck is running, and the signal that has come, from 1. */
export const [IS_RUNNING, SIGNAL_HEARD] = [0, 1];

export interface Supervised {
  readonly supervision: Int32Array;
  /** Over this the main thread draws the run's pictures. */
  readonly line: DrawingLine;
}

/** Empty unless this thread is such a run. */
export function supervised(): Partial<Supervised> {
  return (isMainThread ? null : (workerData as Partial<Supervised> | null)) ?? {};
}
