/**
 * Asks the grammar what a statement declares, and puts the answer in the model's terms.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { DocSymbol, Param } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { commentsIn } from '../scanner/attach.js';
import { flatten } from '../scanner/code.js';
import { isDoc, parseFound } from '../scanner/comments.js';
import { kindWithin } from '../scanner/kinds.js';
import type { Context, Declaration, Maybe, Parameter } from './contract.js';
import { kindOf } from './nodes.js';
import { shortValue, signatureOf } from './signature.js';
import { cutSnippet, parseSnippet, type Parsed } from './snippet.js';
import type { Placed, Walk } from './statements.js';

/** A symbol without its comment and members, and the declaration that it was made of. */
export interface Declared {
  symbol: DocSymbol;
  declaration: Declaration;
}

interface Reader extends Context {
  walk: Walk;
  statement: Placed;
  parsed: Parsed;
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
  const { from, start, end, frame, blocks } = statement;
  const semicolon = /^\s{0,80};/.exec(code.mask.slice(end, end + 81))?.[0].length ?? 0;
  const snippet = cutSnippet(code, { start, end: end + (frame.commas ? 0 : semicolon) });
  if (!snippet) return undefined;
  snippet.code = grammar.respell?.(snippet.code, parent) ?? snippet.code;

  const parsed = parseSnippet(grammar.name, snippet, grammar.frameOf?.(snippet.code, frame) ?? frame);
  const reader: Reader = {
    walk,
    statement,
    parsed,
    parent,
    code: snippet.code,
    annotations: code.text.slice(from, start),
    modifiers: leadingWords(snippet.code, grammar.modifiers),
    block: blocks[0] ? code.mask.slice(blocks[0].start, blocks[0].end) : '',
    inside: commentsIn(walk.comments, { start, end: bodyStart(statement) }).filter(isDoc),
    text(node) {
      const seen = node?.text() ?? '';
      return node && /["`{\n]| {2}/.test(seen) ? flatten(code, parsed.spanOf(node)).text : seen;
    },
  };
  const declared = parsed.nodes
    .flatMap((node) => grammar.rules[kindOf(node)]?.(node, reader) ?? [])
    .map((declaration) => ({ symbol: toSymbol(declaration, reader), declaration }))
    .filter(({ symbol }) => symbol.name !== '');
  return declared.length === 0 && statement.comments.length > 0 && parsed.hasErrors() ? undefined : declared;
}

/** The modifiers that a statement starts with. Parentheses that touch one, as in `pub(crate)`, are part of it. */
function leadingWords(code: string, known: readonly string[]): string[] {
  const words: string[] = [];
  for (const [, whole = '', word = ''] of code.matchAll(
    /\s*(?:@[\w.]+(?:\([^()]*\))?\s+)*(([\w-]+)(?:\([\w: ]*\))?)(?=\s)/gy,
  )) {
    if (!known.includes(word)) break;
    words.push(whole);
  }
  return words;
}

function toSymbol(declaration: Declaration, reader: Reader): DocSymbol {
  const { walk, statement, parent } = reader;
  const name = textOf(declaration.name, reader);
  const words = [...reader.modifiers, ...(declaration.modifiers ?? [])];
  const { access } = statement.frame;
  if (access && !words.some((word) => accessWord.test(word))) words.unshift(access);
  if (deprecation.test(reader.annotations)) words.push('deprecated');
  const modifiers = words.filter((word) => word !== 'public' && word !== 'pub');

  const value = declaration.value && reader.parsed.spanOf(declaration.value);
  const shown = value && shortText(walk, value);
  const written = signatureOf(walk.code, {
    start: statement.start,
    end: signatureEnd(declaration, reader, value, shown),
  }).replace(/[\s=:]$/.test(shown ?? '') ? /$/ : /\s?(?:=>?|:)$/, '');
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
  for (const key of ['extends', 'implements'] as const) {
    const names = declaration[key]?.map((node) => reader.text(node)).filter(Boolean);
    if (names?.length) symbol[key] = names;
  }
  if (declaration.params) symbol.params = toParams(declaration.params, reader);
  if (returns) symbol.returns = { type: returns };
  return symbol;
}

/** A signature stops before a body, and before a value that is too long to show. */
function signatureEnd(
  { body }: Declaration,
  reader: Reader,
  value?: Span | null,
  shown?: string | null,
): number {
  const { end } = reader.statement;
  if (body) return reader.parsed.spanOf(body).start;
  if (value) return shown ? end : value.start;
  return bodyStart(reader.statement);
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
    return value ? { ...param, optional: true, default: reader.text(value) } : param;
  });
  describeParams(
    params,
    parameters.map(({ node }) => node),
    reader,
  );
  return params;
}

/** A doc comment in the parameter list is the description of the parameter beside it. */
function describeParams(params: Param[], nodes: readonly SgNode[], { walk, inside, parsed }: Reader): void {
  const spans = inside.length > 0 ? nodes.map((node) => parsed.spanOf(node)) : [];
  for (const comment of inside) {
    const after = spans.findIndex((span) => span.end > comment.start);
    const trails = comment.roles.trailingDoc && !comment.roles.doc;
    const param = params[trails ? (after === -1 ? spans.length : after) - 1 : after];
    if (!param || param.description !== undefined) continue;
    const { description, tags } = parseFound(comment, walk.source, walk.row);
    if (description) param.description = description;
    if (tags.length === 0) walk.taken.add(comment);
  }
}
