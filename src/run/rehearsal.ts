// A call whose arguments are all constants can be tried without running the program, which is what `check` wants.
import { diagnostic, type Diagnostic } from '../common/diagnostic.js';
import type { Limits } from '../common/limits.js';
import { constantText, type NativeValue } from '../common/native.js';
import type { GraphicsLibrary } from '../ghost/library.js';
import { numberIn, textIn } from '../resolver/build.js';
import { nodesIn, type Code, type Program } from '../resolver/code.js';
import { MemoryHost } from './memory-host.js';

function constantIn(code: Code): NativeValue | undefined {
  const text = code.kind === 'service' && code.name === 'constantText' ? textIn(code.operands[0]) : undefined;
  return text === undefined ? numberIn(code) : constantText(text);
}

/** Warnings about the calls of a graphics library that are wrong whatever the program has done before them. */
export function rehearse({ units, sites }: Program, library: GraphicsLibrary, limits: Limits): Diagnostic[] {
  const host = new MemoryHost({ files: new Map(), units: {} });
  const nodes = units.flatMap((unit) => nodesIn(unit.instructions));
  return nodes.flatMap((node) => {
    if (node.kind !== 'service' || node.name !== 'native') return [];
    const [, routine, ...given] = node.operands;
    const name = textIn(routine) ?? '';
    const values = given.flatMap((operand) => constantIn(operand) ?? []);
    if (values.length < given.length || !library.signatures.has(name)) return [];
    const { place, argumentPlaces = [] } = sites[node.site];
    const caller = { place: () => place, report: () => undefined, readCard: () => '' };
    const objection = library.objectionTo?.(
      { caller, host, limits, options: {}, onFrame: () => undefined },
      name,
      values,
    );
    if (objection === undefined) return [];
    return diagnostic('warning', argumentPlaces[objection.argument], `${name}: ${objection.message}`, objection.hint);
  });
}
