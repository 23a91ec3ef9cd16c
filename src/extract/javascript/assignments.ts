/**
 * Reads the declarations that are written as assignments or calls: prototypes, static members, CommonJS exports and the
 * props of a component.
 * @module
 */
import type {
  AssignmentExpression,
  CallExpression,
  ExpressionStatement,
  Node,
  ObjectExpression,
} from 'oxc-parser';
import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { addMember } from '../../model/symbols.js';
import { readBareMember, readDefiningCall } from './defined-members.js';
import { exportProperties, pathAfterExports, readExportedValue, readModuleValue } from './exports.js';
import { readMember, readObjectMembers } from './members.js';
import { isFunction, nameOf, pathOf, unwrap } from './nodes.js';
import { addOwnMember, declare, declareExtension, findSymbol, hasInstances, type Scope } from './scope.js';
import type { Script } from './script.js';
import { createSymbol } from './symbol.js';
import { readValue } from './values.js';

/** The macros of a Vue component, and the name of the symbol that each declares. */
const componentMacros = new Map<string | undefined, string>([
  ['defineProps', 'props'],
  ['withDefaults', 'props'],
  ['defineEmits', 'emits'],
]);

/** Each further name of a member is a copy of it. The bound keeps the size of the model linear. */
const mostNamesOfMember = 20;

/** Reads a statement that is an assignment, or a call that works as one. */
export function readExpression(script: Script, scope: Scope, statement: ExpressionStatement): void {
  const { expression } = statement;
  if (expression.type === 'AssignmentExpression') return readAssignment(script, scope, statement, expression);
  if (expression.type === 'MemberExpression') return readBareMember(script, scope, statement, expression);
  if (expression.type !== 'CallExpression') return;

  const callee = pathOf(expression.callee)?.join('.');
  if (callee === 'Object.assign') readObjectAssign(script, scope, expression);
  const name = componentMacros.get(callee);
  if (!name) return readDefiningCall(script, scope, statement, expression);
  const doc = script.docOf(statement);
  const members = readObjectMembers(script, expression);
  const fields = { name, kind: 'variable', signature: name, exported: true, doc, members } as const;
  declare(scope, createSymbol(script, statement, fields));
}

/** Reads `Object.assign(exports, { … })` and `Object.assign(Door.prototype, { … })`. */
function readObjectAssign(script: Script, scope: Scope, call: CallExpression): void {
  const [target, object] = call.arguments;
  const path = target && pathOf(target);
  if (!path || object?.type !== 'ObjectExpression') return;
  if (pathAfterExports(path)?.length === 0) exportProperties(script, scope, object);
  else if (path.at(-1) === 'prototype') readPrototype(script, scope, path.slice(0, -1), object);
}

function readAssignment(script: Script, scope: Scope, statement: Span, node: AssignmentExpression): void {
  const fullPath = node.operator === '=' ? pathOf(node.left) : undefined;
  if (!fullPath) return;
  let value = unwrap(node.right);
  while (value.type === 'AssignmentExpression') value = unwrap(value.right);
  // The casts around a value give its type. Those around a further assignment are left out with it.
  const initializer = value === unwrap(node.right) ? node.right : value;
  // Compilers announce their exports with `exports.a = void 0`.
  if (value.type === 'UnaryExpression' && value.operator === 'void') return;

  const exportedPath = pathAfterExports(fullPath);
  if (exportedPath && exportedPath.length <= 1) {
    const [name] = exportedPath;
    if (name === undefined) return readModuleValue(script, scope, statement, value);
    readExportedValue(script, scope, statement, name, initializer);
    return readFurtherExports(script, scope, statement, name, node.right);
  }

  const path = exportedPath ?? fullPath;
  if (path.at(-1) !== 'prototype')
    readMemberAssignment(script, scope, statement, { node, path, value: initializer });
  else if (value.type === 'ObjectExpression') readPrototype(script, scope, path.slice(0, -1), value);
}

/** Exports the further names in `exports.add = exports.sum = value` as other names for the first. */
function readFurtherExports(script: Script, scope: Scope, statement: Span, first: string, right: Node): void {
  for (const path of furtherTargets(right)) {
    const [name, deeperName] = pathAfterExports(path) ?? [];
    if (name && !deeperName && name !== first)
      scope.reexports.push({ name, original: first, line: script.lineOf(statement) });
  }
}

