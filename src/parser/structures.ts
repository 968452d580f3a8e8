// Gathers the statements from STRUCTURE to END STRUCTURE into one.
import type { Place } from '../common/card.js';
import { diagnostic, type Report } from '../common/diagnostic.js';
import type { Declarator, Statement, StructureMember, StructurePart } from './syntax.js';

interface OpenPart {
  readonly closer: StructurePart;
  readonly place: Place;
  readonly members: StructureMember[];
  /** The maps of a UNION. */
  readonly maps: StructureMember[][];
  readonly start?: Statement & { kind: 'structureStart' };
}

function recordsOf(structure: string, declarators: readonly Declarator[], place: Place): StructureMember & Statement {
  return { kind: 'type', type: { name: 'RECORD', structure, place }, declarators, place };
}

function spaced(part: StructurePart): string {
  return part.replace('END', 'END ');
}

export class StructureGatherer {
  /** The names of all the unit's fields. */
  readonly fields = new Set<string>();
  private readonly open: OpenPart[] = [];

  constructor(private readonly report: Report) {}

  /** Gives what takes a statement's place in its unit. */
  take(statement: Statement): Statement[] {
    const { open } = this;
    const { place } = statement;
    const inner = open.at(-1);
    switch (statement.kind) {
      case 'records':
        return statement.groups.flatMap(({ name, members }) => this.take(recordsOf(name, members, place)));
      case 'structureStart':
        open.push({ closer: 'ENDSTRUCTURE', place, members: [], maps: [], start: statement });
        return [];
      case 'structurePart':
        return this.takePart(statement.part, place);
      default:
    }
    if (!inner || statement.kind === 'parameter' || statement.kind === 'invalid') return [statement];
    if (statement.kind === 'type' && inner.closer !== 'ENDUNION') {
      for (const { name } of statement.declarators) this.fields.add(name);
      inner.members.push(statement);
      return [];
    }
    this.report(diagnostic('error', inner.place, `this has no ${spaced(inner.closer)} before line ${place.card.line}`));
    open.length = 0;
    return [statement];
  }

  private takePart(part: StructurePart, place: Place): Statement[] {
    const { open } = this;
    const inner = open.at(-1);
    const isInUnion = inner?.closer === 'ENDUNION';
    if (inner && part === (isInUnion ? 'MAP' : 'UNION')) {
      open.push({ closer: isInUnion ? 'ENDMAP' : 'ENDUNION', place, members: [], maps: [] });
      return [];
    }
    if (inner?.closer !== part) {
      const hint = inner && `what begins on line ${inner.place.card.line} needs its ${spaced(inner.closer)}`;
      this.report(diagnostic('error', place, `this ${spaced(part)} is out of place`, hint));
      return [];
    }
    open.pop();
    const { start, members, maps } = inner;
    if (part === 'ENDMAP') open.at(-1)?.maps.push(members);
    if (part === 'ENDUNION') open.at(-1)?.members.push({ kind: 'union', maps, place });
    if (!start) return [];
    const name = start.name ?? `of line ${start.place.card.line}`;
    const fields = start.declarators.length > 0 ? this.take(recordsOf(name, start.declarators, start.place)) : [];
    return [{ kind: 'structure', name, members, place: start.place }, ...fields];
  }
}
