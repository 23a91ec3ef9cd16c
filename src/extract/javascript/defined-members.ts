/**
 * Reads the documented members that no assignment declares: those of `Object.defineProperty` and its likes, those of an
 * object with `@lends`, and a bare `Door.prototype.width;`.
 * @module
 */
import type { CallExpression, Node, ObjectExpression } from 'oxc-parser';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { addMember, findTag } from '../../model/symbols.js';
import { pathAfterExports, topLevelKind } from './exports.js';
import { pathIn, stepsOf } from './jsdoc/name-paths.js';
import { readObjectMembers } from './members.js';
import { nameOf, pathOf } from './nodes.js';
import { addOwnMember, declare, declareExtension, findSymbol, type Scope } from './scope.js';
import type { Script } from './script.js';
import { createSymbol } from './symbol.js';
import { taggedParams } from './tagged-functions.js';

/** Reads `Door.prototype.width;`, which is there only to carry a comment. */
export function readBareMember(script: Script, scope: Scope, statement: Span, member: Node): void {
  const path = pathOf(member);
  if (path) define(script, scope, path.slice(0, -1), { name: path.at(-1) as string, node: statement });
}

/** `Object.defineProperty`, or a project's own helper such as `defineGetter`. */
const definer = /^_*define[A-Z]/;

/** Reads a call that defines one property of its first argument, or several, or that takes an object with `@lends`. */
export function readDefiningCall(script: Script, scope: Scope, statement: Span, call: CallExpression): void {
  for (const argument of call.arguments)
    if (argument.type === 'ObjectExpression') readLentObject(script, scope, argument);

  const [target, keys] = call.arguments;
  const ownerPath = target && pathOf(target);
  if (!ownerPath || !definer.test(pathOf(call.callee)?.at(-1) ?? '')) return;
  if (keys?.type === 'Literal' && typeof keys.value === 'string')
    define(script, scope, ownerPath, { name: keys.value, node: statement });
  for (const node of keys?.type === 'ObjectExpression' ? keys.properties : []) {
    const name = node.type === 'Property' ? nameOf(node.key) : undefined;
    if (name) define(script, scope, ownerPath, { name, node });
  }
}

function readLentObject(script: Script, scope: Scope, object: ObjectExpression): void {
  const lentTo = pathIn(findTag(script.peekDoc(object), 'lends'));
  const path = stepsOf(lentTo);
  if (path.length === 0) return;
  if (/(?:#|\.prototype)$/.test(lentTo)) path.push('prototype');
  for (const member of readObjectMembers(script, object)) addTo(scope, path, member);
}

function define(
  script: Script,
  scope: Scope,
  ownerPath: readonly string[],
  { name, node }: { name: string; node: Span },
): void {
  const doc = script.peekDoc(node);
  const canPlace = ownerPath.at(-1) === 'prototype' || isExports(ownerPath) || findSymbol(scope, ownerPath);
  if (!doc || !canPlace || !script.docOf(node)) return;
  addTo(scope, ownerPath, createSymbol(script, node, { name, ...shapeOf(name, doc), exported: true, doc }));
}

/** Only its tags tell a method from a property. A getter has `@returns` too, so that tag alone does not. */
function shapeOf(name: string, doc: DocComment): Pick<DocSymbol, 'kind' | 'signature' | 'type'> {
  const params = taggedParams(doc).map((param) => param.name);
  if (params.length > 0 || findTag(doc, 'function'))
    return { kind: 'method', signature: `${name}(${params.join(', ')})` };
  const type = findTag(doc, 'type')?.type ?? findTag(doc, 'returns')?.type;
  return { kind: 'property', signature: type ? `${name}: ${type}` : name, type };
}

function isExports(path: readonly string[]): boolean {
  return pathAfterExports(path)?.length === 0;
}

function addTo(scope: Scope, path: readonly string[], member: DocSymbol): void {
  if (isExports(path)) return declare(scope, { ...member, kind: topLevelKind(member.kind) });
  const isOnPrototype = path.at(-1) === 'prototype';
  const ownerPath = isOnPrototype ? path.slice(0, -1) : path;
  const owner = findSymbol(scope, ownerPath) ?? declareExtension(scope, ownerPath, member.loc);
  if (isOnPrototype) addMember(owner, member);
  else addOwnMember(owner, member);
}
