// The plotting libraries of one run, which all draw through one recorder.
import type { Host } from '../common/host.js';
import type { NativeCaller, NativeSession } from '../common/native.js';
import type { FrameSink } from '../devices/frame.js';
import {
  graphicsEnvironment,
  type GraphicsEnvironment,
  type GraphicsLibrary,
  type GraphicsSession,
} from '../drawing/library/library.js';
import { Recorder, type Preview } from '../drawing/recorder.js';
import type { LibraryOffer } from './linking/library-choice.js';

const MOST_NAMED = 5;

/** The frames that a run has open. */
export interface OpenPictures {
  /** It grows whenever they may have changed. */
  readonly changes: number;
  previews(): Preview[];
}

/** What a host adds if it shows the pictures while they are drawn. */
export interface OnlineDisplay extends Required<Pick<Host, 'readCursor' | 'heartbeat'>> {
  /** Called as each job starts. */
  watchFrames(pictures: OpenPictures): void;
}

export class GraphicsRun implements OpenPictures {
  changes = 0;
  /** One for each library that was offered. A library starts at the first call of it. */
  readonly sessions: readonly NativeSession[];
  private readonly recorder: Recorder;
  private readonly started = new Map<GraphicsLibrary, GraphicsSession>();
  /** The routines that have been called and made no complaint, which would have said why nothing came of it. */
  private readonly called = new Set<string>();

  constructor(
    libraries: readonly LibraryOffer[],
    environment: Omit<GraphicsEnvironment, 'recorder' | 'shared'>,
    onFrame: FrameSink,
  ) {
    const recorder = (this.recorder = new Recorder(environment.limits, onFrame));
    const host: Host & Partial<OnlineDisplay> = environment.host;
    host.watchFrames?.(this);
    let complaints = 0;
    const report: NativeCaller['report'] = (...said) => {
      complaints++;
      environment.caller.report(...said);
    };
    const whole = graphicsEnvironment({ ...environment, caller: { ...environment.caller, report }, recorder });
    this.sessions = libraries.map(({ table }) => ({
      bind: (signature) => {
        const session = this.started.get(table) ?? table.open(whole);
        this.started.set(table, session);
        const body = session.bind(signature);
        if (signature.result !== undefined) return body;
        return (values) => {
          const before = complaints;
          body(values);
          if (complaints === before) this.called.add(signature.name);
          this.changes++;
          host.heartbeat?.();
        };
      },
    }));
  }

  previews(): Preview[] {
    return this.recorder.previews();
  }

  printed(text: string): void {
    for (const session of this.started.values()) {
      if (session.printed === undefined) continue;
      session.printed(text);
      this.changes++;
    }
  }

  /** The steps that close the run, each giving remarks for its summary. All are to be tried, even if one throws. */
  closings(isComplete: boolean): (() => string[])[] {
    const { recorder, started, called } = this;
    const finishFrames = (): string[] => {
      recorder.finish();
      if (!isComplete || called.size === 0 || recorder.pictures > 0) return [];
      const names = [...called].slice(0, MOST_NAMED).join(', ');
      return [`the deck called plot routines (${names}${called.size > MOST_NAMED ? ' ...' : ''}), and drew nothing`];
    };
    return [...[...started.values()].map((session) => () => session.finish(isComplete)), finishFrames];
  }
}
