/**
 * Makes a symbol of a statement's head, by a row's patterns.
 * @module
 */
import { findCloser } from '../../comments/fields.js';
import type { DocSymbol, Param, SymbolKind } from '../../model/docs.js';
import { part, topLevel, type Masked } from './code.js';
import type { DeclarationRule } from './definition.js';
import { hasMembers, isCallable, isValue, kindOf, kindWithin } from './kinds.js';
import { readParams, splitAt } from './params.js';
import type { Row } from './row.js';

/** A symbol, but for what depends on where it stands. */
export type Declared = Omit<DocSymbol, 'exported' | 'loc'>;

/** What the code after a name says, and where in the head the signature ends. */
type Details = Partial<Declared> & { end: number };

/** How much of a head a pattern sees, which bounds what a careless one can cost. */
const matchedLength = 1000;
/** The most characters in a value, or in a pair of braces, that is shown. */
export const shortValue = 80;
const modifier =
  /\b(?:public|protected|private|fileprivate|internal|local|pub|open|static|abstract|virtual|override|sealed|final|readonly|async|suspend|inline|extern|explicit|default|synchronized|native)(?: |$)/g;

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
  const { name = '', kind: keyword, type, owner } = match.groups ?? {};
  const { name: [nameStart, nameEnd] = [0, 0], params: group } = match.indices?.groups ?? {};
  const matchEnd = match.index + match[0].length;
  const list =
    (group && head.mask.slice(...group).trim() ? group : undefined) ??
    findParams(head.mask, nameEnd) ??
    (head.mask[matchEnd] === '(' ? findParams(head.mask, matchEnd) : undefined);
  const kind = kindWithin(rule.kind ?? kindOf(keyword, list !== undefined), name, parent);

  let details: Details;
  if (isValue(kind)) details = readValue(head, nameEnd, name);
  else if (isCallable(kind)) details = readCallable(head, list, nameEnd, row);
  else details = readType(head, nameEnd, kind, row);

  if (row.numbersFields && kind === 'property') delete details.default;

  const { end, type: typeAfter, ...rest } = details;
  const modifiers = (head.mask.slice(0, nameStart).match(modifier) ?? []).map((found) => found.trim());
  const ownType = type?.replace(modifier, '').trim() || typeAfter;
  return {
    name: owner ? `${owner}.${name}` : name,
    kind,
    signature: head.text.slice(0, end).trim(),
    ...(modifiers.length > 0 && { modifiers }),
    ...(ownType && isValue(kind) && { type: ownType }),
    ...rest,
    ...(ownType &&
      ownType !== 'void' &&
      isCallable(kind) &&
      kind !== 'constructor' && { returns: { type: ownType } }),
  };
}

/** The parentheses that follow an offset, past any type parameters. */
function findParams(mask: string, from: number): [start: number, end: number] | undefined {
  let at = mask[from] === ' ' ? from + 1 : from;
  if (mask[at] === '<' || mask[at] === '[') at = findCloser(mask, at) + 1 || at;
  if (mask[at] === ' ') at++;
  const end = mask[at] === '(' ? findCloser(mask, at) : -1;
  return end === -1 ? undefined : [at, end + 1];
}

/** Where the body starts in a head, from an offset on. */
function bodyAt({ mask }: Masked, from: number, { bodyStart = /\{/ }: Row): number {
  const at = topLevel(mask.slice(from)).search(bodyStart);
  return at === -1 ? mask.length : from + at;
}

function readCallable(head: Masked, list: [number, number] | undefined, nameEnd: number, row: Row): Details {
  if (!list) return { end: bodyAt(head, nameEnd, row) };
  const open = head.mask[list[0]] === ' ' ? list[0] + 1 : list[0];
  const close = head.mask[open] === '(' ? findCloser(head.mask, open) : -1;
  if (close === -1) {
    const end = bodyAt(head, list[0], row);
    return { end, params: bareParams(part(head, list[0], Math.min(end, list[1])), row) };
  }
  const end = bodyAt(head, close + 1, row);
  const tail = head.text.slice(close + 1, Math.min(end, close + matchedLength));
  const [, listed, single] =
    /(?:^ ?:|->|\breturns) ?(?:(?<=returns ?)\((.*)\)$|(.+?)(?: where .*)?$)/i.exec(tail) ?? [];
  return { end, params: readParams(part(head, open + 1, close), row), type: (listed ?? single)?.trim() };
}

/** Without parentheses, commas or colons, a list such as `badge gate` is all names. */
function bareParams(list: Masked, row: Row): Param[] {
  if (row.paramOrder || /[:,]| =/.test(topLevel(list.mask))) return readParams(list, row);
  return splitAt(list, ' ').flatMap((word) => readParams(word));
}

/** `: type = value`. In a style sheet, a colon gives the value. */
function readValue(head: Masked, nameEnd: number, name: string): Details {
  const outer = topLevel(head.mask.slice(nameEnd));
  const equals = (/^(?:[$@]|--)/.test(name) ? /[:=]/ : /:?=(?![=>])|<-/).exec(outer);
  const before = equals ? nameEnd + equals.index : head.mask.length;
  const value = equals ? part(head, before + equals[0].length).text : '';
  const isShort = value !== '' && value.length <= shortValue && !/\n|\{$/.test(value);
  const [, type] = /^::? ?(?!\d)(.+)/.exec(part(head, nameEnd, before).text) ?? [];
  const end = isShort ? head.mask.length : before;
  return { end: end - nameEnd > matchedLength ? nameEnd : end, type, ...(isShort && { default: value }) };
}

/** The parents of a type: after `extends`, `implements` or `is`, after a colon, or in parentheses. */
function readType(head: Masked, nameEnd: number, kind: SymbolKind, row: Row): Details {
  const end = row.layout ? head.mask.length : bodyAt(head, nameEnd, row);
  // What a short alias stands for is the best of its signature.
  const isAlias =
    kind === 'type' &&
    head.mask[end] === '=' &&
    head.mask.length - end <= shortValue &&
    !/[={]$/.test(head.mask);
  const details: Details = { end: isAlias ? head.mask.length : end };
  if (!hasMembers(kind) || kind === 'table' || kind === 'type' || kind === 'module') return details;
  const tail = part(head, nameEnd, Math.min(end, nameEnd + matchedLength));
  const marks = [...topLevel(tail.mask).matchAll(/\b(?:extends|implements|is|with|where|permits)\b|:/g)];
  const add = (field: 'extends' | 'implements', list: Masked): void => {
    const names = splitAt(list, ',').map(({ text }) => text.replace(modifier, '').replace(/\(.*/, ''));
    if (names.length > 0)
      details[field] = [...(details[field] ?? []), ...names.filter((name) => !name.includes('='))];
  };
  if (marks.length === 0 && row.parentsInParentheses && tail.mask.startsWith('('))
    add('extends', part(tail, 1, tail.mask.length - 1));
  for (const [at, { 0: word, index }] of marks.entries()) {
    if (word === 'where' || word === 'permits') break;
    add(word === 'implements' ? word : 'extends', part(tail, index + word.length, marks[at + 1]?.index));
  }
  return details;
}
