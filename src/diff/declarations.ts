/**
 * Compares one declaration with its new form, apart from its members.
 * @module
 */
import { isType } from '../api/declarations.js';
import {
  aliasedType,
  readReference,
  splitAtTopLevel,
  typeParamListOf,
  typeParamsOf,
} from '../api/type-expression.js';
import type { CompatibilityRules, NamedDeclaration } from '../extract/compatibility-rules.js';
import type { ApiDocsDeclaration } from '../model/api.js';
import type { Component, ComponentTable } from '../model/docs.js';
import { hasAnyModifier, modifierOf } from '../model/symbols.js';
import { codeSpan } from '../text/markdown.js';
import { canonicalType } from './canonical-type.js';
import { softened, type Finding } from './change.js';
import { compareParameters } from './parameters.js';
import {
  compareProperties,
  compareTypes,
  isSameType,
  showCode,
  type Subject,
  type TypeContext,
} from './types.js';

/** What is known of the place in which two declarations are compared. */
export interface Context extends TypeContext {
  /** Set where users could not extend the owner, so that nothing can have overridden its members. */
  isClosed?: boolean;
  /** Set for two types whose members are compared one by one. The text of an alias then need not be. */
  hasMembers?: boolean;
}

/** The modifiers that matter only to those who extend or override. */
const modifiersOfHeirs = new Set(['final', 'sealed', 'open', 'virtual']);

/** The modifiers that a tag such as `@readonly` can give. */
const modifiersOfTags = new Set(['protected', 'abstract', 'readonly']);

const componentTables: [ComponentTable, Subject][] = [
  ['props', { label: 'prop', flow: 'in' }],
  ['events', { label: 'event', flow: 'out' }],
  ['slots', { label: 'slot', flow: 'out' }],
];

/** The modifiers that the code or a tag writes, and those that the language implies. */
export function modifiersOf(declaration: ApiDocsDeclaration, rules: CompatibilityRules): string[] {
  const tagged = declaration.doc?.tags?.map(modifierOf).filter((word) => modifiersOfTags.has(word)) ?? [];
  return [...(declaration.modifiers ?? []), ...tagged, ...rules.impliedModifiers(declaration)];
}

/** The context inside two declarations, where their type parameters are in scope too. */
export function contextInside<Outer extends TypeContext>(
  before: NamedDeclaration,
  after: NamedDeclaration,
  outer: Outer,
): Outer {
  const old = typeParamsOf(before);
  const now = typeParamsOf(after);
  if (old.length + now.length === 0) return outer;
  const isRenaming = old.length === now.length;
  const renames = old.map((name, at): [string, string] => [name, isRenaming ? (now[at] as string) : name]);
  return {
    ...outer,
    renames: { ...outer.renames, ...Object.fromEntries(renames) },
    variables: [...outer.variables, ...old, ...now],
  };
}

/** The differences between two declarations of one name. */
export function compareDeclarations(
  before: NamedDeclaration,
  after: NamedDeclaration,
  outer: Context,
): Finding[] {
  const context = contextInside(before, after, outer);
  const findings = [
    ...compareKinds(before, after, context),
    ...compareModifiers(before, after, context),
    ...compareTypeParams(before, after, context),
    ...compareContents(before, after, context),
    ...compareClauses(before, after, context),
  ];
  return findings.map((finding) => ({ ...finding, before: before.signature, after: after.signature }));
}

/** Compares what kind of type two declarations are. */
function compareKinds(
  before: NamedDeclaration,
  after: NamedDeclaration,
  { modules, hasMembers }: Context,
): Finding[] {
  if (!isType(before) || before.kind === after.kind || before.component) return [];
  const isStructural = ({ kind }: NamedDeclaration): boolean =>
    modules.typeOperators !== undefined && (kind === 'interface' || kind === 'type');
  if (isStructural(before) && isStructural(after) && hasMembers) return [];
  const losesValue = isStructural(after) && !isStructural(before);
  const mayStillFit = isStructural(before) || before.kind === 'type' || after.kind === 'type';
  const impact = losesValue || !mayStillFit ? 'breaking' : 'review';
  const message = `changed from ${before.kind} to ${after.kind}`;
  return [{ impact, message }];
}

function compareModifiers(
  before: NamedDeclaration,
  after: NamedDeclaration,
  { rules, isClosed }: Context,
): Finding[] {
  const old = modifiersOf(before, rules);
  const now = modifiersOf(after, rules);
  return Object.entries(rules.modifiers).flatMap(([modifier, { gained, lost }]) => {
    const isGained = now.includes(modifier);
    const impact = isGained ? gained : lost;
    if (!impact || old.includes(modifier) === isGained) return [];
    // What is abstract can be overridden without saying so.
    if (modifiersOfHeirs.has(modifier) && (isClosed || now.includes('abstract'))) return [];
    return { impact, message: `${isGained ? 'is now' : 'is no longer'} ${modifier}` };
  });
}

function compareTypeParams(before: NamedDeclaration, after: NamedDeclaration, context: Context): Finding[] {
  const old = typeParamListOf(before);
  const now = typeParamListOf(after);
  // Renaming skips a name before a colon, as in `T: Copy`, since it looks like the key of an object. So it is dropped.
  const withoutName = (param = ''): string => param.replace(/^\w+:/, ':');
  const keepsOld = old.every((param, at) => isSameType(withoutName(param), withoutName(now[at]), context));
  if (keepsOld && old.length === now.length) return [];

  const required = (list: readonly string[]): number => list.filter((param) => !aliasedType(param)).length;
  const list = (params: readonly string[]): string =>
    params.length > 0 ? showCode(params.join(', ')) : 'none';
  const message = `the type parameters changed from ${list(old)} to ${list(now)}`;
  if (keepsOld && required(now) === required(old)) return [{ impact: 'compatible', message }];
  // Calls infer their type arguments, and a type that had none may still be used raw.
  const breaksUses =
    isType(before) && (now.length < old.length || (old.length > 0 && required(now) > old.length));
  return [{ impact: breaksUses ? 'breaking' : 'review', message }];
}

