/**
 * What the readers of components look up in a file: its top-level types and values, by their local names.
 * @module
 */
import type { CallExpression, Class, Node, ObjectExpression, ObjectPropertyKind } from 'oxc-parser';
import { appendTo } from '../../../model/collections.js';
import type { Binding, DocSymbol } from '../../../model/docs.js';
import { nameOf, pathOf, staticKeyName, unwrap, withoutExport } from '../nodes.js';
import type { Scope } from '../scope.js';
import type { Script } from '../script.js';

/** A property or a method of an object literal. */
export type Property = Exclude<ObjectPropertyKind, { type: 'SpreadElement' }>;

/** Finds things by their names. */
type Lookup<Value> = Pick<ReadonlyMap<string, Value>, 'get' | 'has'>;

/** The top level of a script, or of a namespace in it, whose symbols have been read. */
export interface ScriptFile {
  script: Script;
  /** The imports of the whole script. */
  imports: readonly Binding[];
  /** The top-level statements. */
  program: readonly Node[];
  /** The same, without their `export`. */
  statements: Node[];
  /** The first symbol of each name. */
  symbols: Lookup<DocSymbol>;
  /** The declarations of each interface and type alias. */
  types: Lookup<Node[]>;
  /** The function, the class or the variable's declarator that declares each value. */
  values: Lookup<Node>;
  /** The value of each assignment to a property, by a path such as `Chip.propTypes`. */
  assigned: Lookup<Node>;
}

/** What the statements of one scope declare. */
interface Declared {
  types: Map<string, Node[]>;
  values: Map<string, Node>;
  assigned: Map<string, Node>;
}

/** How many names, wrappers and types are followed inside each other. It ends a search that goes in a circle. */
export const deepestLookup = 16;
/** The same for a search that may branch at every step, and so takes exponential time. */
export const deepestBranching = 4;

/**
 * Indexes the statements of a script or a namespace. An anonymous default export is the value `default`.
 * @param outer The index of the code around a namespace, whose names the namespace sees too.
 */
export function indexFile(script: Script, scope: Scope, outer?: ScriptFile): ScriptFile {
  const declared: Declared = { types: new Map(), values: new Map(), assigned: new Map() };
  for (const statement of scope.statements) {
    const node = withoutExport(statement);
    indexStatement(declared, node);
    if (statement.type === 'ExportDefaultDeclaration') declared.values.set('default', node);
  }
  return {
    script,
    imports: outer?.imports ?? scope.imports,
    program: scope.statements,
    statements: scope.statements.map(withoutExport),
    symbols: nest(scope.byName, outer?.symbols),
    types: nest(declared.types, outer?.types),
    values: nest(declared.values, outer?.values),
    assigned: declared.assigned,
  };
}

function nest<Value>(inner: Lookup<Value>, outer: Lookup<Value> | undefined): Lookup<Value> {
  if (!outer) return inner;
  return {
    get: (name) => inner.get(name) ?? outer.get(name),
    has: (name) => inner.has(name) || outer.has(name),
  };
}

function indexStatement({ types, values, assigned }: Declared, node: Node): void {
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

/** Whether a script imports from a module whose specifier matches a pattern. */
export function importsFrom({ imports }: ScriptFile, specifier: RegExp): boolean {
  return imports.some(({ from = '' }) => specifier.test(from));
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
  return flattenObject(file, written).properties;
}

/** The names that an object takes properties from, and that the file does not spell out: `base` for `{ ...base }`. */
export function spreadsOf(file: ScriptFile, written: Node | undefined): string[] {
  return flattenObject(file, written).spreads;
}

function flattenObject(
  file: ScriptFile,
  written: Node | undefined,
): { properties: Map<string, Property>; spreads: string[] } {
  const properties = new Map<string, Property>();
  const spreads: string[] = [];
  const visited = new Set<ObjectExpression>();
  const visit = (node: Node, depth: number): void => {
    const value = depth < deepestLookup ? resolveValue(file, node) : node;
    if (pathOf(value)) spreads.push(file.script.code(value));
    if (value.type !== 'ObjectExpression' || visited.has(value)) return;
    visited.add(value);
    for (const property of value.properties) {
      if (property.type === 'SpreadElement') visit(property.argument, depth + 1);
      else properties.set(staticKeyName(property.key, property.computed) ?? '', property);
    }
  };
  if (written) visit(written, 0);
  properties.delete('');
  return { properties, spreads };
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
