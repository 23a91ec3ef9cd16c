/**
 * Walks a file's statements and builds its symbols.
 * @module
 */
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import type { Source } from '../source.js';
import { commentsIn, findLeading, findTrailing, isStray } from './attach.js';
import { flatten, part, type Code, type Masked } from './code.js';
import { isDoc, joinComments, parseFound, type FoundComment } from './comments.js';
import { declare, type Declared } from './declare.js';
import { isTooDeep } from './diagnostics.js';
import { findDocstring } from './docstrings.js';
import { declaredByHook } from './hooks.js';
import { hasMembers, isValue } from './kinds.js';
import type { Row } from './row.js';
import type { ScannedString } from './scan.js';
import { adoptInnerDocs } from './signature-comments.js';
import { indentedBelow, matchAt, nextStatement, skipSpace, type Statement } from './statements.js';

/** A file that is being walked. */
export interface Walk {
  source: Source;
  row: Row;
  code: Code;
  comments: readonly FoundComment[];
  strings: readonly ScannedString[];
  /** The comments that have found their place. */
  taken: Set<FoundComment>;
  module?: DocComment;
  /** The names that the file's header lists as its exports. */
  exports?: Set<string>;
}

/** Where a stretch of statements stands. */
interface Scope {
  parent?: DocSymbol;
  depth: number;
  /** In a function, only what has a doc comment is of interest. */
  local?: boolean;
  /** Whether the statements stand in parentheses. */
  listed?: boolean;
  /** The keyword of a group, which each of its statements leaves out. */
  keyword?: string;
}

/** How much of a statement is read. */
const headLength = 20_000;

/** The declarations in a stretch of the file. */
export function walkBody(walk: Walk, span: Span, scope: Scope = { depth: 0 }): DocSymbol[] {
  const { source, row, code } = walk;
  const { parent } = scope;
  if (isTooDeep(source, span, scope.depth)) return [];
  const separators = {
    braces: scope.listed === true || (row.layout ?? 'indent') !== 'indent',
    lines: scope.listed ? scope.keyword !== undefined : row.layout !== 'braces',
    commas: parent !== undefined && row.commas?.includes(parent.kind) === true,
  };
  const symbols: DocSymbol[] = [];
  let previous: DocSymbol | undefined;
  let access: string | undefined;

  for (let at = span.start; ;) {
    const statement = nextStatement(code, { start: at, end: span.end }, row, separators);
    const gap = commentsIn(walk.comments, { start: at, end: statement?.start ?? span.end });
    settleGap(
      walk,
      gap.filter((comment) => !walk.taken.has(comment)),
      at,
      previous,
      parent,
    );
    if (!statement) return symbols;
    access = statement.access ?? access;
    // Java's enum constants end at a semicolon.
    if (parent?.kind === 'enum' && code.mask.slice(at, statement.from).includes(';'))
      separators.commas = false;

    const free = gap.filter((comment) => !walk.taken.has(comment));
    let comment = findLeading(source.text, free, statement);
    if (comment && previous && isStray(source.text, comment, at)) {
      const message = `This comment follows "${previous.name}" on its line, so it documents nothing. Move it above a declaration.`;
      source.report('stray-comment', message, source.position(comment.start));
      comment = undefined;
    }
    const parts = comment && row.joinsComments ? free.filter(({ roles }) => roles.doc) : [];
    comment = joinComments(parts, source) ?? comment;
    const listsCases = parent?.kind === 'enum' && separators.commas;
    previous = readDeclaration(walk, statement, span, { ...scope, access, listsCases }, comment);
    if (previous) for (const joined of parts) walk.taken.add(joined);
    if (previous) symbols.push(previous);
    else for (const symbol of readOther(walk, statement, span, scope, comment)) symbols.push(symbol);
    at = statement.stop;
  }
}

/** Gives out the comments between two statements that are not about the second. */
function settleGap(
  walk: Walk,
  gap: readonly FoundComment[],
  start: number,
  previous: DocSymbol | undefined,
  parent: DocSymbol | undefined,
): void {
  const trailing =
    previous && !previous.doc
      ? findTrailing(walk.source.text, gap, start, parent?.kind === 'type')
      : undefined;
  if (previous && trailing) previous.doc = take(walk, trailing);
  const inner = gap.find(({ roles }) => roles.moduleDoc);
  if (inner && parent) parent.doc ??= take(walk, inner);
  else if (inner) walk.module ??= take(walk, inner);
}

function take(walk: Walk, comment: FoundComment): DocComment {
  walk.taken.add(comment);
  return parseFound(comment, walk.source, walk.row);
}

