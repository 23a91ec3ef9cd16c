/**
 * Reads React's `propTypes`. Each validator is written as the TypeScript type that it checks for, so
 * `PropTypes.oneOf(['s', 'm']).isRequired` gives a required `'s' | 'm'`.
 * @module
 */
import type { Node } from 'oxc-parser';
import { oneLine } from '../../../text/markdown.js';
import { describeRow, type Rows } from '../../component-rows.js';
import { nameOf, pathOf, unwrap } from '../nodes.js';
import {
  calleeOf,
  deepestBranching,
  propertiesOf,
  resolveValue,
  spreadsOf,
  type ScriptFile,
} from './file.js';

const simpleTypes = new Map([
  ['any', 'any'],
  ['array', 'unknown[]'],
  ['bigint', 'bigint'],
  ['bool', 'boolean'],
  ['element', 'ReactElement'],
  ['elementType', 'ElementType'],
  ['func', 'Function'],
  ['node', 'ReactNode'],
  ['number', 'number'],
  ['object', 'object'],
  ['string', 'string'],
  ['symbol', 'symbol'],
]);

/** The props in a `propTypes` object. Spreading `Other.propTypes` into it takes in the props of that component. */
export function rowsOfPropTypes(file: ScriptFile, written: Node | undefined): Rows {
  const { script } = file;
  const rows = [...propertiesOf(file, written)].map(([name, property]) => {
    const { validator, isRequired } = splitRequired(property.value);
    const row = { name, type: typeOfValidator(file, validator, 0), optional: !isRequired };
    return describeRow(row, script.peekDoc(property), script.source.tags);
  });
  const inherits = spreadsOf(file, written).map((source) =>
    source.endsWith('.propTypes')
      ? `ComponentProps<typeof ${source.slice(0, source.lastIndexOf('.'))}>`
      : `typeof ${source}`,
  );
  return { rows, inherits };
}

function splitRequired(written: Node): { validator: Node; isRequired: boolean } {
  const value = unwrap(written);
  const isRequired = value.type === 'MemberExpression' && nameOf(value.property) === 'isRequired';
  return { validator: isRequired ? value.object : value, isRequired };
}

/** A validator of the project's own has no known type. */
function typeOfValidator(file: ScriptFile, written: Node, depth: number): string | undefined {
  const validator = resolveValue(file, splitRequired(written).validator);
  if (validator.type !== 'CallExpression') return simpleTypes.get(pathOf(validator)?.at(-1) ?? '');
  const [first] = validator.arguments;
  if (!first || depth > deepestBranching) return undefined;
  const argument = resolveValue(file, first);
  const items = argument.type === 'ArrayExpression' ? argument.elements.filter((item) => item !== null) : [];
  const inner = (node: Node): string => typeOfValidator(file, node, depth + 1) ?? 'unknown';
  const code = (node: Node): string => oneLine(file.script.code(node));

  switch (calleeOf(validator)) {
    case 'oneOf':
      return items.length > 0 ? items.map(code).join(' | ') : `oneOf(${code(first)})`;
    case 'oneOfType':
      return items.map(inner).join(' | ');
    case 'instanceOf':
      return code(first);
    case 'arrayOf':
      return `Array<${inner(argument)}>`;
    case 'objectOf':
      return `Record<string, ${inner(argument)}>`;
    case 'shape':
    case 'exact': {
      const members = [...propertiesOf(file, argument)].map(
        ([name, { value }]) => `${name}${splitRequired(value).isRequired ? '' : '?'}: ${inner(value)}`,
      );
      return members.length > 0 ? `{ ${members.join('; ')} }` : 'object';
    }
    default:
      // A wrapper such as `deprecated(PropTypes.string)` checks for what its argument does.
      return typeOfValidator(file, argument, depth + 1);
  }
}
