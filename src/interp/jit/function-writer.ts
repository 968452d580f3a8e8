import { destinationsOf, type UnitCode } from '../../resolver/code.js';
import type { Runner } from '../linkage.js';
import type { Runtime } from '../runtime.js';
import { ExpressionWriter } from './expression-writer.js';
import type { Liveness } from './liveness.js';
import { findRegions, Structure } from './regions.js';

/** Some instructions, and the positions at which they may be entered. */
export interface Span {
  readonly first: number;
  readonly last: number;
  readonly entries: readonly number[];
  /** Set if they are the whole unit. The function then gives the unit's value, and not the next position. */
  readonly isWhole: boolean;
}

export type Compiled = (pc: number) => number;

/** Writes and compiles one JavaScript function. */
export class FunctionWriter {
  private readonly expressions: ExpressionWriter;
  private readonly structure: Structure;
  /** The positions at which the unit may go on afterwards. */
  private readonly exits = new Set<number>();

  constructor(
    private readonly unit: UnitCode,
    private readonly span: Span,
    private readonly liveness: Liveness,
    private readonly runtime: Runtime,
  ) {
    this.expressions = new ExpressionWriter(unit.privateWords, runtime);
    this.structure = new Structure(findRegions(unit.instructions, span.first, span.last));
  }

  get callees(): ReadonlySet<Runner> {
    return this.expressions.callees;
  }

  compile(): Compiled {
    const { span, structure, expressions, liveness } = this;
    for (const pc of span.entries) structure.addEntry(pc);
    for (let pc = span.first; pc <= span.last; pc++)
      for (const target of destinationsOf(this.unit.instructions[pc])) this.jump(pc, target.pc);
    const body =
      structure.text(
        (pc) => this.statement(pc),
        (_, text) => text,
      ) + (span.isWhole ? '' : this.exit(span.last + 1));
    const { variables, values, written } = expressions;
    const fetches = liveness
      .among(variables.keys(), span.entries)
      .map((word) => `w${word}=${expressions.fetch(`${word}`, variables.get(word) ?? false)};`);
    const saves = liveness
      .among(written, span.isWhole ? span.entries : this.exits)
      .map((word) => `M[${word}]=w${word};`);
    const names = [
      ...[...variables.keys()].map((word) => `w${word}=0`),
      ...Array.from({ length: expressions.temporaryCount }, (_, index) => `t${index}`),
    ];
    const source = [
      `"use strict";const M=store${[...values.values()].map((name, index) => `,${name}=values[${index}]`).join('')};`,
      `return function compiled(pc){let ${['result=0', ...names].join(',')};`,
      ...fetches,
      `X:{${body}}`,
      ...saves,
      'return result;}',
    ].join('\n');
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- to make code is this file's job
    const make = new Function('store', 'values', source) as (store: Float64Array, values: unknown[]) => Compiled;
    return make(this.runtime.words, [...values.keys()]);
  }

  private exit(pc: number): string {
    this.exits.add(pc);
    return `result=${pc};break X;`;
  }

  private jump(from: number, to: number): string {
    return to < this.span.first || to > this.span.last ? this.exit(to) : this.structure.jump(from, to);
  }

  private statement(pc: number): string {
    const instruction = this.unit.instructions[pc];
    if (instruction.kind === 'jump') return this.jump(pc, instruction.target.pc);
    if (instruction.kind === 'return' && !this.span.isWhole) return this.exit(pc);
    const code = this.expressions.write(instruction.code);
    switch (instruction.kind) {
      case 'do':
        return `${code};`;
      case 'branch':
        return `if(${code}){${this.jump(pc, instruction.target.pc)}}`;
      case 'switch':
        return `switch(${code}){${instruction.targets.map((target, index) => `case ${index + 1}:${this.jump(pc, target.pc)}`).join('')}}`;
      case 'return':
        return `result=${code};break X;`;
    }
  }
}
