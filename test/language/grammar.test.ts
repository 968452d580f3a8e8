// The product skips Chevrotain's checks of its grammars and tokens, to start sooner. They are made here.
import { Lexer, LLkLookaheadStrategy, NonTerminal, serializeProduction, Terminal } from 'chevrotain';
import { describe, expect, it } from 'vitest';
import { FORMAT_TOKENS, STATEMENT_TOKENS } from '../../src/lexer/tokens.js';
import { FormatGrammar } from '../../src/parser/format-grammar.js';
import { StatementGrammar } from '../../src/parser/statement-grammar.js';

/** Each OR, OPTION and MANY within a part of a rule. */
function decisionsIn(part) {
  const inner = part.definition.filter((child) => !(child instanceof Terminal || child instanceof NonTerminal));
  return inner.flatMap((child) => [...(child.idx === undefined ? [] : [child]), ...decisionsIn(child)]);
}

describe.each([
  ['statements', new StatementGrammar(), STATEMENT_TOKENS],
  ['formats', new FormatGrammar(), FORMAT_TOKENS],
])('the grammar of %s', (grammarName, grammar, tokenTypes) => {
  const rules = Object.values(grammar.getGAstProductions());

  it('has no token that is malformed or hidden by another', () => {
    expect(() => new Lexer(tokenTypes, { positionTracking: 'onlyOffset' })).not.toThrow();
  });

  it('is unambiguous with one token of lookahead', () => {
    const errors = new LLkLookaheadStrategy({ maxLookahead: 1 }).validate({ rules, tokenTypes, grammarName });
    expect(errors.map(({ message }) => message)).toEqual([]);
  });

  // Chevrotain finds a decision's lookahead by its rule, kind and number.
  it('gives two decisions of a rule the same number only if they are the same', () => {
    for (const rule of rules) {
      const seen = new Map();
      for (const decision of decisionsIn(rule).map(serializeProduction)) {
        const key = `${rule.name} ${decision.type} ${decision.idx}`;
        expect(decision, key).toEqual(seen.get(key) ?? decision);
        seen.set(key, decision);
      }
    }
  });
});
