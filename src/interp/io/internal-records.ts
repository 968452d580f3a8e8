import { counted } from '../../common/diagnostic.js';
import { enforce, type Limits } from '../../common/limits.js';
import type { InternalFile } from '../../resolver/services.js';
import { END_OF_FILE, FILE_ERROR, IoFault, type Records } from './records.js';

/** A CHARACTER variable used as a file, or the array of an ENCODE or a DECODE. */
export function internalRecords(
  { text, recordLength, keepsRest }: InternalFile,
  blanksAreZeros: boolean,
  limits: Limits,
): Records {
  if (!(recordLength >= 1)) throw new IoFault(FILE_ERROR, `a record cannot have ${recordLength} characters`);
  enforce(limits, 'record', recordLength);
  let position = 0;
  let written = '';
  const refuse = (): never => {
    throw new IoFault(FILE_ERROR, 'a variable that is used as a file needs a format');
  };
  return {
    blanksAreZeros,
    width: recordLength,
    readData: refuse,
    writeData: refuse,
    readText: () => {
      if (position >= text.length)
        throw new IoFault(END_OF_FILE, 'this READ has run past the end of the variable that it reads');
      position += recordLength;
      return { text: text.read(Math.min(position, text.length)).slice(position - recordLength) };
    },
    writeText: (record) => {
      const room = Math.min(recordLength, text.length - written.length);
      if (room <= 0)
        throw new IoFault(
          FILE_ERROR,
          `this statement writes more than the ${counted(Math.ceil(text.length / recordLength), 'record')} ` +
            'that it has room for',
        );
      if (record.trimEnd().length > room)
        throw new IoFault(FILE_ERROR, `this record has ${record.length} characters, and there is room for ${room}`);
      written += record.slice(0, room).padEnd(room);
    },

    finish: () => {
      if (written !== '') text.write(written + (keepsRest ? text.read(text.length).slice(written.length) : ''));
    },
  };
}
