// The survey: one reading of a whole program, before any of it is resolved, for the things that change what the rest
// of it means. Each is kept with the card that showed it, so that a message can say why a choice was made.
import type { Place } from '../../common/card.js';
import type { Field, Format } from '../../parser/format-syntax.js';
import type { SourceSyntax } from '../../parser/parse-source.js';
import type {
  Expression,
  Header,
  Identifier,
  ListItem,
  Reference,
  Statement,
  TypeSpecifier,
  UnitSyntax,
} from '../../parser/syntax.js';
import { laterFeature } from './dialect.js';
import { overlaidIn } from './overlaid-common.js';
import { dataSetsOf, declaratorsOf, statementsOf } from './walk.js';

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
  /** A CDC file list. In such a deck, what would elsewhere be a likely slip is taken as CDC meant it. */
  readonly cdcFileList?: Sign;
  /** The program expects to survive a division by zero, and asks afterwards if there was one. */
  readonly divideCheck?: Sign;
  /** The program asks EOF after a READ, so a READ may meet the end of its file and go on. */
  readonly endOfFileTest?: Sign;
  /** A name that EQUIVALENCE lays over another in COMMON, as only FORTRAN II could. */
  readonly overlaidInCommon?: Sign;
  /** DATA gives text to a DOUBLE PRECISION variable. */
  readonly textInDouble?: Sign;
  readonly widestText?: TextField;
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

  read(unit: UnitSyntax): void {
    const { signs } = this;
    const { header } = unit;
    const statements = [...statementsOf([unit])];
    const openings = statements.filter((statement) => statement.kind === 'header' || statement.kind === 'entry');
    const dummies = new Set(openings.flatMap((opening) => opening.dummies ?? []).map((dummy) => dummy.name));
    for (const { name } of openings) if (name && header.unit !== 'program') this.defined.add(name.name);
    if (header.overlay) this.overlays.push(header);
    if (header.equatedUnits?.length) signs.cdcFileList ??= { what: 'a CDC file list', place: header.place };
    for (const statement of statements) this.readStatement(statement, dummies);
    signs.endOfFileTest ??= endOfFileTestIn(statements);
    signs.overlaidInCommon ??= signOf(overlaidIn(statements));
    signs.textInDouble ??= signOf(doubleGivenText(statements));
  }

  traits(firstInclude?: Statement): Traits {
    const { signs, overlays, defined, calls } = this;
    return {
      ...signs,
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
    const later = signs.fortran77 ? undefined : laterFeature(statement);
    if (later !== undefined) signs.fortran77 = { what: later, place };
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
      case 'common':
        this.hasNamedCommon ||= statement.groups.some(({ name }) => name !== '');
        return;
      case 'format':
        for (const { width = 0, repeat } of textFieldsIn(statement.format)) {
          if (width > (signs.widestText?.width ?? 0)) signs.widestText = { width, place };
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

/** Where a unit's tests or assignments apply EOF as they would a function. */
function endOfFileTestIn(statements: readonly Statement[]): Sign | undefined {
  const pending: Expression[] = [];
  for (const statement of statements) {
    if ('value' in statement) pending.push(statement.value);
    if ('condition' in statement && statement.condition) pending.push(statement.condition);
  }
  for (const expression of pending) {
    if (expression.kind === 'reference' && expression.list && expression.name === 'EOF') {
      const isArray = statements.flatMap(declaratorsOf).some(({ name, dimensions }) => name === 'EOF' && dimensions);
      return isArray ? undefined : signOf(expression);
    }
    if (expression.kind === 'reference') pending.push(...(expression.list ?? []));
    if (expression.kind === 'binary') pending.push(expression.left, expression.right);
    if (expression.kind === 'unary') pending.push(expression.operand);
    if (expression.kind === 'parentheses') pending.push(expression.inner);
  }
  return undefined;
}

function isDouble({ name, length }: TypeSpecifier): boolean {
  return (
    name === 'DOUBLE' ||
    name === 'DOUBLEPRECISION' ||
    (name === 'REAL' && length?.kind === 'integer' && Number(length.digits) >= 8)
  );
}

/** The type that a unit gives a name, outright or by IMPLICIT. */
function specifierOf(name: string, statements: readonly Statement[]): TypeSpecifier | undefined {
  let implied: TypeSpecifier | undefined;
  for (const statement of statements) {
    if (statement.kind === 'header' && statement.type && statement.name?.name === name) return statement.type;
    if (statement.kind === 'type') {
      const declarator = statement.declarators.find((candidate) => candidate.name === name);
      if (declarator) return { ...statement.type, length: declarator.length ?? statement.type.length };
    }
    if (statement.kind !== 'implicit') continue;
    for (const { type, letters } of statement.rules) {
      // IBM's alphabet ends with $.
      if (letters.some(({ first, last }) => first.name <= name[0] && (name[0] <= last.name || last.name === '$')))
        implied = type;
    }
  }
  return implied;
}

function doubleGivenText(statements: readonly Statement[]): Reference | undefined {
  const variablesIn = (item: ListItem): Reference[] =>
    item.kind === 'group' ? item.items.flatMap(variablesIn) : item.kind === 'reference' ? [item] : [];
  return statements
    .flatMap(dataSetsOf)
    .flatMap(({ items, values }) =>
      values.some(({ value }) => value.kind === 'text') ? items.flatMap(variablesIn) : [],
    )
    .find(({ name }) => {
      const specifier = specifierOf(name, statements);
      return specifier !== undefined && isDouble(specifier);
    });
}
