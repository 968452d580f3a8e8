import * as T from '../lexer/tokens.js';
import { ListGrammar } from './list-grammar.js';
import type {
  DataSet,
  DataValue,
  Declarator,
  Dimension,
  EquatedUnit,
  Expression,
  Header,
  Identifier,
  ImplicitRule,
  ListItem,
  NamedGroup,
  Reference,
  Specifier,
  Statement,
  StructurePart,
  TypeSpecifier,
} from './syntax.js';

/** TAPE2=INPUT in a CDC file list makes unit 2 the card reader. */
function equatedUnitsIn(fileList: string): EquatedUnit[] {
  return [...fileList.matchAll(/[(,]TAPE(\d+)=(INPUT|OUTPUT)(?=[,)])/g)].map(([, unit, file]) => ({
    unit: Number(unit),
    file: file as EquatedUnit['file'],
  }));
}

/** DEC's A(0/9). It is told from a division by its quotient, which no array could have for a size. */
function slashedBounds(size: Expression): Dimension | undefined {
  const isNegative = size.kind === 'unary' && size.operator === '-';
  const quotient = isNegative ? size.operand : size;
  if (quotient.kind !== 'binary' || quotient.operator !== '/' || quotient.left.kind !== 'integer') return undefined;
  const { left, right: upper } = quotient;
  const isBounds = isNegative || Number(left.digits) < (upper.kind === 'integer' ? Number(upper.digits) : 2);
  return isBounds ? { lower: isNegative ? { ...size, operand: left } : left, upper, isSlashed: true } : undefined;
}

/** The statements that open a program unit or describe its names. */
export abstract class DeclarationGrammar extends ListGrammar {
  readonly program = this.RULE('program', (): Statement => {
    const name = this.OPTION(() => this.SUBRULE(this.identifier));
    this.OPTION2(() => {
      this.CONSUME(T.Open);
      const parts = [T.Name, T.Comma, T.Equals, T.Integer, T.Octal, T.Slash];
      this.MANY(() => this.OR(parts.map((part) => ({ ALT: () => this.CONSUME(part) }))));
      this.CONSUME(T.Close);
    });
    const equatedUnits = equatedUnitsIn(this.squeezed.text);
    const hasFileList = /[(,](?:INPUT|OUTPUT|TAPE\d+)[,=)]/.test(this.squeezed.text);
    return { kind: 'header', unit: 'program', name, dummies: [], hasFileList, equatedUnits, place: this.opening.place };
  });

  readonly overlay = this.RULE('overlay', (): Statement => {
    this.CONSUME(T.Open);
    this.OPTION(() => (this.CONSUME(T.Name), this.CONSUME(T.Comma)));
    const [primary, , secondary] = [this.CONSUME(T.Integer), this.CONSUME2(T.Comma), this.CONSUME2(T.Integer)];
    const levels = [parseInt(primary.image, 8), parseInt(secondary.image, 8)] as const;
    // What may follow the levels told the loader where to put the overlay.
    this.MANY(() => (this.CONSUME3(T.Comma), this.CONSUME3(T.Name)));
    this.CONSUME(T.Close);
    return { kind: 'overlay', levels, place: this.opening.place };
  });

  // CDC's LEVEL only chose which memory held a variable.
  readonly level = this.RULE('level', (): Statement => {
    this.CONSUME(T.Integer);
    this.CONSUME(T.Comma);
    this.MANY(() => this.OR([T.Name, T.Comma, T.Slash].map((part) => ({ ALT: () => this.CONSUME(part) }))));
    return { kind: 'advice', place: this.opening.place };
  });

  readonly blockData = this.RULE('blockData', (): Statement => {
    const name = this.OPTION(() => this.SUBRULE(this.identifier));
    return { kind: 'header', unit: 'blockData', name, dummies: [], place: this.opening.place };
  });

  readonly header = this.RULE('header', (): Header => {
    const name = this.SUBRULE(this.identifier);
    const dummies = this.OPTION(() => this.SUBRULE(this.dummies));
    const returns = this.OPTION2(() => (this.SUBRULE(this.returnsKeyword), this.SUBRULE2(this.dummies)));
    return { ...this.headerOf(name, dummies), returns };
  });

  /** What opens CDC's list of alternate returns, in a SUBROUTINE or a CALL. */
  protected readonly returnsKeyword = this.RULE('returnsKeyword', (): void => {
    const comma = this.CONSUME(T.Comma);
    this.require(() => this.LA(1).image === 'RETURNS', comma, 'expected the end of the statement, but found ","');
    this.CONSUME(T.Name);
  });

