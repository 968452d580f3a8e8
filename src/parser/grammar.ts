import {
  EmbeddedActionsParser,
  EOF,
  LLkLookaheadStrategy,
  type ILookaheadStrategy,
  tokenLabel,
  type IParserErrorMessageProvider,
  type IToken,
  type TokenType,
} from 'chevrotain';
import { PLACEHOLDER, TextError, type Literal, type Squeezed } from '../lexer/squeeze.js';

function found(token: IToken): string {
  if (token.tokenType === EOF) return 'the statement ends';
  return token.image === PLACEHOLDER ? 'found text' : `found "${token.image}"`;
}

function expectedOneOf(paths: TokenType[][], actual: IToken[], description?: string): string {
  const labels = [...new Set(paths.flatMap((path) => path.slice(0, 1).map(tokenLabel)))];
  return `expected ${description ?? labels.join(' or ')}, but ${found(actual[0])}`;
}

const MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => `expected ${tokenLabel(expected)}, but ${found(actual)}`,
  buildNotAllInputParsedMessage: ({ firstRedundant }) =>
    `expected the end of the statement, but ${found(firstRedundant)}`,
  buildNoViableAltMessage: ({ expectedPathsPerAlt, actual, customUserDescription }) =>
    expectedOneOf(expectedPathsPerAlt.flat(), actual, customUserDescription),
  buildEarlyExitMessage: ({ expectedIterationPaths, actual, customUserDescription }) =>
    expectedOneOf(expectedIterationPaths, actual, customUserDescription),
};

/** Works out each decision of a grammar when it is first met. A deck meets few, and all of them take long. */
function lazyLookahead(): ILookaheadStrategy {
  const eager = new LLkLookaheadStrategy({ maxLookahead: 1 });
  return {
    validate: () => [],
    buildLookaheadForAlternation: (options) => {
      let decide: ReturnType<typeof eager.buildLookaheadForAlternation> | undefined;
      return function (this: unknown, alternatives) {
        return (decide ??= eager.buildLookaheadForAlternation(options)).call(this, alternatives);
      };
    },
    buildLookaheadForOptional: (options) => {
      let decide: (() => boolean) | undefined;
      return function (this: unknown) {
        return (decide ??= eager.buildLookaheadForOptional(options)).call(this);
      };
    },
  };
}

/** What the grammars of statements and of formats share: one token of lookahead, and errors in plain words. */
export abstract class Grammar extends EmbeddedActionsParser {
  protected squeezed: Squeezed = { text: '', origins: [], literals: new Map() };

  constructor(vocabulary: TokenType[]) {
    super(vocabulary, {
      // The strategy is handed this for each decision, whatever it was made with.
      maxLookahead: 1,
      // Chevrotain's checks are slow, and refuse the item that `commaList` records twice. The tests make them instead.
      skipValidations: true,
      errorMessageProvider: MESSAGES,
      lookaheadStrategy: lazyLookahead(),
    });
  }

  /** Applies a rule to the whole of `tokens`. Throws a TextError at the first mistake. */
  protected parseAll<Result>(squeezed: Squeezed, tokens: IToken[], rule: () => Result): Result {
    this.squeezed = squeezed;
    this.input = tokens;
    const result = rule();
    if (this.errors.length === 0) return result;
    const { message, token } = this.errors[0];
    throw new TextError(message, this.originOf(token));
  }

  protected originOf(token: IToken): number {
    const { origins } = this.squeezed;
    return origins[token.startOffset] ?? (origins.at(-1) ?? 0) + 1;
  }

  protected literalOf(token: IToken): Literal {
    const offset = token.startOffset + token.image.indexOf(PLACEHOLDER);
    return this.squeezed.literals.get(offset) ?? { text: '', isHollerith: false };
  }

  /** Rejects what the rules let through. It does nothing while Chevrotain is recording them. */
  protected require(isRight: () => boolean, token: IToken, message: string): void {
    if (!this.RECORDING_PHASE && !isRight()) throw new TextError(message, this.originOf(token));
  }

  protected isAhead(distance: number, type: TokenType): boolean {
    return this.LA(distance).tokenType === type;
  }
}
