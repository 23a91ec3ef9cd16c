/**
 * Gives a written type one text for all its layouts. White space, quotes, trailing commas, the order of a union's or
 * an object's parts, and the names of a function type's parameters make no difference to it.
 * @module
 */
import type { CompatibilityRules } from '../extract/compatibility-rules.js';
import { limits } from '../model/limits.js';
import { flattenCode } from '../text/flatten-code.js';
import { anyOf } from '../text/pattern.js';

/** A word, an operator or a string, or else all that stands between two brackets. */
type Node = string | Group;

interface Group {
  open: string;
  nodes: Node[];
}

type Unions = CompatibilityRules['unionTypes'];

const closerOf: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** A quote after `&` or `<` starts a lifetime, unless the same word ends with another. */
const singleQuoted = /(?<![&<])'[^']{0,500}'|'\w*'/;
const token = anyOf([/"[^"]{0,500}"/, singleQuoted, /[\p{L}\p{N}_$]+/u, /=>|->|<-|\.\.\.|\S/], 'gu');
/** What binds less tightly than `|`, so that the parts of a union cannot move across it. */
const looseOperators = new Set([':', '=>', '->', '=', '?', 'extends', 'is', 'in', 'as', '...']);

/** The canonical texts of a type's alternatives, in order. A type that is no union has one. */
export function alternativesOf(type: string, rules: CompatibilityRules): string[] {
  const nodes = parse(rules.respellType(flattenCode(type)));
  return alternativesIn(nodes, rules.unionTypes);
}

/** The canonical text of a type. It is for comparing, and not for showing. */
export function canonicalType(type: string, rules: CompatibilityRules): string {
  return alternativesOf(type, rules).join('|');
}

function parse(type: string): Node[] {
  const top: Group = { open: '', nodes: [] };
  const openGroups = [top];
  for (const [text] of type.matchAll(token)) {
    const current = openGroups.at(-1) as Group;
    if (Object.hasOwn(closerOf, text) && openGroups.length < limits.memberDepth) {
      const group = { open: text, nodes: [] };
      current.nodes.push(group);
      openGroups.push(group);
    } else if (text === closerOf[current.open]) {
      openGroups.pop();
    } else {
      current.nodes.push(text.replace(/^'([^]*)'$/, '"$1"'));
    }
  }
  return top.nodes;
}

/** Splits at some tokens, and leaves out the empty parts. */
function split(nodes: readonly Node[], ...separators: Node[]): Node[][] {
  const parts: Node[][] = [[]];
  for (const node of nodes) {
    if (separators.includes(node)) parts.push([]);
    else parts.at(-1)?.push(node);
  }
  return parts.filter((part) => part.length > 0);
}

function isLoose(node: Node): node is string {
  return typeof node === 'string' && looseOperators.has(node);
}

function alternativesIn(nodes: readonly Node[], unions: Unions): string[] {
  if (nodes.some(isLoose)) return [printOperands(nodes, unions)];
  const all = split(nodes, '|').flatMap((part) => expand(part, unions));
  return [...new Set(all)].sort();
}

/** Prints a type such as `(a: A) => B | C`, in which each operand may be a union. */
function printOperands(nodes: readonly Node[], unions: Unions): string {
  const texts: string[] = [];
  let operand: Node[] = [];
  for (const node of nodes) {
    if (isLoose(node)) {
      texts.push(alternativesIn(operand, unions).join('|'), node);
      operand = [];
    } else {
      operand.push(node);
    }
  }
  return [...texts, alternativesIn(operand, unions).join('|')].join(' ');
}

/** One alternative may stand for several, as `(A | B)` and `Optional[A]` do. */
function expand(nodes: readonly Node[], unions: Unions): string[] {
  const [first, second] = nodes;
  if (nodes.length === 1 && typeof first === 'object' && first.open === '(') {
    const [only, ...others] = itemsOf(first);
    if (only && others.length === 0) return alternativesIn(only, unions);
  }
  if (nodes.length === 2 && typeof first === 'string' && typeof second === 'object') {
    const added = unions && Object.hasOwn(unions, first) ? unions[first] : undefined;
    if (added) return [...itemsOf(second).flatMap((item) => alternativesIn(item, unions)), ...added];
  }
  // An `&` at either end belongs to a reference, and to no intersection.
  const parts = first === '&' || nodes.at(-1) === '&' ? [nodes] : split(nodes, '&');
  const texts = parts.map((part) => part.map((node) => print(node, unions)).join(' '));
  return [texts.sort().join('&')];
}

function itemsOf({ open, nodes }: Group): Node[][] {
  const items = split(nodes, ',', ';');
  return open === '(' || open === '[' ? items.map(withoutName) : items;
}

/** `string` for `name: string`. What says that a parameter is optional or takes the rest is kept. */
function withoutName(item: Node[]): Node[] {
  const nameAt = item[0] === '...' ? 1 : 0;
  if (item[nameAt + 1] === ':') return item.toSpliced(nameAt, 2);
  return item[nameAt + 1] === '?' && item[nameAt + 2] === ':' ? item.toSpliced(nameAt, 1) : item;
}

function print(node: Node, unions: Unions): string {
  if (typeof node === 'string') return node;
  const items = itemsOf(node).map((item) => alternativesIn(item, unions).join('|'));
  if (node.open === '{') items.sort();
  return node.open + items.join() + closerOf[node.open];
}
