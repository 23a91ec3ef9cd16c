/**
 * Makes a symbol of a statement's head. A pattern of the language finds the name, and the code around the name gives
 * the modifiers, parameters, type, value and parents.
 * @module
 */
import { findCloser } from '../../comments/fields.js';
import { memoize, wordSet } from '../../model/collections.js';
import type { DocSymbol, Param, SymbolKind } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { part, topLevel, type Masked } from './code.js';
import type { DeclarationRule } from './definition.js';
import { hasMembers, isCallable, isValue, kindOf, kindWithin } from './kinds.js';
import { readFurtherLists, readParams, splitAt } from './params.js';
import type { Row } from './row.js';

/** A symbol without the fields that depend on where it stands. */
export type Declared = Omit<DocSymbol, 'exported' | 'loc'>;

/** What the code after a name says, and the offset in the head at which the signature ends. */
type Details = Partial<Declared> & { signatureEnd: number };

/** How many characters of a head a pattern sees. This bounds the time that a user's slow pattern can take. */
const maxMatchedLength = 1000;

/** A longer value, or a longer text in braces, is left out of a signature. */
export const maxValueLength = 80;

const modifierWords = wordSet(`
  public protected private fileprivate internal local pub open static abstract virtual override sealed final
  readonly async suspend inline extern explicit default synchronized native
`);
const modifier = pattern('g')`\b${anyOf([...modifierWords])}(?: |$)`;

const returnTypeMarker = /^ ?:|->|\breturns/;
const returnList = /(?<=returns ?)\((?<list>.*)\)$/;
const returnTypeBeforeWhere = /(?<single>.+?)(?: where .*)?$/;
/** After a parameter list: `: Int`, `-> T where T: Copy` or `returns (uint, bool)`. */
const returnType = pattern('i')`${returnTypeMarker} ?(?:${returnList}|${returnTypeBeforeWhere})`;

/** `=`, `:=` or `<-`, but neither `==` nor `=>`. */
const assignmentOperator = /:?=(?![=>])|<-/;
/** The name of a variable in a style sheet: `$gap`, `@gap` or `--gap`. A colon after it gives the value. */
const styleSheetVariable = /^(?:[$@]|--)/;
/** `: type` or `:: type`. A number after the colon is the width of a bit field. */
const typeAnnotation = /^::? ?(?!\d)(.+)/;

/** What starts a clause in the head of a type. The clauses before `where` or `permits` list its parents. */
const clauseKeyword = /\b(?:extends|implements|is|with|where|permits)\b|:/g;

/** What a head declares, if anything. */
export function declare(
  head: Masked,
  row: Row,
  parent: DocSymbol | undefined,
  isDocumented: boolean,
): Declared | undefined {
  const text = head.text.slice(0, maxMatchedLength);
  for (const rule of rulesOf(row)) {
    if (rule.within && rule.within !== parent?.kind) continue;
    if (rule.ifDocumented && !isDocumented) continue;
    const match = rule.pattern.exec(text);
    if (match?.groups?.name) return readMatch(head, match, rule, row, parent);
  }
  return undefined;
}

/** A row's rules. Each pattern gets the `d` flag, for the offsets of its groups, and loses the flags that keep state. */
const rulesOf = memoize((row: Row): DeclarationRule[] =>
  [row.declaration ?? []].flat().map((entry) => {
    const rule = 'pattern' in entry ? entry : { pattern: entry };
    const { source, flags } = rule.pattern;
    return { ...rule, pattern: new RegExp(source, `${flags.replace(/[dgy]/g, '')}d`) };
  }),
);

function readMatch(
  head: Masked,
  match: RegExpExecArray,
  rule: DeclarationRule,
  row: Row,
  parent: DocSymbol | undefined,
): Declared {
  const { name = '', kind: keyword, type: matchedType, owner } = match.groups ?? {};
  const [nameStart, nameEnd] = match.indices?.groups?.name ?? [0, 0];
  const paramList = findParamList(head.mask, match, nameEnd);
  const kind = kindWithin(rule.kind ?? kindOf(keyword, paramList !== undefined), name, parent);

  let details: Details;
  if (isValue(kind)) details = readValue(head, nameEnd, name);
  else if (isCallable(kind)) details = readCallable(head, paramList, nameEnd, row);
  else details = readType(head, nameEnd, kind, row);

  const { signatureEnd, type: typeAfterName, ...otherDetails } = details;
  const modifiers = (head.mask.slice(0, nameStart).match(modifier) ?? []).map((word) => word.trim());
  const type = matchedType?.replace(modifier, '').trim() || typeAfterName;
  const returnsValue = isCallable(kind) && kind !== 'constructor' && type !== 'void';
  return {
    name: owner ? `${owner}.${name}` : name,
    kind,
    signature: head.text.slice(0, signatureEnd).trim(),
    ...(modifiers.length > 0 && { modifiers }),
    ...(type && isValue(kind) && { type }),
    ...otherDetails,
    ...(type && returnsValue && { returns: { type } }),
  };
}

/** The parameters are the pattern's `params` group, or else the parentheses after the name or after the match. */
function findParamList(mask: string, match: RegExpExecArray, nameEnd: number): Span | undefined {
  const group = match.indices?.groups?.params;
  if (group && mask.slice(...group).trim()) return { start: group[0], end: group[1] };
  const afterName = parenthesesAfter(mask, nameEnd);
  if (afterName) return afterName;
  const matchEnd = match.index + match[0].length;
  return mask[matchEnd] === '(' ? parenthesesAfter(mask, matchEnd) : undefined;
}

