// READ and WRITE, in all their forms.
import type { Place } from '../../common/card.js';
import { Fault } from '../../common/diagnostic.js';
import { concatenate, decimal, equal, larger, unequal } from '../../machine/operations/arithmetic.js';
import type { Expression, Identifier, LabelUse, ListItem, Transfer } from '../../parser/syntax.js';
import { apply, choice, constant, numberIn, ONE, sequence, when, ZERO } from '../build.js';
import type { Code } from '../code.js';
import { packed, valueAs } from '../expressions/conversions.js';
import type { ItemKind, Layout, NamelistMember, TransferKind } from '../services.js';
import { asText, fetch, locateCopy, locateValue } from '../storage/access.js';
import { isStorage, locate, locateName, shared, storedType, type Location } from '../storage/locations.js';
import { checkWordLength } from '../storage/word-length.js';
import type { UnitContext } from '../unit-context.js';
import { newTarget, type Flow } from './flow.js';
import { openLoop } from './loops.js';
import { actOnStatus, gatherSpecifiers, handlersOf, labelIn, settable } from './specifiers.js';

const SPECIFIERS = ['UNIT', 'FMT', 'NML', 'REC', 'END', 'ERR', 'IOSTAT'];
const LIST_DIRECTED: Layout = { isListDirected: true };

export function transfer(flow: Flow, statement: Transfer): void {
  const { unit } = flow;
  const { direction, items, place } = statement;
  const specifiers = gatherSpecifiers(statement.specifiers, SPECIFIERS, direction.toUpperCase());
  const kind: TransferKind = {
    direction,
    isOnTerminal: statement.isOnTerminal,
    defersEnd: unit.program.traits.endOfFileTest !== undefined && direction === 'read',
    ...handlersOf(specifiers),
  };
  const [format, record] = [specifiers.get('FMT') ?? specifiers.get('NML'), specifiers.get('REC') ?? statement.record];
  const operands = [
    fileOf(unit, statement, specifiers.get('UNIT')),
    statement.pieces ? joined(unit, statement.pieces) : format ? layoutOf(flow, format, items) : constant(undefined),
    record ? valueAs(unit, record, 'integer') : constant(undefined),
  ];
  const site = unit.site(place);
  const abandon = newTarget();
  const step = (status: Code): void => {
    if (kind.handlesEnd || kind.handlesError || kind.defersEnd) flow.jumpIf(apply(unequal, status, ZERO), abandon);
    else flow.do(status);
  };
  const move = (item: ListItem): void => {
    if (item.kind === 'text' && item.isHollerith && !item.isRightJustified && !format && direction === 'write')
      return step(textInWords(unit, item));
    if (item.kind !== 'group') return step(itemTransfer(unit, item, direction === 'read'));
    const exit = newTarget();
    const close = item.loop && openLoop(flow, item.loop, exit);
    item.items.forEach(move);
    close?.();
    flow.mark(exit);
  };
  step(unit.service('beginTransfer', site, constant(kind), ...operands));
  items.forEach(move);
  flow.mark(abandon);
  actOnStatus(flow, specifiers, unit.service('endTransfer', site));
}

function fileOf(unit: UnitContext, { recordLength, place }: Transfer, file?: Expression): Code {
  if (file === undefined) throw new Fault('this statement needs a unit');
  if (file.kind === 'star') return constant(undefined);
  const isText = isStorage(unit, file) && storedType(unit, file).type === 'character';
  if (!isText && !recordLength) return valueAs(unit, file, 'integer');
  const location = shared(settable(unit, file));
  const length = recordLength ? valueAs(unit, recordLength, 'integer') : location.size;
  if (!isText && !unit.program.bytes && numberIn(location.size) === 1)
    checkWordLength(unit.program, numberIn(length) ?? Infinity, file.place);
  return unit.service('internalFile', place, asText(unit, location), length, constant(isText));
}

function layoutOf(flow: Flow, format: Expression, items: readonly ListItem[]): Code {
  const { unit } = flow;
  const { place } = format;
  if (format.kind === 'star') return constant(LIST_DIRECTED);
  if (format.kind === 'integer') return formatAt(flow, labelIn(format));
  if (format.kind === 'reference') {
    const { role } = unit.scope.get(format);
    if (role?.kind === 'namelist' && items.length > 0)
      throw new Fault('a NAMELIST transfer takes no list', undefined, items[0].place);
    if (role?.kind === 'namelist') return namelistOf(unit, format, role.members);
    const labels = flow.assigned.get(format.name)?.filter((use) => flow.statementAt(use).kind === 'format');
    if (labels?.length) {
      const steps: Code[] = [];
      const label = unit.hold(valueAs(unit, format, 'integer'), steps);
      const none = unit.failure(place, `${format.name} has not been assigned the label of a FORMAT`);
      return sequence(
        steps,
        labels.reduce(
          (other, use) => choice(apply(equal, label, constant(use.label)), formatAt(flow, use), other),
          none,
        ),
      );
    }
  }
  return isStorage(unit, format) ? asText(unit, locateValue(unit, format)) : valueAs(unit, format, 'character');
}

