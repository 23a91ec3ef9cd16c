/**
 * Walks the statements of a file, and of the bodies in it, and builds their symbols.
 * @module
 */
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { isInterfaceKind } from '../../model/symbols.js';
import type { Source } from '../source.js';
import { applyAnnotations } from './annotations.js';
import { commentsIn, findTrailing, withNeighbours } from './attach.js';
import { firstParentheses, type Code } from './code.js';
import { hasContent, isDoc, joinComments, type FoundComment } from './comments.js';
import { declare, type Declared } from './declare.js';
import { reportTooDeep } from './diagnostics.js';
import { findDocstring } from './docstrings.js';
import { attachToPreviousAndParent, findStatementComment, takeComment } from './gap.js';
import { shareGroupComment } from './group-comment.js';
import { readHead } from './head.js';
import { hasMembers, isValue } from './kinds.js';
import { declareParameterProperties } from './parameter-properties.js';
import { declaredByHook } from './preprocess-hook.js';
import type { Row } from './row.js';
import type { ScannedString } from './scan.js';
import { attachSignatureComments } from './signature-comments.js';
import {
  indentedBelow,
  matchAt,
  nextStatement,
  skipSpace,
  type Separators,
  type Statement,
} from './statements.js';

/** The state of the walk through one file. */
export interface Walk {
  source: Source;
  row: Row;
  code: Code;
  comments: readonly FoundComment[];
  strings: readonly ScannedString[];
  /** The comments that are already attached to a symbol, a parameter or the file. */
  taken: Set<FoundComment>;
  /** The comment about the file, once it is found. */
  module?: DocComment;
}

/** What surrounds the statements of a body. */
interface Scope {
  parent?: DocSymbol;
  /** How many bodies are around this one. */
  depth: number;
  /** Whether it is the body of a function or a value. Only declarations with a doc comment are read there. */
  isLocal?: boolean;
  /** Whether the statements are a list in parentheses, as the columns of a table are. */
  isInParentheses?: boolean;
  /** The keyword that the statements of a group leave out, such as `const` in `const ( … )`. */
  groupKeyword?: string;
}

/** The scope of one statement, which also depends on the statements before it. */
interface StatementScope extends Scope {
  /** The last access label above it, such as `private`. */
  access?: string;
  isEnumCase: boolean;
}

/** Takes the place of the language's row for the cases of an enum, each of which starts with its name. */
const enumCaseRow: Row = {
  layout: 'braces',
  declaration: [{ kind: 'enum-member', pattern: /^(?<name>[\p{L}_$][\p{L}\p{N}_$]*)/u }],
};

/** The symbols that are declared in a span, which is the whole file or the body of a declaration. */
export function walkBody(walk: Walk, span: Span, scope: Scope = { depth: 0 }): DocSymbol[] {
  const { source, row, code } = walk;
  const { parent } = scope;
  if (scope.depth > limits.memberDepth) {
    reportTooDeep(source, span);
    return [];
  }
  const separators = separatorsOf(row, scope);
  const isEnum = parent?.kind === 'enum';
  const symbols: DocSymbol[] = [];
  let previous: DocSymbol | undefined;
  let access: string | undefined;

  for (let at = span.start; ;) {
    const statement = nextStatement(code, { start: at, end: span.end }, row, separators);
    const gap = { start: at, end: statement?.start ?? span.end, previous, parent };
    const freeComments = attachToPreviousAndParent(walk, gap);
    if (!statement) return symbols;

    access = statement.access ?? access;
    // A semicolon ends the cases of an enum. Ordinary members may follow it.
    if (isEnum && code.mask.slice(at, statement.from).includes(';')) separators.commas = false;
    const isEnumCase = isEnum && separators.commas;

    const nearest = findStatementComment(walk, gap, freeComments, statement);
    const joined = nearest ? commentsToJoin(walk, freeComments, nearest) : [];
    const comment = joinComments(joined, source, row) ?? nearest;

    const symbol = readDeclaration(walk, statement, span, { ...scope, access, isEnumCase }, comment);
    if (symbol) {
      symbols.push(symbol);
      for (const property of declareParameterProperties(walk, symbol, statement)) symbols.push(property);
      for (const each of joined) walk.taken.add(each);
    } else {
      for (const inner of readOtherStatement(walk, statement, span, scope, comment)) symbols.push(inner);
    }
    previous = symbol;
    at = statement.stop;
  }
}

/** The comments above a statement that are one text. */
function commentsToJoin(
  { row, source }: Walk,
  gap: readonly FoundComment[],
  nearest: FoundComment,
): FoundComment[] {
  if (row.joinsComments) return gap.filter((comment) => comment.roles.doc && isDoc(comment));
  return withNeighbours(source.text, gap, nearest, row);
}

function separatorsOf(row: Row, { parent, isInParentheses, groupKeyword }: Scope): Separators {
  const commas = parent !== undefined && row.commas?.includes(parent.kind) === true;
  if (isInParentheses) return { braces: true, lines: groupKeyword !== undefined, commas };
  return { braces: !hasIndentLayout(row), lines: row.layout !== 'braces', commas };
}

function hasIndentLayout({ layout = 'indent' }: Row): boolean {
  return layout === 'indent';
}

