/**
 * Reads the values that only their comments show to be functions.
 * @module
 */
import type { Node } from 'oxc-parser';
import type { DocComment, DocSymbol, Param } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import { nestParams } from '../merge-tags.js';
import { isFunction, unwrap } from './nodes.js';

/** The parameters that a comment's `@param` tags describe, or the properties that its `@property` tags do. */
export function taggedParams(doc: DocComment | undefined, tagName: 'param' | 'property' = 'param'): Param[] {
  return nestParams(doc?.tags.filter(({ tag }) => tag === tagName) ?? []);
}

/** Whether a comment has a tag that is meant for functions. */
export function isFunctionByTags(doc: DocComment | undefined): boolean {
  return doc?.tags.some(({ tag }) => tag === 'param' || tag === 'returns' || tag === 'function') === true;
}

/** The values that cannot be functions, whatever their comments say. */
const dataValue = /^(?:Literal|TemplateLiteral|(?:Object|Array|New|Unary|Binary)Expression)$/;

/** Some authors write `@returns` above `const version = readVersion()`, so that tag alone makes no call a function. */
function isFunctionWithoutParams({ kind, doc }: DocSymbol, value: Node): boolean {
  const hasFunctionTag = findTag(doc, 'function') !== undefined;
  if (!findTag(doc, 'returns')) return hasFunctionTag && kind === 'variable';
  return hasFunctionTag || value.type !== 'CallExpression' || value.arguments.some(isFunction);
}

/**
 * Makes a value a function if its tags describe one, as they do above `var add = createOperation(…)`. Where the code
 * has no type to show, the signature is the one that the tags give.
 */
export function readTaggedFunction(symbol: DocSymbol, initializer: Node): void {
  const value = unwrap(initializer);
  if (symbol.kind === 'enum' || !isFunctionByTags(symbol.doc) || dataValue.test(value.type)) return;
  const params = taggedParams(symbol.doc);
  if (params.length === 0 && !isFunctionWithoutParams(symbol, value)) return;
  const hasCodeParams = symbol.params !== undefined;
  // Where there are tags, merging them gives the parameters.
  if (params.length === 0) symbol.params ??= [];
  delete symbol.default;

  const hasTypes = symbol.type !== undefined || (value.type === 'CallExpression' && value.typeArguments);
  const saysNothingOfParams = params.length === 0 && !findTag(symbol.doc, 'returns');
  if (hasTypes || hasCodeParams || saysNothingOfParams || symbol.name === 'default') return;
  const names = params.map(({ name, rest }) => (rest ? `...${name}` : name));
  symbol.signature = `${symbol.kind === 'variable' ? 'function ' : ''}${symbol.name}(${names.join(', ')})`;
}
