/**
 * Compares the members of two types as their users see them, so that it makes no difference which ancestor declares one.
 * @module
 */
import { isInterface } from '../extract/compatibility-rules.js';
import type { ApiDocsSymbol } from '../model/api.js';
import { hasAnyModifier } from '../model/symbols.js';
import type { ApiIndex, Member } from './api-index.js';
import { changeOf, type Change, type Finding } from './change.js';
import type { Context } from './declarations.js';
import { compareForms } from './forms.js';
import {
  compareImplementations,
  describeLostMember,
  describeNewMember,
  ownersOf,
  verdictsFor,
  type Owners,
} from './member-impact.js';
import { compareWithUnknownValue, isPlainValue, keysOf, spellsOut } from './objects.js';
import { contextOf, type Pair, type Sides } from './pair.js';

/** Compares what is inside two members, which may be types themselves. */
type CompareInsides = (pair: Pair, context: Context, sides: Sides) => Change[];

/** The changes among the members of a pair. */
export function compareMembers(
  pair: Pair,
  context: Context,
  sides: Sides,
  compareInsides: CompareInsides,
): Change[] {
  const owners = ownersOf(pair, context, sides);
  const before = visibleMembersOf(pair.old, sides.before, context);
  const after = visibleMembersOf(pair.now, sides.after, context);
  if (!before || !after) return compareWithUnknownValue(pair).map((finding) => changeOf(pair.id, finding));

  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const id = `${pair.id}.${name}`;
    const old = before.get(name);
    const now = after.get(name);
    if (isChangeOfAncestor(name, old, now, owners)) return [];
    const verdicts = verdictsFor(old, now, owners);
    const listed = (findings: Finding[]): Change[] => findings.map((finding) => changeOf(id, finding));
    if (!old) return listed(describeNewMember(now as Member, verdicts, owners));
    if (!now) return listed(describeLostMember(old, verdicts, owners));
    if (spellsOut(old, now) || spellsOut(now, old)) return [];

    const members = { id, old: old.symbol, now: now.symbol };
    const findings = compareForms(
      old.declarations,
      now.declarations,
      contextOf(members, contextOfMember(old, now, owners)),
      verdicts,
    );
    return [
      ...listed([...findings, ...compareImplementations(old, now, owners)]),
      ...compareInsides(members, context, sides),
    ];
  });
}

/** The members that users find on a type or a value. It gives nothing for a value whose members are unknown. */
function visibleMembersOf(
  symbol: ApiDocsSymbol,
  api: ApiIndex,
  { modules }: Context,
): ReadonlyMap<string, Member> | undefined {
  // Where types are structural, a class gets nothing from the interfaces that it implements.
  const isOnlyImplemented = ({ owner }: Member): boolean =>
    modules.typeOperators !== undefined && isClass(symbol) && !isInterface(symbol) && !isClass(owner);
  const members = new Map([...api.membersOf(symbol)].filter(([, member]) => !isOnlyImplemented(member)));
  return members.size === 0 && isPlainValue(symbol) ? keysOf(symbol) : members;
}

/** A new override may narrow its return type, since the compiler keeps the inherited member working beside it. */
function contextOfMember(old: Member, now: Member, owners: Owners): Context {
  const { context } = owners;
  const isNewOverride = old.owner !== owners.old && now.owner === owners.now;
  return isNewOverride ? { ...context, rules: { ...context.rules, exactPartOf: undefined } } : context;
}

function isClass({ declarations }: ApiDocsSymbol): boolean {
  return declarations.some(({ kind }) => kind === 'class');
}

/** Whether all that happened to a member happened in an ancestor, where it is listed once for all heirs. */
function isChangeOfAncestor(
  name: string,
  old: Member | undefined,
  now: Member | undefined,
  owners: Owners,
): boolean {
  const { before, after, newIdOf } = owners.sides;
  if (old?.owner === owners.old || now?.owner === owners.now) return false;
  const ancestor = old ? newIdOf(old.owner.id) : now?.owner.id;
  const oldAncestor =
    before.ancestorsOf(owners.old).find(({ id }) => id && newIdOf(id) === ancestor)?.id ?? '';
  const newAncestor = after.ancestorsOf(owners.now).find(({ id }) => id === ancestor)?.id ?? '';
  const [oldType, newType] = [before.symbols.get(oldAncestor), after.symbols.get(newAncestor)];
  if (!oldType || !newType) return false;

  // An operator such as `Omit` or `Partial` may make the heir's member differ from the ancestor's.
  const presence = (member: Member | undefined): string | undefined =>
    member && String(member.declarations.some((declaration) => hasAnyModifier(declaration, 'optional')));
  const [oldOfAncestor, newOfAncestor] = [
    before.membersOf(oldType).get(name),
    after.membersOf(newType).get(name),
  ];
  const followsAncestor =
    presence(old) === presence(oldOfAncestor) && presence(now) === presence(newOfAncestor);
  return followsAncestor || (old !== undefined && presence(old) === presence(now));
}
