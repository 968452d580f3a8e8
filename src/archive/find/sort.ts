// Sorts a file by its contents: a program, a library of routines, data, or something else.
import path from 'node:path';
import { latin1Of } from '../../common/bytes.js';
import { Fault } from '../../common/diagnostic.js';
import { addTo } from '../../common/groups.js';
import { limitsWith } from '../../common/limits.js';
import { stemOf } from '../../common/stem.js';
import { entryOf } from '../../node/file-finder.js';
import { readFile } from '../../node/files.js';
import {
  DATA_EXTENSIONS,
  DeckOnDisk,
  unitsInFile,
  type DeckSurroundings,
  type FileRunOptions,
} from '../../node/run/deck-on-disk.js';
import { realPath } from '../../node/sandbox.js';
import { includeKeysOf, includeKeysFor } from '../../node/sources/include-names.js';
import { shownPath, type Mounts } from '../../node/sources/mounts.js';
import type { IndexedRoutine, RoutineIndex } from '../../node/sources/routine-finder.js';
import type { UnitHeading } from '../../run/linking/headings.js';
import type { FoundFile } from './search.js';

export interface SortedFile extends FoundFile {
  readonly kind: 'program' | 'library' | 'data' | 'other';
  /** What it is, for a file that is not a program. */
  readonly reason: string;
  readonly units: readonly Omit<UnitHeading, 'cards'>[];
}

const [DOCUMENT, PICTURE] = ['a document', 'a picture'];
const NEVER_INCLUDED: readonly (string | undefined)[] = [DOCUMENT, PICTURE];

/** Such files may quote FORTRAN, or be zip files, and are still not what an archive is searched for. */
const BY_NAME: readonly (readonly [RegExp, string])[] = [
  [
    /\.(?:md|pdf|html?|rtf|docx?|od[tps]|xlsx|pptx|tex|ps)$|^(?:read\.?me|licen[cs]e|copying|notice)(?:\.txt)?$/i,
    DOCUMENT,
  ],
  [/\.(?:png|jpe?g|gif|tiff?|svg|mp4|hpgl)$/i, PICTURE],
  [/\.(?:inc|h|fi|cmn)$/i, 'a file for INCLUDE'],
  [/,v$/, "RCS's history of a file"],
  [/\.(?:json|xml|ya?ml|toml|csv|jar|baseline)$|^(?:makefile|thumbs\.db|desktop\.ini)$/i, 'a file of some other tool'],
];
export const FORTRAN_NAME = /\.(?:f|for|ftn|fortran|f4|f66|f77|f9[05]|fiv)(?:\.gz)?$/i;

export function kindByName(name: string): string | undefined {
  return BY_NAME.find(([pattern]) => pattern.test(path.basename(name)))?.[1];
}

function isMostlyNumbers(bytes: Uint8Array): boolean {
  const text = latin1Of(bytes.subarray(0, 4096)).replace(/\s/g, '');
  return text.length > 0 && text.replace(/[^\d.,+-]/g, '').length >= 0.6 * text.length;
}

/** The deck reader gives a file the benefit of the doubt, since a user who runs one has said that it is FORTRAN. */
function isFortranEnough(name: string, units: readonly UnitHeading[]): boolean {
  const statements = units.reduce((total, unit) => total + unit.statements, 0);
  const fortran = units.reduce((total, unit) => total + unit.fortranStatements, 0);
  if (FORTRAN_NAME.test(name)) return statements > 0;
  // NAMELIST data read as assignments, but have no END.
  const hasEnd = units.some((unit) => unit.hasEnd);
  return hasEnd ? fortran >= 0.5 * statements : fortran >= 0.9 * statements && units.some((unit) => unit.hasKeywords);
}

