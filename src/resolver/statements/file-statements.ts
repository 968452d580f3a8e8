import { Fault } from '../../common/diagnostic.js';
import { smaller } from '../../machine/operations/arithmetic.js';
import type { Expression, FileOperation, FileVerb, Reference, Specifier, Statement } from '../../parser/syntax.js';
import { apply, constant, plus, sequence, times } from '../build.js';
import type { Code } from '../code.js';
import { valueAs } from '../expressions/conversions.js';
import { findCallee } from '../expressions/linking.js';
import { NAME_LENGTH, RECORD_VARIABLE, type FileRequest } from '../services.js';
import { assign, fetch, locateValue } from '../storage/access.js';
import { isStorage, locate, shared, storedType, type Location } from '../storage/locations.js';
import type { Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import type { Flow } from './flow.js';
import { actOnStatus, gatherSpecifiers, handlersOf, settable } from './specifiers.js';
import { itemKind } from './transfers.js';

type Specifications = Readonly<Record<string, Type>>;

function typed(type: Type, names: string): Specifications {
  return Object.fromEntries(names.split(' ').map((name) => [name, type]));
}

const UNIT = typed('integer', 'UNIT');

/** The specifiers whose values each statement is given. NAME, TYPE, DISP and RECORDSIZE are DEC's words. */
const INPUTS: Readonly<Record<FileVerb, Specifications>> = {
  OPEN: {
    ...typed('integer', `UNIT RECL RECORDSIZE ${NAME_LENGTH}`),
    ...typed('character', 'FILE NAME STATUS TYPE ACCESS FORM BLANK POSITION ACTION CARRIAGECONTROL DISP DISPOSE'),
  },
  CLOSE: { ...UNIT, ...typed('character', 'STATUS DISP DISPOSE') },
  INQUIRE: { ...UNIT, FILE: 'character' },
  REWIND: UNIT,
  BACKSPACE: UNIT,
  ENDFILE: UNIT,
};

const QUESTIONS: Specifications = {
  ...typed('logical', 'EXIST OPENED NAMED'),
  ...typed('integer', 'NUMBER RECL NEXTREC'),
  ...typed('character', 'NAME ACCESS SEQUENTIAL DIRECT FORM FORMATTED UNFORMATTED BLANK'),
};

/** Words that only advised the operating system. */
const ADVICE = [
  ...['READONLY', 'SHARED', 'DEVICE', 'MODE', 'DIRECTORY', 'PROTECTION', 'ORGANIZATION', 'RECORDTYPE', 'MAXREC'],
  ...['BLOCKSIZE', 'BUFFERCOUNT', 'INITIALSIZE', 'EXTENDSIZE', 'NOSPANBLOCKS'],
];

/** Lays down what a CDC file list and IBM's DEFINE FILE say of the units, for the entry to a program unit. */
export function prepareFiles(flow: Flow): void {
  const { unit } = flow;
  const { header, body } = unit.syntax;
  for (const equated of header.equatedUnits ?? []) flow.do(unit.service('equateUnit', header.place, constant(equated)));
  for (const { statement } of body) {
    if (statement.kind !== 'defineFile') continue;
    unit.program.attempt(statement.place, () => {
      for (const file of statement.files) {
        const variable = shared(locate(unit, file.variable));
        const isInWords = file.form.kind === 'reference' && file.form.name === 'U';
        // DEC's word, here, was the PDP-11's.
        const { name, charactersPerWord } = unit.program.options.machine;
        const bytes = times(
          valueAs(unit, file.size, 'integer'),
          constant(!isInWords ? 1 : name === 'vax' ? 2 : Math.min(4, charactersPerWord)),
        );
        const operands = [valueAs(unit, file.unit, 'integer'), bytes, constant(itemKind(variable)), variable.address];
        flow.do(unit.service('defineFile', statement.place, ...operands));
      }
    });
  }
}

export function fileStatement(flow: Flow, { verb, specifiers: given, place }: FileOperation): void {
  const { unit } = flow;
  const inputs = INPUTS[verb];
  const questions = verb === 'INQUIRE' ? QUESTIONS : {};
  const allowed = [
    ...Object.keys(inputs),
    ...Object.keys(questions),
    'ERR',
    'IOSTAT',
    ...(verb === 'OPEN' ? [RECORD_VARIABLE, ...ADVICE] : []),
  ];
  const specifiers = gatherSpecifiers(given, allowed, verb);
  if (!specifiers.has('UNIT') && !(verb === 'INQUIRE' && specifiers.has('FILE')))
    throw new Fault(`${verb} needs a unit`);
  const values = [...specifiers].filter(([name]) => name in inputs);
  const names = values.map(([name]) => name);
  const operands = values.map(([name, value]) =>
    inputs[name] === 'character' ? textValue(unit, value) : valueAs(unit, value, inputs[name]),
  );
  const follower = specifiers.get(RECORD_VARIABLE);
  const variable = follower && recordVariable(unit, follower);
  if (variable) {
    names.push(RECORD_VARIABLE);
    operands.push(variable.address);
  }
  const recordVariableKind = variable && itemKind(variable);
  const request: FileRequest = { verb, names, recordVariableKind, ...handlersOf(specifiers) };
  const answers = [...specifiers]
    .filter(([name]) => name in questions)
    .map(([name, target]) => {
      const code = unit.service('answer', place, constant(name), fetch(unit, settable(unit, target)).code);
      return assign(unit, settable(unit, target), { type: questions[name], code });
    });
  actOnStatus(flow, specifiers, unit.service('fileOperation', place, constant(request), ...operands), answers);
}

function recordVariable(unit: UnitContext, expression: Expression): Location {
  const variable = shared(settable(unit, expression));
  if (variable.type !== 'integer')
    throw new Fault(`${RECORD_VARIABLE}= needs an INTEGER variable`, undefined, expression.place);
  return variable;
}

/** Before there was CHARACTER, the name of a file was kept in words. */
function textValue(unit: UnitContext, expression: Expression): Code {
  if (!isStorage(unit, expression) || storedType(unit, expression).type === 'character')
    return valueAs(unit, expression, 'character');
  const { name, address, size, isWholeArray, end, place } = locateValue(unit, expression);
  const steps: Code[] = [];
  const first = unit.hold(address, steps);
  const words = isWholeArray ? times(size, name.shape?.count ?? constant(Infinity)) : size;
  return sequence(steps, unit.service('unpackText', place, first, apply(smaller, plus(first, words), end())));
}

/** DEC's routines that stand for statements: the arguments that each may have, and its STATUS. */
const DEC_CALLS: Readonly<Record<string, { verb: FileVerb; counts: number[]; status?: string } | undefined>> = {
  IFILE: { verb: 'OPEN', counts: [2], status: 'OLD' },
  OFILE: { verb: 'OPEN', counts: [2], status: 'NEW' },
  ASSIGN: { verb: 'OPEN', counts: [1, 2, 3] },
  CLOSE: { verb: 'CLOSE', counts: [1] },
  RELEAS: { verb: 'CLOSE', counts: [1] },
};

/** The statement that a CALL such as IFILE(N,NAME) stands for, unless the deck has such a routine. */
export function decFileCall(unit: UnitContext, call: Reference): FileOperation | undefined {
  const { name, list = [], place } = call;
  const { verb, counts = [], status } = DEC_CALLS[name] ?? {};
  if (verb === undefined || !counts.includes(list.length) || findCallee(unit, call)) return undefined;
  const specifiers = list.map((value, index): Specifier => ({
    name: ['UNIT', 'FILE', NAME_LENGTH][index],
    value,
    place,
  }));
  if (status)
    specifiers.push({ name: 'STATUS', value: { kind: 'text', text: status, isHollerith: false, place }, place });
  return { kind: 'fileOperation', verb, specifiers, place };
}

export function bufferStatement(flow: Flow, statement: Statement & { kind: 'buffer' }): void {
  const { unit } = flow;
  const [first, last] = [statement.first, statement.last].map((end) => shared(locate(unit, end)));
  if (first.type === 'character' || last.type === 'character')
    throw new Fault('BUFFER moves words, and not CHARACTER data');
  const [isRead, number, mode] = [
    constant(statement.direction === 'read'),
    ...[statement.unit, statement.mode].map((part) => valueAs(unit, part, 'integer')),
  ];
  const end = apply(smaller, plus(last.address, last.size), first.end());
  flow.do(unit.service('buffer', statement.place, isRead, number, mode, constant(itemKind(first)), first.address, end));
}
