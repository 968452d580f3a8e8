import { EOF } from 'chevrotain';
import type { Place } from '../common/card.js';
import * as T from '../lexer/tokens.js';
import { ExpressionGrammar, NOWHERE } from './expression-grammar.js';
import type { ItemGroup, ListItem, LoopControl } from './syntax.js';

/** What a statement's rule is told of the part that the lexer has already read. */
export interface ListOpening {
  readonly keyword: string;
  readonly place: Place;
}

/** Lists with implied DO, which input, output and DATA share. */
export abstract class ListGrammar extends ExpressionGrammar {
  protected opening: ListOpening = { keyword: '', place: NOWHERE };

  protected readonly loopControl = this.RULE('loopControl', (): LoopControl => {
    const variable = this.SUBRULE(this.variable);
    this.CONSUME(T.Equals);
    const first = this.SUBRULE(this.expression);
    this.CONSUME(T.Comma);
    const last = this.SUBRULE2(this.expression);
    const step = this.OPTION(() => (this.CONSUME2(T.Comma), this.SUBRULE3(this.expression)));
    return { variable, first, last, step };
  });

  protected readonly listItem = this.RULE('listItem', (): ListItem => {
    return this.OR<ListItem>({
      ERR_MSG: 'an item for the list',
      DEF: [
        { GATE: () => this.opensGroup(), IGNORE_AMBIGUITIES: true, ALT: () => this.SUBRULE(this.itemGroup) },
        { ALT: () => this.SUBRULE(this.expression) },
      ],
    });
  });

  protected readonly itemGroup = this.RULE('itemGroup', (): ItemGroup => {
    const open = this.CONSUME(T.Open);
    const items = this.commaList(
      1,
      () => this.SUBRULE(this.listItem),
      () => !this.isAhead(3, T.Equals),
    );
    const loop = this.OPTION(() => (this.CONSUME(T.Comma), this.SUBRULE(this.loopControl)));
    return { kind: 'group', items, loop, place: this.placeOf(open, this.CONSUME(T.Close)) };
  });

  /** Tells (A,B) and (A(I),I=1,N) from the expressions (A+B)*C and (1.0,2.0). */
  private opensGroup(): boolean {
    if (!this.isAhead(1, T.Open)) return false;
    const { inside, after } = this.lookInside();
    if (inside.some((token) => token.tokenType === T.Equals)) return true;
    const standsAlone = [T.Comma, T.Close, EOF].includes(after.tokenType);
    return standsAlone && (this.isAhead(2, T.Name) || this.isAhead(2, T.Open));
  }
}
