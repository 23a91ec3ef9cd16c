/**
 * Asks the grammar what a statement declares, and puts the answer in the model's terms.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { DocSymbol, Param } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { commentsIn } from '../scanner/attach.js';
import { flatten } from '../scanner/code.js';
import { isDoc, type FoundComment } from '../scanner/comments.js';
import { shortValue } from '../scanner/declare.js';
import { kindWithin } from '../scanner/kinds.js';
import { matchAt } from '../scanner/statements.js';
import { charge, isSpent, longestStatement, manyNames } from './budget.js';
import type { Context, Declaration, Maybe, Parameter } from './contract.js';
import { kindOf } from './nodes.js';
import { describeParams, shareAmongNames } from './signature-comments.js';
import { signatureOf } from './signature.js';
import { cutSnippet, parseSnippet, spanInFile, type Parsed } from './snippet.js';
import type { Placed, Walk } from './statements.js';

/** A symbol without its comment and members, and the declaration that it was made of. */
export interface Declared {
  symbol: DocSymbol;
  declaration: Declaration;
  /** Its own comments, where the names of one statement each have some. */
  comments?: FoundComment[];
}

/** A rule's context, with what it takes to make a symbol of its answer. */
export interface Reader extends Context {
  walk: Walk;
  statement: Placed;
  spanOf: (part: SgNode | Span) => Span;
}

