/**
 * Compares the members of two types as their users see them, so that it makes no difference which ancestor declares one.
 * @module
 */
import { splitObjectType } from '../api/type-expression.js';
import { hasAnyModifier, isInterface, type NamedDeclaration } from '../extract/compatibility-rules.js';
import type { ApiDocsSymbol } from '../model/api.js';
import { lazy } from '../model/collections.js';
import type { ApiIndex, Member } from './api-index.js';
import { changeOf, softened, type Change, type Finding } from './change.js';
import { compareDeclarations, modifiersOf, type Context } from './declarations.js';
import { compareForms } from './forms.js';
import { plainVerdicts, type Verdicts } from './overloads.js';
import { contextOf, type Pair, type Sides } from './pair.js';

/** Compares what is inside two members, which may be types themselves. */
type CompareInsides = (pair: Pair, context: Context, sides: Sides) => Change[];

/** Two types whose members are being compared. */
interface Owners extends Pair {
  context: Context;
  sides: Sides;
  /** Whether the new type has an ancestor in another project that the old one lacked. Its members are unknown. */
  gainedForeignAncestor: () => boolean;
}

/** The changes among the members of a pair. */
export function compareMembers(
  pair: Pair,
  context: Context,
  sides: Sides,
  compareInsides: CompareInsides,
): Change[] {
  const owners = {
    ...pair,
    context,
    sides,
    gainedForeignAncestor: lazy(() => gainedForeignAncestor(pair, sides, context)),
  };
  const before = membersOrKeysOf(pair.old, sides.before, context);
  const after = membersOrKeysOf(pair.now, sides.after, context);
  if (!before || !after) return [];

  return [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const id = `${pair.id}.${name}`;
    const old = before.get(name);
    const now = after.get(name);
    if (isChangeOfAncestor(name, old, now, owners)) return [];
    const verdicts = verdictsFor(old, now, owners);
    const listed = (findings: Finding[]): Change[] => findings.map((finding) => changeOf(id, finding));
    if (!old) return listed(describeNewMember(now as Member, verdicts, owners));
    if (!now) return listed(describeLostMember(old, verdicts, owners));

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

/** A short object has no members, and its keys are in its value. Those of any other value without members are unknown. */
function membersOrKeysOf(
  symbol: ApiDocsSymbol,
  api: ApiIndex,
  { modules }: Context,
): ReadonlyMap<string, Member> | undefined {
  // Where types are structural, a class gets nothing from the interfaces that it implements.
  const isOnlyPromised = ({ owner }: Member): boolean =>
    modules.typeOperators !== undefined && isClass(symbol) && !isInterface(symbol) && !isClass(owner);
  const members = new Map([...api.membersOf(symbol)].filter(([, member]) => !isOnlyPromised(member)));
  const [first] = symbol.declarations;
  const isValue = symbol.declarations.every(
    ({ kind, params }) => !params && (kind === 'variable' || kind === 'property'),
  );
  if (members.size > 0 || !isValue) return members;
  if (!first?.default?.startsWith('{') || /…|\.\.\./.test(first.default)) return undefined;

  const keys = splitObjectType(first.default).map((signature): [string, Member] => {
    const name = /^(?:(?:async|get|set) )?["']?([^:("']*)/.exec(signature)?.[1]?.trim() ?? signature;
    const declaration = { kind: 'property' as const, name, signature };
    const key = {
      id: `${symbol.id}.${name}`,
      name,
      language: symbol.language,
      route: '',
      declarations: [declaration],
    };
    return [name, { symbol: key, owner: symbol, declarations: [declaration] }];
  });
  return new Map(keys);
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

function verdictsFor(old: Member | undefined, now: Member | undefined, owners: Owners): Verdicts {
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
      const findings = plainVerdicts.ofRemoved(declaration, noun);
      const mayRemain =
        declaration.kind === 'constructor'
          ? mayHaveUnlistedConstructor(owners.now, owners.sides.after, owners)
          : owners.gainedForeignAncestor() || rules.mayRemain?.(declaration, owners.now);
      return mayRemain ? findings.map(softened) : findings;
    },
  };
}

/** A member of an interface becomes abstract by losing its body, and a field becomes required by losing its value. */
function compareImplementations(old: Member, now: Member, owners: Owners): Finding[] {
  const implemented = old.declarations
    .filter((each) => each.hasBody || (each.default !== undefined && !isAbstract(each, old, owners)))
    .map(({ overload }) => overload);
  const lost = now.declarations.find(
    (each) => implemented.includes(each.overload) && isAbstract(each, now, owners),
  );
  return lost && !hasAnyModifier(lost, 'abstract')
    ? [
        {
          impact: 'breaking',
          message: lost.params ? 'is now abstract' : 'is now required',
          after: lost.signature,
        },
      ]
    : [];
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

/** Users cannot name a supporting type, so they build one only as an argument. A member may also have moved up. */
function mayHaveOutsideImplementers(name: string, { old, sides: { before } }: Owners): boolean {
  if (old.isSupporting && !before.namesInParameters().has(old.name)) return false;
  const heirs = before.heirsOf(old);
  return heirs.length === 0 || !heirs.every((heir) => before.membersOf(heir).has(name));
}

function describeNewMember(member: Member, verdicts: Verdicts, owners: Owners): Finding[] {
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

function describeLostMember({ declarations }: Member, verdicts: Verdicts, { now, sides }: Owners): Finding[] {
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
