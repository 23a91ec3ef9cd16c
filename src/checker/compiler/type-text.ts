/**
 * Takes apart the text of types and signatures, whether the checker has printed it or the source has it.
 * @module
 */
import { splitAtTopLevel, splitFunctionType } from '../../api/type-expression.js';
import type { Param } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import type { Signature } from '../questions.js';

/** Reads `<T>(item: T): T[]`. */
export function readSignature(text: string): Signature {
  return signatureOf(...splitAtColon(text));
}

/** Reads `<T>(item: T) => T[]`. */
export function readFunctionType(type: string): Signature | undefined {
  const parts = splitFunctionType(type);
  return parts && signatureOf(parts.head, parts.returns);
}

/** @param head The type parameters and the parameters, each in their brackets. */
function signatureOf(head: string, returns: string): Signature {
  const open = startOfParams(head);
  const list = splitAtTopLevel(head.slice(open + 1, -1), ',');
  const params = list.map(readParam).filter(({ name }) => name !== 'this');
  const returnType = shownType(returns);
  const tidyHead = cut(head.slice(0, open)) + printParams(params);
  return { text: returnType ? `${tidyHead}: ${returnType}` : tidyHead, params, returns: returnType };
}

/** The type of something optional, without the `undefined` that its `?` already says. */
export function withoutUndefined(type: string): string {
  const [only, second] = splitAtTopLevel(type, '|').filter((part) => part !== 'undefined');
  // A function that returns `T | undefined` ends in the same way, and keeps it.
  if (!type.endsWith(' | undefined') || hasTopLevelArrow(type)) return type;
  const isWrapped = !second && only?.startsWith('(') && only.endsWith(')') && startOfParams(only) === 0;
  return isWrapped && only ? only.slice(1, -1) : type.slice(0, -' | undefined'.length);
}

function hasTopLevelArrow(type: string): boolean {
  return splitAtTopLevel(type, ' ').includes('=>');
}

/** `any` says nothing. */
export function shownType(type: string): string | undefined {
  return type === 'any' || type === '' ? undefined : cut(type);
}

/** Cuts a huge type at a space, so that no part of a name is taken for another name. */
function cut(type: string): string {
  if (type.length <= limits.inferredType) return type;
  const kept = type.slice(0, limits.inferredType - 1);
  return `${kept.slice(0, kept.lastIndexOf(' ') + 1) || kept}…`;
}

/** What stands before and after the first colon that is outside all brackets. */
function splitAtColon(text: string): [string, string] {
  const [head = ''] = splitAtTopLevel(text, ':');
  return [head, text.slice(head.length + 1).trim()];
}

/** The offset of the `(` that belongs to the `)` at the end of some text. */
function startOfParams(head: string): number {
  let depth = 0;
  for (let at = head.length - 1; at >= 0; at--) {
    if (head[at] === ')') depth++;
    else if (head[at] === '(') depth--;
    if (depth === 0) return at;
  }
  return 0;
}

/** A longer list of parameters gets a line for each. */
const longestParamLine = 100;

function printParams(params: readonly Param[]): string {
  const list = params.map(({ name, type, optional, rest }) => {
    const head = (rest ? '...' : '') + name + (optional ? '?' : '');
    return type ? `${head}: ${type}` : head;
  });
  const line = list.join(', ');
  return line.length > longestParamLine ? `(\n  ${list.join(',\n  ')}\n)` : `(${line})`;
}

/** Reads `size?: number` or `...items: T[]`. */
function readParam(text: string): Param {
  const [head, printed] = splitAtColon(text);
  const param: Param = { name: head.replace(/^\.\.\.|\?$/g, '').replace(/, \}$/, ' }') };
  const isOptional = head.endsWith('?');
  const type = shownType(isOptional ? withoutUndefined(printed) : printed);
  if (type) param.type = type;
  if (isOptional) param.optional = true;
  if (head.startsWith('...')) param.rest = true;
  return param;
}
