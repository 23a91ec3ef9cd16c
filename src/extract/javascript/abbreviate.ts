/**
 * Writes a long value on one line. It keeps what tells a reader what the value is: the name of a call, type arguments,
 * casts and keys. The bodies of functions and the ends of long lists become `…`.
 * @module
 */
import type { CallExpression, NewExpression, Node, ObjectExpression } from 'oxc-parser';
import { wordSet } from '../../model/collections.js';
import type { Span } from '../../model/location.js';
import { flattenCode } from '../../text/flatten-code.js';
import { isFunction, type AnyFunction } from './nodes.js';
import type { Script } from './script.js';

export const ellipsis = '…';

/** About this many characters of a value are shown. Types are never cut, so the result can be longer. */
const longestValue = 200;

/** What lies deeper than this is left out, which also keeps a long chain of calls from filling the stack. */
const deepestPart = 24;

/** What is the same for all parts of one value. */
interface Printer {
  script: Script;
  /** An object whose keys are shown elsewhere. */
  listed: ObjectExpression | undefined;
}

/** How much may still be printed. */
interface Room {
  width: number;
  depth: number;
}

/**
 * A value on one line, or nothing if no part of it is worth showing.
 * @param listed An object in the value whose keys the caller shows. It is printed as `{ … }`.
 */
export function abbreviate(script: Script, value: Node, listed?: ObjectExpression): string | undefined {
  const code = print({ script, listed }, value, { width: longestValue, depth: deepestPart });
  // Of `… as Cart` only the type is left, which is shown as such.
  return code === ellipsis || code.startsWith(`${ellipsis} `) ? undefined : code;
}

function print(printer: Printer, node: Node, outer: Room): string {
  if (outer.depth === 0) return ellipsis;
  const room = { width: outer.width, depth: outer.depth - 1 };
  const code = (span: Span): string => flattenCode(printer.script.code(span));
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return printFunction(printer.script, node);
    case 'TSAsExpression':
      return `${printOperand(printer, node.expression, room)} as ${code(node.typeAnnotation)}`;
    case 'TSSatisfiesExpression':
      return `${printOperand(printer, node.expression, room)} satisfies ${code(node.typeAnnotation)}`;
    case 'TSTypeAssertion':
      return `<${code(node.typeAnnotation)}>${printOperand(printer, node.expression, room)}`;
    case 'TSNonNullExpression':
      return `${printOperand(printer, node.expression, room)}!`;
    case 'ChainExpression':
      return print(printer, node.expression, room);
    case 'AwaitExpression':
      return `await ${printOperand(printer, node.argument, room)}`;
    case 'SpreadElement':
      return `...${printOperand(printer, node.argument, room)}`;
    case 'CallExpression':
    case 'NewExpression':
      return printCall(printer, node, room);
    case 'MemberExpression': {
      const key = node.computed ? `[${print(printer, node.property, room)}]` : `.${code(node.property)}`;
      return printOwner(printer, node.object, room) + (node.optional ? key.replace(/^\.?/, '?.') : key);
    }
    case 'TaggedTemplateExpression': {
      const typeArguments = node.typeArguments ? code(node.typeArguments) : '';
      return `${printOwner(printer, node.tag, room)}${typeArguments}\`${ellipsis}\``;
    }
    case 'ArrayExpression':
      return `[${printList(printer, node.elements, room)}]`;
    case 'ObjectExpression':
      return printObject(printer, node, room);
    case 'Property': {
      if (node.shorthand) return code(node.key);
      const key = node.computed ? `[${code(node.key)}]` : code(node.key);
      const isMethod = node.method || node.kind !== 'init';
      return isMethod ? `${key}(${ellipsis})` : `${key}: ${print(printer, node.value, room)}`;
    }
    default:
      return printWhole(printer.script, node, room);
  }
}

/** An expression that has no parts to leave out is printed whole or not at all. Only a string can be cut. */
function printWhole(script: Script, node: Node, { width }: Room): string {
  const length = node.end - node.start;
  if (node.type === 'Identifier' || length <= Math.max(width, 20)) {
    const code = script.code(node);
    // The line breaks of a template or of a class's body are more than layout.
    return code.includes('\n') && /[`{]/.test(code) ? ellipsis : flattenCode(code);
  }
  if (node.type !== 'Literal' || typeof node.value !== 'string') return ellipsis;
  const start = script.source.text.slice(node.start, node.start + 40).replace(/\\?\n[^]*/, '');
  return start.replace(/[\\\ud800-\udbff]+$/, '') + ellipsis + start.charAt(0);
}

/** The expressions that need no parentheses before a dot or a list of arguments. */
const primaryTypes = wordSet(`
  Identifier Literal TemplateLiteral TaggedTemplateExpression ThisExpression MetaProperty MemberExpression
  CallExpression NewExpression ArrayExpression ObjectExpression TSNonNullExpression
`);

/** What stands before a dot or a list of arguments. */
function printOwner(printer: Printer, node: Node, room: Room): string {
  const code = print(printer, node, room);
  return primaryTypes.has(node.type) || code === ellipsis ? code : `(${code})`;
}

/** What a cast or a keyword applies to. One cast may follow another without parentheses. */
function printOperand(printer: Printer, node: Node, room: Room): string {
  const isCast = node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression';
  return isCast ? print(printer, node, room) : printOwner(printer, node, room);
}

function printFunction(script: Script, node: AnyFunction): string {
  const head = flattenCode(script.code({ start: node.start, end: node.body?.start ?? node.end }));
  if (node.type !== 'ArrowFunctionExpression') return `${head} { ${ellipsis} }`;
  return `${head.slice(0, head.lastIndexOf('=>'))}=> ${ellipsis}`;
}

function printCall(printer: Printer, node: CallExpression | NewExpression, room: Room): string {
  // A function that is called on the spot says nothing without its body.
  if (isFunction(node.callee)) return ellipsis;
  const callee = printOwner(printer, node.callee, room);
  if (callee === ellipsis) return ellipsis;
  const keyword = node.type === 'NewExpression' ? 'new ' : '';
  const typeArguments = node.typeArguments ? flattenCode(printer.script.code(node.typeArguments)) : '';
  const list = printList(printer, node.arguments, { ...room, width: room.width - callee.length });
  const mark = node.type === 'CallExpression' && node.optional ? '?.' : '';
  return `${keyword}${callee}${mark}${typeArguments}(${list})`;
}

function printObject(printer: Printer, node: ObjectExpression, room: Room): string {
  if (node.properties.length === 0) return '{}';
  if (node !== printer.listed) return `{ ${printList(printer, node.properties, room)} }`;
  // A spread has no key, so it is shown nowhere else.
  const spreads = node.properties.filter(({ type }) => type === 'SpreadElement');
  const rest = spreads.length < node.properties.length ? ellipsis : '';
  return `{ ${[printList(printer, spreads, room), rest].filter(Boolean).join(', ')} }`;
}

/** As many items as there is room for. A hole in an array is `null`. */
function printList(printer: Printer, items: readonly (Node | null)[], room: Room): string {
  const printed: string[] = [];
  let { width } = room;
  for (const item of items) {
    if (width <= 0) return [...printed, ellipsis].join(', ');
    const code = item ? print(printer, item, { ...room, width }) : '';
    printed.push(code);
    width -= code.length + ', '.length;
  }
  return printed.join(', ');
}
