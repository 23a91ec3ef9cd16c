/**
 * Reads the exports that are not declarations: export lists, exported expressions and the assignments of CommonJS.
 * @module
 */
import type { ExportAllDeclaration, ExportNamedDeclaration, Node, ObjectExpression } from 'oxc-parser';
import type { Binding, SymbolKind } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { requiredValue } from './bindings.js';
import { readMember } from './members.js';
import { nameOf, pathOf, requiredModule, unwrap } from './nodes.js';
import { declare, exportAsDefault, type Scope } from './scope.js';
import type { Script } from './script.js';
import { createSymbol } from './symbol.js';
import { readValue } from './values.js';

/** Reads `export { a, b as c }`, with or without `from`. */
export function readExportList(script: Script, scope: Scope, node: ExportNamedDeclaration): void {
  for (const specifier of node.specifiers) {
    const name = nameOf(specifier.exported) ?? '';
    const original = nameOf(specifier.local) ?? '';
    const line = script.lineOf(specifier);
    // The comment of the whole statement is about its name, if it has only one.
    const doc = script.docOf(specifier) ?? (node.specifiers.length === 1 ? script.docOf(node) : undefined);
    if (!node.source) {
      scope.localExports.push({ name, original, line, doc });
      continue;
    }
    scope.reexports.push({ name, original, from: node.source.value, line });
    if (!doc) continue;
    const signature = `export { ${script.code(specifier)} } from ${script.code(node.source)}`;
    declare(
      scope,
      createSymbol(script, specifier, { name, kind: 'reexport', signature, exported: true, doc }),
    );
  }
}

/** Reads `export * from 'a'`, and `export * as name from 'a'`, which also declares a namespace. */
export function readExportAll(script: Script, scope: Scope, node: ExportAllDeclaration): void {
  const name = nameOf(node.exported);
  scope.reexports.push({
    name: name ?? '*',
    original: '*',
    from: node.source.value,
    ...(!name && node.exportKind === 'type' && { isTypeOnly: true }),
    line: script.lineOf(node),
  });
  if (!name) return;
  const signature = script.code(node);
  const doc = script.docOf(node);
  declare(scope, createSymbol(script, node, { name, kind: 'namespace', signature, exported: true, doc }));
}

/** Reads `export import name = other.name`, whose binding is given. */
export function readExportedAlias(script: Script, scope: Scope, statement: Span, binding: Binding): void {
  scope.reexports.push({ ...binding, line: script.lineOf(statement) });
  const doc = script.docOf(statement);
  if (!doc) return;
  const signature = script.code(statement);
  declare(
    scope,
    createSymbol(script, statement, { name: binding.name, kind: 'reexport', signature, exported: true, doc }),
  );
}

/** Reads `module.exports = value` or `export = value`. */
export function readModuleValue(script: Script, scope: Scope, statement: Span, value: Node): void {
  if (value.type === 'ObjectExpression') return exportProperties(script, scope, value);
  scope.defaultIsModule = true;
  const isPlain = isVariable(value) && !script.peekDoc(statement);
  const from = isPlain ? moduleBoundTo(scope, value.name) : requiredModule(value);
  if (!from) return readExportedValue(script, scope, statement, 'default', value);
  const line = script.lineOf(statement);
  scope.reexports.push({ name: '*', original: '*', from, line });
  scope.reexports.push({ name: 'default', original: 'default', from, line });
}

/**
 * Reads `exports.name = value` or `export default value`.
 * @param name The exported name, which is `default` for the second.
 */
export function readExportedValue(
  script: Script,
  scope: Scope,
  statement: Span,
  name: string,
  initializer: Node,
): void {
  const value = unwrap(initializer);
  const isDefault = name === 'default';
  const line = script.lineOf(statement);
  const required = requiredValue(value);
  if (isPassedOnAlready(scope, name, value) && !script.peekDoc(statement)) return;
  if (required) {
    scope.reexports.push({ name, ...required, line });
  } else if (isVariable(value)) {
    scope.localExports.push({ name, original: value.name, line, doc: script.docOf(statement) });
  } else {
    const ownName = isDefault && 'id' in value ? nameOf(value.id) : undefined;
    const doc = script.docOf(statement);
    const symbol = readValue(
      script,
      { name: ownName ?? name, kind: 'variable', node: statement, doc, isFixed: true },
      initializer,
    );
    if (isDefault) exportAsDefault(symbol);
    else symbol.exported = true;
    declare(scope, symbol);
  }
}

/**
 * After `module.exports = shop`, the statements `module.exports.Cart = shop.Cart` and `module.exports.default = shop`
 * export nothing new. Authors write them so that Node finds these names for an `import`.
 */
function isPassedOnAlready(scope: Scope, name: string, value: Node): boolean {
  if (!scope.defaultIsModule) return false;
  const [variable, key, deeperKey] = pathOf(value) ?? [];
  const from = (key ?? name) === name && !deeperKey ? moduleBoundTo(scope, variable) : undefined;
  return from !== undefined && scope.reexports.some((other) => other.name === '*' && other.from === from);
}

/** Exports each property of the object in `module.exports = { … }`. */
export function exportProperties(script: Script, scope: Scope, object: ObjectExpression): void {
  for (const property of object.properties) {
    const line = script.lineOf(property);
    if (property.type === 'SpreadElement') {
      const from = requiredModule(property.argument) ?? moduleBoundTo(scope, nameOf(property.argument));
      if (from) scope.reexports.push({ name: '*', original: '*', from, line });
      continue;
    }
    const name = nameOf(property.key);
    const required = requiredValue(property.value);
    if (name && required) {
      scope.reexports.push({ name, ...required, line });
    } else if (name && isVariable(property.value)) {
      scope.localExports.push({ name, original: property.value.name, line, doc: script.docOf(property) });
    } else {
      const member = readMember(script, property);
      member.kind = topLevelKind(member.kind);
      member.exported = true;
      declare(scope, member);
    }
  }
}

/** The specifier in `const name = require('specifier')`. */
function moduleBoundTo({ imports }: Scope, variableName: string | undefined): string | undefined {
  return imports.find(({ name, original }) => name === variableName && original === '*')?.from;
}

function isVariable(value: Node): value is Extract<Node, { type: 'Identifier' }> {
  return value.type === 'Identifier' && value.name !== 'undefined';
}

/** The kind that a member would have outside its owner. */
export function topLevelKind(memberKind: SymbolKind): SymbolKind {
  if (memberKind === 'method') return 'function';
  return memberKind === 'property' ? 'variable' : memberKind;
}

/** Reads the CommonJS exports in the value of a variable, as in `const a = (exports.a = …)`. */
export function readChainedExports(
  script: Script,
  scope: Scope,
  variableName: string,
  value: Node | null,
): void {
  for (let link = value; link?.type === 'AssignmentExpression'; link = link.right) {
    const path = pathAfterExports(pathOf(link.left) ?? []);
    if (!path) continue;
    const [name = 'default', deeperName] = path;
    if (path.length === 0) scope.defaultIsModule = true;
    if (!deeperName) scope.localExports.push({ name, original: variableName, line: script.lineOf(link) });
  }
}

/** What follows `module.exports` or `exports` in a path. A path that starts with neither gives `undefined`. */
export function pathAfterExports(path: readonly string[]): string[] | undefined {
  if (path[0] === 'exports') return path.slice(1);
  return path[0] === 'module' && path[1] === 'exports' ? path.slice(2) : undefined;
}
