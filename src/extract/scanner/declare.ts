/**
 * Makes a symbol of a statement's head, by a row's patterns.
 * @module
 */
import { findCloser } from '../../comments/fields.js';
import type { DocSymbol, Param, SymbolKind } from '../../model/docs.js';
import { part, topLevel, type Masked } from './code.js';
import type { DeclarationRule } from './definition.js';
import { isCallable, isValue, kindOf, kindWithin } from './kinds.js';
import { readParams, splitAt } from './params.js';
import type { Row } from './row.js';

/** A symbol, but for what depends on where it stands. */
export type Declared = Omit<DocSymbol, 'exported' | 'loc'>;

/** How much of a head a pattern sees, which bounds what a careless one can cost. */
const matchedLength = 1000;
const shortValue = 80;
const modifier =
  /\b(?:public|protected|private|fileprivate|internal|local|pub(?![\w(])|open|static|abstract|virtual|override|sealed|final|readonly|async|suspend|inline|extern|explicit|default|synchronized|native)\b(?: |$)/g;

/** What a head declares, if anything. */
export function declare(
  head: Masked,
  row: Row,
  parent: DocSymbol | undefined,
  documented: boolean,
): Declared | undefined {
  const seen = head.text.slice(0, matchedLength);
  for (const rule of rulesOf(row)) {
    if ((rule.within && rule.within !== parent?.kind) || (rule.ifDocumented && !documented)) continue;
    const match = rule.pattern.exec(seen);
    if (match?.groups?.name) return describe(head, match, rule, row, parent);
  }
  return undefined;
}

const compiled = new WeakMap<Row, DeclarationRule[]>();

/** A row's patterns, made to say where their groups are and to keep no state. */
function rulesOf(row: Row): DeclarationRule[] {
  let rules = compiled.get(row);
  if (!rules) {
    rules = [row.declaration ?? []].flat().map((entry) => {
      const { pattern, ...rule } = 'pattern' in entry ? entry : { pattern: entry };
      return { ...rule, pattern: new RegExp(pattern.source, `${pattern.flags.replace(/[dgy]/g, '')}d`) };
    });
    compiled.set(row, rules);
  }
  return rules;
}

function describe(
  head: Masked,
  match: RegExpExecArray,
  rule: DeclarationRule,
  row: Row,
  parent: DocSymbol | undefined,
): Declared {
  const { name = '', kind: word, type, owner } = match.groups ?? {};
  const { name: [nameStart, nameEnd] = [0, 0], params: paramsAt } = match.indices?.groups ?? {};
  const opening = row.layout || !paramsAt ? findParams(head.mask, nameEnd) : undefined;
  const declared = rule.kind ?? kindOf(word, 'params' in (match.groups ?? {}) || opening !== undefined);
  const kind = kindWithin(declared, name, parent);

  const list =
    paramsAt ?? (isCallable(kind) ? (opening ?? findParams(head.mask, match[0].length)) : undefined);
  const written = list && part(head, ...list);
  const listed = written?.mask.startsWith('(') ? findCloser(written.mask, 0) : -1;
  const params =
    written &&
    readParams(
      listed === -1 ? part(written, 0, bodyAt(written, row)) : part(written, 1, listed),
      row.paramOrder,
    );

  const tailStart = list && listed !== -1 ? head.mask.indexOf('(', list[0]) + listed + 1 : nameEnd;
  const tail = { text: head.text.slice(tailStart), mask: head.mask.slice(tailStart) };
  const { end, ...details } = isValue(kind) ? readValue(tail, row) : readTail(tail, row, kind);
  const modifiers = (head.mask.slice(0, nameStart).match(modifier) ?? []).map((found) => found.trim());
  const ownType = type?.replace(modifier, '').trim() || details.type;

  return {
    name: owner ? `${owner}.${name}` : name,
    kind,
    signature: head.text.slice(0, tailStart + end).trim(),
    ...(modifiers.length > 0 && { modifiers }),
    ...(ownType && isValue(kind) && { type: ownType }),
    ...(details.default && { default: details.default }),
    ...(params && (params.length > 0 || isCallable(kind)) && { params: spaced(params, written, listed) }),
    ...(ownType && isCallable(kind) && kind !== 'constructor' && { returns: { type: ownType } }),
  };
}

/** The parentheses that follow an offset, past any type parameters. */
function findParams(mask: string, from: number): [number, number] | undefined {
  let at = from + (/^ ?/.exec(mask.slice(from, from + 1))?.[0].length ?? 0);
  if (mask[at] === '<' || mask[at] === '[') at = findCloser(mask, at) + 1 || at;
  if (mask[at] === ' ') at++;
  const end = mask[at] === '(' ? findCloser(mask, at) : -1;
  return end === -1 ? undefined : [at, end + 1];
}

/** Without parentheses, commas or colons, a list such as `badge gate` is all names. */
function spaced(params: Param[], written: Masked | undefined, listed: number): Param[] {
  const [only] = params;
  if (!written || listed !== -1 || params.length !== 1 || !only?.type || /[:,]| =/.test(written.mask))
    return params;
  return splitAt(part(written, 0, topLevel(written.mask).search(/ ?\{|$/)), ' ').flatMap((word) =>
    readParams(word, undefined),
  );
}

function bodyAt({ mask }: Masked, { bodyStart = /\{/ }: Row): number {
  const at = topLevel(mask).search(bodyStart);
  return at === -1 ? mask.length : at;
}

interface Tail {
  /** Where the signature ends. */
  end: number;
  type?: string;
  default?: string;
}

/** What follows the name of a variable: `: type = value`. */
function readValue(tail: Masked, row: Row): Tail {
  const equals = /:?=(?![=>])|<-/.exec(topLevel(tail.mask));
  const before = part(tail, 0, equals?.index).text;
  const value = equals ? part(tail, equals.index + equals[0].length).text : '';
  const isShort = value !== '' && value.length <= shortValue && !/[{\n]$|\n/.test(value);
  const end = isShort ? tail.mask.length : (equals?.index ?? tail.mask.length);
  return {
    end: end > 4 * shortValue ? 0 : end,
    ...(row.paramOrder !== 'type-first' && /^::? /.test(before) && { type: before.replace(/^:+ /, '') }),
    ...(isShort && { default: value }),
  };
}

/** What follows the name and parameters of anything else. */
function readTail(tail: Masked, row: Row, kind: SymbolKind): Tail {
  const end = isCallable(kind) || !row.layout ? bodyAt(tail, row) : tail.mask.length;
  if (row.paramOrder === 'type-first') return { end };
  const [, type] =
    /(?:^ ?:|->|\breturns) ?(.+?)(?: where .*|;.*)?$/i.exec(
      tail.text.slice(0, Math.min(end, matchedLength)),
    ) ?? [];
  return { end, type: type?.trim() };
}
