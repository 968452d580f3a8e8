// What a file of cards offers to a loader, found from its headings alone. An archive has far more routines than any
// program uses, and parsing them all would take longer than running the programs.
import { bytesOf, crc32 } from '../../common/bytes.js';
import type { Card } from '../../common/card.js';
import type { Job } from '../../deck/job.js';
import { cardsByUnit } from '../../deck/last-end.js';
import { beginsSubprogram, cardGroupsOf, endCardOf, isFortran, wordingOf } from '../../deck/layout.js';

/** A name that a unit defines. A COMMON block that BLOCK DATA sets is `/NAME/`. */
export interface Definition {
  readonly name: string;
  readonly argumentCount: number;
}

export interface UnitHeading {
  readonly cards: readonly Card[];
  readonly isMain: boolean;
  readonly hasEnd: boolean;
  readonly definitions: readonly Definition[];
  /** The same for units that differ only in comments, blanks and sequence numbers. */
  readonly digest: number;
  /** Whether it sets nothing, calls nothing and transfers nothing, as a dummy for a missing plotter does. */
  readonly isIdle: boolean;
  /** The files that it includes. */
  readonly includes: readonly string[];
  /** How many statements it has, and how many of them read as FORTRAN. */
  readonly statements: number;
  readonly fortranStatements: number;
  /** Whether any of those is more than an assignment. */
  readonly hasKeywords: boolean;
}

const OPENING = /^(?:.*?(?:SUBROUTINE|FUNCTION)|ENTRY)([A-Z][\w$]*)(?:\*\d+)?(?:[(%](.*?)[)<])?/;

function definitionIn(wording: string): Definition[] {
  const [, name, list] = OPENING.exec(wording) ?? [];
  return name === undefined ? [] : [{ name, argumentCount: list ? list.split(',').length : 0 }];
}

function blockDataDefinitions([heading, ...body]: readonly string[]): Definition[] {
  const blocks = body
    .filter((wording) => wording.startsWith('COMMON'))
    .flatMap((wording) => wording.match(/\/[A-Z][\w$]*\//g) ?? []);
  return [...new Set([...blocks, heading.slice('BLOCKDATA'.length)])]
    .filter((name) => name !== '')
    .map((name) => ({ name, argumentCount: 0 }));
}

/** The cards of a file that INCLUDE names, or none if it cannot be read. */
type IncludeReader = (name: string, includer: string) => readonly Card[];

/** A unit's statements, and those of the files that it includes, where BLOCK DATA often has its COMMON. */
function withIncluded(
  cards: readonly Card[],
  columns: number,
  read: IncludeReader,
  seen = new Set<string>(),
): string[] {
  return cardGroupsOf(cards, columns).flatMap((group) => {
    const wording = wordingOf(group);
    // The wording is in capitals, and a file's name may not be.
    const name = wording.startsWith('INCLUDE') ? /['"](.+?)['"]/.exec(group.fields[0].text)?.[1] : undefined;
    if (name === undefined || seen.has(name)) return [wording];
    return withIncluded(read(name, cards[0].file), columns, read, seen.add(name));
  });
}

/** The units of some jobs, in order. */
export function headingsOf(jobs: readonly Job[], columns: number, readIncluded: IncludeReader): UnitHeading[] {
  // Jobs from one file may share cards.
  const source = [...new Set(jobs.flatMap((job) => job.source))];
  return cardsByUnit(source, columns).flatMap((cards) => {
    const groups = cardGroupsOf(cards, columns);
    const wordings = groups.map(wordingOf);
    // An END to spare is no unit.
    if (wordings.every((wording) => wording === 'END')) return [];
    const isMain = !beginsSubprogram(groups[0]);
    const entries = wordings.filter((wording) => /^ENTRY[^=]*$/.test(wording));
    const definitions = isMain
      ? []
      : wordings[0].startsWith('BLOCKDATA')
        ? blockDataDefinitions(withIncluded(cards, columns, readIncluded))
        : [wordings[0], ...entries].flatMap(definitionIn);
    return {
      cards,
      isMain,
      hasEnd: endCardOf(groups[groups.length - 1]) !== undefined,
      definitions,
      digest: crc32(bytesOf(wordings.join('\n'))),
      isIdle: !wordings.some((wording) => /=|^DATA|^(IF\(.*\))?(CALL|READ|WRITE|PRINT|STOP)/.test(wording)),
      includes: wordings.flatMap((wording) => /^INCLUDE['"](.+)['"]$/.exec(wording)?.[1] ?? []),
      statements: groups.length,
      hasKeywords: groups.some((group, index) => isFortran(group) && !/^[\w$(),]+=/.test(wordings[index])),
      fortranStatements: groups.filter((group, index) => isFortran(group) && !wordings[index].endsWith(';')).length,
    };
  });
}