/** Reads a statement that declares something, and moves its `stop` past its body. */
function readDeclaration(
  walk: Walk,
  statement: Statement,
  within: Span,
  scope: Scope & { access?: string; listsCases: boolean },
  comment: FoundComment | undefined,
): DocSymbol | undefined {
  const { source, row, code } = walk;
  const { parent, access } = scope;
  const documented = comment !== undefined && isDoc(comment);
  if (scope.local && !documented) return undefined;
  const head = headOf(walk, statement, scope.keyword);
  const declared =
    declaredByHook(comment, head.text, parent) ??
    declare(head, scope.listsCases ? enumCases : row, parent, documented);
  if (!declared || (!comment && isForward(declared, statement, row))) return undefined;

  const indented = (row.layout ?? 'indent') === 'indent' && !scope.listed;
  const columns =
    indented && row.commas?.includes(declared.kind) ? parenthesised(code, statement) : undefined;
  const body = columns ?? (indented ? indentedBelow(code, statement, within.end, row) : statement.block);
  if (indented && !columns && body) statement.stop = body.end;
  if (access) declared.modifiers = [access, ...(declared.modifiers ?? [])];
  const loc = source.locate({ start: statement.start, end: statement.stop });
  const symbol: DocSymbol = { ...declared, exported: true, loc };
  symbol.exported = isExported(walk, symbol, parent);

  const doc = comment ? take(walk, comment) : row.docstrings && findDocstring(walk, statement);
  if (doc && (documented || doc.description || doc.tags.length > 0)) symbol.doc = doc;

  const local = !hasMembers(symbol.kind);
  const hasOwnLines = body !== undefined && body.end > body.start;
  const reach = indented && hasOwnLines ? withLastComments(walk, body, within) : body;
  if (!columns && !isValue(symbol.kind)) adoptInnerDocs(walk, symbol, statement);
  if (reach && (!local || (indented && commentsIn(walk.comments, reach).some(isDoc)))) {
    const members = walkBody(walk, reach, {
      parent: symbol,
      depth: scope.depth + 1,
      local,
      listed: !!columns,
    });
    if (members.length > 0) symbol.members = members;
  }
  return symbol;
}

/** An indented body, with the comments that trail its last statement. */
function withLastComments({ source, code, comments }: Walk, body: Span, within: Span): Span {
  const gap = commentsIn(comments, { start: body.end, end: skipSpace(code.mask, body.end, within.end) });
  return { start: body.start, end: findTrailing(source.text, gap, body.end)?.end ?? body.end };
}

/** `struct point;` only says that the type is declared elsewhere. */
function isForward(
  { kind, signature }: Declared,
  { block }: Statement,
  { directives, layout }: Row,
): boolean {
  return (
    layout === 'braces' &&
    directives === true &&
    !block &&
    /^(?:class|struct|union|enum)$/.test(kind) &&
    !signature.includes('(')
  );
}

const enumCases: Row = {
  layout: 'braces',
  declaration: [{ kind: 'enum-member', pattern: /^(?<name>[\p{L}_$][\p{L}\p{N}_$]*)/u }],
};

function isExported({ row, exports }: Walk, symbol: DocSymbol, parent: DocSymbol | undefined): boolean {
  if (row.exported) return row.exported(symbol, parent);
  if (exports && !parent && symbol.kind !== 'extension') return exports.has(symbol.name);
  return (
    parent?.exported !== false && !symbol.modifiers?.some((word) => word === 'private' || word === 'local')
  );
}

/** The names in a header's parentheses. A list that exports a whole module says too little to go by. */
function listedExports(code: Code, { start }: Statement): Set<string> | undefined {
  const open = start + (matchAt(/\w+\s+[\w.']+\s*/y, code.mask, start)?.[0].length ?? 0);
  const end = code.partners.get(open);
  const names = end && new Set(flatten(code, { start: open + 1, end }).text.match(/\([^\s\w()]+\)|[\w'#]+/g));
  return names && !names.has('module') ? names : undefined;
}

/** Reads a statement that declares nothing itself, but may hold declarations or have the file's comment. */
function readOther(
  walk: Walk,
  statement: Statement,
  within: Span,
  scope: Scope,
  comment: FoundComment | undefined,
): DocSymbol[] {
  const { row, code } = walk;
  const inner = { ...scope, depth: scope.depth + 1 };
  if (matchAt(row.header, code.mask, statement.start)) {
    if (comment) walk.module ??= take(walk, comment);
    if (row.listsExports) walk.exports ??= listedExports(code, statement);
  }

  const keyword = matchAt(row.group, code.mask, statement.start)?.[0];
  const list = keyword && parenthesised(code, statement);
  if (list) {
    const symbols = walkBody(walk, list, { ...inner, listed: true, keyword });
    const bare = symbols.find(({ doc }) => !doc);
    if (comment && bare) bare.doc = take(walk, comment);
    return symbols;
  }
  const isTransparent = matchAt(row.transparent, code.mask, statement.start) !== null;
  if (statement.block) return isTransparent ? walkBody(walk, statement.block, inner) : [];
  if (row.transparent && !isTransparent && !row.layout)
    statement.stop = indentedBelow(code, statement, within.end, row).end;
  return [];
}

/** A statement's head on one line. C names a `typedef` after its block, so that statement grows to its semicolon. */
function headOf({ code, row }: Walk, statement: Statement, keyword: string | undefined): Masked {
  const { start, end, block } = statement;
  const flat = flatten(code, { start, end: Math.min(end, start + headLength) });
  let { text, mask } = /[;,]$/.test(flat.mask) ? part(flat, 0, flat.mask.length - 1) : flat;
  const alias =
    block &&
    matchAt(row.namedAfterBlock, mask, 0) &&
    matchAt(/[^;{}]{1,200}(?=;)/y, code.mask, statement.stop);
  if (alias) {
    const after = flatten(code, { start: statement.stop, end: (statement.stop += alias[0].length) });
    [text, mask] = [`${text} { … } ${after.text}`, `${mask} { … } ${after.mask}`];
  }
  return keyword ? { text: `${keyword} ${text}`, mask: `${keyword} ${mask}` } : { text, mask };
}

/** What is inside a statement's first parentheses. */
function parenthesised({ mask, partners }: Code, { start, end }: Statement): Span | undefined {
  const open = start + mask.slice(start, end).indexOf('(');
  const close = open < start ? undefined : partners.get(open);
  return close === undefined || close > end ? undefined : { start: open + 1, end: close };
}
