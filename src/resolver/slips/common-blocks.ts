// Slips in COMMON, which show when the units' descriptions of a block are laid side by side.
import { placeText, type Place } from '../../common/card.js';
import { diagnostic, type Diagnostic } from '../../common/diagnostic.js';
import { addTo } from '../../common/groups.js';
import { slipCost } from '../../common/suggest.js';
import type { NameUses, UnitUses } from './uses.js';

/** A block as one unit describes it. */
interface BlockView {
  readonly name: string;
  readonly place: Place;
  readonly unit: UnitUses;
  readonly members: NameUses[];
}

/** A warning, with the names in one unit that it accounts for. */
export interface CommonSlip {
  readonly warning: Diagnostic;
  readonly unit: UnitUses;
  readonly explains: readonly string[];
}

function viewsOf(unit: UnitUses): BlockView[] {
  const views = new Map<string, BlockView>();
  for (const { statement } of unit.syntax.body) {
    for (const { name, place, members } of statement.kind === 'common' ? statement.groups : []) {
      const view = views.get(name) ?? { name, place, unit, members: [] };
      for (const member of members) view.members.push(unit.names.get(member.name)!);
      views.set(name, view);
    }
  }
  return [...views.values()];
}

function shapeOf({ dimensions = [] }: NameUses): string | undefined {
  const isPlain = dimensions.every(({ lower, upper }) => !lower && upper.kind === 'integer');
  return isPlain
    ? dimensions.map(({ upper }) => (upper.kind === 'integer' ? Number(upper.digits) : 0)).join(',')
    : undefined;
}

function sizeOf(member: NameUses): number {
  return (shapeOf(member) ?? 'NaN').split(',').reduce((size, bound) => size * Number(bound || 1), 1);
}

function spelling({ members }: BlockView): string {
  return members.map((member) => `${member.name}(${shapeOf(member)})`).join();
}

/** What sets one view apart from another that it otherwise copies. */
function differenceFrom(view: BlockView, other: BlockView, isOutvoted: boolean): CommonSlip | undefined {
  const { unit, members } = view;
  const at = members.findIndex(
    (member, index) => member.name !== other.members[index]?.name || sizeOf(member) - sizeOf(other.members[index]),
  );
  if (at < 0 || at >= other.members.length) return undefined;
  const [own, theirs, next] = [members[at], other.members[at], other.members.at(at + 1)];
  const elsewhere = `COMMON at ${placeText(other.place)}`;
  const slip = (message: string, hint: string, ...explains: string[]): CommonSlip => ({
    warning: diagnostic('warning', own.place, message, hint),
    unit,
    explains: [own.name, ...explains],
  });
  const isRunTogether =
    next && (own.name === theirs.name + next.name || slipCost(own.name, theirs.name + next.name) < 4);
  if (
    isRunTogether &&
    own.name.length >= theirs.name.length + next.name.length &&
    own.uses.length === 0 &&
    members.length < other.members.length
  ) {
    const hint = `did you mean ${theirs.name}, ${next.name}, with a comma?`;
    return slip(`${own.name} is one name here, and two in the ${elsewhere}`, hint, theirs.name, next.name);
  }
  const restAgrees = members.slice(at + 1).every(({ name }, index) => name === other.members[at + 1 + index]?.name);
  if (!restAgrees || members.length !== other.members.length) return undefined;
  if (own.name === theirs.name) {
    // The last array of a block was often given any length.
    if (!isOutvoted || !next) return undefined;
    const shown = (member: NameUses): string =>
      member.dimensions ? `${member.name}(${shapeOf(member)})` : member.name;
    return slip(`${shown(own)} is ${shown(theirs)} in the ${elsewhere}`, `so ${next.name} is not in the same place`);
  }
  const local = unit.names.get(theirs.name);
  if (!local?.uses.length || local.block !== undefined || local.isDummy || own.uses.length > 0) return undefined;
  if (slipCost(own.name, theirs.name) === Infinity) return undefined;
  const message = `${own.name} is ${theirs.name} in the ${elsewhere}, so the ${theirs.name} of this unit is not shared`;
  return slip(message, `did you mean ${theirs.name}?`, theirs.name);
}

function misspeltBlock(view: BlockView, blocks: ReadonlyMap<string, readonly BlockView[]>): CommonSlip | undefined {
  const { name, unit, members } = view;
  for (const [otherName, others] of blocks) {
    const isNear = name !== '' && slipCost(name, otherName) < Infinity && others.every((other) => other.unit !== unit);
    const twin = isNear ? others.find((other) => spelling(other) === spelling(view)) : undefined;
    if (twin === undefined) continue;
    // Of two lone blocks, blame the later.
    if (others.length === 1 && [...blocks.keys()].indexOf(otherName) > [...blocks.keys()].indexOf(name)) continue;
    const hint = `did you mean /${otherName}/, as at ${placeText(twin.place)}?`;
    const warning = diagnostic('warning', view.place, `no other unit has the COMMON block /${name}/`, hint);
    return { warning, unit, explains: members.map((member) => member.name) };
  }
  return undefined;
}

/** No more ways of writing one block than this are compared with one another. */
const MOST_SPELLINGS = 20;

export function commonSlips(units: readonly UnitUses[]): CommonSlip[] {
  const blocks = new Map<string, BlockView[]>();
  for (const view of units.flatMap(viewsOf)) addTo(blocks, view.name, view);
  return [...blocks.values()].flatMap((views) => {
    if (views.length === 1) return misspeltBlock(views[0], blocks) ?? [];
    const alike = new Map<string, BlockView[]>();
    for (const view of views) addTo(alike, spelling(view), view);
    const groups = [...alike.values()].slice(0, MOST_SPELLINGS);
    // A slip is made once, so a spelling that two units have is meant.
    return groups.flatMap(([view, copy], index) => {
      const slips = groups.map((others, at) =>
        copy || at === index ? undefined : differenceFrom(view, others[0], others.length > 1 || at < index),
      );
      return slips.find((slip) => slip !== undefined) ?? [];
    });
  });
}
