import { diagnostic, type Report } from '../common/diagnostic.js';
import { enforce, type Limits } from '../common/limits.js';
import { nearestName } from '../common/suggest.js';
import { classify, STATEMENT_WORDS, type Classification } from '../lexer/classify.js';
import type { SourceStatement } from '../lexer/source-statement.js';
import { deepestNesting, squeezeFormat, squeezeStatement, TextError, type Squeezed } from '../lexer/squeeze.js';
import { statementTokens } from '../lexer/tokens.js';
import { likelySlip } from '../lexer/transcription.js';
import { formatGrammar } from './parse-format.js';
import { StatementGrammar } from './statement-grammar.js';
import type { Statement } from './syntax.js';

const grammar = new StatementGrammar();

const FORMAT_KEYWORD = /^\s*F\s*O\s*R\s*M\s*A\s*T\s*(?=\()/i;

/** Reads one statement. A mistake is reported, and leaves an invalid statement so that the rest can be checked. */
export class StatementReader {
  private squeezed?: Squeezed;

  constructor(
    private readonly source: SourceStatement,
    private readonly limits: Limits,
  ) {}

  read(startsUnit: boolean, report: Report): Statement {
    try {
      return this.format() ?? this.statement(startsUnit);
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      const { source, squeezed } = this;
      const place = source.placeOf(error.offset);
      const offset = squeezed?.origins.findLastIndex((origin) => origin <= error.offset) ?? 0;
      const hint = error.hint ?? (squeezed && likelySlip(source, squeezed, offset, place));
      // A card that starts too early has had its error.
      if (!source.cards[0].isMisaligned) report(diagnostic('error', place, error.message, hint));
      return { kind: 'invalid', text: source.text.replaceAll(' ', '').toUpperCase(), place };
    }
  }

  private accept(squeezed: Squeezed): Squeezed {
    enforce(this.limits, 'nesting', deepestNesting(squeezed.text), this.source.placeOf(squeezed.origins[0] ?? 0));
    return (this.squeezed = squeezed);
  }

  private format(): Statement | undefined {
    const { source } = this;
    const keyword = FORMAT_KEYWORD.exec(source.text);
    if (!keyword) return undefined;
    const squeezed = squeezeFormat(source.text, source.cardWidth, keyword[0].length);
    const rest = source.text.slice(squeezed.end).trimStart();
    // FORMAT is as good a name for an array as any other.
    if (/^(\(.*\)\s*)?=/.test(rest)) return undefined;
    this.accept(squeezed);
    const format = formatGrammar.parse(squeezed);
    if (rest !== '' && !rest.startsWith('!')) {
      throw new TextError('the format has already ended', source.text.length - rest.length);
    }
    return { kind: 'format', format, place: source.placeOf(keyword[0].search(/\S/), squeezed.end - 1) };
  }

  private statement(startsUnit: boolean): Statement {
    const { source } = this;
    const squeezed = this.accept(squeezeStatement(source.text, source.cardWidth));
    if (squeezed.text === '') return { kind: 'continue', place: source.placeOf(0) };
    if (!source.cards[0].isFunctionList) return this.classified(squeezed, 0, startsUnit);
    return this.parsed(squeezed, 0, { rule: 'nameList', keyword: 'EXTERNAL', spans: [[0, squeezed.text.length]] });
  }

  private classified(squeezed: Squeezed, start: number, startsUnit: boolean): Statement {
    const classification = classify(squeezed.text.slice(start), startsUnit);
    if (classification === undefined) throw this.unrecognised(squeezed, start);
    const statement = this.parsed(squeezed, start, classification);
    if (statement.kind !== 'logicalIf' || classification.consequence === undefined) return statement;
    if (start > 0) throw new TextError('a logical IF cannot govern another', squeezed.origins[start]);
    return { ...statement, consequence: this.classified(squeezed, classification.consequence, false) };
  }

  private parsed(squeezed: Squeezed, start: number, { rule, keyword, spans }: Classification): Statement {
    const tokens = spans.flatMap(([from, to]) => statementTokens(squeezed, start + from, start + to));
    const place = this.source.placeOf(squeezed.origins[start], squeezed.origins.at(-1));
    return grammar.parse(rule, this.source, squeezed, tokens, { keyword, place });
  }

  private unrecognised(squeezed: Squeezed, start: number): TextError {
    const offset = squeezed.origins[start];
    const text = squeezed.text.slice(start);
    if (text.split('(').length > text.split(')').length)
      return new TextError('a parenthesis here is never closed', offset);
    const [word] = /^[A-Z0-9]*/.exec(this.source.text.slice(offset).toUpperCase()) ?? [''];
    const meant = nearestName(word, STATEMENT_WORDS) ?? (text.startsWith('G0') ? 'GO TO' : undefined);
    return new TextError('this is not a FORTRAN statement', offset, meant && `did you mean ${meant}?`);
  }
}