/** The parentheses that follow an offset. Type parameters, such as `<T>` or `[T]`, may stand in between. */
function parenthesesAfter(mask: string, from: number): Span | undefined {
  let at = mask[from] === ' ' ? from + 1 : from;
  if (mask[at] === '<' || mask[at] === '[') {
    const closer = findCloser(mask, at);
    if (closer !== -1) at = closer + 1;
  }
  if (mask[at] === ' ') at++;
  const closer = mask[at] === '(' ? findCloser(mask, at) : -1;
  return closer === -1 ? undefined : { start: at, end: closer + 1 };
}

/** The first offset from `from` at which a body starts, or else the end of the head. */
function findBodyStart({ mask }: Masked, from: number, { bodyStart = /\{/ }: Row): number {
  const at = topLevel(mask.slice(from)).search(bodyStart);
  return at === -1 ? mask.length : from + at;
}

/** Reads the parameters and the return type after the name of a function. */
function readCallable(head: Masked, paramList: Span | undefined, nameEnd: number, row: Row): Details {
  if (!paramList) return { signatureEnd: findBodyStart(head, nameEnd, row) };
  const open = head.mask[paramList.start] === ' ' ? paramList.start + 1 : paramList.start;
  const close = head.mask[open] === '(' ? findCloser(head.mask, open) : -1;
  if (close === -1) {
    const signatureEnd = findBodyStart(head, paramList.start, row);
    const list = part(head, paramList.start, Math.min(signatureEnd, paramList.end));
    return { signatureEnd, params: readBareParams(list, row) };
  }

  const further = readFurtherLists(head, close + 1, row);
  const signatureEnd = findBodyStart(head, further.end, row);
  const afterParams = head.text.slice(further.end, Math.min(signatureEnd, further.end + maxMatchedLength));
  const returned = returnType.exec(afterParams)?.groups;
  const type = (returned?.list ?? returned?.single)?.trim();
  return { signatureEnd, params: [...readParams(part(head, open + 1, close), row), ...further.params], type };
}

/** Reads parameters without parentheses. If there is no punctuation, as in `move from to`, each word is a name. */
function readBareParams(list: Masked, row: Row): Param[] {
  if (row.paramOrder || /[:,]| =/.test(topLevel(list.mask))) return readParams(list, row);
  return splitAt(list, ' ').flatMap((word) => readParams(word));
}

/** Reads `: type = value` after the name of a variable. */
function readValue(head: Masked, nameEnd: number, name: string): Details {
  const operatorPattern = styleSheetVariable.test(name) ? /[:=]/ : assignmentOperator;
  const operator = operatorPattern.exec(topLevel(head.mask.slice(nameEnd)));
  const typeEnd = operator ? nameEnd + operator.index : head.mask.length;
  const type = typeAnnotation.exec(part(head, nameEnd, typeEnd).text)?.[1];
  const value = operator ? part(head, typeEnd + operator[0].length).text : '';
  const showsValue = value !== '' && value.length <= maxValueLength && !/\n|\{$/.test(value);

  const end = showsValue ? head.mask.length : typeEnd;
  const signatureEnd = end - nameEnd > maxMatchedLength ? nameEnd : end;
  return { signatureEnd, type, ...(showsValue && { default: value }) };
}

/** Reads what follows the name of a type or a module. */
function readType(head: Masked, nameEnd: number, kind: SymbolKind, row: Row): Details {
  const bodyStart = row.layout ? head.mask.length : findBodyStart(head, nameEnd, row);
  // The signature of a short alias, such as `type id = int`, includes what it stands for.
  const isShortAlias =
    kind === 'type' &&
    head.mask[bodyStart] === '=' &&
    head.mask.length - bodyStart <= maxValueLength &&
    !/[={]$/.test(head.mask);
  const signatureEnd = isShortAlias ? head.mask.length : bodyStart;

  const mayHaveParents = hasMembers(kind) && kind !== 'table' && kind !== 'type' && kind !== 'module';
  if (!mayHaveParents) return { signatureEnd };
  const afterName = part(head, nameEnd, Math.min(bodyStart, nameEnd + maxMatchedLength));
  return { signatureEnd, ...readParents(afterName, row) };
}

type Parents = Pick<DocSymbol, 'extends' | 'implements'>;

/** Reads the parents of a type, such as `extends A implements B, C`, `: A, B` or `(A, B)`. */
function readParents(afterName: Masked, row: Row): Parents {
  const parents: Parents = {};
  const clauses = [...topLevel(afterName.mask).matchAll(clauseKeyword)];
  if (clauses.length === 0 && row.parentsInParentheses && afterName.mask.startsWith('('))
    addParents(parents, 'extends', part(afterName, 1, afterName.mask.length - 1));

  for (const [at, { 0: keyword, index }] of clauses.entries()) {
    if (keyword === 'where' || keyword === 'permits') break;
    const list = part(afterName, index + keyword.length, clauses[at + 1]?.index);
    addParents(parents, keyword === 'implements' ? 'implements' : 'extends', list);
  }
  return parents;
}

function addParents(parents: Parents, field: keyof Parents, list: Masked): void {
  // `public Base` and `Base(size)` both name `Base`, and `metaclass=Meta` names no parent.
  const items = splitAt(list, ',').map(({ text }) => text.replace(modifier, '').replace(/\(.*/, ''));
  if (items.length === 0) return;
  const names = items.filter((item) => !item.includes('='));
  parents[field] = [...(parents[field] ?? []), ...names];
}
