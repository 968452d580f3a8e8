import { Fault, type Diagnostic } from '../common/diagnostic.js';
import type { LimitName } from '../common/limits.js';

/** A fault of a file as a whole. Its diagnostic names that file, whichever of several was being read. */
export class FileFault extends Fault {
  constructor(
    private readonly file: string | undefined,
    message: string,
    hint?: string,
    /** The limit that the file is over, if that is what is wrong. */
    readonly limit?: LimitName,
  ) {
    super(message, hint);
  }

  override toDiagnostic(): Diagnostic {
    return super.toDiagnostic(this.file);
  }
}