  readonly typedHeader = this.RULE('typedHeader', (): Header => {
    const type = this.SUBRULE(this.typeSpecifier);
    const name = this.SUBRULE(this.identifier);
    const length = this.OPTION(() => this.SUBRULE(this.length)) ?? type.length;
    return {
      ...this.headerOf(
        name,
        this.OPTION2(() => this.SUBRULE(this.dummies)),
      ),
      type: { ...type, length },
    };
  });

  readonly entry = this.RULE('entry', (): Statement => {
    const name = this.SUBRULE(this.identifier);
    return { kind: 'entry', name, dummies: this.OPTION(() => this.SUBRULE(this.dummies)), place: this.opening.place };
  });

  private headerOf(name: Identifier, dummies: Identifier[] = []): Header {
    const { keyword, place } = this.opening;
    const unit = keyword.endsWith('FUNCTION') ? 'function' : 'subroutine';
    return { kind: 'header', unit, name, dummies, isRecursive: keyword.startsWith('RECURSIVE'), place };
  }

  private readonly dummies = this.RULE('dummies', (): Identifier[] => {
    this.CONSUME(T.Open);
    const dummies = this.OPTION(() => this.commaList(1, () => this.SUBRULE(this.dummy)));
    this.CONSUME(T.Close);
    return dummies ?? [];
  });

  private readonly dummy = this.RULE('dummy', (): Identifier => {
    const returns = [T.Star, T.Dollar, T.Ampersand].map((mark) => ({
      ALT: () => ({ name: '*', place: this.placeOf(this.CONSUME(mark)) }),
    }));
    // IBM wrote /X/ to ask for an argument by address, which every argument is here.
    const byAddress = (): Identifier => {
      this.CONSUME(T.Slash);
      const name = this.SUBRULE2(this.identifier);
      this.CONSUME2(T.Slash);
      return name;
    };
    return this.OR({
      ERR_MSG: 'a name',
      DEF: [{ ALT: () => this.SUBRULE(this.identifier) }, { ALT: byAddress }, ...returns],
    });
  });

  readonly typeStatement = this.RULE('typeStatement', (): Statement => {
    const type = this.SUBRULE(this.typeSpecifier);
    this.OPTION(() => this.CONSUME(T.Comma));
    const declarators = this.commaList(1, (): Declarator => {
      const declarator = this.SUBRULE(this.declarator);
      return { ...declarator, values: this.OPTION2(() => this.SUBRULE(this.dataValues)) };
    });
    return { kind: 'type', type, declarators, place: this.opening.place };
  });

  private readonly typeSpecifier = this.RULE('typeSpecifier', (): TypeSpecifier => {
    const name = this.SUBRULE(this.identifier);
    return { ...name, length: this.OPTION(() => this.SUBRULE(this.length)) };
  });

  private readonly length = this.RULE('length', (): Expression => {
    this.CONSUME(T.Star);
    const inParentheses = (): Expression => {
      this.CONSUME(T.Open);
      const length = this.SUBRULE(this.expressionOrStar);
      this.CONSUME(T.Close);
      return length;
    };
    return this.OR({
      ERR_MSG: 'a length',
      DEF: [{ ALT: () => this.integer(this.CONSUME(T.Integer)) }, { ALT: inParentheses }],
    });
  });

  // IBM put the length before the dimensions, and FORTRAN 77 after.
  private readonly declarator = this.RULE('declarator', (): Declarator => {
    // The mark is that of %FILL, which is a field with no name.
    const mark = this.OPTION4(() => this.CONSUME(T.Member));
    const name = this.SUBRULE(this.identifier);
    if (mark) this.require(() => name.name === 'FILL', mark, 'expected a name');
    const length = this.OPTION(() => this.SUBRULE(this.length));
    const dimensions = this.OPTION2(() => {
      this.CONSUME(T.Open);
      const list = this.commaList(1, () => this.SUBRULE(this.bounds));
      this.CONSUME(T.Close);
      return list;
    });
    return {
      ...name,
      name: mark ? '' : name.name,
      dimensions,
      length: this.OPTION3(() => this.SUBRULE2(this.length)) ?? length,
    };
  });

  private readonly bounds = this.RULE('bounds', (): Dimension => {
    const first = this.SUBRULE(this.expressionOrStar);
    const upper = this.OPTION(() => (this.CONSUME(T.Colon), this.SUBRULE2(this.expressionOrStar)));
    return upper ? { lower: first, upper } : (slashedBounds(first) ?? { upper: first });
  });

