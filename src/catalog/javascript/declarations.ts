/**
 * Reads the top level of a JavaScript module, and the members of its classes, enums and namespaces.
 * @module
 */
import type { MethodDefinition, Node, VariableDeclarator } from 'oxc-parser';
import { boundNames, isFunction, nameOf, pathOf, requiredModule } from '../../extract/javascript/nodes.js';
import { lazy } from '../../model/collections.js';
import type { SourceCode } from '../code.js';
import { callOf, commonJsExports, type Expr, type Unit } from '../syntax.js';
import { destructure, lowerFunction, lowerStatements } from './bodies.js';
import { lowerExpression, lowerOrNull } from './expressions.js';

type Module = Unit & Required<Pick<Unit, 'module'>>;

/** A name that a statement declares. */
interface Binding {
  name: string;
  /** Lowers its value. */
  value: () => Expr;
  /** The code of its value. A function's return type and a `satisfies` give the declared type. */
  initializer?: Node | null;
  /** The type that is written after its name. */
  annotation?: Node | null;
}

/** Collects what a module declares, changes, imports and exports. */
export function readModule(path: string, statements: readonly Node[], code: SourceCode): Unit {
  const module = { imports: new Map(), exports: new Map(), starExports: [] };
  const unit: Module = { path, declarations: [], steps: [], module, syntaxErrors: [] };
  for (const node of statements) {
    readImportsAndExports(node, unit.module);
    readStatement(node, [], code, unit);
  }
  return unit;
}

function readImportsAndExports(node: Node, { imports, exports, starExports }: Module['module']): void {
  if (node.type === 'ImportDeclaration') {
    for (const specifier of node.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : undefined;
      const names = specifier.type === 'ImportNamespaceSpecifier' ? [] : [imported ?? 'default'];
      imports.set(specifier.local.name, { from: node.source.value, names });
    }
  } else if (node.type === 'ExportAllDeclaration') {
    if (node.exported) exports.set(nameOf(node.exported) ?? '', { from: node.source.value, names: [] });
    else starExports.push(node.source.value);
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const { local, exported } of node.specifiers)
      exports.set(nameOf(exported) ?? '', { from: node.source?.value, names: [nameOf(local) ?? ''] });
    for (const name of namesDeclaredBy(node.declaration)) exports.set(name, { names: [name] });
  } else if (node.type === 'ExportDefaultDeclaration') {
    exports.set('default', { names: [namesDeclaredBy(node.declaration)[0] ?? 'default'] });
  }
}

function namesDeclaredBy(node: Node | null): string[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundNames(id));
  return node?.type.endsWith('Declaration') && 'id' in node ? boundNames(node.id) : [];
}

/**
 * Adds to a unit what a statement or a member declares and changes. `owner` names the classes and namespaces around
 * it.
 */
function readStatement(statement: Node, owner: string[], code: SourceCode, unit: Module): void {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  const node = isExport ? statement.declaration : statement;
  if (!node || ('declare' in node && node.declare)) return;

  const container = containerOf(node);
  if (container) {
    for (const member of container.members) readStatement(member, [...owner, container.name], code, unit);
    return;
  }

  const commonJsExport = commonJsExportOf(node, code);
  if (commonJsExport) {
    declare(commonJsExport, statement, owner, code, unit);
    unit.module.exports.set(commonJsExport.name, { names: [commonJsExport.name] });
    return;
  }

  let bindings = bindingsOf(node, code, unit);
  if (statement.type === 'ExportDefaultDeclaration') bindings ??= [bindingOf('default', node, node, code)];
  if (!bindings) {
    for (const step of lowerStatements([node], code)) unit.steps.push({ statement: step, owner });
    return;
  }

  for (const binding of bindings) declare(binding, statement, owner, code, unit);
  const declared = bindings.map(({ name }) => name);
  for (const edit of code.unevaluatedEdits(node, declared)) unit.steps.push({ statement: edit, owner });
}

