import type { Pure } from '../../machine/operations/operation.js';

/** An operation's body, cut at its parameters. Numbers are the positions of parameters. */
export type Template = readonly (string | number)[];

const ARROW = /^\(?([\w$, ]*)\)?\s*=>\s*([-+*/%|&<>=!?:(),.\w$\s]+)$/;
const IDENTIFIER = /((?<![.\w$])[A-Za-z_$][\w$]*)/;

/**
 * The body of an operation, if it can stand in generated code as it is. A copy at each use lets the JavaScript engine
 * learn the types at each use apart, which it cannot do for one shared function.
 */
export function templateOf(operation: Pure): Template | undefined {
  const [, list, body] = ARROW.exec(operation.toString()) ?? [];
  if (body === undefined || /=>|\/[/*]/.test(body)) return undefined;
  const parameters = list.split(',').map((name) => name.trim());
  const pieces = body
    .split(IDENTIFIER)
    .map((piece, index) => (index % 2 === 0 || piece === 'Math' ? piece : parameters.indexOf(piece)));
  return pieces.includes(-1) ? undefined : pieces;
}

/** Whether putting the operands straight into the body evaluates each once, and in order. */
export function usesEachOnce(template: Template, operands: number): boolean {
  const uses = template.filter((piece) => typeof piece === 'number');
  const isConditional = template.some((piece) => typeof piece === 'string' && /\?|&&|\|\|/.test(piece));
  return !isConditional && uses.length === operands && uses.every((use, index) => use === index);
}