const accessWord = /^(?:public|protected|private|fileprivate|internal|package|open|pub\(.*|pub)$/;
const deprecation = /[@[, ](?:\w+\.)*(?:[Dd]eprecated|Obsolete)\b/;

/** What a statement declares, or nothing at all when the grammar cannot tell. */
export function declare(
  walk: Walk,
  statement: Placed,
  parent: DocSymbol | undefined,
): Declared[] | undefined {
  const { grammar, code } = walk;
  const { from, start, end, blocks } = statement;
  const semicolon = statement.frame.commas ? 0 : (matchAt(/\s{0,80};/y, code.mask, end)?.[0].length ?? 0);
  const snippet = cutSnippet(code, { start, end: end + semicolon });
  if (!snippet && statement.comments.length > 0) {
    const message = `This declaration has over ${longestStatement} characters of code, so it was read roughly.`;
    walk.source.report('unparsed-code', message, walk.source.position(start));
  }
  if (!snippet || isSpent(walk)) return undefined;
  if (!/[\w\u0080-\uffff]/.test(snippet.code)) return undefined;
  snippet.code = grammar.respell?.(snippet.code, parent) ?? snippet.code;

  const frame = grammar.frameOf?.(snippet.code, statement.frame) ?? statement.frame;
  const spanOf = (part: SgNode | Span): Span => spanInFile(part, snippet, frame);
  const reader: Reader = {
    walk,
    statement,
    spanOf,
    parent,
    code: snippet.code,
    annotations: code.text.slice(from, start),
    modifiers: leadingWords(snippet.code, grammar.modifiers),
    block: blocks[0] ? code.mask.slice(blocks[0].start, blocks[0].end) : '',
    inside: commentsIn(walk.comments, { start, end: bodyStart(statement) }).filter(isDoc),
    text(node) {
      const seen = node?.text() ?? '';
      return node && /["`{\n]| {2}/.test(seen) ? flatten(code, spanOf(node)).text : seen;
    },
  };
  const plain = reader.inside.length === 0 && frame.shortcut?.(reader);
  if (plain) return [{ symbol: toSymbol(plain, reader), declaration: plain }];
  return applyRules(parseSnippet(grammar.name, snippet, frame), reader);
}

function applyRules(parsed: Parsed, reader: Reader): Declared[] | undefined {
  const { walk, statement } = reader;
  const { length } = reader.code;
  const isSpoilt = (length > 200 || parsed.nodes.length > 1) && parsed.hasErrors();

  const lists = parsed.nodes.map((node) => [walk.grammar.rules[kindOf(node)]?.(node, reader) ?? []].flat());
  // After an error, what follows the first declaration is debris.
  const declarations = isSpoilt ? (lists.find((list) => list.length > 0) ?? []) : lists.flat();
  const isCrowded = declarations.length > manyNames;
  charge(walk, statement.start, length, isSpoilt || isCrowded);
  const declared = declarations
    .map((declaration) => ({
      symbol: toSymbol(declaration, reader, isCrowded),
      declaration,
    }))
    .filter(({ symbol }) => symbol.name !== '');
  if (declared.length > 1 && reader.inside.length > 0) shareAmongNames(declared, reader);
  return declared.length === 0 && statement.comments.length > 0 && parsed.hasErrors() ? undefined : declared;
}

/** The modifiers that a statement starts with. Parentheses that touch one, as in `pub(crate)`, are part of it. */
function leadingWords(code: string, known: readonly string[]): string[] {
  const words: string[] = [];
  const leading = /\s*(?:@[\w.]+(?:\([^()]*\))?\s+)*(([\w-]+)(?:\([\w: ]*\))?)(?=\s)/y;
  for (let match; (match = leading.exec(code)) && known.includes(match[2] as string);)
    words.push(match[1] as string);
  return words;
}

/** @param isCrowded Whether the statement declares too many names to be the signature of each. */
function toSymbol(declaration: Declaration, reader: Reader, isCrowded = false): DocSymbol {
  const { walk, statement, parent } = reader;
  const name = textOf(declaration.name, reader);
  const words = [...reader.modifiers, ...(declaration.modifiers ?? [])];
  const { access } = statement.frame;
  if (access && !words.some((word) => accessWord.test(word))) words.unshift(access);
  if (deprecation.test(reader.annotations)) words.push('deprecated');
  const modifiers = words.filter(
    (word) => word !== 'public' && word !== 'pub' && (word !== 'const' || declaration.kind !== 'constant'),
  );

  const value = declaration.value ? reader.spanOf(declaration.value) : undefined;
  const shown = value && shortText(walk, value);
  const written = isCrowded ? name : writtenSignature(declaration, reader, value, shown);
  const symbol: DocSymbol = {
    name,
    kind:
      declaration.kind === 'function' || declaration.kind === 'variable'
        ? kindWithin(declaration.kind, '', parent)
        : declaration.kind,
    signature: declaration.signature?.(written) ?? written,
    exported:
      !walk.grammar.hidden?.test(reader.annotations) &&
      (declaration.exported ?? walk.grammar.exported(name, words, parent)),
    loc: walk.source.locate({ start: statement.start, end: statement.stop }),
  };

  const type = textOf(declaration.type, reader);
  const returns = textOf(declaration.returns, reader);
  if (modifiers.length > 0) symbol.modifiers = modifiers;
  if (type) symbol.type = type;
  if (shown) symbol.default = shown;
  const extended = declaration.extends?.map(reader.text).filter(Boolean);
  const implemented = declaration.implements?.map(reader.text).filter(Boolean);
  if (extended?.length) symbol.extends = extended;
  if (implemented?.length) symbol.implements = implemented;
  if (declaration.params) symbol.params = toParams(declaration.params, reader);
  if (returns) symbol.returns = { type: returns };
  return symbol;
}

/** A signature stops before a body, and before a value that is too long to show. */
function writtenSignature({ body }: Declaration, reader: Reader, value?: Span, shown?: string): string {
  const { statement } = reader;
  let end = bodyStart(statement);
  if (body) end = reader.spanOf(body).start;
  else if (value) end = shown ? statement.end : value.start;
  const written = signatureOf(reader.walk.code, { start: statement.start, end });
  const isWhole = written.endsWith(')') || (shown !== undefined && /[\s=:]$/.test(shown));
  return isWhole ? written : written.replace(/\s?(?:=>?|:)$/, '');
}

/** Where the braces that end a statement open, or else its end. */
function bodyStart({ end, blocks }: Placed): number {
  const last = blocks.at(-1);
  return last && last.end + 1 === end && last.start < end ? last.start - 1 : end;
}

function shortText({ code }: Walk, span: Span): string | undefined {
  if (span.end - span.start > shortValue || code.text.slice(span.start, span.end).includes('\n'))
    return undefined;
  return flatten(code, span).text;
}

function textOf(part: Maybe | string, reader: Reader): string {
  return typeof part === 'string' ? part : reader.text(part);
}

function toParams(parameters: readonly Parameter[], reader: Reader): Param[] {
  const params = parameters.map(({ name, type, value, rest }) => {
    const param: Param = { name: textOf(name, reader) };
    const written = textOf(type, reader);
    if (written) param.type = written;
    if (rest) param.rest = true;
    return value ? Object.assign(param, { optional: true, default: reader.text(value) }) : param;
  });
  if (reader.inside.length > 0) describeParams(params, parameters, reader);
  return params;
}