function compareContents(before: NamedDeclaration, after: NamedDeclaration, context: Context): Finding[] {
  if (before.component && after.component)
    return compareComponents(before.component, after.component, context);
  if (before.params && after.params) return compareFunctions(before, after, context);
  if (isType(before)) {
    const [old, now] = [before, after].map((side) =>
      context.hasMembers ? opaquePartsOf(side) : definitionOf(side),
    );
    return compareTypes(old, now, { label: 'the type', flow: 'both' }, context);
  }

  const { default: oldValue } = before;
  const { default: newValue } = after;
  if (before.kind === 'enum-member' && oldValue && newValue && !isSameType(oldValue, newValue, context)) {
    const message = `the value changed from ${showCode(oldValue)} to ${showCode(newValue)}`;
    return [{ impact: 'review', message }];
  }
  const isReadOnly = before.kind !== 'property' || modifiersOf(before, context.rules).includes('readonly');
  const subject: Subject = { label: 'the type', flow: isReadOnly ? 'out' : 'both' };
  return compareTypes(typeOfValue(before), typeOfValue(after), subject, context);
}

/**
 * The type of `const version = '1.2.0'` is its value, of which only the kind is part of the API. The same goes for the
 * key of `{ version }`, whose signature is just its name.
 */
function typeOfValue({ name, signature, type, default: value }: NamedDeclaration): string | undefined {
  if (type === undefined || (type !== value && signature !== name)) return type;
  if (type === 'true' || type === 'false') return 'boolean';
  if (/^["'`]/.test(type)) return 'string';
  return type === value || /^-?\d/.test(type) ? 'number' : type;
}

/** What an alias stands for: `B` in `type A = B` and in Go's `type A B`. For C's `typedef` it is the whole signature. */
function definitionOf({ kind, name, signature, type }: NamedDeclaration): string | undefined {
  if (kind !== 'type') return undefined;
  const [, afterName] = signature.split(` ${name} `, 2);
  return aliasedType(signature) ?? type ?? afterName ?? signature;
}

/** The parts of an intersection that are neither members nor a parent, such as a conditional type. */
function opaquePartsOf(declaration: NamedDeclaration): string {
  const parts = splitAtTopLevel(definitionOf(declaration) ?? '', '&');
  return parts.filter((part) => !/^\{[^]*\}$/.test(part) && !readReference(part)).join(' & ') || '{}';
}

/** The type that a function is called on, as in `fun String.trim()`. Any other `receiver` only says where pages list it. */
function receiverOf({ receiver, name, signature }: NamedDeclaration): string | undefined {
  return signature.includes(`${receiver}.${name}`) ? receiver : undefined;
}

function compareFunctions(before: NamedDeclaration, after: NamedDeclaration, context: Context): Finding[] {
  const omitted = before.kind === 'constructor' ? undefined : context.rules.omittedReturnType;
  // A type that is unknown is `undefined`, and one that the code leaves out has no key.
  const returnTypeOf = ({ returns }: NamedDeclaration): string | undefined =>
    returns && 'type' in returns ? returns.type : omitted;
  const returned: Subject = { label: 'the return type', flow: 'out' };
  const findings = [
    ...compareTypes(receiverOf(before), receiverOf(after), { label: 'the receiver', flow: 'in' }, context),
    ...compareParameters(before, after, context),
    ...compareTypes(returnTypeOf(before), returnTypeOf(after), returned, context),
  ];
  // Users may be the ones who write a function of such a type, and then a new parameter does not concern them.
  const mayBeCallback =
    before.kind === 'type' || before.kind === 'property' || hasAnyModifier(before, 'optional');
  return mayBeCallback ? findings.map(softened) : findings;
}

function compareComponents(before: Component, after: Component, context: Context): Finding[] {
  return componentTables.flatMap(([table, subject]) => {
    const [old = [], now = []] = [before, after].map((side) =>
      side[table]?.filter(({ hiddenBy }) => !hiddenBy),
    );
    const findings = compareProperties(old, now, subject, context);
    const [oldBases = '', newBases = ''] = [before, after].map(({ inherits }) =>
      inherits?.[table]?.join(' & '),
    );
    if (isSameType(oldBases, newBases, context)) return findings;

    // What is no longer listed may now come from another project's type.
    const list = (bases: string): string => (bases ? showCode(bases) : 'none');
    const message = `the types that give further ${table} changed from ${list(oldBases)} to ${list(newBases)}`;
    const listed = findings.map((finding) =>
      finding.kind === 'removed' && newBases ? softened(finding) : finding,
    );
    return [...listed, { impact: 'review', message }];
  });
}

function compareClauses(before: NamedDeclaration, after: NamedDeclaration, context: Context): Finding[] {
  const { rules } = context;
  const { clauses } = rules;
  if (!clauses) return [];
  const keyOf = (clause: string): string => canonicalType(clause, rules);
  const [old = [], now = []] = [before, after].map(
    ({ signature }): string[] => signature.match(clauses) ?? [],
  );
  const onlyIn = (own: string[], other: string[], verb: string): Finding[] =>
    own
      .filter((clause) => !other.some((each) => keyOf(each) === keyOf(clause)))
      .map((clause) => ({ impact: 'review', message: `the signature ${verb} ${codeSpan(clause.trim())}` }));
  return [...onlyIn(old, now, 'lost'), ...onlyIn(now, old, 'gained')];
}
