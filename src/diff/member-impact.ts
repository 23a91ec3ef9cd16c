/**
 * What it means for users when a type gains or loses a member, or must now implement one.
 * @module
 */
import { isInterface, type NamedDeclaration } from '../extract/compatibility-rules.js';
import type { ApiDocsSymbol } from '../model/api.js';
import { lazy } from '../model/collections.js';
import { hasAnyModifier } from '../model/symbols.js';
import type { ApiIndex, Member } from './api-index.js';
import { softened, type Finding } from './change.js';
import { compareDeclarations, modifiersOf, type Context } from './declarations.js';
import { plainVerdicts, type Verdicts } from './overloads.js';
import type { Pair, Sides } from './pair.js';

/** Two types whose members are being compared. */
export interface Owners extends Pair {
  context: Context;
  sides: Sides;
  /** Whether the new type has an ancestor in another project that the old one lacked. Its members are unknown. */
  gainedForeignAncestor: () => boolean;
  /** The attributes that the new type's constructors assign. */
  assignedNames: () => ReadonlySet<string>;
}

/** Prepares a pair for the comparison of its members. */
export function ownersOf(pair: Pair, context: Context, sides: Sides): Owners {
  return {
    ...pair,
    context,
    sides,
    gainedForeignAncestor: lazy(() => gainedForeignAncestor(pair, sides, context)),
    assignedNames: lazy(() => namesAssignedBy(pair.now, sides.after)),
  };
}

function gainedForeignAncestor({ old, now }: Pair, { before, after }: Sides, context: Context): boolean {
  const known = new Set(foreignAncestorsOf(old, before, context));
  return foreignAncestorsOf(now, after, context).some((name) => !known.has(name));
}

/** The ancestors in other projects, whose members are unknown. */
function foreignAncestorsOf(type: ApiDocsSymbol, api: ApiIndex, { rules }: Context): string[] {
  const names = api
    .ancestorsOf(type)
    .flatMap(({ id, name }) => (id === undefined ? rules.respellType(name) : []));
  return names.filter((name) => !rules.emptyParents?.includes(name));
}

/** Whether a type may have a constructor that it does not list. */
function mayHaveUnlistedConstructor(type: ApiDocsSymbol, api: ApiIndex, { context }: Owners): boolean {
  if (context.rules.hasGeneratedConstructor?.(type)) return true;
  return context.modules.inheritsConstructors === true && foreignAncestorsOf(type, api, context).length > 0;
}

/** How the declarations of one member are judged when they come or go. */
export function verdictsFor(old: Member | undefined, now: Member | undefined, owners: Owners): Verdicts {
  const { rules, modules } = owners.context;
  return {
    ofAdded(declaration, noun) {
      if (rules.isImplied(declaration, owners.now) && !hasAnyModifier(declaration, 'abstract')) return [];
      const findings = plainVerdicts.ofAdded(declaration, noun);
      // One implementation serves all overloads, unless they are functions of their own.
      const needsImplementation = now && (!old || modules.hasDistinctOverloads);
      if (!needsImplementation || !isAbstract(declaration, now, owners)) return findings;
      const adjective =
        declaration.params || hasAnyModifier(declaration, 'abstract') ? 'abstract' : 'required';
      // The fields of a new dataclass may be the parameters that its constructor had.
      const replacesConstructor =
        rules.hasGeneratedConstructor?.(owners.now) && !rules.hasGeneratedConstructor(owners.old);
      const isSure = !replacesConstructor && mayHaveOutsideImplementers(declaration.name, owners);
      const impact = isSure ? 'breaking' : 'review';
      return findings.map((finding) => ({ ...finding, impact, message: `new ${adjective} ${noun}` }));
    },
    ofRemoved(declaration, noun) {
      if (rules.isImplied(declaration, old?.owner ?? owners.old)) return [];
      // The member may have become an attribute that only the constructor declares, as `self.size = size` does.
      const isAssigned = !now && owners.assignedNames().has(declaration.name);
      if (isAssigned && declaration.kind !== 'method') return [];
      const findings = plainVerdicts.ofRemoved(declaration, noun);
      return isAssigned || mayRemain(declaration, owners) ? findings.map(softened) : findings;
    },
  };
}

/** Whether the new type may still have a member that it no longer lists. */
function mayRemain(member: NamedDeclaration, owners: Owners): boolean {
  const { now, sides, context } = owners;
  if (member.kind === 'constructor') return mayHaveUnlistedConstructor(now, sides.after, owners);
  const foreignAncestors = foreignAncestorsOf(now, sides.after, context);
  return owners.gainedForeignAncestor() || context.rules.mayRemain?.(member, now, foreignAncestors) === true;
}

