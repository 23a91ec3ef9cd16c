/**
 * Questions about single nodes of the syntax tree.
 * @module
 */
import type { ArrowFunctionExpression, CallExpression, Function as FunctionNode, Node } from 'oxc-parser';

/** A function declaration, a function expression or an arrow function. */
export type AnyFunction = FunctionNode | ArrowFunctionExpression;

/** An expression without the type assertions around it: `x` for `x as T`, `x satisfies T`, `x!` or `<T>x`. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (
    inner.type === 'TSAsExpression' ||
    inner.type === 'TSSatisfiesExpression' ||
    inner.type === 'TSNonNullExpression' ||
    inner.type === 'TSTypeAssertion'
  ) {
    inner = inner.expression;
  }
  return inner;
}

/** The declaration or value after `export` or `export default`. Any other statement is returned as it is. */
export function withoutExport(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return isExport ? (statement.declaration ?? statement) : statement;
}

/** Whether a value is written as a function. */
export function isFunction(node: Node): node is AnyFunction {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';
}

/** The name that an identifier or a literal key spells. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'PrivateIdentifier') return `#${node.name}`;
  return node?.type === 'Literal' ? String(node.value) : undefined;
}

/** The name of a property. `a`, `'a'` and `['a']` all give `a`, while a key such as `[a]` gives `undefined`. */
export function staticKeyName(key: Node, isComputed: boolean): string | undefined {
  return isComputed && key.type !== 'Literal' ? undefined : nameOf(key);
}

/** The names in a chain of properties: `a`, `b` and `c` for `a.b['c']`. A computed step gives `undefined`. */
export function pathOf(node: Node): string[] | undefined {
  const steps: string[] = [];
  let object = node;
  for (; object.type === 'MemberExpression'; object = object.object) {
    const step = staticKeyName(object.property, object.computed);
    if (step === undefined) return undefined;
    steps.push(step);
  }
  if (object.type !== 'Identifier' && object.type !== 'ThisExpression') return undefined;
  return [nameOf(object) ?? 'this', ...steps.reverse()];
}

/** The specifier in `require('specifier')`. */
export function requiredModule(node: Node | null): string | undefined {
  if (node?.type !== 'CallExpression' || nameOf(node.callee) !== 'require') return undefined;
  return node.arguments[0]?.type === 'Literal' ? nameOf(node.arguments[0]) : undefined;
}

/** The identifiers that a pattern binds. */
export function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) =>
        boundNames(property.type === 'Property' ? property.value : property),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    default:
      return [];
  }
}

/** What a function that is called on the spot gives, with the statements before its `return`. */
export interface ImmediateResult {
  value: Node;
  statements: readonly Node[];
  returnType?: Node;
}

/** The statements that cannot hold a `return` of the function that they stand in. */
const plainStatement = /Declaration$|^(?:ExpressionStatement|EmptyStatement|TSDeclareFunction)$/;

/** The result of `(() => { …; return value })()`, if the function has no other way to end. */
export function resultOfImmediateCall({ callee }: CallExpression): ImmediateResult | undefined {
  if (!isFunction(callee) || !callee.body || callee.async || callee.generator) return undefined;
  const returnType = callee.returnType?.typeAnnotation;
  if (callee.body.type !== 'BlockStatement') return { value: callee.body, statements: [], returnType };
  const statements = callee.body.body;
  const [last, other] = statements.filter(({ type }) => !plainStatement.test(type));
  if (other || last?.type !== 'ReturnStatement' || !last.argument) return undefined;
  return { value: last.argument, statements, returnType };
}
