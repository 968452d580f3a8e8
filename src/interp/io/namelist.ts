import { didYouMean } from '../../common/suggest.js';
import type { Namelist, NamelistMember } from '../../resolver/services.js';
import { freeText, storeScanned } from './list-directed.js';
import { capacityOf, type TransferContext } from './transfer.js';
import { ValueScanner, type ScannedValue } from './value-scanner.js';

const LINE_WIDTH = 120;

function countOf({ bounds }: NamelistMember): number {
  return bounds.reduce((count, [lower, upper]) => count * (upper - lower + 1), 1);
}

/** In IBM's form, which can be read back. */
export function writeNamelist(context: TransferContext, { name, members }: Namelist): void {
  const { records } = context;
  records.writeText(` &${name}`);
  for (const member of members) {
    let line = ` ${member.name}=`;
    for (let index = 0; index < countOf(member); index++) {
      const text = freeText(context, member, member.address + index * member.size, member.size);
      const value = member.type === 'character' ? `'${text.replaceAll("'", "''")}'` : text.trim();
      if (index > 0 && line.length + value.length >= LINE_WIDTH) {
        records.writeText(line);
        line = ' ';
      }
      line += ` ${value},`;
    }
    records.writeText(line);
  }
  records.writeText(' &END');
}

const ASSIGNMENT = /([A-Z][A-Z\d_]*)\s*(?:\(([^()]*)\)\s*)?=/iy;

/** Takes IBM's &NAME ... &END, CDC's $NAME ... $, and the slash that later ended a group. */
export function readNamelist(context: TransferContext, { name, members }: Namelist): void {
  const scanner = new ValueScanner(context.records, /[^\s,/$&]+/y);
  while (scanner.take(/.?\s*[$&](\w+)/y)?.[1].toUpperCase() !== name) scanner.nextRecord();
  scanner.take(/\s*,?/y);
  let member: NamelistMember | undefined;
  let index = 0;
  for (;;) {
    if (!scanner.isRepeating) {
      scanner.skipSeparator();
      if (scanner.take(/[$&/]/y)) return;
      const assignment = scanner.take(ASSIGNMENT);
      if (assignment) {
        [member, index] = elementNamed(assignment, members, scanner);
        continue;
      }
    }
    const hollerith = scanner.isRepeating ? null : scanner.take(/(\d+)H/iy);
    const value = hollerith ? scanner.counted(Number(hollerith[1])) : scanner.next();
    if (member && index < countOf(member)) {
      index = value ? storeFrom(context, member, index, value) : index + 1;
    } else if (value || scanner.isRepeating) {
      throw (value?.blame ?? scanner.blamer())(
        member ? `there are more values than ${member.name} holds` : 'a name and = must come first',
      );
    }
  }
}

/** Stores a value in an element, or long text in as many as it needs. Gives the index of the next element. */
function storeFrom(context: TransferContext, member: NamelistMember, first: number, value: ScannedValue): number {
  const isPacked = value.isQuoted && member.type !== 'character';
  const room = isPacked ? capacityOf(context, member) : Infinity;
  let index = first;
  // A whole number with a point was taken for an INTEGER.
  let text = member.type === 'integer' && !isPacked ? value.text.replace(/(?<=\d)\.0*$/, '') : value.text;
  do {
    storeScanned(context, member, member.address + index++ * member.size, member.size, {
      ...value,
      text: text.slice(0, room),
    });
    text = text.slice(room);
  } while (text !== '' && index < countOf(member));
  return index;
}

function elementNamed(
  assignment: RegExpExecArray,
  members: readonly NamelistMember[],
  scanner: ValueScanner,
): [NamelistMember, number] {
  const blame = scanner.blamer(assignment.index);
  const name = assignment[1].toUpperCase();
  const member = members.find((other) => other.name === name);
  if (!member)
    throw blame(
      `${name} is not in this NAMELIST`,
      didYouMean(
        name,
        members.map((other) => other.name),
      ),
    );
  const subscripts = assignment[2]?.split(',').map(Number) ?? [];
  let [index, stride] = [0, 1];
  subscripts.forEach((subscript, dimension) => {
    const [lower, upper] = member.bounds.at(dimension) ?? [NaN, NaN];
    index += (subscript - lower) * stride;
    stride *= upper - lower + 1;
  });
  if (!Number.isInteger(index) || index < 0 || index >= countOf(member))
    throw blame(`${name} has no element (${assignment[2]})`);
  return [member, index];
}
