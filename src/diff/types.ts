/**
 * Compares two written types, and two lists of named properties.
 * @module
 */
import { substitute, type TypeArguments } from '../api/type-arguments.js';
import { splitAtTopLevel, splitObjectType } from '../api/type-expression.js';
import type { CompatibilityRules, Impact } from '../extract/compatibility-rules.js';
import type { ModuleRules } from '../extract/module-rules.js';
import { uniqueBy } from '../model/collections.js';
import type { Param } from '../model/docs.js';
import { limits } from '../model/limits.js';
import { flattenCode } from '../text/flatten-code.js';
import { codeSpan } from '../text/markdown.js';
import { pattern } from '../text/pattern.js';
import { alternativesOf, canonicalType } from './canonical-type.js';
import { softened, type Finding } from './change.js';

/** What is needed to tell whether two written types are the same. */
export interface TypeContext {
  rules: CompatibilityRules;
  modules: ModuleRules;
  /** What each alias of the old API and of the new one stands for. */
  aliases: { before: TypeArguments; after: TypeArguments };
  /** The new name of each type parameter in scope that was renamed. */
  renames: TypeArguments;
  /** The type parameters in scope, on either side. */
  variables: readonly string[];
}

/** Whether users give a value to the API, get it from the API, or may do both. */
export type Flow = 'in' | 'out' | 'both';

/** The thing that has a type, or a list of properties. */
export interface Subject {
  /** What a message calls it, such as "the return type". For a list it is the noun for one entry, such as "prop". */
  label: string;
  flow: Flow;
  /** The names that lead to it, such as `['options', 'retry']`. */
  path?: readonly string[];
}

/** An alias may name itself, so its expansion needs bounds. */
const deepestAlias = 3;
const longestExpansion = 2000;

const literal = /^(?:"|-? ?\d|true$|false$)/;
const propertyName = /[\w$]+|'[^']*'|"[^"]*"/;
const property = pattern('s')`^(?:readonly )?(${propertyName})(\?)?\s*:(.*)$`;

/** Whether two types are the same, whatever their layout, their aliases and the names of their type parameters. */
export function isSameType(before: string, after: string, context: TypeContext): boolean {
  const { rules } = context;
  const renamed = substitute(before, context.renames);
  if (renamed === after || canonicalType(renamed, rules) === canonicalType(after, rules)) return true;
  const [old, now] = spellOut(before, after, context);
  return canonicalType(old, rules) === canonicalType(now, rules);
}

/** Two types without their aliases, and with the same names for their type parameters. */
function spellOut(before: string, after: string, { aliases, renames }: TypeContext): [string, string] {
  return [withoutAliases(substitute(before, renames), aliases.before), withoutAliases(after, aliases.after)];
}

function withoutAliases(type: string, aliases: TypeArguments): string {
  let expanded = type;
  for (let depth = 0; depth < deepestAlias && expanded.length < longestExpansion; depth++)
    expanded = substitute(expanded, aliases);
  return expanded;
}

/** The differences between two types. If one side does not write its type there is none, since it may be the same. */
export function compareTypes(
  before: string | undefined,
  after: string | undefined,
  subject: Subject,
  context: TypeContext,
): Finding[] {
  if (before === undefined || after === undefined || isSameType(before, after, context)) return [];
  const oldProperties = propertiesIn(before, context);
  const newProperties = propertiesIn(after, context);
  if (oldProperties && newProperties && (subject.path?.length ?? 0) < limits.memberDepth)
    return compareProperties(oldProperties, newProperties, { ...subject, label: 'property' }, context);

  const message = `${subject.label} changed from ${showCode(before)} to ${showCode(after)}`;
  return [{ impact: impactOf(before, after, subject.flow, context), message }];
}

/** Some code for a message. */
export function showCode(code: string): string {
  return codeSpan(flattenCode(code));
}

function impactOf(before: string, after: string, flow: Flow, context: TypeContext): Impact {
  const { rules } = context;
  const [oldType, newType] = spellOut(before, after, context);
  const old = new Set(alternativesOf(oldType, rules));
  const now = new Set(alternativesOf(newType, rules));
  const lost = [...old].filter((each) => !now.has(each));
  const gained = [...now].filter((each) => !old.has(each));
  if (lost.length === 0) return flow === 'in' ? 'compatible' : 'review';
  if (gained.length === 0 && flow === 'out') return 'compatible';

  // Where every alternative is a literal, none of those that are left can stand for a lost one.
  if (flow !== 'out' && [...old, ...now].every((each) => literal.test(each))) return 'breaking';
  return differsInExactPart(oldType, newType, context) ? 'breaking' : 'review';
}