export function sortFile(found: FoundFile, options: FileRunOptions, surroundings: DeckSurroundings): SortedFile {
  const sorted = (kind: SortedFile['kind'], reason = '', units: SortedFile['units'] = []): SortedFile => ({
    ...found,
    kind,
    reason,
    units,
  });
  const byName = kindByName(found.name);
  const size = entryOf(found.file)?.size ?? 0;
  const limits = limitsWith(options.settings.limits);
  // Scans and manuals make up most of the bytes of many archives.
  if (byName !== undefined && !found.isNamed) return sorted('other', byName);
  if (size > limits['file-size'] && !FORTRAN_NAME.test(found.name))
    return sorted('other', 'a file too large for a deck');
  let bytes: Uint8Array = new Uint8Array();
  let description = 'text that is not FORTRAN';
  try {
    ({ bytes } = readFile(found.file, limits));
    const units = unitsInFile(
      { name: found.file, bytes },
      limits,
      options,
      new DeckOnDisk([found.file], options, surroundings).includedFile,
    );
    if (isFortranEnough(found.name, units)) {
      // The cards of a whole archive would fill the memory.
      const headings = units.map((unit) => ({ ...unit, cards: undefined }));
      return units.some(({ isMain }) => isMain)
        ? sorted('program', '', headings)
        : sorted('library', 'a library of routines', headings);
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const [, what] = /^not a deck: the file (.*)/.exec(error.message) ?? [];
    // It cannot be read, or it is a deck with something wrong. Running it will say which.
    if (what === undefined) return sorted('program');
    if (what === 'is empty') description = 'an empty file';
    else if (what.startsWith('is '))
      description = what.startsWith('is neither') ? 'a binary file' : what.slice('is '.length);
  }
  return isMostlyNumbers(bytes)
    ? sorted('data', 'data that no program is paired with')
    : sorted('other', byName ?? description);
}

/** The same for a deck and the data beside it, whether or not either is compressed. */
export function pairingKeyOf({ name, root }: FoundFile): string {
  const { dir, base } = path.posix.parse(name.replace(/\.gz$/i, ''));
  return path.join(root, dir, stemOf(base));
}

export function dataRankOf({ name }: FoundFile): number {
  return DATA_EXTENSIONS.indexOf(path.extname(name.replace(/\.gz$/i, '')).toLowerCase());
}

/** Sorts again the files whose part shows only beside the others: data cards, and what INCLUDE names. */
export function inCompany(files: readonly SortedFile[]): SortedFile[] {
  const included = new Set(
    files.flatMap(({ units }) => units.flatMap(({ includes }) => includes)).flatMap(includeKeysFor),
  );
  const isWhole = ({ units }: SortedFile): boolean => units.some(({ isMain, hasEnd }) => isMain && hasEnd);
  const stems = new Set(files.filter((file) => file.kind === 'program' && dataRankOf(file) < 0).map(pairingKeyOf));
  return files.map((file) => {
    if (isWhole(file) || file.kind === 'library') return file;
    if (includeKeysOf(file.name).some((key) => included.has(key)))
      return { ...file, kind: 'other', reason: 'a file for INCLUDE', units: [] };
    return dataRankOf(file) >= 0 && stems.has(pairingKeyOf(file))
      ? { ...file, kind: 'data', reason: "a deck's data cards", units: [] }
      : file;
  });
}

/** The files that an INCLUDE may mean. One that is reached through a link may be anywhere, and is not among them. */
export function includeIndexOf(files: readonly FoundFile[], mounts: Mounts): RoutineIndex {
  const index = new Map<string, IndexedRoutine[]>();
  files.forEach(({ file, root, name }, position) => {
    if (NEVER_INCLUDED.includes(kindByName(name))) return;
    const shown = shownPath(file, mounts);
    if (shown === file && realPath(file) !== path.join(realPath(root), path.relative(root, file))) return;
    // Few are ever read, so each counts as unlike the others until it is.
    const entry = { file: { file, shown, isLibrary: true }, unit: 0, argumentCount: 0, digest: position };
    for (const key of includeKeysOf(shown)) addTo(index, key, entry);
  });
  return index;
}

export function routineIndexOf(files: readonly SortedFile[], mounts: Mounts): RoutineIndex {
  const index = new Map<string, IndexedRoutine[]>();
  for (const { file: real, kind, units } of files) {
    const file = { file: real, shown: shownPath(real, mounts), isLibrary: kind === 'library' };
    units.forEach(({ definitions, digest, isIdle }, unit) => {
      for (const { name, argumentCount } of definitions)
        addTo(index, name, { file, unit, argumentCount, digest, isIdle });
    });
  }
  return index;
}