  readonly dimension = this.RULE('dimension', (): Statement => {
    const declarators = this.commaList(1, () => this.SUBRULE(this.declarator));
    return { kind: this.opening.keyword === 'PUBLIC' ? 'public' : 'dimension', declarators, place: this.opening.place };
  });

  readonly common = this.RULE('common', (): Statement => {
    const groups: NamedGroup[] = [];
    const { place } = this.opening;
    this.OPTION(() => groups.push({ name: '', place, members: this.SUBRULE(this.members) }));
    this.MANY(() => groups.push(this.SUBRULE(this.namedGroup)));
    return { kind: 'common', groups, place };
  });

  readonly namelist = this.RULE('namelist', (): Statement => {
    const groups: NamedGroup[] = [];
    this.AT_LEAST_ONE(() => groups.push(this.SUBRULE(this.namedGroup)));
    return { kind: 'namelist', groups, place: this.opening.place };
  });

  readonly record = this.RULE('record', (): Statement => {
    const groups: NamedGroup[] = [];
    this.AT_LEAST_ONE(() => groups.push(this.SUBRULE(this.namedGroup)));
    return { kind: 'records', groups, place: this.opening.place };
  });

  readonly structure = this.RULE('structure', (): Statement => {
    const name = this.OPTION(() => [this.CONSUME(T.Slash), this.CONSUME(T.Name), this.CONSUME2(T.Slash)][1].image);
    const declarators = this.OPTION2(() => this.commaList(1, () => this.SUBRULE(this.declarator))) ?? [];
    return { kind: 'structureStart', name, declarators, place: this.opening.place };
  });

  readonly structurePart = this.RULE('structurePart', (): Statement => {
    return { kind: 'structurePart', part: this.opening.keyword as StructurePart, place: this.opening.place };
  });

  private readonly namedGroup = this.RULE('namedGroup', (): NamedGroup => {
    const open = this.CONSUME(T.Slash);
    // CDC allowed a block to be named by a number.
    const name = this.OPTION(() =>
      this.OR([{ ALT: () => this.CONSUME(T.Name) }, { ALT: () => this.CONSUME(T.Integer) }]),
    );
    const place = this.placeOf(open, this.CONSUME2(T.Slash));
    return { name: name?.image ?? '', place, members: this.SUBRULE(this.members) };
  });

  private readonly members = this.RULE('members', (): Declarator[] => {
    const members = this.commaList(
      1,
      () => this.SUBRULE(this.declarator),
      () => !this.isAhead(2, T.Slash),
    );
    this.OPTION(() => this.CONSUME(T.Comma));
    return members;
  });

  readonly equivalence = this.RULE('equivalence', (): Statement => {
    const sets = this.commaList(1, () => this.SUBRULE(this.equivalenceSet));
    return { kind: 'equivalence', sets, place: this.opening.place };
  });

  private readonly equivalenceSet = this.RULE('equivalenceSet', (): Reference[] => {
    this.CONSUME(T.Open);
    const set = this.commaList(1, () => this.SUBRULE(this.reference));
    this.CONSUME(T.Close);
    return set;
  });

  readonly nameList = this.RULE('nameList', (): Statement => {
    // IBM marked a name with &, and DEC with *, to mean the deck's own routine, which wins here anyway.
    const names = this.commaList(1, () => {
      this.OPTION(() => this.OR([T.Ampersand, T.Star].map((mark) => ({ ALT: () => this.CONSUME(mark) }))));
      return this.SUBRULE(this.identifier);
    });
    return { kind: this.opening.keyword === 'INTRINSIC' ? 'intrinsic' : 'external', names, place: this.opening.place };
  });

  readonly save = this.RULE('save', (): Statement => {
    const names: Identifier[] = [];
    const block = (): void => void [this.CONSUME(T.Slash), this.CONSUME(T.Name), this.CONSUME2(T.Slash)];
    this.MANY_SEP({
      SEP: T.Comma,
      DEF: () => this.OR([{ ALT: () => void names.push(this.SUBRULE(this.identifier)) }, { ALT: block }]),
    });
    return {
      kind: 'save',
      names,
      isBare: this.squeezed.text.endsWith('SAVE') && names.length === 0,
      place: this.opening.place,
    };
  });

