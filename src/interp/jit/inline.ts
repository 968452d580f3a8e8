// Inlining: puts the body of an operation into generated code, in place of a call of it.
//
// Each operator and intrinsic has its meaning in one function, which the walker calls. A second table of JavaScript
// text for the compiler could drift from the first. So the compiler asks the function for its own source, and uses that
// as a template. The two tiers then agree because they run the same expression.
//
// Source means the same in another place only if it depends on nothing around it. So a body is taken only if it is one
// expression whose every name is a parameter, Math, or a property after a dot. It may have no quotes, braces, comments
// or inner functions, so a pattern is enough to find the names. Any other operation is called, which is slower and
// always right. That is also what happens if a bundler or a coverage tool rewrites a body into some other form. A fast
// path is given its helper as an operand, so that its body too names nothing outside itself.
//
// A call evaluates each operand once, in order, and an operand may call a routine or stop the run. So operands go
// straight into a body only if it uses each once, in order, and has no condition that could skip one. Otherwise the
// writer of expressions first evaluates them into temporaries.
import type { Pure } from '../../machine/operations/operation.js';

/**
 * An operation's body, cut at its parameters and at Math's functions. Numbers are the positions of parameters. The code
 * is handed the functions as values, since until the engine optimises it, finding one costs more than calling it.
 */
export type Template = readonly (string | number | Pure)[];

const ARROW = /^\(?([\w$, ]*)\)?\s*=>\s*([-+*/%|&<>=!?:(),.\w$\s]+)$/;
const IDENTIFIER = /((?<![.\w$])(?:Math\.[a-z]\w*|[A-Za-z_$][\w$]*))/;

/**
 * The body of an operation, if it can stand in generated code as it is. A copy at each use lets the JavaScript engine
 * learn the types at each use apart, which it cannot do for one shared function.
 */
export function templateOf(operation: Pure): Template | undefined {
  const [, list, body] = ARROW.exec(operation.toString()) ?? [];
  if (body === undefined || /=>|\/[/*]/.test(body)) return undefined;
  const parameters = list.split(',').map((name) => name.trim());
  const meaningOf = (name: string): Template[number] =>
    name.startsWith('Math.') ? (Reflect.get(Math, name.slice('Math.'.length)) as Pure) : parameters.indexOf(name);
  const pieces = body
    .split(IDENTIFIER)
    .map((piece, index) => (index % 2 === 0 || piece === 'Math' ? piece : meaningOf(piece)));
  return pieces.includes(-1) ? undefined : pieces;
}

/** Whether putting the operands straight into the body evaluates each once, and in order. */
export function usesEachOnce(template: Template, operands: number): boolean {
  const uses = template.filter((piece) => typeof piece === 'number');
  const isConditional = template.some((piece) => typeof piece === 'string' && /\?|&&|\|\|/.test(piece));
  return !isConditional && uses.length === operands && uses.every((use, index) => use === index);
}
