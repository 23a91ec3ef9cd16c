import type { Node } from 'oxc-parser';
import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { areOverloads } from '../overloads.js';
import type { Script } from './script.js';

type Facts = Pick<DocSymbol, 'name' | 'kind' | 'signature'> & Partial<DocSymbol>;

/** Makes a symbol, not yet exported, with no key for what it lacks. */
export function createSymbol(script: Script, node: Span, facts: Facts): DocSymbol {
  const symbol: Record<string, unknown> = { name: '', kind: '', signature: '', exported: false };
  for (const key in facts) {
    const value = facts[key as keyof Facts];
    if (value !== undefined && (key !== 'modifiers' || facts.modifiers?.length)) symbol[key] = value;
  }
  if (/[;,]$/.test(facts.signature.slice(-1))) symbol.signature = facts.signature.slice(0, -1).trimEnd();
  symbol.loc = script.source.locate(node);
  return symbol as unknown as DocSymbol;
}

const flags = ['static', 'abstract', 'override', 'readonly', 'optional', 'async', 'generator'] as const;

/** The modifiers that a node's keywords give it. */
export function modifiersOf(node: Node): string[] {
  const facts = node as Partial<Record<(typeof flags)[number], unknown>> & {
    accessibility?: string | null;
    key?: Node;
  };
  const modifiers: string[] = flags.filter((flag) => facts[flag] === true);
  if (node.type.startsWith('TSAbstract')) modifiers.unshift('abstract');
  const access = facts.key?.type === 'PrivateIdentifier' ? 'private' : facts.accessibility;
  if (access && access !== 'public') modifiers.unshift(access);
  return modifiers;
}

const bodiless = new WeakSet<DocSymbol>();

/** Adds a symbol to its neighbours, unless it implements the overloads before it: then only its comment stays. */
export function addSymbol(symbols: DocSymbol[], symbol: DocSymbol, node: Node): void {
  const last = symbols.at(-1);
  const hasBody =
    node.type !== 'TSDeclareFunction' &&
    !('value' in node && (node.value as Node | null)?.type === 'TSEmptyBodyFunctionExpression');
  if (!hasBody) bodiless.add(symbol);
  const mayImplement = hasBody && last && bodiless.has(last) && symbol.kind !== 'accessor';
  const first = mayImplement && symbols[symbols.findLastIndex((other) => !areOverloads(other, symbol)) + 1];
  // A second implementation is a symbol of its own.
  if (!first || first.overview) symbols.push(symbol);
  else if (symbol.doc) first.overview = symbol.doc;
}