  readonly implicit = this.RULE('implicit', (): Statement => {
    const rules = this.commaList(1, () => this.SUBRULE(this.implicitRule));
    return { kind: 'implicit', rules, place: this.opening.place };
  });

  private readonly implicitRule = this.RULE('implicitRule', (): ImplicitRule => {
    const type = this.SUBRULE(this.typeSpecifier);
    this.CONSUME(T.Open);
    const letter = (): Identifier =>
      this.OR([
        { ALT: () => this.SUBRULE(this.identifier) },
        { ALT: () => ({ name: '$', place: this.placeOf(this.CONSUME(T.Dollar)) }) },
      ]);
    const letters = this.commaList(1, () => {
      const first = letter();
      return { first, last: this.OPTION(() => (this.CONSUME(T.Sign), letter())) ?? first };
    });
    this.CONSUME(T.Close);
    return { type, letters };
  });

  readonly parameter = this.RULE('parameter', (): Statement => {
    const hasParentheses = this.OPTION(() => this.CONSUME(T.Open)) !== undefined;
    const definitions = this.commaList(1, (): Specifier => {
      const name = this.SUBRULE(this.identifier);
      this.CONSUME(T.Equals);
      return { ...name, value: this.SUBRULE(this.expression) };
    });
    if (hasParentheses) this.CONSUME(T.Close);
    return { kind: 'parameter', definitions, hasParentheses, place: this.opening.place };
  });

  readonly data = this.RULE('data', (): Statement => {
    const sets: DataSet[] = [];
    const inParentheses = (): DataSet => {
      this.CONSUME(T.Open);
      const items = this.SUBRULE(this.dataItems);
      this.CONSUME(T.Equals);
      const values = this.SUBRULE(this.valueList);
      this.CONSUME(T.Close);
      return { items, values, runsOn: true };
    };
    const withSlashes = (): DataSet => ({
      items: this.SUBRULE2(this.dataItems),
      values: this.SUBRULE(this.dataValues),
    });
    this.AT_LEAST_ONE(() => {
      sets.push(
        this.OR([
          { GATE: () => this.opensCdcData(), IGNORE_AMBIGUITIES: true, ALT: inParentheses },
          { ALT: withSlashes },
        ]),
      );
      this.OPTION(() => this.CONSUME(T.Comma));
    });
    return { kind: 'data', sets, place: this.opening.place };
  });

  /** Tells CDC's DATA (A=1.,2.) from the implied DO of DATA (A(I),I=1,2)/1.,2./. */
  private opensCdcData(): boolean {
    if (!this.isAhead(1, T.Open)) return false;
    const marks = this.lookInside().inside.filter(({ tokenType }) => tokenType === T.Comma || tokenType === T.Equals);
    return (
      marks.at(0)?.tokenType === T.Equals ||
      (!this.squeezed.text.includes('/') && marks.some(({ tokenType }) => tokenType === T.Equals))
    );
  }

  private readonly dataItems = this.RULE('dataItems', (): ListItem[] =>
    this.commaList(1, () =>
      this.OR<ListItem>([{ ALT: () => this.SUBRULE(this.reference) }, { ALT: () => this.SUBRULE(this.itemGroup) }]),
    ),
  );

  private readonly dataValues = this.RULE('dataValues', (): DataValue[] => {
    this.CONSUME(T.Slash);
    const values = this.SUBRULE(this.valueList);
    this.CONSUME2(T.Slash);
    return values;
  });

  private readonly valueList = this.RULE('valueList', (): DataValue[] => {
    return this.commaList(1, (): DataValue => {
      const first = this.SUBRULE(this.signedConstant);
      const value = this.OPTION(() =>
        this.OR([
          { ALT: () => (this.CONSUME(T.Star), this.SUBRULE2(this.signedConstant)) },
          { ALT: () => this.SUBRULE(this.bracketedConstant) },
        ]),
      );
      return value ? { repeat: first, value } : { value: first };
    });
  });

  // CDC wrote 9(0.) for 9*0.
  private readonly bracketedConstant = this.RULE('bracketedConstant', (): Expression => {
    this.CONSUME(T.Open);
    const value = this.SUBRULE(this.signedConstant);
    this.CONSUME(T.Close);
    return value;
  });

  private readonly signedConstant = this.RULE('signedConstant', (): Expression => {
    const sign = this.OPTION(() => this.CONSUME(T.Sign));
    const value = this.SUBRULE(this.primary);
    return sign ? this.unary(sign, value) : value;
  });
}
