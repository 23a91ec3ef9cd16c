/**
 * Reads parameter lists without a grammar. It knows the usual spellings of many languages, and goes by the position of
 * names, colons and equals signs.
 * @module
 */
import { findCloser } from '../../comments/fields.js';
import { wordSet } from '../../model/collections.js';
import type { Param } from '../../model/docs.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { part, topLevel, type Masked } from './code.js';
import type { Row } from './row.js';

/** The `void` of an empty list, and the `*` and `/` that mark which parameters are passed by name. */
const notAParam = /^(?:void|[*/])$/;

const annotation = /@[\w.]+(?:\([^()]*\))?/;
const modifiers = wordSet(`
  val var mut const out vararg final required implicit private protected public override
  noinline crossinline in inout variadic
`);
/** The annotations and modifiers before the name of a parameter, as in `@Inject private val name`. */
const wordsBeforeName = pattern('i')`^(?:${anyOf([annotation, ...modifiers])} (?=[\w@$]))+`;
/** The annotations and modifiers before the type of a parameter, as in `@Nullable final String name`. */
const wordsBeforeType = /^(?:(?:final|required|params|@[\w.]+) )+/;

const nameOrEllipsis = /[$@]?[\p{L}_][\p{L}\p{N}_.-]*|\.\.\./gu;
/** The name in `int (*name)(void)`. */
const functionPointerName = /(?<=\([*&^] ?)\w+/;
/** What {@link topLevel} leaves of the text in brackets, and the dots of `String... names`. */
const bracketFillerOrEllipsis = /(?<=[[(<])_+|\.\.\./g;

/** What makes a rest parameter of `...args`, `*args` or `vararg args`. */
const restMarker = /\.\.\.|^\*|^(?:vararg|params|variadic) /i;
const restPrefix = /^(?:\*{1,2}|\.\.\.)(?=.)/;
const restSuffix = /(?<=.)\.\.\.$/;
const restAffix = anyOf([restPrefix, restSuffix]);

/** `=`, `:=` or `default`, but not the arrow `=>`. */
const defaultOperator = /:?=(?!>)| default /i;
/** A parameter of a style sheet, such as `$gap: 4px`, where the colon gives a default and not a type. */
const styleSheetDefault = /^[$@][\w-]+:/;

/** Reads the text between the parentheses of a parameter list. */
export function readParams(list: Masked, { paramOrder: order, receiver }: Partial<Row> = {}): Param[] {
  return splitAt(list, /[,;]/).flatMap((written, index) => {
    if (index === 0 && receiver?.test(written.mask)) return [];
    if (order === 'type-first' && isOptionalGroup(written.mask)) {
      const grouped = splitAt(part(written, 1, written.mask.length - 1), ',');
      return grouped.flatMap((param) => readParam(param, order, !param.mask.startsWith('required ')));
    }
    return readParam(written, order, false);
  });
}

/** A list that follows another, and starts with a `name: type` or is one that the compiler fills. */
const furtherList = / ?\( ?(?:(using |implicit )|(?=(?:\w+ ){0,3}\w+ ?:|\)))/y;

/** Reads the lists of a curried function after its first, as in `fold(start: A)(step: A => A)`. */
export function readFurtherLists(
  head: Masked,
  from: number,
  row: Partial<Row>,
): { params: Param[]; end: number } {
  const params: Param[] = [];
  let end = from;
  while (row.paramOrder !== 'type-first') {
    furtherList.lastIndex = end;
    const opening = furtherList.exec(head.mask);
    const close = opening ? findCloser(head.mask, head.mask.indexOf('(', end)) : -1;
    if (!opening || close === -1) break;
    const isImplicit = opening[1] !== undefined;
    for (const param of readParams(part(head, end + opening[0].length, close), row)) {
      if (!isImplicit) params.push(param);
      else if (param.type) params.push({ ...param, optional: true });
    }
    end = close + 1;
  }
  return { params, end };
}

/** Splits at a separator of one character, outside all brackets, and drops the empty parts. */
export function splitAt(code: Masked, separator: string | RegExp): Masked[] {
  const parts: Masked[] = [];
  let start = 0;
  for (const { length } of topLevel(code.mask).split(separator)) {
    const piece = part(code, start, start + length);
    if (piece.mask !== '') parts.push(piece);
    start += length + 1;
  }
  return parts;
}

/** Whether brackets hold optional parameters, as in `{int a, int b}` or `[int a]`. An `[[attribute]]` does not. */
function isOptionalGroup(mask: string): boolean {
  return /^\{.*\}$|^\[.*\]$/.test(mask) && !/^.[[{]/.test(mask);
}

/** Reads one parameter. The list is empty when the text is not a parameter. */
function readParam(written: Masked, order: Row['paramOrder'], isInOptionalGroup: boolean): Param[] {
  if (notAParam.test(written.mask)) return [];
  const operator = findDefaultOperator(topLevel(written.mask));
  const declared = part(written, 0, operator?.index);
  const value = operator ? part(written, operator.index + operator[0].length).text : undefined;
  const { name, type } = order === 'type-first' ? readTypeFirst(declared) : readNameFirst(declared);

  const param: Param = { name };
  if (type) param.type = type;
  if (isInOptionalGroup || value !== undefined) param.optional = true;
  if (restMarker.test(declared.mask)) param.rest = true;
  if (value !== undefined) param.default = value;
  return [param];
}

function findDefaultOperator(mask: string): RegExpExecArray | null {
  return defaultOperator.exec(mask) ?? (styleSheetDefault.test(mask) ? /:/.exec(mask) : null);
}

/** Reads `name`, `name type`, `name: type` or `label name: type`. */
function readNameFirst(declared: Masked): Param {
  const { text, mask } = part(declared, wordsBeforeName.exec(declared.mask)?.[0].length ?? 0);
  const colon = topLevel(mask).indexOf(':');
  const nameEnd = colon === -1 ? mask.indexOf(' ') : colon;
  const labelAndName = nameEnd === -1 ? text : text.slice(0, nameEnd);
  const type = nameEnd === -1 ? '' : text.slice(nameEnd + 1).trim();
  const name = labelAndName.trim().split(' ').at(-1) ?? '';
  return { name: name.replace(restAffix, ''), type };
}

/** Reads `type name`, where the type may go on after the name, as in `int (*name)(void)` or `int name[]`. */
function readTypeFirst({ text, mask }: Masked): Param {
  const name = functionPointerName.exec(mask) ?? findLastName(mask);
  if (!name) return { name: text };
  const type = text.slice(0, name.index) + text.slice(name.index + name[0].length);
  return {
    name: name[0].replace(/^(?:this\.|super\.|\$)/, ''),
    type: type.replace(wordsBeforeType, '').trim(),
  };
}

/** The last name outside all brackets. */
function findLastName(mask: string): RegExpExecArray | undefined {
  const outsideBrackets = topLevel(mask).replace(bracketFillerOrEllipsis, (run) => ' '.repeat(run.length));
  return [...outsideBrackets.matchAll(nameOrEllipsis)].at(-1);
}
