import { joinBytes } from '../common/bytes.js';
import type { Diagnostic } from '../common/diagnostic.js';
import type { Host, HostFile } from '../common/host.js';

interface Surroundings {
  /** Stops the clock at this time. */
  readonly clock?: Date;
  /** Files by name. What the run writes goes into the same map. */
  readonly files: Map<string, Uint8Array>;
  /** The name of the file attached to each unit. */
  readonly units: Readonly<Record<number, string>>;
}

/** A host that touches nothing outside itself, for the library and for tests. */
export class MemoryHost implements Host {
  printed = '';
  readonly diagnostics: Diagnostic[] = [];

  constructor(private readonly surroundings: Surroundings) {}

  readonly print = (text: string): void => {
    this.printed += text;
  };

  readonly report = (diagnostic: Diagnostic): void => {
    this.diagnostics.push(diagnostic);
  };

  now(): Date {
    return this.surroundings.clock ?? new Date();
  }

  readLine(): undefined {
    return undefined;
  }

  attachedFile(unit: number): HostFile | undefined {
    const name: string | undefined = this.surroundings.units[unit];
    return name === undefined ? undefined : this.outputFile(name);
  }

  openedFile(name: string): HostFile {
    return this.outputFile(name);
  }

  readonly includedFile = (name: string): HostFile => this.outputFile(name);

  outputFile(name: string): HostFile {
    const { files } = this.surroundings;
    return {
      name,
      read: () => files.get(name),
      remove: () => void files.delete(name),
      create: () => {
        const pieces: Uint8Array[] = [];
        return { write: (bytes) => pieces.push(bytes.slice()), close: () => files.set(name, joinBytes(pieces)) };
      },
    };
  }
}