/** A type parameter may stand for the other type, so it is no sure difference. */
function differsInExactPart(before: string, after: string, { rules, variables }: TypeContext): boolean {
  const [old, now] = [before, after].map((type) => rules.exactPartOf?.(canonicalType(type, rules)).trim());
  return old !== now && ![old, now].some((type) => variables.includes(type?.replace(/\W/g, '') ?? ''));
}

/** The properties of a type such as `{ a: string; b?: number }`, if it has nothing else. */
function propertiesIn(type: string, { modules }: TypeContext): Param[] | undefined {
  const isObject =
    modules.typeOperators && /^\{[^]*\}$/.test(type) && splitAtTopLevel(type, '|').length === 1;
  if (!isObject || splitAtTopLevel(type, '&').length > 1) return undefined;
  const properties: Param[] = [];
  for (const member of splitObjectType(type)) {
    const [, name, mark, written] = property.exec(member) ?? [];
    if (name === undefined) return undefined;
    properties.push({
      name: name.replace(/^["']|["']$/g, ''),
      optional: mark === '?',
      type: written?.trim(),
    });
  }
  return properties;
}

/** Compares what is known by name and has no order: the properties of an object, or the props of a component. */
export function compareProperties(
  before: readonly Param[],
  after: readonly Param[],
  { label: noun, flow, path = [] }: Subject,
  context: TypeContext,
): Finding[] {
  const labelOf = (name: string): string => `${noun} ${codeSpan([...path, name].join('.'))}`;
  const [oldList = [], newList = []] = [before, after].map((list) => uniqueBy(list, ({ name }) => name));
  const unmatched = new Map(newList.map((each) => [each.name, each]));
  const findings = oldList.flatMap((old): Finding[] => {
    const now = unmatched.get(old.name);
    unmatched.delete(old.name);
    const label = labelOf(old.name);
    if (!now) return [{ kind: 'removed', impact: 'breaking', message: `${label} was removed` }];
    return compareValues(old, now, { label, flow, path: [...path, old.name] }, context);
  });
  const added = [...unmatched.values()].map((now) => describeNewValue(now, labelOf(now.name), flow));
  return [...findings, ...added];
}

/** The finding for a new parameter or property. */
export function describeNewValue(param: Param, label: string, flow: Flow): Finding {
  if (flow !== 'out' && isRequired(param)) return { impact: 'breaking', message: `new required ${label}` };
  return { impact: 'compatible', message: flow === 'out' ? `new ${label}` : `new optional ${label}` };
}

function isRequired({ optional, rest, default: value }: Param): boolean {
  return !optional && !rest && value === undefined;
}

/** Compares one parameter or property with its new form. */
export function compareValues(
  before: Param,
  after: Param,
  subject: Subject,
  context: TypeContext,
): Finding[] {
  const { label, flow } = subject;
  const findings = compareTypes(
    before.type,
    after.type,
    { ...subject, label: `the type of ${label}` },
    context,
  );
  // Without a type that spells them out, the properties are those that tags or a destructuring pattern name.
  if (before.children && after.children && !before.type?.includes('{'))
    findings.push(...compareChildren(before, after, subject, context));

  if (isRequired(after) && !isRequired(before))
    findings.push({
      impact: flow === 'out' ? 'compatible' : 'breaking',
      message: `${label} is now required`,
    });
  if (isRequired(before) && !isRequired(after))
    findings.push({ impact: flow === 'in' ? 'compatible' : 'review', message: `${label} is now optional` });
  if (
    before.default !== undefined &&
    after.default !== undefined &&
    !isSameType(before.default, after.default, context)
  ) {
    const message = `the default of ${label} changed from ${showCode(before.default)} to ${showCode(after.default)}`;
    findings.push({ impact: 'review', message });
  }
  if (before.deprecated === undefined && after.deprecated !== undefined)
    findings.push({ kind: 'deprecated', impact: 'compatible', message: `${label} is deprecated` });
  return findings;
}

/** Compares the properties that tags describe. A tag may come or go although the code takes what it always did. */
function compareChildren(before: Param, after: Param, subject: Subject, context: TypeContext): Finding[] {
  const [old = [], now = []] = [before, after].map(({ children }) =>
    children?.filter(({ name, type }) => name !== '' && type !== undefined),
  );
  if (old.length === 0 || now.length === 0) return [];
  return compareProperties(old, now, { ...subject, label: 'property' }, context).map(softened);
}
