import type { ExportNamedDeclaration, Node, TSGlobalDeclaration, TSModuleDeclaration } from 'oxc-parser';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { noteChainedExports, readExport, readExpression } from './assignments.js';
import { importedNames, requiredNames } from './bindings.js';
import { isDeclaration, readDeclaration, readVariables } from './declarations.js';
import { docBetweenDecorators } from './members.js';
import { isFunction, nameOf, unwrap } from './nodes.js';
import { decoratorsOf } from './params.js';
import { createScope, declare, exportAsDefault, settleExports, type Scope } from './scope.js';
import type { Script } from './script.js';
import { addSymbol, createSymbol } from './symbol.js';

/**
 * Reads the statements of a module or a namespace.
 * @param ambient Whether they only describe code that is elsewhere. All of them then count as exported, unless a list of exports says otherwise.
 */
export function readStatements(script: Script, statements: readonly Node[], ambient: boolean): Scope {
  const scope = createScope();
  for (const statement of statements) readStatement(script, scope, statement, ambient);
  settleExports(scope);
  const listsExports =
    scope.named.length > 0 ||
    statements.some((node) => node.type === 'ExportNamedDeclaration' && !node.declaration);
  if (ambient && !listsExports) for (const symbol of scope.symbols) symbol.exported = true;
  return scope;
}

function readStatement(script: Script, scope: Scope, statement: Node, ambient: boolean): void {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  const node = (isExport && statement.declaration) || statement;
  const takeDoc = (): DocComment | undefined => {
    const decorators = decoratorsOf(node);
    const start = Math.min(statement.start, decorators[0]?.start ?? Infinity);
    return (
      script.docOf({ start, end: statement.end }) ??
      docBetweenDecorators(script, decorators) ??
      script.docBefore(node.start)
    );
  };
  const add = (symbol: DocSymbol): void => {
    symbol.exported ||= isExport;
    if (statement.type === 'ExportDefaultDeclaration') exportAsDefault(symbol);
    addSymbol(scope.symbols, symbol, node);
    if (!scope.byName.has(symbol.name)) scope.byName.set(symbol.name, symbol);
  };

  if (isDeclaration(node)) return add(readDeclaration(script, node, takeDoc()));
  if (statement.type === 'ExportDefaultDeclaration')
    return readExport(script, scope, statement, 'default', unwrap(node));

  switch (node.type) {
    case 'VariableDeclaration': {
      const required = isExport ? undefined : requiredNames(node);
      if (required) return void scope.imports.push(...required);
      for (const { id, init } of node.declarations) noteChainedExports(scope, nameOf(id) ?? '', init);
      const doc = takeDoc();
      const variables = readVariables(script, node, doc);
      if (doc && variables[0]?.doc !== doc) scope.unattached.push(doc);
      return variables.forEach(add);
    }
    case 'TSModuleDeclaration':
      return add(readNamespace(script, scope, node, takeDoc(), ambient || node.declare));
    case 'ImportDeclaration':
      return void (scope.imports = scope.imports.concat(importedNames(node)));
    case 'ExportNamedDeclaration':
      return readExportList(script, scope, node);
    case 'TSExportAssignment':
      return readExport(script, scope, node, 'default', unwrap(node.expression));
    case 'ExportAllDeclaration': {
      const name = nameOf(node.exported);
      scope.reexports.push({ name: name ?? '*', original: '*', from: node.source.value });
      if (name)
        declare(
          scope,
          createSymbol(script, node, {
            name,
            kind: 'namespace',
            signature: script.code(node),
            exported: true,
            doc: takeDoc(),
          }),
        );
      return;
    }
    case 'ExpressionStatement':
      readExpression(script, scope, node);
      return readWrapper(script, scope, node.expression);
  }
}

function readExportList(script: Script, scope: Scope, node: ExportNamedDeclaration): void {
  for (const specifier of node.specifiers) {
    const [name = '', original = ''] = [nameOf(specifier.exported), nameOf(specifier.local)];
    const doc = script.docOf(specifier) ?? (node.specifiers.length === 1 ? script.docOf(node) : undefined);
    if (!node.source) {
      scope.named.push({ name, original, doc });
      continue;
    }
    scope.reexports.push({ name, original, from: node.source.value });
    const signature = `export { ${script.code(specifier)} } from ${script.code(node.source)}`;
    if (doc)
      declare(
        scope,
        createSymbol(script, specifier, { name, kind: 'reexport', signature, exported: true, doc }),
      );
  }
}

function readNamespace(
  script: Script,
  outer: Scope,
  node: TSModuleDeclaration | TSGlobalDeclaration,
  doc: DocComment | undefined,
  ambient: boolean,
): DocSymbol {
  const { symbols, unattached } = readStatements(script, node.body?.body ?? [], ambient);
  outer.unattached.push(...unattached);
  return createSymbol(script, node, {
    name: nameOf(node.id) ?? script.code(node.id),
    kind: 'namespace',
    signature: script.code({ start: node.start, end: node.body?.start ?? node.end }),
    // `declare module 'x'` and `declare global` are public without an `export`.
    exported: node.global || node.id.type === 'Literal',
    doc,
    members: symbols,
  });
}

/** The documented declarations in a function that is called on the spot, as old libraries wrap their whole code. */
function readWrapper(script: Script, scope: Scope, expression: Node): void {
  const call = expression.type === 'UnaryExpression' ? expression.argument : expression;
  if (call.type !== 'CallExpression' || !script.hasDocs(call)) return;
  const callee = call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  if (!isFunction(callee) && nameOf(callee) !== 'define') return;
  for (const wrapper of [callee, ...call.arguments].filter(isFunction)) {
    if (wrapper.body?.type !== 'BlockStatement') continue;
    const { symbols, unattached } = readStatements(script, wrapper.body.body, false);
    scope.unattached.push(...unattached);
    for (const symbol of symbols)
      if (symbol.doc ?? symbol.members?.some(({ doc }) => doc)) declare(scope, symbol);
  }
}
