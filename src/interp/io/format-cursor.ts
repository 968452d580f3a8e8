import { Fault } from '../../common/diagnostic.js';
import { enforce, type Limits } from '../../common/limits.js';
import type { Field, Format, FormatGroup, FormatItem } from '../../parser/format-syntax.js';

/** A descriptor that takes no item. */
export type Control = Exclude<FormatItem, Field | FormatGroup>;

interface Level {
  readonly items: Format;
  index: number;
  turnsLeft: number;
}

const NEXT_RECORD: Control = { kind: 'nextRecord', count: 1 };

/** Steps through a format: its repeats, its groups and its reversion. */
export class FormatCursor {
  private readonly levels: Level[];
  private field?: Field;
  private repeatsLeft = 0;
  private hasMetField = false;

  constructor(
    private readonly format: Format,
    private readonly limits: Limits,
    private readonly obey: (control: Control) => void,
  ) {
    this.levels = [{ items: format, index: 0, turnsLeft: 1 }];
  }

  /** Obeys the descriptors up to the next that takes an item, and gives that. */
  nextField(): Field {
    for (;;) {
      const field = this.advance(false);
      if (field) return field;
      if (!this.hasMetField) throw new Fault('the format has no edit descriptor for this item');
      // The format starts again at its last group, or at its beginning if it has none.
      this.hasMetField = false;
      this.obey(NEXT_RECORD);
      this.levels.push({
        items: this.format,
        index: Math.max(
          0,
          this.format.findLastIndex((item) => item.kind === 'group'),
        ),
        turnsLeft: 1,
      });
    }
  }

  /** Obeys the descriptors that follow the last item. */
  finish(): void {
    this.advance(true);
  }

  private advance(isDone: boolean): Field | undefined {
    if (this.repeatsLeft > 0) {
      this.repeatsLeft--;
      return this.field;
    }
    const { levels } = this;
    for (let steps = 0; levels.length > 0; steps++) {
      if (steps > this.limits.record) enforce(this.limits, 'record', steps);
      const level = levels[levels.length - 1];
      if (level.index === level.items.length) {
        level.index = 0;
        if (--level.turnsLeft === 0) levels.pop();
        continue;
      }
      const item = level.items[level.index++];
      if (item.kind === 'field') {
        this.hasMetField = true;
        this.repeatsLeft = item.repeat - 1;
        return (this.field = item);
      }
      if (item.kind === 'group') levels.push({ items: item.items, index: 0, turnsLeft: item.repeat });
      else if (item.kind !== 'stopIfDone') this.obey(item);
      else if (isDone) break;
    }
    return undefined;
  }
}
