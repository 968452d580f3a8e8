import { Fault } from '../../common/diagnostic.js';
import { smaller } from '../../machine/operations/arithmetic.js';
import type { Expression, FileOperation, FileVerb, Reference, Specifier } from '../../parser/syntax.js';
import { apply, constant, plus, sequence, times } from '../build.js';
import type { Code } from '../code.js';
import { valueAs } from '../expressions/conversions.js';
import { findCallee } from '../expressions/linking.js';
import type { FileRequest } from '../services.js';
import { assign, fetch, locateValue } from '../storage/access.js';
import { isStorage, locate, shared } from '../storage/locations.js';
import type { Type } from '../types.js';
import type { UnitContext } from '../unit-context.js';
import type { Flow } from './flow.js';
import { actOnStatus, gatherSpecifiers, handlersOf, settable } from './specifiers.js';

type Specifications = Readonly<Record<string, Type>>;

function typed(type: Type, names: string): Specifications {
  return Object.fromEntries(names.split(' ').map((name) => [name, type]));
}

const UNIT = typed('integer', 'UNIT');

/** The specifiers whose values each statement is given. NAME, TYPE, DISP and RECORDSIZE are DEC's words. */
const INPUTS: Readonly<Record<FileVerb, Specifications>> = {
  OPEN: {
    ...typed('integer', 'UNIT RECL RECORDSIZE'),
    ...typed('character', 'FILE NAME STATUS TYPE ACCESS FORM BLANK POSITION ACTION CARRIAGECONTROL'),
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
        const { address } = shared(locate(unit, file.variable));
        flow.do(unit.service('defineFile', statement.place, valueAs(unit, file.unit, 'integer'), address));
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
    ...(verb === 'OPEN' ? ADVICE : []),
  ];
  const specifiers = gatherSpecifiers(given, allowed, verb);
  if (!specifiers.has('UNIT') && !(verb === 'INQUIRE' && specifiers.has('FILE')))
    throw new Fault(`${verb} needs a unit`);
  const values = [...specifiers].filter(([name]) => name in inputs);
  const request: FileRequest = { verb, names: values.map(([name]) => name), ...handlersOf(specifiers) };
  const operands = values.map(([name, value]) =>
    inputs[name] === 'character' ? textValue(unit, value) : valueAs(unit, value, inputs[name]),
  );
  const answers = [...specifiers]
    .filter(([name]) => name in questions)
    .map(([name, variable]) => {
      const code = unit.service('answer', place, constant(name), fetch(unit, settable(unit, variable)).code);
      return assign(unit, settable(unit, variable), { type: questions[name], code });
    });
  actOnStatus(flow, specifiers, unit.service('fileOperation', place, constant(request), ...operands), answers);
}

/** Before there was CHARACTER, the name of a file was kept in words. */
function textValue(unit: UnitContext, expression: Expression): Code {
  if (!isStorage(unit, expression) || unit.scope.typeOf(unit.scope.get(expression)).type === 'character')
    return valueAs(unit, expression, 'character');
  const { name, address, size, isWholeArray, end, place } = locateValue(unit, expression);
  const steps: Code[] = [];
  const first = unit.hold(address, steps);
  const words = isWholeArray ? times(size, name.shape?.count ?? constant(Infinity)) : size;
  return sequence(steps, unit.service('unpackText', place, first, apply(smaller, plus(first, words), end())));
}

const DEC_OPENERS: Readonly<Record<string, string | undefined>> = { IFILE: 'OLD', OFILE: 'NEW' };

/** The OPEN that DEC's CALL IFILE(N,NAME) or CALL OFILE(N,NAME) stands for, unless the deck has such a routine. */
export function decOpening(unit: UnitContext, call: Reference): FileOperation | undefined {
  const { name, list = [], place } = call;
  const status = DEC_OPENERS[name];
  if (status === undefined || list.length !== 2 || findCallee(unit, call)) return undefined;
  const specifiers: Specifier[] = [
    { name: 'UNIT', value: list[0], place },
    { name: 'FILE', value: list[1], place },
    { name: 'STATUS', value: { kind: 'text', text: status, isHollerith: false, place }, place },
  ];
  return { kind: 'fileOperation', verb: 'OPEN', specifiers, place };
}
