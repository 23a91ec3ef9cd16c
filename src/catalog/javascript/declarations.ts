import type { Node } from 'oxc-parser';
import { boundNames, isFunction, nameOf, pathOf, requiredModule } from '../../extract/javascript/nodes.js';
import type { Code } from '../code.js';
import { commonExports, once, type Expr, type Unit } from '../syntax.js';
import { destructure, lowerFunction, lowerStatement } from './bodies.js';
import { lowerExpression } from './expressions.js';

type Module = Unit & Required<Pick<Unit, 'module'>>;

/** Collects what a module declares, changes, imports and exports. */
export function readModule(path: string, statements: readonly Node[], code: Code): Unit {
  const module = { imports: new Map(), exports: new Map(), stars: [] };
  const unit: Module = { path, declarations: [], changes: [], module, damage: [] };
  for (const node of statements) {
    readLinks(node, unit.module);
    readStatement(node, [], code, unit);
  }
  return unit;
}

function readLinks(node: Node, { imports, exports, stars }: Module['module']): void {
  if (node.type === 'ImportDeclaration') {
    for (const specifier of node.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : undefined;
      const names = specifier.type === 'ImportNamespaceSpecifier' ? [] : [imported ?? 'default'];
      imports.set(specifier.local.name, { from: node.source.value, names });
    }
  } else if (node.type === 'ExportAllDeclaration') {
    if (node.exported) exports.set(nameOf(node.exported) ?? '', { from: node.source.value, names: [] });
    else stars.push(node.source.value);
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const { local, exported } of node.specifiers)
      exports.set(nameOf(exported) ?? '', { from: node.source?.value, names: [nameOf(local) ?? ''] });
    for (const name of declaredBy(node.declaration)) exports.set(name, { names: [name] });
  } else if (node.type === 'ExportDefaultDeclaration') {
    exports.set('default', { names: [declaredBy(node.declaration)[0] ?? 'default'] });
  }
}

function declaredBy(node: Node | null): string[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundNames(id));
  return node?.type.endsWith('Declaration') && 'id' in node ? boundNames(node.id) : [];
}

function readStatement(outer: Node, owner: string[], code: Code, unit: Module): void {
  const isExport = outer.type === 'ExportNamedDeclaration' || outer.type === 'ExportDefaultDeclaration';
  const node = isExport ? outer.declaration : outer;
  if (!node || ('declare' in node && node.declare)) return;

  const declare = (name: string, value: () => Expr, typed?: Node | null, written?: Node | null): void => {
    const annotation = typed ?? (written && 'typeAnnotation' in written ? written.typeAnnotation : undefined);
    const fn =
      written && (written.type === 'FunctionDeclaration' || isFunction(written)) ? written : undefined;
    const type = annotation ?? fn?.returnType;
    unit.declarations.push({
      ...code.origin(outer),
      ...code.notes(outer),
      names: [...owner, name],
      type: type ? code.origin(type).source.replace(/^:\s*/, '') : undefined,
      hasParams: fn?.params.some((param) => param.type !== 'AssignmentPattern'),
      value: once(value),
    });
  };
  const lowered = (value: Node | null) => (): Expr =>
    value ? lowerExpression(value, code) : code.make(node, { kind: 'literal', value: null });
  const members = (name: string, body: readonly Node[]): void =>
    body.forEach((member) => readStatement(member, [...owner, name], code, unit));

  if (node.type === 'ClassDeclaration') return members(node.id?.name ?? 'default', node.body.body);
  if (node.type === 'TSEnumDeclaration') return members(node.id.name, node.body.members);
  if (node.type === 'TSModuleDeclaration') return members(nameOf(node.id) ?? '', node.body?.body ?? []);
  const before = unit.declarations.length;
  const [exported, assigned] = commonExportOf(node) ?? [];

  if (node.type === 'VariableDeclaration') {
    for (const { id, init } of node.declarations) {
      const from = requiredModule(init);
      if (from !== undefined) {
        for (const { name, value } of destructure(id, code.make(id, { kind: 'reference', names: [] }), code))
          if (value.kind === 'reference') unit.module.imports.set(name, { from, names: value.names });
      } else if (id.type === 'Identifier') declare(id.name, lowered(init), id.typeAnnotation, init);
      else for (const { name, value } of destructure(id, lowered(init)(), code)) declare(name, () => value);
    }
  } else if (node.type === 'FunctionDeclaration') {
    declare(node.id?.name ?? 'default', () => code.make(node, lowerFunction(node, code)), null, node);
  } else if (node.type === 'PropertyDefinition') {
    declare(nameOf(node.key) ?? '', lowered(node.value), node.typeAnnotation, node.value);
  } else if (node.type === 'MethodDefinition') {
    const read = (): Expr =>
      code.make(node, { kind: 'call', callee: lowered(node.value)(), children: [], constructs: false });
    if (node.kind !== 'set')
      declare(nameOf(node.key) ?? '', node.kind === 'get' ? read : lowered(node.value), null, node.value);
  } else if (node.type === 'TSEnumMember') {
    const name = nameOf(node.id) ?? '';
    const raw = node.initializer?.type === 'Literal' ? node.initializer.value : undefined;
    declare(name, () => code.make(node, { kind: 'case', value: typeof raw === 'string' ? raw : name }));
  } else if (exported !== undefined && assigned) {
    declare(exported, lowered(assigned), null, assigned);
    unit.module.exports.set(exported, { names: [exported] });
    return;
  } else if (outer.type === 'ExportDefaultDeclaration') {
    declare('default', lowered(node), null, node);
  } else {
    for (const step of lowerStatement(node, code, []))
      if (step.kind === 'change') unit.changes.push({ ...step, owner });
    return;
  }
  const declared = unit.declarations.slice(before).flatMap(({ names }) => names.slice(-1));
  for (const edit of code.hiddenEdits(node, declared)) unit.changes.push({ ...edit, owner });
}

/** The name and the value in `exports.name = value` or `module.exports = value`. */
function commonExportOf(node: Node): [name: string, value: Node] | undefined {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression')
    return undefined;
  const target = pathOf(node.expression.left)?.join('.') ?? '';
  const name = target === commonExports ? target : /^(?:module\.)?exports\.([^.]+)$/.exec(target)?.[1];
  return name === undefined ? undefined : [name, node.expression.right];
}
