/**
 * Reads the defaults of props, from a destructuring pattern or from an object such as `defaultProps`.
 * @module
 */
import type { Node } from 'oxc-parser';
import { wordSet } from '../../../model/collections.js';
import type { Param } from '../../../model/docs.js';
import { describeRow } from '../../component-rows.js';
import { staticKeyName, unwrap } from '../nodes.js';
import { calleeOf, propertiesOf, resolveValue, type ScriptFile } from './file.js';

const literalTypes = wordSet('Literal UnaryExpression ArrayExpression ObjectExpression');
const longestConstant = 40;

/**
 * The props that a pattern such as `{ label, size = 'm' }` names, with their defaults and comments.
 * @param hasType Whether a type lists the props. A name that has neither a default nor a comment then adds nothing.
 */
export function propsOfPattern(file: ScriptFile, pattern: Node | undefined, hasType: boolean): Param[] {
  const { script } = file;
  if (pattern?.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((property) => {
    const name = property.type === 'Property' ? staticKeyName(property.key, property.computed) : undefined;
    if (property.type !== 'Property' || name === undefined) return [];
    const written = property.value.type === 'AssignmentPattern' ? property.value.right : undefined;
    // In Svelte, `value = $bindable(0)` has the default 0.
    const value =
      written?.type === 'CallExpression' && calleeOf(written) === '$bindable'
        ? written.arguments[0]
        : written;
    const doc = script.peekDoc(property);
    if (hasType && !value && !doc) return [];
    const row = { name, optional: !hasType, default: value && printDefault(file, value) };
    return describeRow(row, doc, script.source.tags);
  });
}

/**
 * The defaults in an object.
 * @param valueOf Finds the default in a property's value, where a framework wraps it.
 */
export function defaultsOfObject(
  file: ScriptFile,
  object: Node | undefined,
  valueOf: (value: Node, name: string) => Node = unwrap,
): Param[] {
  const defaults = [...propertiesOf(file, object)].map(([name, { value }]) => ({
    name,
    optional: true,
    default: printDefault(file, valueOf(value, name)),
  }));
  return defaults.filter((row) => row.default !== 'undefined');
}

/** The code of a default. A constant of the file, whose name means nothing to a reader, gives its value if that is short. */
export function printDefault(file: ScriptFile, written: Node): string {
  const value = resolveValue(file, written);
  const isShortLiteral = literalTypes.has(value.type) && value.end - value.start <= longestConstant;
  return file.script.code(isShortLiteral ? value : unwrap(written));
}

/** The pattern that takes a function's first parameter apart: the parameter itself, or `const { … } = props` in its body. */
export function findPropsPattern(
  parameter: Node | undefined,
  body: Node | null | undefined,
): Node | undefined {
  if (parameter?.type !== 'Identifier') return parameter;
  for (const statement of body?.type === 'BlockStatement' ? body.body : []) {
    if (statement.type !== 'VariableDeclaration') continue;
    for (const { id, init } of statement.declarations) {
      const value = init && unwrap(init);
      const isProps = value?.type === 'Identifier' && value.name === parameter.name;
      if (isProps && id.type === 'ObjectPattern') return id;
    }
  }
  return undefined;
}
