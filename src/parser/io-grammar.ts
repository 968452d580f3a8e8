import * as T from '../lexer/tokens.js';
import { DeclarationGrammar } from './declaration-grammar.js';
import type { Expression, FileDefinition, FileVerb, ListItem, Specifier, Statement, Transfer } from './syntax.js';

const PUNCH_UNIT = '7';
/** Names the record of READ(8'K) among the specifiers, until it is taken out. */
const IBM_RECORD = "'";

function specifier(name: string, value: Expression): Specifier {
  return { name, value, place: value.place };
}

/** Input and output. The older forms are all rewritten as READ or WRITE with specifiers. */
export abstract class IoGrammar extends DeclarationGrammar {
  readonly transfer = this.RULE('transfer', (): Statement => {
    const specifiers = this.SUBRULE(this.specifiers, { ARGS: [['UNIT', 'FMT']] });
    const transfer = this.transferOf(specifiers, this.SUBRULE(this.items));
    return this.ACTION(() => ({
      ...transfer,
      specifiers: specifiers.filter(({ name }) => name !== IBM_RECORD),
      record: specifiers.find(({ name }) => name === IBM_RECORD)?.value,
    }));
  });

  readonly buffer = this.RULE('buffer', (): Statement => {
    this.CONSUME(T.Open);
    const unit = this.SUBRULE(this.expression);
    this.CONSUME(T.Comma);
    const mode = this.SUBRULE2(this.expression);
    this.CONSUME(T.Close);
    this.CONSUME2(T.Open);
    const first = this.SUBRULE(this.reference);
    this.CONSUME2(T.Comma);
    const last = this.SUBRULE2(this.reference);
    this.CONSUME2(T.Close);
    const { keyword, place } = this.opening;
    return { kind: 'buffer', direction: keyword === 'BUFFERIN' ? 'read' : 'write', unit, mode, first, last, place };
  });

  readonly find = this.RULE('find', (): Statement => {
    this.CONSUME(T.Open);
    const unit = this.SUBRULE(this.expression);
    this.CONSUME(T.Apostrophe);
    const record = this.SUBRULE2(this.expression);
    this.CONSUME(T.Close);
    return { kind: 'find', unit, record, place: this.opening.place };
  });

  // A file grows as it is written, so its number of records is not kept.
  readonly defineFile = this.RULE('defineFile', (): Statement => {
    const files = this.commaList(1, (): FileDefinition => {
      const unit = this.SUBRULE(this.unitOfFile);
      this.CONSUME(T.Open);
      const [, size, form] = [2, 3, 4].map((index) => {
        const part = this.subrule(index, this.expression);
        this.consume(index, T.Comma);
        return part;
      });
      const variable = this.SUBRULE(this.reference);
      this.CONSUME(T.Close);
      return { unit, size, form, variable };
    });
    return { kind: 'defineFile', files, place: this.opening.place };
  });

  private readonly unitOfFile = this.RULE('unitOfFile', (): Expression =>
    this.OR({
      ERR_MSG: 'a unit',
      DEF: [{ ALT: () => this.integer(this.CONSUME(T.Integer)) }, { ALT: () => this.SUBRULE(this.variable) }],
    }),
  );

  /** READ n, PRINT n, PUNCH n, and DEC's ACCEPT and TYPE. */
  readonly standardUnit = this.RULE('standardUnit', (): Statement => {
    const { keyword, place } = this.opening;
    const unit: Expression =
      keyword === 'PUNCH' ? { kind: 'integer', digits: PUNCH_UNIT, place } : { kind: 'star', place };
    const isFormatFree = !this.RECORDING_PHASE && this.isAhead(1, T.Comma);
    const format: Expression = isFormatFree ? { kind: 'star', place } : this.SUBRULE(this.expressionOrStar);
    const specifiers = [specifier('UNIT', unit), specifier('FMT', format)];
    const isOnTerminal = keyword === 'TYPE' || keyword === 'ACCEPT';
    return { ...this.transferOf(specifiers, this.SUBRULE(this.items)), isFormatFree, isOnTerminal };
  });

  readonly formattedTape = this.RULE('formattedTape', (): Statement => {
    const unit = specifier('UNIT', this.SUBRULE(this.expression));
    this.CONSUME(T.Comma);
    const format = specifier('FMT', this.SUBRULE2(this.expression));
    return this.transferOf([unit, format], this.SUBRULE(this.items));
  });

  readonly binaryTape = this.RULE('binaryTape', (): Statement => {
    const unit = specifier('UNIT', this.SUBRULE(this.expression));
    return this.transferOf([unit], this.SUBRULE(this.items));
  });

  readonly recode = this.RULE('recode', (): Statement => {
    this.CONSUME(T.Open);
    const recordLength = this.SUBRULE(this.expression);
    this.CONSUME(T.Comma);
    const specifiers = this.SUBRULE(this.specifierList, { ARGS: [['FMT', 'UNIT']] });
    this.CONSUME(T.Close);
    return { ...this.transferOf(specifiers, this.SUBRULE(this.items)), recordLength };
  });

  readonly fileOperation = this.RULE('fileOperation', (): Statement => {
    const specifiers = this.OR({
      ERR_MSG: 'a unit',
      DEF: [
        // A parenthesis here opens the specifiers, and never an expression.
        { IGNORE_AMBIGUITIES: true, ALT: () => this.SUBRULE(this.specifiers, { ARGS: [['UNIT']] }) },
        { ALT: () => [specifier('UNIT', this.SUBRULE(this.expression))] },
      ],
    });
    return { kind: 'fileOperation', verb: this.opening.keyword as FileVerb, specifiers, place: this.opening.place };
  });

  private transferOf(specifiers: Specifier[], items: ListItem[]): Transfer {
    const direction = /^(READ|ACCEPT|DECODE)/.test(this.opening.keyword) ? 'read' : 'write';
    return { kind: 'transfer', direction, specifiers, items, place: this.opening.place };
  }

  private readonly items = this.RULE('items', (): ListItem[] => {
    this.OPTION(() => this.CONSUME(T.Comma));
    return this.OPTION2(() => this.commaList(1, () => this.SUBRULE(this.listItem))) ?? [];
  });

  private readonly specifiers = this.RULE('specifiers', (positional: string[]): Specifier[] => {
    this.CONSUME(T.Open);
    const specifiers = this.SUBRULE(this.specifierList, { ARGS: [positional] });
    this.CONSUME(T.Close);
    return specifiers;
  });

  /** `positional` names the specifiers that may be written first without their names. */
  private readonly specifierList = this.RULE('specifierList', (positional: string[] = []): Specifier[] => {
    let position = 0;
    const records: Specifier[] = [];
    const specifiers = this.commaList(1, (): Specifier => {
      const name = this.OPTION({
        GATE: () => this.isAhead(2, T.Equals),
        DEF: () => [this.SUBRULE(this.identifier), this.CONSUME(T.Equals)] as const,
      })?.[0];
      const value = this.SUBRULE(this.expressionOrStar);
      this.OPTION2(
        () => (this.CONSUME(T.Apostrophe), records.push(specifier(IBM_RECORD, this.SUBRULE(this.expression)))),
      );
      const implied = positional[position++] as string | undefined;
      if (name) return { ...name, value };
      // A bare word after the unit, such as DEC's READONLY, is a specifier with no value.
      return specifier(implied ?? (value.kind === 'reference' ? value.name : ''), value);
    });
    return [...specifiers, ...records];
  });
}