function formatAt(flow: Flow, use: LabelUse): Code {
  const { format, pieces } = flow.format(use);
  return pieces ? joined(flow.unit, pieces) : constant(format);
}

function joined(unit: UnitContext, pieces: readonly (string | Expression)[]): Code {
  return pieces
    .map((piece, index) => {
      if (typeof piece === 'string') return constant(piece);
      const [before, value] = [pieces[index - 1], valueAs(unit, piece, 'integer')];
      const isWidth = typeof before === 'string' && /[ADEFGILOZ]$/.test(before);
      return apply(decimal, isWidth ? leastWidth(unit, value, piece.place) : value);
    })
    .reduce((text, more) => apply(concatenate, text, more));
}

/** DEC's run-time system complained of a width below 1, and went on with 1. */
function leastWidth(unit: UnitContext, value: Code, place: Place): Code {
  const steps: Code[] = [];
  const given = unit.hold(value, steps);
  const width = apply(larger, given, ONE);
  steps.push(when(apply(unequal, width, given), unit.remark(place, 'warning', 'this width is below 1, so 1 is used')));
  return sequence(steps, width);
}

function namelistOf(unit: UnitContext, group: Identifier, identifiers: readonly Identifier[]): Code {
  const addresses: Code[] = [];
  const members = identifiers.map((identifier): Omit<NamelistMember, 'address'> => {
    const location = shared(locateName(unit, unit.scope.variable(identifier), identifier.place));
    const { name } = location;
    const size = numberIn(location.size);
    if (size === undefined || (name.shape && numberIn(name.shape.count ?? location.address) === undefined)) {
      throw new Fault(
        `the size of ${name.name} is not fixed, so it cannot be in a NAMELIST`,
        undefined,
        identifier.place,
      );
    }
    addresses.push(location.address);
    const bounds = (name.shape?.bounds ?? []).map(
      ({ lower, upper = lower }) => [numberIn(lower) ?? 1, numberIn(upper) ?? 1] as const,
    );
    return { ...itemKind(location), name: name.name, size, bounds };
  });
  return unit.service('namelist', group.place, constant(group.name), constant(members), ...addresses);
}

export function itemKind({ name, type, length }: Location): ItemKind {
  return { name: name.name || undefined, type, length: type === 'character' ? undefined : length };
}

/** A plain variable is written from a copy, which leaves the compiling tier free to keep it in a register. */
function writable(unit: UnitContext, item: Expression): Location {
  if (!isStorage(unit, item)) return locateCopy(unit, unit.value(item), item.place);
  const location = locate(unit, item, 'read');
  const { name, type } = location;
  name.firstRead ??= item.place;
  if (name.dimensions || name.parameter || type === 'character') return location;
  const holdsText = type !== 'integer' && type !== 'real' && type !== 'logical' && unit.program.movesBothWords;
  return holdsText ? shared(location) : { ...locateCopy(unit, fetch(unit, location), item.place), name };
}

/** In an unformatted record, Hollerith text is the words that it fills, so that it can be read into variables. */
function textInWords(unit: UnitContext, { text, place }: Expression & { kind: 'text' }): Code {
  const { perWord } = unit.program.hollerith;
  const moves = Array.from({ length: Math.ceil(text.length / perWord) }, (_, index) => {
    const word = packed(unit, text.slice(index * perWord, (index + 1) * perWord), { type: 'integer' }, place);
    const copy = locateCopy(unit, word, place);
    return unit.service('transferWords', place, constant(itemKind(copy)), copy.address, ONE, constant(Infinity));
  });
  return sequence(moves.slice(0, -1), moves[moves.length - 1]);
}

function itemTransfer(unit: UnitContext, item: Expression, isRead: boolean): Code {
  const location = isRead ? shared(settable(unit, item)) : writable(unit, item);
  const { name, type, address, size, place, isWholeArray } = location;
  const count = isWholeArray ? name.shape?.count : ONE;
  if (!count) throw new Fault(`the size of ${name.name} is not known here`, 'use an implied DO', place);
  // One element has been checked already.
  const end = isWholeArray ? location.end() : constant(Infinity);
  const operands = [constant(itemKind(location)), address, count, end];
  return type === 'character'
    ? unit.service('transferCharacters', place, ...operands, size)
    : unit.service('transferWords', place, ...operands);
}
