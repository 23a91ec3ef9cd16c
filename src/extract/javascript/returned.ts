/**
 * Reads the comments on the object that a function's body returns, as a hook or a factory has them.
 * @module
 */
import type { Node, ObjectExpression, ObjectMethodProperty, ObjectProperty } from 'oxc-parser';
import { proseOf } from '../../comments/prose.js';
import type { DocComment, DocSymbol, Param } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import { printParams } from '../component-rows.js';
import { ellipsis } from './abbreviate.js';
import { localValueOf, readLocal } from './locals.js';
import { isFunction, nameOf, staticKeyName, unwrap, type AnyFunction } from './nodes.js';
import { objectIn } from './objects.js';
import { readCallable } from './params.js';
import type { Script } from './script.js';

/** What {@link readCallable} reads of a function, and the properties of the object that its body returns. */
export function readCallableWithBody(script: Script, node: AnyFunction): ReturnType<typeof readCallable> {
  const callable = readCallable(script, node);
  const { body } = node;
  if (!body || callable.returns?.properties || !script.hasDocs(body)) return callable;
  const statements = body.type === 'BlockStatement' ? body.body : [];
  const object = body.type === 'BlockStatement' ? returnedObjectOf(statements) : objectIn(body);
  // Where a type describes the result, the comments on the body's own names are not for callers.
  const locals = node.returnType ? [] : statements;
  const properties = (object?.properties ?? []).flatMap((property) =>
    property.type === 'Property' ? readProperty(script, property, locals) : [],
  );
  if (!properties.some(({ description }) => description)) return callable;
  return { ...callable, returns: { ...callable.returns, properties } };
}

/** The object in a body's last `return { … }`, or in the variable that it returns. */
function returnedObjectOf(statements: readonly Node[]): ObjectExpression | undefined {
  const returned = statements.findLast((statement) => statement.type === 'ReturnStatement')?.argument;
  if (!returned) return undefined;
  const value = unwrap(returned);
  const initializer = value.type === 'Identifier' ? localValueOf(statements, value.name) : value;
  return initializer && objectIn(initializer);
}

/** A property without a comment has that of the local name which it stands for. A hidden one gives nothing. */
function readProperty(
  script: Script,
  property: ObjectProperty | ObjectMethodProperty,
  locals: readonly Node[],
): Param[] {
  const { key, computed, value, kind } = property;
  if (kind === 'set') return [];
  const localName = value.type === 'Identifier' ? nameOf(value) : undefined;
  const [local] = localName ? readLocal(script, locals, localName) : [];
  const doc = script.innerDocOf(property) ?? local?.overview ?? local?.doc;
  if (script.isHiddenByTag(doc)) return [];

  const param: Param = { name: staticKeyName(key, computed) ?? `[${script.code(key)}]` };
  const isMethod = isFunction(value) && kind === 'init';
  const type = isMethod ? functionTypeOf(readCallable(script, value)) : typeOfLocal(local, doc);
  const description = doc && proseOf(doc, script.source.tags);
  if (type) param.type = type;
  if (description) param.description = description;
  return [param];
}

function typeOfLocal(local: DocSymbol | undefined, doc: DocComment | undefined): string | undefined {
  return local?.type ?? findTag(doc, 'type')?.type ?? (local?.params && functionTypeOf(local));
}

/** `(id: string) => void`. The result of a function that does not spell it out is `…`. */
function functionTypeOf({ params = [], returns }: Pick<DocSymbol, 'params' | 'returns'>): string {
  return `(${printParams(params)}) => ${returns?.type ?? ellipsis}`;
}