/** The attributes that the constructors of a type and of its ancestors assign. */
function namesAssignedBy(type: ApiDocsSymbol, api: ApiIndex): Set<string> {
  const members = api.lineageOf(type).flatMap((each) => each.members ?? []);
  return new Set(members.flatMap(({ declarations }) => declarations.flatMap(({ assigns }) => assigns ?? [])));
}

/** A member of an interface becomes abstract by losing its body, and a field becomes required by losing its value. */
export function compareImplementations(old: Member, now: Member, owners: Owners): Finding[] {
  const implemented = old.declarations
    .filter((each) => each.hasBody || (each.default !== undefined && !isAbstract(each, old, owners)))
    .map(({ overload }) => overload);
  const lost = now.declarations.find(
    (each) => implemented.includes(each.overload) && isAbstract(each, now, owners),
  );
  // A new `abstract` keyword is found among the modifiers.
  if (!lost || hasAnyModifier(lost, 'abstract')) return [];
  const message = lost.params ? 'is now abstract' : 'is now required';
  return [{ impact: 'breaking', message, after: lost.signature }];
}

function isAbstract(declaration: NamedDeclaration, { owner }: Member, { now, context }: Owners): boolean {
  const { rules } = context;
  // A type that is not abstract itself implements what it inherits, though perhaps without listing it.
  const passesOn =
    isInterface(now) ||
    now.declarations.some((type) => type.kind === 'type' || hasAnyModifier(type, 'abstract'));
  if (context.isClosed || (owner !== now && !passesOn)) return false;
  return modifiersOf(declaration, rules).includes('abstract') || rules.isAbstract(declaration, owner);
}

/**
 * Whether users' own code may implement a type, and lack a new member. They cannot name a supporting type, so they
 * build one only as an argument. If every known heir had the member already, it has most likely only moved up.
 */
function mayHaveOutsideImplementers(name: string, { old, sides: { before } }: Owners): boolean {
  if (old.isSupporting && !before.namesInParameters().has(old.name)) return false;
  const heirs = before.heirsOf(old);
  return heirs.length === 0 || !heirs.every((heir) => before.membersOf(heir).has(name));
}

/** The finding for a name that the old type lacked. A first constructor takes the place of the default one. */
export function describeNewMember(member: Member, verdicts: Verdicts, owners: Owners): Finding[] {
  const [first] = member.declarations as [NamedDeclaration];
  if (first.kind === 'constructor' && hasDefaultConstructor(owners.old, owners.sides.before)) {
    const omitted = { ...first, params: [], modifiers: [], doc: undefined };
    const attempts = member.declarations.map((each) => compareDeclarations(omitted, each, owners.context));
    const findings =
      attempts.find((list) => list.every(({ impact }) => impact !== 'breaking')) ?? attempts[0] ?? [];
    const isUnknown = mayHaveUnlistedConstructor(owners.old, owners.sides.before, owners);
    return findings.map((finding) => ({ ...(isUnknown ? softened(finding) : finding), before: undefined }));
  }
  const findings = member.declarations.flatMap((declaration) =>
    verdicts.ofAdded(declaration, declaration.kind),
  );
  const serious = findings.filter(({ impact }) => impact !== 'compatible');
  // The members of a new parent are listed with that parent.
  if (serious.length > 0 || member.owner !== owners.now) return serious.slice(0, 1);
  return hasMovedUp(member, owners) ? [] : findings.slice(0, 1);
}

/** Whether an heir declared a member, and now inherits it. */
function hasMovedUp({ symbol }: Member, { old, sides: { before, after, newIdOf } }: Owners): boolean {
  return before.heirsOf(old).some((heir) => {
    const newHeir = after.symbols.get(newIdOf(heir.id));
    const wasOwn = before.membersOf(heir).get(symbol.name)?.owner === heir;
    return wasOwn && newHeir !== undefined && after.membersOf(newHeir).get(symbol.name)?.symbol === symbol;
  });
}

/** The finding for a name that the new type lacks. */
export function describeLostMember(
  { declarations }: Member,
  verdicts: Verdicts,
  { now, sides }: Owners,
): Finding[] {
  const isReplacedByDefault = ({ kind, params }: NamedDeclaration): boolean =>
    kind === 'constructor' && params?.length === 0 && hasDefaultConstructor(now, sides.after);
  const lost = declarations.filter((declaration) => !isReplacedByDefault(declaration));
  return lost.flatMap((declaration) => verdicts.ofRemoved(declaration, declaration.kind)).slice(0, 1);
}

/** Whether a type is a class that declares no constructor, and so has one without parameters. */
export function hasDefaultConstructor(type: ApiDocsSymbol, api: ApiIndex): boolean {
  const isPlainClass = type.declarations.some(({ kind, params }) => kind === 'class' && !params);
  const members = [...api.membersOf(type).values()];
  const declaresOne = members.some(({ declarations }) => declarations[0]?.kind === 'constructor');
  return isPlainClass && !type.hidesConstructors && !declaresOne;
}
