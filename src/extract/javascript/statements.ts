/**
 * Goes through the statements of a module or a namespace, and passes each to the reader for its kind.
 * @module
 */
import type {
  Node,
  TSGlobalDeclaration,
  TSModuleDeclaration,
  VariableDeclaration,
  VariableDeclarator,
} from 'oxc-parser';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { adoptEarlyMembers, readExpression } from './assignments.js';
import { aliasedName, importedNames, requiredNames } from './bindings.js';
import { isDeclaration, readDeclaration, readVariables } from './declarations.js';
import {
  readChainedExports,
  readExportAll,
  readExportedAlias,
  readExportedValue,
  readExportList,
  readModuleValue,
} from './exports.js';
import { readInstanceExports } from './instance-exports.js';
import { isFunction, nameOf, unwrap, withoutExport } from './nodes.js';
import { decoratorsOf } from './params.js';
import {
  applyLocalExports,
  collectInnerBindings,
  createScope,
  declare,
  exportAsDefault,
  indexByName,
  type Scope,
} from './scope.js';
import type { Script } from './script.js';
import { addSymbol, createSymbol } from './symbol.js';
import { resolveAliases } from './wrappers.js';

/**
 * Reads the statements of a module or a namespace.
 * @param isAmbient Whether they only describe code that is elsewhere, as those of a `.d.ts` file do. All their symbols
 * then count as exported, unless there is a list of exports.
 */
export function readStatements(script: Script, statements: readonly Node[], isAmbient: boolean): Scope {
  const scope = createScope(statements);
  const outerAliasCount = script.aliases.length;
  for (const statement of statements) readStatement(script, scope, statement, isAmbient);
  adoptEarlyMembers(scope);
  readInstanceExports(script, scope);
  applyLocalExports(script, scope);
  // A name that this scope does not declare is left to the scope around it.
  for (const alias of resolveAliases(script, scope, script.aliases.splice(outerAliasCount)))
    script.aliases.push(alias);
  collectInnerBindings(scope);
  const listsExports =
    scope.localExports.length > 0 ||
    statements.some((node) => node.type === 'ExportNamedDeclaration' && !node.declaration);
  if (isAmbient && !listsExports) for (const symbol of scope.symbols) symbol.exported = true;
  return scope;
}

function readStatement(script: Script, scope: Scope, statement: Node, isAmbient: boolean): void {
  const node = withoutExport(statement);
  if (isDeclaration(node))
    return addDeclared(scope, statement, readDeclaration(script, node, takeDoc(script, statement)));
  if (statement.type === 'ExportDefaultDeclaration')
    return readExportedValue(script, scope, statement, 'default', node);

  switch (node.type) {
    case 'VariableDeclaration':
      return readVariableStatement(script, scope, statement, node);
    case 'TSModuleDeclaration': {
      const doc = takeDoc(script, statement);
      return addDeclared(
        scope,
        statement,
        readNamespace(script, scope, node, doc, isAmbient || node.declare),
      );
    }
    case 'ImportDeclaration':
      for (const binding of importedNames(node)) scope.imports.push(binding);
      return;
    case 'TSImportEqualsDeclaration':
      if (statement === node) scope.imports.push(aliasedName(script, node));
      else readExportedAlias(script, scope, statement, aliasedName(script, node));
      return;
    case 'ExportNamedDeclaration':
      return readExportList(script, scope, node);
    case 'ExportAllDeclaration':
      return readExportAll(script, scope, node);
    case 'TSExportAssignment':
      return readModuleValue(script, scope, node, unwrap(node.expression));
    case 'ExpressionStatement':
      readExpression(script, scope, node);
      return readWrapperFunction(script, scope, node.expression);
  }
}

/** Takes a statement's doc comment, which may stand before or after its decorators and its `export` keyword. */
function takeDoc(script: Script, statement: Node): DocComment | undefined {
  const node = withoutExport(statement);
  const decorators = decoratorsOf(node);
  const start = Math.min(statement.start, decorators[0]?.start ?? Infinity);
  return (
    script.docOf({ start, end: statement.end }) ??
    script.docAfterDecorators(decorators) ??
    script.docBefore(node.start)
  );
}

/** Adds a symbol that a statement declares to the scope, and exports it if the statement does. */
function addDeclared(scope: Scope, statement: Node, symbol: DocSymbol): void {
  if (statement.type === 'ExportNamedDeclaration') symbol.exported = true;
  if (statement.type === 'ExportDefaultDeclaration') exportAsDefault(symbol);
  addSymbol(scope.symbols, symbol, withoutExport(statement));
  indexByName(scope, symbol);
}

function readVariableStatement(
  script: Script,
  scope: Scope,
  statement: Node,
  node: VariableDeclaration,
): void {
  const declarations: VariableDeclarator[] = [];
  for (const declarator of node.declarations) {
    const required = statement === node ? requiredNames(declarator) : undefined;
    if (required) scope.imports.push(...required);
    else declarations.push(declarator);
  }
  if (declarations.length === 0) return;

  for (const { id, init } of declarations) readChainedExports(script, scope, nameOf(id) ?? '', init);
  const doc = takeDoc(script, statement);
  const variables = readVariables(script, node.kind, declarations, doc);
  // The first variable may have a comment of its own, after the keyword.
  if (doc && variables[0]?.doc !== doc) scope.unattached.push(doc);
  for (const variable of variables) addDeclared(scope, statement, variable);
}

function readNamespace(
  script: Script,
  outer: Scope,
  node: TSModuleDeclaration | TSGlobalDeclaration,
  doc: DocComment | undefined,
  isAmbient: boolean,
): DocSymbol {
  const inner = readStatements(script, node.body?.body ?? [], isAmbient);
  outer.unattached.push(...inner.unattached);
  const symbol = createSymbol(script, node, {
    name: nameOf(node.id) ?? script.code(node.id),
    kind: 'namespace',
    signature: script.code({ start: node.start, end: node.body?.start ?? node.end }),
    // `declare module 'x'` and `declare global` are public without an `export`.
    exported: node.global || node.id.type === 'Literal',
    doc,
    members: inner.symbols,
  });
  outer.namespaces.push({ symbol, inner });
  return symbol;
}

/**
 * Reads the documented declarations in a function that wraps the code of a library. These forms are known:
 * `(function () { … })()`, `!function () { … }.call(this)` and `define(function () { … })`.
 */
function readWrapperFunction(script: Script, scope: Scope, expression: Node): void {
  const call = expression.type === 'UnaryExpression' ? expression.argument : expression;
  if (call.type !== 'CallExpression' || !script.hasDocs(call)) return;
  const callee = call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  if (!isFunction(callee) && nameOf(callee) !== 'define') return;

  for (const wrapper of [callee, ...call.arguments].filter(isFunction)) {
    if (wrapper.body?.type !== 'BlockStatement') continue;
    const { symbols, unattached } = readStatements(script, wrapper.body.body, false);
    scope.unattached.push(...unattached);
    for (const symbol of symbols) {
      const isDocumented = symbol.doc ?? symbol.members?.some(({ doc }) => doc);
      if (isDocumented) declare(scope, symbol);
    }
  }
}
