/**
 * Reads the exports that are not declarations: export lists, exported expressions and the assignments of CommonJS.
 * @module
 */
import type { ExportAllDeclaration, ExportNamedDeclaration, Node, ObjectExpression } from 'oxc-parser';
import type { SymbolKind } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { readMember } from './members.js';
import { nameOf, pathOf, requiredModule } from './nodes.js';
import { declare, exportAsDefault, type Scope } from './scope.js';
import type { Script } from './script.js';
import { createSymbol } from './symbol.js';
import { readValue } from './values.js';

/** Reads `export { a, b as c }`, with or without `from`. */
export function readExportList(script: Script, scope: Scope, node: ExportNamedDeclaration): void {
  for (const specifier of node.specifiers) {
    const name = nameOf(specifier.exported) ?? '';
    const original = nameOf(specifier.local) ?? '';
    // The comment of the whole statement is about its name, if it has only one.
    const doc = script.docOf(specifier) ?? (node.specifiers.length === 1 ? script.docOf(node) : undefined);
    if (!node.source) {
      scope.localExports.push({ name, original, doc });
      continue;
    }
    scope.reexports.push({ name, original, from: node.source.value });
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
  scope.reexports.push({ name: name ?? '*', original: '*', from: node.source.value });
  if (!name) return;
  const signature = script.code(node);
  const doc = script.docOf(node);
  declare(scope, createSymbol(script, node, { name, kind: 'namespace', signature, exported: true, doc }));
}

/**
 * Reads `module.exports = value`, `exports.name = value` or `export default value`.
 * @param name The exported name, which is `default` for the first and the last of these.
 */
export function readExportedValue(
  script: Script,
  scope: Scope,
  statement: Span,
  name: string,
  value: Node,
): void {
  const isDefault = name === 'default';
  const isCommonJs = !script.source.text.startsWith('export ', statement.start);
  const isWholeModule = isCommonJs && isDefault;
  const from = requiredModule(value);
  if (from) {
    scope.reexports.push({ name: isWholeModule ? '*' : name, original: '*', from });
  } else if (value.type === 'Identifier') {
    scope.localExports.push({ name, original: value.name, doc: script.docOf(statement) });
  } else if (isWholeModule && value.type === 'ObjectExpression') {
    exportProperties(script, scope, value);
  } else {
    const ownName = isDefault && 'id' in value ? nameOf(value.id) : undefined;
    const doc = script.docOf(statement);
    const symbol = readValue(
      script,
      { name: ownName ?? name, kind: 'variable', node: statement, doc },
      value,
    );
    if (isDefault) exportAsDefault(symbol);
    else symbol.exported = true;
    declare(scope, symbol);
  }
}

/** Exports each property of the object in `module.exports = { … }`. */
export function exportProperties(script: Script, scope: Scope, object: ObjectExpression): void {
  for (const property of object.properties) {
    if (property.type === 'SpreadElement') {
      const from = requiredModule(property.argument);
      if (from) scope.reexports.push({ name: '*', original: '*', from });
      continue;
    }
    const name = nameOf(property.key);
    const from = requiredModule(property.value);
    if (name && from) {
      scope.reexports.push({ name, original: '*', from });
    } else if (name && property.value.type === 'Identifier') {
      scope.localExports.push({ name, original: property.value.name, doc: script.docOf(property) });
    } else {
      const member = readMember(script, property);
      declare(scope, { ...member, kind: topLevelKind(member.kind), exported: true });
    }
  }
}

function topLevelKind(memberKind: SymbolKind): SymbolKind {
  if (memberKind === 'method') return 'function';
  return memberKind === 'property' ? 'variable' : memberKind;
}

/** Reads the CommonJS exports in the value of a variable, as in `const a = (exports.a = …)`. */
export function readChainedExports(scope: Scope, variableName: string, value: Node | null): void {
  for (let link = value; link?.type === 'AssignmentExpression'; link = link.right) {
    const path = pathAfterExports(pathOf(link.left) ?? []);
    if (!path) continue;
    const [name = 'default', deeperName] = path;
    if (!deeperName) scope.localExports.push({ name, original: variableName });
  }
}

/** What follows `module.exports` or `exports` in a path. A path that starts with neither gives `undefined`. */
export function pathAfterExports(path: readonly string[]): string[] | undefined {
  if (path[0] === 'exports') return path.slice(1);
  return path[0] === 'module' && path[1] === 'exports' ? path.slice(2) : undefined;
}
