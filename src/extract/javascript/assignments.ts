/**
 * Declarations that are written as assignments: CommonJS exports, prototypes and static members.
 * @module
 */
import type { AssignmentExpression, ExpressionStatement, Node, ObjectExpression } from 'oxc-parser';
import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { readMember, readObjectMembers, readValue } from './members.js';
import { isFunction, nameOf, pathOf, requiredModule, unwrap } from './nodes.js';
import { declare, exportAsDefault, type Scope } from './scope.js';
import type { Script } from './script.js';
import { createSymbol } from './symbol.js';

/** Reads a statement that is an assignment, or a call that works as one. */
export function readExpression(script: Script, scope: Scope, statement: ExpressionStatement): void {
  const { expression } = statement;
  if (expression.type === 'AssignmentExpression') return readAssignment(script, scope, statement, expression);
  if (expression.type !== 'CallExpression') return;

  const callee = pathOf(expression.callee)?.join('.');
  const [target, object] = expression.arguments;
  const path = target && pathOf(target);
  if (callee === 'Object.assign' && path && object?.type === 'ObjectExpression') {
    if (exportedPath(path)?.length === 0) exportProperties(script, scope, object);
    else if (path.at(-1) === 'prototype') addPrototype(script, scope, path.slice(0, -1), object);
  } else if (callee === 'defineProps' || callee === 'withDefaults' || callee === 'defineEmits') {
    const name = callee === 'defineEmits' ? 'emits' : 'props';
    const doc = script.docOf(statement);
    const members = readObjectMembers(script, expression);
    declare(
      scope,
      createSymbol(script, statement, {
        name,
        kind: 'variable',
        signature: name,
        exported: true,
        doc,
        members,
      }),
    );
  }
}

/** The CommonJS exports in `const a = (exports.a = …)`. */
export function noteChainedExports(scope: Scope, original: string, value: Node | null): void {
  for (let link = value; link?.type === 'AssignmentExpression'; link = link.right) {
    const [name = 'default', deeper] = exportedPath(pathOf(link.left) ?? []) ?? ['', 'none'];
    if (!deeper) scope.named.push({ name, original });
  }
}

/** What follows `module.exports` or `exports` in a path. */
function exportedPath(path: readonly string[]): string[] | undefined {
  if (path[0] === 'exports') return path.slice(1);
  return path[0] === 'module' && path[1] === 'exports' ? path.slice(2) : undefined;
}

function readAssignment(script: Script, scope: Scope, statement: Span, node: AssignmentExpression): void {
  const path = node.operator === '=' ? pathOf(node.left) : undefined;
  let value = unwrap(node.right);
  while (value.type === 'AssignmentExpression') value = unwrap(value.right);
  // Compilers announce their exports with `exports.a = void 0`.
  if (!path || (value.type === 'UnaryExpression' && value.operator === 'void')) return;

  const exported = exportedPath(path);
  if (exported && exported.length <= 1)
    return readExport(script, scope, statement, exported[0] ?? 'default', value);

  const steps = exported ?? path;
  const name = steps.at(-1) as string;
  if (name === 'prototype') {
    if (value.type === 'ObjectExpression') addPrototype(script, scope, steps.slice(0, -1), value);
    return;
  }
  const onPrototype = steps.at(-2) === 'prototype';
  const ownerPath = steps.slice(0, onPrototype ? -2 : -1);
  const known = findOwner(scope, ownerPath);
  const doc = script.docOf(statement);
  if (!doc && !(onPrototype ? name !== 'constructor' : known && isFunction(value))) return;

  const owner = known ?? (onPrototype ? declareOwner(script, scope, ownerPath, statement) : undefined);
  const modifiers = !onPrototype && (owner?.kind === 'class' || owner?.kind === 'function') ? ['static'] : [];
  const holder = {
    name: owner ? name : steps.join('.'),
    kind: owner ? 'property' : 'variable',
    node,
    doc,
    modifiers,
  } as const;
  const symbol = readValue(script, holder, value);
  if (owner) (owner.members ??= []).push({ ...symbol, exported: true });
  else declare(scope, symbol);
}

/** Reads `module.exports = value`, `exports.name = value` or `export default value`. */
export function readExport(script: Script, scope: Scope, statement: Span, name: string, value: Node): void {
  const isCommonJs = !script.source.text.startsWith('export ', statement.start);
  const isWholeModule = isCommonJs && name === 'default';
  const from = requiredModule(value);
  if (from) {
    scope.reexports.push({ name: isWholeModule ? '*' : name, original: '*', from });
  } else if (value.type === 'Identifier') {
    scope.named.push({ name, original: value.name, doc: script.docOf(statement) });
  } else if (isWholeModule && value.type === 'ObjectExpression') {
    exportProperties(script, scope, value);
  } else {
    const ownName = name === 'default' && 'id' in value ? nameOf(value.id) : undefined;
    const symbol = readValue(
      script,
      { name: ownName ?? name, kind: 'variable', node: statement, doc: script.docOf(statement) },
      value,
    );
    declare(scope, name === 'default' ? exportAsDefault(symbol) : { ...symbol, exported: true });
  }
}

function exportProperties(script: Script, scope: Scope, object: ObjectExpression): void {
  for (const property of object.properties) {
    const from = requiredModule(property.type === 'Property' ? property.value : property.argument);
    const name = property.type === 'Property' ? nameOf(property.key) : '*';
    if (from && name) scope.reexports.push({ name, original: '*', from });
    else if (property.type !== 'Property') continue;
    else if (name && property.value.type === 'Identifier') {
      scope.named.push({ name, original: property.value.name, doc: script.docOf(property) });
    } else {
      const member = readMember(script, property);
      const kind =
        member.kind === 'method' ? 'function' : member.kind === 'property' ? 'variable' : member.kind;
      declare(scope, { ...member, kind, exported: true });
    }
  }
}

function addPrototype(script: Script, scope: Scope, path: readonly string[], object: ObjectExpression): void {
  const members = ((findOwner(scope, path) ?? declareOwner(script, scope, path, object)).members ??= []);
  for (const property of object.properties) {
    if (property.type === 'Property' && nameOf(property.key) !== 'constructor')
      members.push(readMember(script, property));
  }
}

/** The symbol that a dotted path names. */
export function findOwner(scope: Scope, path: readonly string[]): DocSymbol | undefined {
  let owner = scope.byName.get(path[0] ?? '');
  for (const step of path.slice(1)) owner = owner?.members?.find(({ name }) => name === step);
  return owner ?? scope.byName.get(path.join('.'));
}

/** Stands in for a class that is declared elsewhere and only added to here. */
function declareOwner(script: Script, scope: Scope, path: readonly string[], at: Span): DocSymbol {
  const name = path.join('.');
  return declare(
    scope,
    createSymbol(script, at, { name, kind: 'extension', signature: `${name}.prototype` }),
  );
}
