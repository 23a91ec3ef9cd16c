import {
  commonModifiers,
  defaultCompatibilityRules,
  withoutQualifiers,
  type CompatibilityRules,
  type NamedDeclaration,
  type Passing,
} from '../../extract/compatibility-rules.js';
import { wordSet } from '../../model/collections.js';
import type { Param } from '../../model/docs.js';
import { paramReader } from '../parameter-list.js';

const writtenParams = paramReader('()[]{}');

/** The methods that every object has. */
const methodsOfObject = wordSet(
  '__repr__ __str__ __eq__ __ne__ __hash__ __format__ __dir__ __new__ __reduce__',
);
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

  const isOperator = /^__\w+__$/.test(declaration.name) && !calledByUsers.has(declaration.name);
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

/** What breaks the users of a Python API. */
export const compatibility: CompatibilityRules = {
  ...defaultCompatibilityRules,
  passing,
  asWritten,
  isIncidental: ({ params, signature }) => !params && toolOfModule.test(signature),
  emptyParents: ['object', 'Generic', 'ABC'],
  isAbstract: (member, { parents = [] }) =>
    member.default === undefined && parents.some(({ name }) => withoutQualifiers(name) === 'Protocol'),
  isImplied: ({ name }) => methodsOfObject.has(name),
  modifiers: { ...commonModifiers, async: { gained: 'breaking', lost: 'breaking' } },
  impliedModifiers: ({ modifiers }) => (modifiers?.includes('classmethod') ? ['static'] : []),
  respellType,
  unionTypes: { Union: [], Optional: ['None'] },
};