/** Makes the symbol of a statement, if it is a declaration, and moves the statement's `stop` past its body. */
function readDeclaration(
  walk: Walk,
  statement: Statement,
  within: Span,
  scope: StatementScope,
  comment: FoundComment | undefined,
): DocSymbol | undefined {
  const { source, row } = walk;
  const { parent, access } = scope;
  const hasDocComment = comment !== undefined && isDoc(comment);
  if (scope.isLocal && !hasDocComment) return undefined;
  const head = readHead(walk, statement, scope.groupKeyword);
  const declared =
    declaredByHook(comment, head.text, parent) ??
    declare(head, scope.isEnumCase ? enumCaseRow : row, parent, hasDocComment);
  if (!declared) return undefined;
  if (!comment && isForwardDeclaration(declared, statement, row)) return undefined;

  const body = findBody(walk, statement, declared, within, scope);
  if (body?.form === 'indented') statement.stop = body.span.end;
  if (access) declared.modifiers = [access, ...(declared.modifiers ?? [])];
  const loc = source.locate({ start: statement.start, end: statement.stop });
  const symbol: DocSymbol = { ...declared, exported: true, loc };
  symbol.exported = (row.exported ?? isExportedByDefault)(symbol, parent);
  const mayBeAbstract = parent && (isInterfaceKind(parent.kind) || parent.modifiers?.includes('abstract'));
  if (mayBeAbstract && (statement.block || head.mask.includes('=', symbol.signature.length)))
    symbol.hasBody = true;
  applyAnnotations(walk, symbol, statement);

  const docstring = row.docstrings && !hasDocComment ? findDocstring(walk, statement) : undefined;
  const doc = docstring ?? (comment && takeComment(walk, comment));
  if (doc && (hasDocComment || hasContent(doc))) symbol.doc = doc;
  // The comments in a list of members are those of the members, although the list is part of the head.
  const listsMembers =
    body?.form === 'parentheses' || (!symbol.params && row.parameterProperties?.owner.test(symbol.signature));
  if (!listsMembers && !isValue(symbol.kind)) attachSignatureComments(walk, symbol, statement);

  const members = body ? readMembers(walk, symbol, body, within, scope.depth + 1) : [];
  if (members.length > 0) symbol.members = members;
  return symbol;
}

function isExportedByDefault({ modifiers = [] }: DocSymbol, parent: DocSymbol | undefined): boolean {
  return parent?.exported !== false && !modifiers.includes('private') && !modifiers.includes('local');
}

/** Whether a statement such as `struct point;` only says that a type is declared elsewhere. */
function isForwardDeclaration({ kind, signature }: Declared, { block }: Statement, row: Row): boolean {
  return row.forwardDeclarable?.includes(kind) === true && !block && !signature.includes('(');
}

/** The part of a declaration that holds its members or its local declarations. */
interface Body {
  form: 'braces' | 'indented' | 'parentheses';
  span: Span;
}

function findBody(
  { code, row }: Walk,
  statement: Statement,
  { kind }: Declared,
  within: Span,
  scope: Scope,
): Body | undefined {
  if (!hasIndentLayout(row) || scope.isInParentheses)
    return statement.block && { form: 'braces', span: statement.block };
  const list = row.commas?.includes(kind) ? firstParentheses(code, statement) : undefined;
  if (list) return { form: 'parentheses', span: list };
  return { form: 'indented', span: indentedBelow(code, statement, within.end, row) };
}

function readMembers(walk: Walk, parent: DocSymbol, body: Body, within: Span, depth: number): DocSymbol[] {
  const isLocal = !hasMembers(parent.kind);
  if (isLocal && body.form === 'braces') return [];
  const span = body.form === 'braces' ? body.span : withTrailingComment(walk, body.span, within);
  if (isLocal && !commentsIn(walk.comments, span).some(isDoc)) return [];
  return walkBody(walk, span, { parent, depth, isLocal, isInParentheses: body.form === 'parentheses' });
}

/** A body without braces ends with its last statement. This extends it over the trailing comment of that statement. */
export function withTrailingComment({ source, code, comments }: Walk, body: Span, within: Span): Span {
  if (body.end <= body.start) return body;
  const after = commentsIn(comments, { start: body.end, end: skipSpace(code.mask, body.end, within.end) });
  return { start: body.start, end: findTrailing(source.text, after, body.end)?.end ?? body.end };
}

/**
 * Reads a statement that is not a declaration. It may be the file's header, such as `package shapes`, or hold
 * declarations, as `const ( … )` and `extern "C" { … }` do.
 */
function readOtherStatement(
  walk: Walk,
  statement: Statement,
  within: Span,
  scope: Scope,
  comment: FoundComment | undefined,
): DocSymbol[] {
  const { row, code } = walk;
  const innerScope = { ...scope, depth: scope.depth + 1 };
  if (comment && matchAt(row.header, code.mask, statement.start)) walk.module ??= takeComment(walk, comment);

  const groupKeyword = matchAt(row.group, code.mask, statement.start)?.[0];
  const group = groupKeyword && firstParentheses(code, statement);
  if (group) {
    const symbols = walkBody(walk, group, { ...innerScope, isInParentheses: true, groupKeyword });
    const firstUndocumented = symbols.find(({ doc }) => !doc);
    if (comment && firstUndocumented) firstUndocumented.doc = takeComment(walk, comment);
    if (comment) shareGroupComment(symbols, firstUndocumented?.doc);
    return symbols;
  }

  const isTransparent = matchAt(row.transparent, code.mask, statement.start) !== null;
  if (statement.block) return isTransparent ? walkBody(walk, statement.block, innerScope) : [];
  // The caller goes on into the indented lines below, unless the row lists transparent statements and this is none.
  if (row.transparent && !isTransparent && !row.layout)
    statement.stop = indentedBelow(code, statement, within.end, row).end;
  return [];
}
