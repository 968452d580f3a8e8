// The worker threads. A deck that takes its worker down with it costs only that worker, which is replaced.
import { Piscina } from 'piscina';
import { diagnostic, Fault } from '../../common/diagnostic.js';
import { LimitFault, limitsWith } from '../../common/limits.js';
import { errorCode } from '../../node/files.js';
import { heedingInterrupt, internalError, Interruption } from '../../node/stop.js';
import type { Conversion, ConvertTask } from '../batch/convert.js';
import type { DeckEnding } from '../ending.js';
import type { ArchiveIndex } from '../find/find-decks.js';
import type { Finding, RegressTask } from '../regress/examine.js';
import type { Plan } from './plan.js';
import { LONGEST_DELAY } from './unattended-limits.js';
import type { WorkerReply } from './worker.js';

interface Work {
  convert: { task: ConvertTask; result: Conversion };
  examine: { task: RegressTask; result: Finding };
}

/** How a deck ended when its worker did not live to say. */
export interface Death {
  readonly death: DeckEnding;
}

/** Reading a deck and writing its films are outside the interpreter's clock, and get this much besides. */
const TIMEOUTS_IN_ALL = 5;
const SECONDS_TO_START = 30;

export class Pool {
  private threads?: Piscina;
  private isClosed = false;

  constructor(
    private readonly plan: Plan,
    private readonly index: ArchiveIndex,
  ) {}

  /** Throws a Fault if the worker could not write, and a Stop if the pool is closed meanwhile. */
  async run<Name extends keyof Work>(name: Name, task: Work[Name]['task']): Promise<Work[Name]['result'] | Death> {
    const overdue = new AbortController();
    const seconds = TIMEOUTS_IN_ALL * this.plan.timeout + SECONDS_TO_START;
    const timer = setTimeout(() => overdue.abort(), Math.min(1000 * seconds, LONGEST_DELAY));
    let reply: WorkerReply<Work[Name]['result']>;
    try {
      reply = (await this.started().run(task, { name, signal: overdue.signal })) as typeof reply;
    } catch (error) {
      if (this.isClosed) throw new Interruption('interrupted');
      return { death: this.deathOf(error, overdue.signal.aborted, task.file) };
    } finally {
      clearTimeout(timer);
    }
    if ('fault' in reply) throw new Fault(reply.fault.message, reply.fault.hint);
    return reply.result;
  }

  /** Visits the items, as many at once as there are threads, and then ends the threads. A signal throws a Stop. */
  async forEach<Item>(items: readonly Item[], visit: (item: Item, index: number) => Promise<void>): Promise<void> {
    let next = 0;
    let closing: Promise<void> | undefined;
    const close = (): Promise<void> | undefined => {
      this.isClosed = true;
      return (closing ??= this.threads?.destroy());
    };
    const lane = async (): Promise<void> => {
      while (next < items.length && !this.isClosed) await visit(items[next], next++);
    };
    const runLanes = async (interruption: AbortSignal): Promise<void> => {
      interruption.addEventListener('abort', () => void close());
      try {
        await Promise.all(Array.from({ length: this.plan.jobs }, lane));
      } finally {
        await close();
        // It outranks whatever the lanes threw on finding the pool closed.
        interruption.throwIfAborted();
      }
    };

    await heedingInterrupt(runLanes);
  }

  /** A batch that has nothing left to do starts no thread. */
  private started(): Piscina {
    this.threads ??= new Piscina({
      filename: new URL('./worker.js', import.meta.url).href,
      workerData: { routines: this.index.routines, mounts: this.index.mounts } satisfies ArchiveIndex,
      minThreads: 0,
      maxThreads: this.plan.jobs,
      idleTimeout: LONGEST_DELAY,
      // Otherwise a worker's event loop never turns, and the canvas frees its pixels only when it does.
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: this.plan.memory },
    }).on('error', () => undefined);
    return this.threads;
  }

  private deathOf(error: unknown, isOverdue: boolean, file: string): DeckEnding {
    const { timeout, memory } = this.plan;
    if (isOverdue) {
      const fault = new LimitFault('seconds', limitsWith({ seconds: timeout }));
      return { outcome: 'run-error', limit: 'seconds', error: fault.toDiagnostic(file) };
    }
    if (errorCode(error) !== 'ERR_WORKER_OUT_OF_MEMORY')
      return { outcome: 'internal-error', error: internalError(error, file) };
    const [message, hint] = [
      `over the limit of ${memory} megabytes of memory`,
      'if this is meant, raise it with --memory MB',
    ];
    return { outcome: 'run-error', limit: 'memory', error: diagnostic('error', file, message, hint) };
  }
}
