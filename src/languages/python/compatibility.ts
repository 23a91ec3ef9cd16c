import {
  commonModifiers,
  defaultCompatibilityRules,
  withoutQualifiers,
  type CompatibilityRules,
  type NamedDeclaration,
  type Passing,
} from '../../extract/compatibility-rules.js';
import type { ApiDocsSymbol } from '../../model/api.js';
import { wordSet } from '../../model/collections.js';
import type { Param } from '../../model/docs.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { paramReader } from '../parameter-list.js';

const writtenParams = paramReader('()[]{}');

/** The methods that every object has. */
const methodsOfObject = wordSet(
  '__repr__ __str__ __eq__ __ne__ __hash__ __format__ __dir__ __new__ __reduce__',
);
const specialName = /^__\w+__$/;
/** The special methods whose arguments come from users, and not from an operator or a statement. */
const calledByUsers = wordSet('__init__ __new__ __call__');

/** A variable whose value is a type parameter or a logger. */
const toolOfModule = /= (?:\w+\.)?(?:TypeVar|TypeVarTuple|ParamSpec|getLogger)\(/;

/** The position of a parameter among the items of its list, which include the separators `*` and `/`. */
function positionOf({ name }: Param, items: readonly string[]): number {
  return items.findIndex((item) => item.split(/[\s:=]/, 1)[0] === name);
}

function passing(param: Param, declaration: NamedDeclaration): Passing {
  const items = writtenParams(declaration);
  if (param.rest) return items.some((item) => item.startsWith(`**${param.name}`)) ? 'name' : 'position';
  const position = positionOf(param, items);
  if (items.some((item, at) => at < position && item.startsWith('*'))) return 'name';

  const isOperator = specialName.test(declaration.name) && !calledByUsers.has(declaration.name);
  const isPositional = isOperator || param.name.startsWith('__') || position < items.indexOf('/');
  return isPositional ? 'position' : 'either';
}

function asWritten(param: Param, declaration: NamedDeclaration): Param {
  const items = writtenParams(declaration);
  const isRequired = items[positionOf(param, items)]?.includes('=') === false;
  return isRequired ? { ...param, optional: false, default: undefined } : param;
}

/** Drops the quotes of forward references, and spells `typing.List` and its like as the built-in types. */
function respellType(type: string): string {
  const unquoted = type.includes('Literal[') ? type : type.replace(/["']/g, '');
  const builtIn = /\b(?:List|Dict|Set|FrozenSet|Tuple|Type)\b/g;
  return withoutQualifiers(unquoted).replace(builtIn, (name) => name.toLowerCase());
}

/** The parents that make a constructor of the fields of a class. */
const recordParents = wordSet('NamedTuple TypedDict BaseModel');
const emptyParents = ['object', 'Generic', 'ABC'];

function parentNamesOf({ parents = [] }: ApiDocsSymbol): string[] {
  return parents.map(({ name }) => withoutQualifiers(name));
}

function hasGeneratedConstructor(type: ApiDocsSymbol): boolean {
  return (
    type.declarations.some((each) => hasAnyModifier(each, 'dataclass')) ||
    parentNamesOf(type).some((name) => recordParents.has(name))
  );
}

/** The types that keep a field out of the constructor, or make it optional there. */
const needsNoArgument = /\b(?:ClassVar|KW_ONLY|NotRequired|default|default_factory)\b/;
/** A value such as `field(repr=False)`, which describes a field and gives it no default. */
const fieldWithoutDefault = /^(?:\w+\.)?[Ff]ield\((?![^]*(?:default|factory|init ?=|…))(?:\)|\.\.\.|\w+ ?=)/;

function isRequiredField(member: NamedDeclaration, owner: ApiDocsSymbol): boolean {
  const { name, signature, type = '', default: value } = member;
  if (!signature.startsWith(`${name}:`) || needsNoArgument.test(type)) return false;
  if (!hasGeneratedConstructor(owner) || parametersOfInit(owner)) return false;
  const isPartial = owner.declarations.some((each) => /\btotal ?= ?False/.test(each.signature));
  if (isPartial) return /\bRequired\[/.test(type);
  return value === undefined ? signature === `${name}: ${type}` : fieldWithoutDefault.test(value);
}

function parametersOfInit({ members }: ApiDocsSymbol): Param[] | undefined {
  return members?.find(({ name }) => name === '__init__')?.declarations[0]?.params;
}

/** The classes of the standard library that have no methods for a subclass to override, apart from special ones. */
const parentWithoutMethods = /^(?:Protocol|NamedTuple|TypedDict|Enum|Flag)$|(?:Error|Exception|Warning)$/;

/**
 * An override needs no mark, so any member may be one of a class in another project. Besides, `__init__` may set an
 * attribute in a way that `assigns` does not list, as with `setattr`.
 */
function mayRemain(
  member: NamedDeclaration,
  owner: ApiDocsSymbol,
  foreignAncestors: readonly string[],
): boolean {
  const { name, kind, params } = member;
  if (!params && parametersOfInit(owner)?.some((param) => param.name === name)) return true;
  if (specialName.test(name)) return foreignAncestors.length > 0;
  const isField = kind === 'enum-member' || (!params && hasGeneratedConstructor(owner));
  return !isField && foreignAncestors.some((ancestor) => !parentWithoutMethods.test(ancestor));
}

/** What breaks the users of a Python API. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  passing,
  asWritten,
  isIncidental: ({ params, signature }) => !params && toolOfModule.test(signature),
  emptyParents,
  isAbstract: (member, owner) =>
    (member.default === undefined && parentNamesOf(owner).includes('Protocol')) ||
    isRequiredField(member, owner),
  isImplied: (member) => methodsOfObject.has(member.name) || hasAnyModifier(member, 'override'),
  mayRemain,
  hasGeneratedConstructor,
  modifiers: { ...commonModifiers, async: { gained: 'breaking', lost: 'breaking' } },
  impliedModifiers: ({ modifiers }) => (modifiers?.includes('classmethod') ? ['static'] : []),
  respellType,
  unionTypes: { Union: [], Optional: ['None'] },
};
