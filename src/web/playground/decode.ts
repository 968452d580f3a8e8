// From the files that a reader drops, in whatever form they were stored or packed, to text for the editor.
import { Gunzip, unzipSync } from 'fflate';
import { unpackTar } from 'modern-tar';
import { joinBytes, latin1Of } from '../../common/bytes.js';
import { diagnostic, Fault, type Diagnostic } from '../../common/diagnostic.js';
import type { DeckFile } from '../../common/host.js';
import { enforce, limitsWith } from '../../common/limits.js';
import { readCards } from '../../deck/read-deck.js';
import { isSource } from './arrange.js';
import type { TextFile } from './bench.js';

/** The bench holds one program, not an archive of them. */
const MOST_FILES = 200;
/** Small enough that one piece cannot unpack to much. */
const GZIP_PIECE = 16_384;
const TAR_MARK_AT = 257;
const HIDDEN = /(^|\/)(\.[^/.]|__MACOSX\/)|\/$/;

export interface Decoded {
  readonly files: TextFile[];
  readonly hasSource: boolean;
  readonly said: Diagnostic[];
}

/** Gives a function that adds up sizes, and throws a Fault once they are too much. */
function meter(): (size: number) => void {
  let total = 0;
  return (size) => enforce(limitsWith(), 'file-size', (total += size));
}

function gunzip(bytes: Uint8Array): Uint8Array {
  const [pieces, count]: [Uint8Array[], (size: number) => void] = [[], meter()];
  const stream = new Gunzip((piece) => count(pieces[pieces.push(piece) - 1].length));
  for (let done = 0; done < bytes.length; done += GZIP_PIECE) {
    stream.push(bytes.subarray(done, done + GZIP_PIECE), done + GZIP_PIECE >= bytes.length);
  }
  return joinBytes(pieces);
}

/** A file that is not packed is its own only member. */
async function membersOf({ name, bytes }: DeckFile): Promise<DeckFile[]> {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) [name, bytes] = [name.replace(/\.gz$/i, ''), gunzip(bytes)];
  const has = (mark: string, at = 0): boolean => latin1Of(bytes.subarray(at, at + mark.length)) === mark;
  let members: [string, Uint8Array][];
  if (has('PK\x03\x04') && !/\.(docx|odt)$/i.test(name)) {
    const count = meter();
    members = Object.entries(unzipSync(bytes, { filter: ({ originalSize }) => (count(originalSize), true) }));
  } else if (has('ustar', TAR_MARK_AT)) {
    members = (await unpackTar(bytes)).flatMap(({ header, data }) =>
      header.type === 'file' && data ? [[header.name, data]] : [],
    );
  } else return [{ name, bytes }];
  members = members.filter(([path]) => !HIDDEN.test(path));
  if (members.length === 0) throw new Fault('there are no files in it');
  if (members.length > MOST_FILES)
    throw new Fault(`it holds ${members.length} files`, 'ghostf batch runs a whole archive');
  // A deck opens and includes files by their bare names.
  const bare = members.map(([path]) => path.replace(/.*\//, ''));
  const isShared = (index: number): boolean => bare.indexOf(bare[index]) !== bare.lastIndexOf(bare[index]);
  return members.map(([path, contents], index) => ({ name: isShared(index) ? path : bare[index], bytes: contents }));
}

/** A file that cannot be read is reported and left out. */
export async function decode(stored: readonly DeckFile[]): Promise<Decoded> {
  const [files, said]: [TextFile[], Diagnostic[]] = [[], []];
  const refuse = ({ name }: DeckFile, error: unknown): [] => {
    const fault = error instanceof Fault ? error : new Fault('it is damaged, or packed in a way that cannot be read');
    // A hint that names an option is for the command.
    said.push(diagnostic('error', name, fault.message, fault.hint?.includes('--') ? undefined : fault.hint));
    return [];
  };
  for (const file of stored) {
    for (const member of await membersOf(file).catch((error) => refuse(file, error))) {
      try {
        const cards = readCards(member, { limits: limitsWith() }, (remark) => said.push(remark));
        files.push({ name: member.name, text: cards.map(({ text }) => `${text}\n`).join('') });
      } catch (error) {
        refuse(member, error);
      }
    }
  }
  return { files, hasSource: files.some(isSource), said };
}
