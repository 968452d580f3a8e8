import { Fault, type Report } from './diagnostic.js';

/** A file being written. It replaces the old contents, whole, when it is closed. */
export interface FileWriter {
  write(bytes: Uint8Array): void;
  close(): void;
}

/** A file that a deck may use. Every method throws a Fault if the system or the sandbox refuses. */
export interface HostFile {
  /** What to call the file in a message. */
  readonly name: string;
  /** The whole contents, or undefined if there is no such file yet. */
  read(): Uint8Array | undefined;
  create(): FileWriter;
  remove(): void;
}

/** All that a run needs from the world outside. It is synchronous because FORTRAN is. */
export interface Host {
  now(): Date;
  /** Sends text, line ends included, to the line printer. A prompt's line is to stay open for an answer. */
  readonly print: (text: string, isPrompt?: boolean) => void;
  readonly report: Report;
  /** The next line of standard input, or undefined at its end. */
  readLine(): string | undefined;
  /**
   * Waits for someone to point at the picture on a device, and press a key. The place is in the frame's millimetres.
   * A host that shows no picture lacks this.
   */
  readCursor?(device: string): { readonly x: number; readonly y: number; readonly key: string } | undefined;
  /**
   * Called after each plot routine, and every few hundred turns of a loop if there is a limit on seconds. It lets a
   * host show the work so far, or throw to cut the run short.
   */
  heartbeat?(): void;
  /** The file that the user attached to a FORTRAN unit or a GHOST tape. */
  attachedFile(unit: number): HostFile | undefined;
  /** A file under a name of our choosing, kept beside the frames. */
  outputFile(name: string): HostFile;
  /** The file that an OPEN statement names. */
  openedFile(name: string): HostFile;
  /**
   * The file that INCLUDE or *SUBSTITUTE names on a card of the file `includer`. It can only be read. Unless `isExact`,
   * a file of that name in some other folder may stand for it.
   */
  includedFile(name: string, includer: string, isExact?: boolean): HostFile;
}

/** A host for work that runs no program, and so has no printer, data cards or files. */
export function idleHost(report: Report, now: Host['now'] = () => new Date()): Host {
  const refuse = (): never => {
    throw new Fault('no program is running, so there are no files or data cards');
  };
  const refusals = { print: refuse, readLine: refuse, outputFile: refuse, openedFile: refuse, includedFile: refuse };
  return { ...refusals, now, report, attachedFile: () => undefined };
}

/** The bytes of a deck, as they were stored. */
export interface DeckFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}
