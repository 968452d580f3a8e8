import { Fault, type Diagnostic } from '../common/diagnostic.js';

/** A fault of a file as a whole. Its diagnostic names that file, whichever of several was being read. */
export class FileFault extends Fault {
  constructor(
    private readonly file: string | undefined,
    message: string,
    hint?: string,
  ) {
    super(message, hint);
  }

  override toDiagnostic(): Diagnostic {
    return super.toDiagnostic(this.file);
  }
}
