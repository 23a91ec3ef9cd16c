/**
 * Reads the keys of an object that is the value of a variable or a property.
 * @module
 */
import type { Node, ObjectExpression } from 'oxc-parser';
import type { DocSymbol } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import { abbreviate, ellipsis } from './abbreviate.js';
import { readMember } from './members.js';
import { pathOf, resultOfImmediateCall, unwrap } from './nodes.js';
import type { Script } from './script.js';
import { isConstAssertion } from './value-types.js';
import type { Target } from './values.js';
import { resolveLocalAliases } from './wrappers.js';

/** Of an object with more keys, only those with a comment are listed. It is a table of data, and not an interface. */
const mostKeys = 500;

/** Objects inside objects get their own list of keys down to this depth, and further only for their comments. */
const deepestListing = 2;

/** The object literal whose keys a value has, also in `Object.freeze({ … })` and `Object.assign(open, { … })`. */
export function objectIn(initializer: Node): ObjectExpression | undefined {
  const value = unwrap(initializer);
  if (value.type === 'ObjectExpression') return value;
  if (value.type !== 'CallExpression') return undefined;
  const result = resultOfImmediateCall(value);
  if (result) return objectIn(result.value);

  const [owner, method] = pathOf(value.callee) ?? [];
  if (owner !== 'Object' || (method !== 'freeze' && method !== 'seal' && method !== 'assign'))
    return undefined;
  const objects = value.arguments.flatMap((argument) => objectIn(argument) ?? []);
  return objects.length === 1 ? objects[0] : undefined;
}

/**
 * Whether each key of an object gets a row of its own.
 * @param isShownWhole Whether the value is so short that its signature has it as it is written.
 */
export function listsKeys(
  script: Script,
  target: Target,
  object: ObjectExpression,
  isShownWhole: boolean,
): boolean {
  const { length } = object.properties;
  if (length === 0 || length > mostKeys) return false;
  // The object that a Vue file exports is the inside of a component.
  if (target.name === 'default' && /\.vue$/i.test(script.source.path)) return false;
  if (script.hasDocs(object) || findTag(target.doc, 'enum')) return true;
  // An inline type has the keys already.
  if (target.annotation?.typeAnnotation.type === 'TSTypeLiteral') return false;
  // A name such as the `add` of `{ add }` may stand for a function with a comment.
  if (target.kind === 'variable')
    return (
      !isShownWhole ||
      object.properties.some((key) => key.type === 'Property' && key.value.type === 'Identifier')
    );
  const isTooDeep = (target.owner?.depth ?? 0) >= deepestListing;
  return !isShownWhole && !isTooDeep && abbreviate(script, object)?.includes(ellipsis) === true;
}

/** A member for each key of an object. */
export function readKeys(
  script: Script,
  target: Target,
  initializer: Node,
  object: ObjectExpression,
): DocSymbol[] {
  const owner = {
    depth: (target.owner?.depth ?? 0) + 1,
    isConstant: target.owner?.isConstant === true || isConstAssertion(initializer) || isFrozen(initializer),
    isTyped: target.owner?.isTyped === true || Boolean(target.annotation) || isCast(initializer),
  };
  const aliasCount = script.aliases.length;
  const members = object.properties.flatMap((key) =>
    key.type === 'Property' ? readMember(script, key, owner) : [],
  );
  // The object that a function returns on the spot is made of that function's names.
  const value = unwrap(initializer);
  const body = value.type === 'CallExpression' ? resultOfImmediateCall(value)?.statements : undefined;
  if (body) resolveLocalAliases(script, body, aliasCount);
  return members;
}

function isCast(value: Node): boolean {
  return (value.type === 'TSAsExpression' || value.type === 'TSTypeAssertion') && !isConstAssertion(value);
}

function isFrozen(value: Node): boolean {
  return value.type === 'CallExpression' && pathOf(value.callee)?.at(-1) === 'freeze';
}