/** The paths that the right side of an assignment assigns to: `b.c` and `d` for `a = b.c = d = value`. */
function furtherTargets(right: Node): string[][] {
  const paths: string[][] = [];
  for (let link = unwrap(right); link.type === 'AssignmentExpression'; link = unwrap(link.right)) {
    const path = link.operator === '=' ? pathOf(link.left) : undefined;
    if (path) paths.push(path);
  }
  return paths;
}

/** An assignment, with the names on its left side and the value at the end of its right side. */
interface Assignment {
  node: AssignmentExpression;
  path: string[];
  value: Node;
}

/**
 * Reads `Door.prototype.open = …` or `Door.create = …`. If the file does not declare `Door`, the second is a variable
 * with a dotted name.
 */
function readMemberAssignment(script: Script, scope: Scope, statement: Span, assignment: Assignment): void {
  const { node, path, value } = assignment;
  const name = path.at(-1) as string;
  const isOnPrototype = path.at(-2) === 'prototype';
  const ownerPath = path.slice(0, isOnPrototype ? -2 : -1);
  let owner = findSymbol(scope, ownerPath);
  const doc = script.docOf(statement);
  const looksLikeMember = isOnPrototype ? name !== 'constructor' : declaresStatic(owner, name, unwrap(value));
  if (!doc && !looksLikeMember) return;

  if (isOnPrototype) owner ??= declareExtension(scope, ownerPath, script.source.locate(statement));
  if (!owner)
    return declare(
      scope,
      readValue(script, { name: path.join('.'), kind: 'variable', node, doc, isFixed: true }, value),
    );

  const isStatic = !isOnPrototype && hasInstances(owner);
  const modifiers = isStatic ? ['static'] : [];
  const member = readValue(script, { name, kind: 'property', node, doc, modifiers, isFixed: true }, value);
  member.exported = true;
  addMember(owner, member);

  // `Door.prototype.open = Door.prototype.unlock = …` gives one method two names.
  for (const other of furtherTargets(node.right).slice(0, mostNamesOfMember)) {
    const otherName = other.pop() as string;
    const isSibling = otherName !== name && other.join('.') === path.slice(0, -1).join('.');
    if (isSibling && member.kind === 'method')
      addMember(owner, { ...structuredClone(member), name: otherName });
  }
}

/**
 * Gives an owner the members that were assigned to it before it was known: above the declaration of a function, which
 * is hoisted, or inside a wrapper function.
 */
export function adoptEarlyMembers(scope: Scope): void {
  scope.symbols = scope.symbols.filter((symbol) => {
    const isValue = symbol.kind === 'function' || symbol.kind === 'variable';
    if (symbol.kind !== 'extension' && !(isValue && symbol.name.includes('.'))) return true;
    const path = symbol.name.split('.');
    const name = isValue ? path.pop() : undefined;
    const owner = findSymbol(scope, path);
    if (!owner || owner.kind === 'extension' || symbol.exported) return true;
    if (name === undefined) {
      for (const member of symbol.members ?? []) addMember(owner, member);
      return false;
    }
    const kind = symbol.kind === 'function' ? 'method' : 'property';
    addOwnMember(owner, Object.assign(symbol, { name, kind, exported: true } as const));
    return false;
  });
}

/**
 * Most assignments without a comment are not declarations. Those that are give a static method, or give a function a
 * new property, as in `Menu.Item = MenuItem`.
 */
function declaresStatic(owner: DocSymbol | undefined, name: string, value: Node): boolean {
  if (!owner) return false;
  if (isFunction(value)) return true;
  const isNew = !owner.members?.some((member) => member.name === name);
  return owner.kind === 'function' && isNew && !name.startsWith('_');
}

/** Adds the properties of the object in `Door.prototype = { … }` to the members of `Door`. */
function readPrototype(
  script: Script,
  scope: Scope,
  ownerPath: readonly string[],
  object: ObjectExpression,
): void {
  const owner =
    findSymbol(scope, ownerPath) ?? declareExtension(scope, ownerPath, script.source.locate(object));
  owner.members ??= [];
  for (const property of object.properties) {
    if (property.type === 'Property' && nameOf(property.key) !== 'constructor')
      owner.members.push(readMember(script, property));
  }
}
