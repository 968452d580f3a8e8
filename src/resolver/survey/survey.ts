// The survey: one reading of a whole program, before any of it is resolved, for the things that change what the rest
// of it means. Each is kept with the card that showed it, so that a message can say why a choice was made.
import type { Place } from '../../common/card.js';
import type { Field, Format } from '../../parser/format-syntax.js';
import type { SourceSyntax } from '../../parser/parse-source.js';
import type { Header, Identifier, Reference, Statement, UnitSyntax } from '../../parser/syntax.js';
import { isAlsoVendors, laterFeature } from './dialect.js';
import { findMachineSigns, type MachineSign } from './machine-signs.js';
import { overlaidIn } from './overlaid-common.js';
import { findSharing, type Sharing } from './sharing.js';
import { findTextInWords } from './text-in-words.js';
import { literalIn, routinesIn, UnitSketch } from './unit-sketch.js';

/** Something that was seen, and where. */
export interface Sign {
  readonly what: string;
  readonly place: Place;
}

/** An A descriptor of a FORMAT. */
export interface TextField {
  readonly width: number;
  readonly place: Place;
}

/** What a program shows of itself. Each sign is the first of its kind. */
export interface Traits {
  /** Something that only FORTRAN 77 has. */
  readonly fortran77?: Sign;
  /** Something of FORTRAN 77's that neither CDC's nor DEC's FORTRAN IV had. */
  readonly beyondVendors?: Sign;
  /** A CDC file list. In such a deck, what would elsewhere be a likely slip is taken as CDC meant it. */
  readonly cdcFileList?: Sign;
  /** The program expects to survive a division by zero, and asks afterwards if there was one. */
  readonly divideCheck?: Sign;
  /** The program asks EOF after a READ, so a READ may meet the end of its file and go on. */
  readonly endOfFileTest?: Sign;
  /** A name that EQUIVALENCE lays over another in COMMON, as only FORTRAN II could. */
  readonly overlaidInCommon?: Sign;
  /** CDC's BUFFER IN or BUFFER OUT, which give UNIT and LENGTH their meanings. */
  readonly buffers?: Sign;
  /** Whether any READ names the card reader outright. */
  readonly namesReader: boolean;
  readonly sharing: Sharing;
  readonly machineSigns: readonly MachineSign[];
  /** A title in 20A4 or 12A6 fills each word, and so gives away the word's length. */
  readonly widestRepeatedText?: TextField;
  /** The PROGRAM of each CDC overlay. */
  readonly overlays: readonly Header[];
  /** The subroutines and functions that the program defines, ENTRYs included. */
  readonly defined: ReadonlySet<string>;
  /** Every CALL, but for those of dummy arguments. */
  readonly calls: readonly Reference[];
  /** The subroutines that are called, and never with an argument. */
  readonly calledBare: ReadonlySet<string>;
}

class Surveyor {
  private readonly signs: { -readonly [Key in keyof Traits]?: Traits[Key] } = {};
  private readonly overlays: Header[] = [];
  private readonly defined = new Set<string>();
  private readonly calls: Reference[] = [];
  private readonly hasArguments = new Map<string, boolean>();
  private hasNamedCommon = false;
  private readonly sketches: UnitSketch[] = [];
  private namesReader = false;

  read(unit: UnitSyntax): void {
    const { signs } = this;
    const { header } = unit;
    const sketch = new UnitSketch(unit, this.sketches.length);
    const { statements } = sketch;
    this.sketches.push(sketch);
    const openings = statements.filter((statement) => statement.kind === 'header' || statement.kind === 'entry');
    const dummies = new Set(openings.flatMap((opening) => opening.dummies ?? []).map((dummy) => dummy.name));
    for (const { name } of openings) if (name && header.unit !== 'program') this.defined.add(name.name);
    if (header.overlay) this.overlays.push(header);
    if (header.equatedUnits?.length) signs.cdcFileList ??= { what: 'a CDC file list', place: header.place };
    for (const statement of statements) this.readStatement(statement, dummies);
    signs.endOfFileTest ??= endOfFileTestIn(sketch);
    signs.overlaidInCommon ??= signOf(overlaidIn(statements));
  }

  traits(firstInclude?: Statement): Traits {
    const { signs, overlays, defined, calls, sketches, namesReader } = this;
    const routines = routinesIn(sketches);
    const [sharing, text] = [findSharing(sketches, routines), findTextInWords(sketches, routines)];
    return {
      ...signs,
      namesReader,
      sharing: { ...sharing, doubles: sharing.doubles ?? text.inDouble },
      machineSigns: findMachineSigns(sketches, routines, sharing, text),
      fortran77: signs.fortran77 ?? (firstInclude && { what: 'INCLUDE', place: firstInclude.place }),
      endOfFileTest: defined.has('EOF') ? undefined : signs.endOfFileTest,
      // FORTRAN II had only the one block.
      overlaidInCommon: this.hasNamedCommon ? undefined : signs.overlaidInCommon,
      overlays,
      defined,
      calls,
      calledBare: new Set([...this.hasArguments].flatMap(([name, has]) => (has ? [] : name))),
    };
  }

  private readStatement(statement: Statement, dummies: ReadonlySet<string>): void {
    const { signs } = this;
    const { place } = statement;
    const later = signs.beyondVendors ? undefined : laterFeature(statement);
    if (later !== undefined) signs.fortran77 ??= { what: later, place };
    if (later !== undefined && !isAlsoVendors(later)) signs.beyondVendors = { what: later, place };
    switch (statement.kind) {
      case 'call': {
        const { name, list = [] } = statement.routine;
        if (!dummies.has(name)) this.calls.push(statement.routine);
        this.hasArguments.set(name, list.length > 0 || (this.hasArguments.get(name) ?? false));
        if (name === 'DVCHK') signs.divideCheck ??= { what: name, place };
        return;
      }
      case 'ifIndicator':
        if (statement.indicator === 'divideCheck') signs.divideCheck ??= { what: 'IF DIVIDE CHECK', place };
        return;
      case 'buffer':
        signs.buffers ??= { what: 'BUFFER', place };
        return;
      case 'transfer': {
        const file = statement.specifiers.find(({ name }) => name === 'UNIT')?.value;
        this.namesReader ||= statement.direction === 'read' && (file?.kind === 'star' || literalIn(file) === 5);
        return;
      }
      case 'common':
        this.hasNamedCommon ||= statement.groups.some(({ name }) => name !== '');
        return;
      case 'format':
        for (const { width = 0, repeat } of textFieldsIn(statement.format)) {
          if (repeat > 1 && width > (signs.widestRepeatedText?.width ?? 0)) signs.widestRepeatedText = { width, place };
        }
        return;
      default:
    }
  }
}

export function survey({ units, firstInclude }: SourceSyntax): Traits {
  const surveyor = new Surveyor();
  for (const unit of units) surveyor.read(unit);
  return surveyor.traits(firstInclude);
}

function signOf(identifier?: Identifier): Sign | undefined {
  return identifier && { what: identifier.name, place: identifier.place };
}

function textFieldsIn(format: Format): Field[] {
  return format.flatMap((item) =>
    item.kind === 'group' ? textFieldsIn(item.items) : item.kind === 'field' && item.code === 'A' ? [item] : [],
  );
}

/** Where a unit applies EOF as it would a function. */
function endOfFileTestIn({ calls }: UnitSketch): Sign | undefined {
  const call = calls.find(({ name, list, isFunction }) => isFunction && name === 'EOF' && list.length > 0);
  return call && { what: 'EOF', place: call.list[0].place };
}