/** The name and the members of a class, an enum or a namespace. */
function containerOf(node: Node): { name: string; members: readonly Node[] } | undefined {
  if (node.type === 'ClassDeclaration') return { name: node.id?.name ?? 'default', members: node.body.body };
  if (node.type === 'TSEnumDeclaration') return { name: node.id.name, members: node.body.members };
  if (node.type === 'TSModuleDeclaration')
    return { name: nameOf(node.id) ?? '', members: node.body?.body ?? [] };
  return undefined;
}

function declare(binding: Binding, statement: Node, owner: string[], code: SourceCode, unit: Module): void {
  const { name, value, initializer, annotation } = binding;
  const isCallable = initializer && (initializer.type === 'FunctionDeclaration' || isFunction(initializer));
  const fn = isCallable ? initializer : undefined;
  const assertedType =
    initializer && 'typeAnnotation' in initializer ? initializer.typeAnnotation : undefined;
  const type = annotation ?? assertedType ?? fn?.returnType;
  unit.declarations.push({
    ...code.originOf(statement),
    ...code.annotationsOf(statement),
    names: [...owner, name],
    type: type ? code.originOf(type).source.replace(/^:\s*/, '') : undefined,
    hasParams: fn?.params.some((param) => param.type !== 'AssignmentPattern'),
    value: lazy(value),
  });
}

/** The names that a declaration binds. It gives nothing for a node that is no declaration. */
function bindingsOf(node: Node, code: SourceCode, unit: Module): Binding[] | undefined {
  switch (node.type) {
    case 'VariableDeclaration':
      return node.declarations.flatMap((declarator) => readVariable(declarator, node, code, unit));
    case 'FunctionDeclaration': {
      const value = (): Expr => code.makeExpr(node, lowerFunction(node, code));
      return [{ name: node.id?.name ?? 'default', value, initializer: node }];
    }
    case 'PropertyDefinition':
      return [
        { ...bindingOf(nameOf(node.key) ?? '', node.value, node, code), annotation: node.typeAnnotation },
      ];
    case 'MethodDefinition':
      return node.kind === 'set' ? [] : [bindingOfMethod(node, code)];
    case 'TSEnumMember': {
      const name = nameOf(node.id) ?? '';
      const rawValue = node.initializer?.type === 'Literal' ? node.initializer.value : undefined;
      const text = typeof rawValue === 'string' ? rawValue : name;
      return [{ name, value: () => code.makeExpr(node, { kind: 'case', value: text }) }];
    }
    default:
      return undefined;
  }
}

/** A name with the value of an expression. Without one, the value is a null at the place of `declaration`. */
function bindingOf(name: string, initializer: Node | null, declaration: Node, code: SourceCode): Binding {
  return { name, initializer, value: () => lowerOrNull(initializer, declaration, code) };
}

function bindingOfMethod(node: MethodDefinition, code: SourceCode): Binding {
  const method = bindingOf(nameOf(node.key) ?? '', node.value, node, code);
  if (node.kind !== 'get') return method;
  return { ...method, value: () => code.makeExpr(node, callOf(lowerExpression(node.value, code))) };
}

/** The names that one variable binds. With `require(…)` they are added to the unit's imports instead. */
function readVariable(
  { id, init }: VariableDeclarator,
  declaration: Node,
  code: SourceCode,
  unit: Module,
): Binding[] {
  const from = requiredModule(init);
  if (from !== undefined) {
    const wholeModule = code.makeExpr(id, { kind: 'reference', names: [] });
    for (const { name, value } of destructure(id, wholeModule, code))
      if (value.kind === 'reference') unit.module.imports.set(name, { from, names: value.names });
    return [];
  }
  if (id.type === 'Identifier')
    return [{ ...bindingOf(id.name, init, declaration, code), annotation: id.typeAnnotation }];
  const parts = destructure(id, lowerOrNull(init, declaration, code), code);
  return parts.map(({ name, value }) => ({ name, value: () => value }));
}

/** What `exports.name = value` or `module.exports = value` declares. */
function commonJsExportOf(node: Node, code: SourceCode): Binding | undefined {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
    return undefined;
  const target = pathOf(node.expression.left)?.join('.') ?? '';
  const name = target === commonJsExports ? target : /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
  return name === undefined ? undefined : bindingOf(name, node.expression.right, node, code);
}
