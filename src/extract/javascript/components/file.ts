/**
 * What the readers of components look up in a file: its top-level types and values, by their local names.
 * @module
 */
import type { CallExpression, Class, Node, ObjectExpression, ObjectPropertyKind } from 'oxc-parser';
import { appendTo } from '../../../model/collections.js';
import { nameOf, pathOf, staticKeyName, unwrap } from '../nodes.js';
import type { Scope } from '../scope.js';
import type { Script } from '../script.js';

/** A property or a method of an object literal. */
export type Property = Exclude<ObjectPropertyKind, { type: 'SpreadElement' }>;

/** A script whose symbols have been read. */
export interface ScriptFile {
  script: Script;
  scope: Scope;
  /** The top-level statements. */
  program: readonly Node[];
  /** The same, without their `export`. */
  statements: Node[];
  /** The declarations of each interface and type alias. */
  types: Map<string, Node[]>;
  /** The function, the class or the variable's declarator that declares each value. */
  values: Map<string, Node>;
  /** The value of each assignment to a property, by a path such as `Chip.propTypes`. */
  assigned: Map<string, Node>;
}

/** How many names, wrappers and types are followed inside each other. It ends a search that goes in a circle. */
export const deepestLookup = 16;

/** Indexes the top-level statements of a script. An anonymous default export is the value `default`. */
export function indexFile(script: Script, scope: Scope, program: readonly Node[]): ScriptFile {
  const file: ScriptFile = {
    script,
    scope,
    program,
    statements: [],
    types: new Map(),
    values: new Map(),
    assigned: new Map(),
  };
  for (const statement of program) {
    const node = declarationIn(statement);
    file.statements.push(node);
    indexStatement(file, node);
    if (statement.type === 'ExportDefaultDeclaration') file.values.set('default', node);
  }
  return file;
}

/** What an `export` statement declares. Any other statement is returned as it is. */
function declarationIn(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return isExport ? (statement.declaration ?? statement) : statement;
}

function indexStatement({ types, values, assigned }: ScriptFile, node: Node): void {
  if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') {
    appendTo(types, node.id.name, node);
  } else if (node.type === 'VariableDeclaration') {
    for (const declarator of node.declarations)
      if (declarator.id.type === 'Identifier') values.set(declarator.id.name, declarator);
  } else if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
    const path = pathOf(node.expression.left);
    if (path) assigned.set(path.join('.'), node.expression.right);
  } else if ('id' in node && node.type !== 'TSModuleDeclaration') {
    // The last of a function's overloads is its implementation, which has the defaults.
    const name = nameOf(node.id);
    if (name) values.set(name, node);
  }
}

/** A value without its type assertions. The name of one of the file's variables gives that variable's value. */
export function resolveValue(file: ScriptFile, written: Node): Node {
  let value = unwrap(written);
  for (let depth = 0; value.type === 'Identifier' && depth < deepestLookup; depth++) {
    const declared = file.values.get(value.name);
    if (declared?.type !== 'VariableDeclarator' || !declared.init) break;
    value = unwrap(declared.init);
  }
  return value;
}

/** The last name in what a call calls: `memo` for `React.memo(…)`. Any other node gives nothing. */
export function calleeOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'CallExpression' ? pathOf(node.callee)?.at(-1) : undefined;
}

/** The properties of an object by their names, with those of the file's objects that are spread into it. */
export function propertiesOf(file: ScriptFile, written: Node | undefined): Map<string, Property> {
  const properties = new Map<string, Property>();
  const visited = new Set<ObjectExpression>();
  const visit = (node: Node): void => {
    const object = resolveValue(file, node);
    if (object.type !== 'ObjectExpression' || visited.has(object)) return;
    visited.add(object);
    for (const property of object.properties) {
      if (property.type === 'SpreadElement') visit(property.argument);
      else properties.set(staticKeyName(property.key, property.computed) ?? '', property);
    }
  };
  if (written) visit(written);
  properties.delete('');
  return properties;
}

/** The names that an object takes properties from, and that the file does not spell out: `base` for `{ ...base }`. */
export function spreadsOf(file: ScriptFile, written: Node, depth = 0): string[] {
  const value = resolveValue(file, written);
  if (value.type !== 'ObjectExpression') return pathOf(value) ? [file.script.code(value)] : [];
  if (depth > deepestLookup / 4) return [];
  return value.properties.flatMap((property) =>
    property.type === 'SpreadElement' ? spreadsOf(file, property.argument, depth + 1) : [],
  );
}

/** A call that is a statement, or the value of a top-level variable. */
export interface TopLevelCall {
  call: CallExpression;
  /** The call with any type assertion around it. */
  value: Node;
  statement: Node;
  /** The name or the pattern that its result is given to. */
  target?: Node;
}

/** The calls at the top of a script, which is where macros such as `defineProps` stand. */
export function topLevelCalls({ statements }: ScriptFile): TopLevelCall[] {
  const calls: TopLevelCall[] = [];
  const addCall = (statement: Node, value: Node | null, target?: Node): void => {
    const call = value && unwrap(value);
    if (value && call?.type === 'CallExpression') calls.push({ call, value, statement, target });
  };
  for (const statement of statements) {
    if (statement.type === 'ExpressionStatement') addCall(statement, statement.expression);
    if (statement.type !== 'VariableDeclaration') continue;
    for (const { id, init } of statement.declarations) addCall(statement, init, id);
  }
  return calls;
}

/** The value of a class's static field. */
export function staticValueOf({ body }: Class, name: string): Node | undefined {
  for (const member of body.body) {
    if (member.type === 'PropertyDefinition' && member.static && nameOf(member.key) === name)
      return member.value ?? undefined;
  }
  return undefined;
}

/** Every node inside a node, and that node itself. It uses a queue, since a tree can be deeper than the stack. */
export function* nodesIn(root: Node): Generator<Node> {
  const queue: object[] = [root];
  for (const item of queue) {
    if ('type' in item) yield item as Node;
    for (const child of Object.values(item) as unknown[])
      if (typeof child === 'object' && child !== null) queue.push(child);
  }
}
