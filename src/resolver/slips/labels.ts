// A slip in a label that is referred to leaves the statement that was meant with no reference at all.
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import { slipCost } from '../../common/suggest.js';
import type { Statement, UnitSyntax } from '../../parser/syntax.js';
import type { ControlGraph } from './flow.js';

const OF_NO_EFFECT: readonly Statement['kind'][] = ['continue', 'return', 'stop', 'end', 'goTo'];

/** Many authors labelled statements for no reason, so it takes a unit in which this label alone is idle. */
export function labelSlips({ body }: UnitSyntax, flow: ControlGraph): Diagnostic[] {
  const { references } = flow;
  const idle = body.filter(({ label }) => label !== undefined && !references.has(label));
  if (idle.length !== 1) return [];
  const { label, statement } = idle[0];
  const isFormat = statement.kind === 'format';
  if (!isFormat && (OF_NO_EFFECT.includes(statement.kind) || flow.reachedFrom(flow.entries)[body.indexOf(idle[0])]))
    return [];
  const rival = body.find(
    (other) =>
      (references.get(other.label ?? 0) ?? 0) > 1 &&
      (other.statement.kind === 'format') === isFormat &&
      slipCost(String(other.label), String(label)) < Infinity,
  );
  if (rival === undefined) return [];
  const message = isFormat ? `nothing uses the FORMAT ${label}` : `nothing leads to statement ${label}`;
  return [diagnostic('warning', statement.place, message, `is one of the uses of ${rival.label} a slip for ${label}?`)];
}
