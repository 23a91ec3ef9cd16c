/**
 * Works out the type of a value where the value itself spells it out, as a cast, a literal and `new Cart()` do.
 * @module
 */
import type { CallExpression, NewExpression, Node, TSType } from 'oxc-parser';
import { wordSet } from '../../model/collections.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { findTag } from '../../model/symbols.js';
import { flattenCode } from '../../text/flatten-code.js';
import { nameOf, pathOf, resultOfImmediateCall } from './nodes.js';
import type { Script } from './script.js';

/** A constant with a longer literal has the type `string`. */
const longestLiteralType = 80;

const comparisons = wordSet('== != === !== < <= > >= in instanceof');

/**
 * The type of a value, if no checker is needed to know it.
 * @param isConstant Whether the value cannot change. As in TypeScript, the type of `1` is then `1`, and not `number`.
 */
export function evidentTypeOf(script: Script, value: Node, isConstant: boolean): string | undefined {
  switch (value.type) {
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      if (isConstKeyword(value.typeAnnotation)) return evidentTypeOf(script, value.expression, true);
      return value.typeAnnotation.type === 'TSAnyKeyword'
        ? undefined
        : flattenCode(script.code(value.typeAnnotation));
    case 'TSSatisfiesExpression':
      return flattenCode(script.code(value.typeAnnotation));
    case 'NewExpression':
      return instanceTypeOf(script, value);
    case 'CallExpression':
      return resultTypeOf(script, value);
    case 'BinaryExpression':
      return comparisons.has(value.operator) ? 'boolean' : undefined;
    default: {
      const type = primitiveTypeOf(value);
      const isExact = isConstant && isPlainLiteral(value) && value.end - value.start <= longestLiteralType;
      return type && isExact ? script.code(value) : type;
    }
  }
}

/** The type that JSDoc's form of a cast gives: a comment with `@type`, before parentheses around the value. */
export function castInComment(script: Script, value: Node): string | undefined {
  const { text } = script.source;
  const bracket = value.start - 1 - spacesBefore(text, value.start);
  if (text[bracket] !== '(') return undefined;
  return findTag(script.innerDocOf({ start: bracket, end: bracket }), 'type')?.type;
}

/** The number of white-space characters that stand right before an offset. */
function spacesBefore(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text.charCodeAt(start - 1) <= 32) start--;
  return offset - start;
}

/** Whether a value ends in `as const`, with or without a `satisfies` after that. */
export function isConstAssertion(value: Node): boolean {
  const cast = value.type === 'TSSatisfiesExpression' ? value.expression : value;
  const isCast = cast.type === 'TSAsExpression' || cast.type === 'TSTypeAssertion';
  return isCast && isConstKeyword(cast.typeAnnotation);
}

function isConstKeyword(type: TSType): boolean {
  return type.type === 'TSTypeReference' && nameOf(type.typeName) === 'const';
}

/** Whether a value is a literal that can also be written as a type. */
function isPlainLiteral(value: Node): boolean {
  const isNegative = value.type === 'UnaryExpression' && value.operator === '-';
  const literal = isNegative ? value.argument : value;
  return literal.type === 'Literal' && !('regex' in literal);
}

/** `null` and `undefined` give nothing, since a variable that starts so is meant to hold something else. */
function primitiveTypeOf(value: Node): string | undefined {
  if (value.type === 'TemplateLiteral') return 'string';
  if (value.type === 'UnaryExpression') {
    if (value.operator === '!') return 'boolean';
    const operand = value.argument.type === 'Literal' ? primitiveTypeOf(value.argument) : undefined;
    return value.operator === '-' && (operand === 'number' || operand === 'bigint') ? operand : undefined;
  }
  if (value.type !== 'Literal') return undefined;
  if ('regex' in value) return 'RegExp';
  if ('bigint' in value) return 'bigint';
  return value.value === null ? undefined : typeof value.value;
}

/** A name in lower case is that of a variable, and not of a type. A proxy has the type of its target. */
function instanceTypeOf(script: Script, { callee, typeArguments }: NewExpression): string | undefined {
  const path = pathOf(callee);
  const name = path?.at(-1) ?? '';
  if (!path || path[0] === 'this' || !/^\p{Lu}/u.test(name) || name === 'Proxy') return undefined;
  return path.join('.') + (typeArguments ? flattenCode(script.code(typeArguments)) : '');
}

function resultTypeOf(script: Script, call: CallExpression): string | undefined {
  const callee = pathOf(call.callee)?.join('.');
  if (callee === 'Symbol' || callee === 'Symbol.for') return 'symbol';
  const result = resultOfImmediateCall(call);
  if (result?.returnType) return flattenCode(script.code(result.returnType));
  return result && evidentTypeOf(script, result.value, false);
}

/** The symbols whose type is worked out from their value. */
const typedByValue = new WeakSet<DocSymbol>();

/** Gives a symbol the type of its value, unless a tag such as `@type` says what its type is. */
export function setEvidentType(script: Script, symbol: DocSymbol, type: string | undefined): void {
  if (!type || (symbol.doc && givesType(script, symbol.doc))) return;
  symbol.type = type;
  typedByValue.add(symbol);
}

/** Gives a symbol a comment that stands apart from its declaration. A type in it replaces that of the value. */
export function attachDoc(script: Script, symbol: DocSymbol, doc: DocComment): void {
  symbol.doc = doc;
  if (typedByValue.has(symbol) && givesType(script, doc)) delete symbol.type;
}

function givesType(script: Script, doc: DocComment): boolean {
  return doc.tags.some(({ tag, type }) => type && script.source.tags.get(tag)?.fills === 'type');
}
