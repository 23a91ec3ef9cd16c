/**
 * The walker that all grammars share.
 * @module
 */
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { commentsIn } from '../scanner/attach.js';
import { flatten } from '../scanner/code.js';
import { isDoc, type FoundComment } from '../scanner/comments.js';
import { declare as guess } from '../scanner/declare.js';
import { isTooDeep } from '../scanner/diagnostics.js';
import { findDocstring } from '../scanner/docstrings.js';
import { hasMembers } from '../scanner/kinds.js';
import { matchAt, nextStatement } from '../scanner/statements.js';
import { isSpent, manyNames } from './budget.js';
import { takeComments } from './comments.js';
import type { Frame } from './contract.js';
import { declare, type Declared } from './declare.js';
import { listStatements, type Placed, type Walk } from './statements.js';

/** Where a stretch of statements stands. */
interface Scope {
  frame: Frame;
  depth: number;
  parent?: DocSymbol;
  /** The comments of the group around, which go to its first declaration. */
  inherited?: FoundComment[];
}

/** How much of a statement its language's patterns see. */
const headLength = 1000;

/** The declarations in a stretch of the file. */
export function walkBody(walk: Walk, span: Span, scope: Scope): DocSymbol[] {
  if (isTooDeep(walk.source, span, scope.depth)) return [];
  const statements = listStatements(walk, span, scope.frame);
  if (statements[0] && scope.inherited)
    statements[0].comments = [...scope.inherited, ...statements[0].comments];
  return statements.flatMap((statement) => readStatement(walk, statement, scope));
}

function readStatement(walk: Walk, statement: Placed, scope: Scope): DocSymbol[] {
  const { grammar, row, code } = walk;
  const { start, end, comments } = statement;
  const head = code.mask.slice(start, Math.min(end, start + headLength));
  const group = grammar.group?.(head, statement.frame);
  if (group) {
    const inner = { frame: group, depth: scope.depth + 1, parent: scope.parent };
    return groupedIn(walk, statement).flatMap((span, at) =>
      walkBody(walk, span, at === 0 ? { ...inner, inherited: comments } : inner),
    );
  }
  if (!scope.parent && matchAt(row.header, code.mask, start)) {
    walk.module ??= takeComments(walk, comments);
    return [];
  }
  const declared = grammar.ignored?.test(head)
    ? []
    : (declare(walk, statement, scope.parent) ?? salvage(walk, statement, scope.parent));
  if (!declared[0]?.declaration.members) keepLocalDocstrings(walk, statement);

  const owner = declared.find(({ declaration }) => declaration.members);
  let doc: DocComment | undefined;
  return declared.flatMap(({ symbol, declaration, comments: own }, at) => {
    const body =
      symbol === owner?.symbol ? statement.blocks.find((block) => block.end > block.start) : undefined;
    if (own) doc = takeComments(walk, own);
    else if (at === 0) doc = readDoc(walk, statement, body);
    if (doc && at < manyNames) symbol.doc = doc;
    else if (declaration.ifDocumented) return [];

    if (body && declaration.members) {
      const members = walkBody(walk, body, {
        frame: declaration.members,
        depth: scope.depth + 1,
        parent: symbol,
      });
      if (members.length > 0) symbol.members = members;
    }
    return declaration.owner ? extensionOf(declaration.owner, symbol) : symbol;
  });
}

/** What a grouping statement holds: the insides of its braces, or else of the parentheses that it ends with. */
function groupedIn({ code }: Walk, { start, end, blocks }: Placed): Span[] {
  if (blocks.length > 0) return blocks;
  const open = start + code.mask.slice(start, end).indexOf('(');
  return open >= start && code.partners.get(open) === end - 1 ? [{ start: open + 1, end: end - 1 }] : [];
}

/** Where the grammar fails on a documented statement, the scanner's patterns may still find its name. */
function salvage(walk: Walk, statement: Placed, parent: DocSymbol | undefined): Declared[] {
  const { source, row, code } = walk;
  const { start, end, stop, block, comments } = statement;
  if (comments.length === 0 && !row.docstrings && !isSpent(walk)) return [];
  const head = flatten(code, { start, end: Math.min(block ? block.start - 1 : end, start + headLength) });
  const guessed = guess(head, row, parent, comments.length > 0 || row.docstrings !== undefined);
  if (!guessed) {
    const message = 'This declaration could not be parsed. Its doc comment is kept, but on its own.';
    if (comments.some(isDoc)) source.report('unparsed-code', message, source.position(start));
    return [];
  }
  // A type's head may be past mending while its members are sound.
  const members = hasMembers(guessed.kind) ? walk.grammar.bodyOf(guessed.kind) : undefined;
  const exported = walk.grammar.exported(
    guessed.name,
    [statement.frame.access ?? '', ...(guessed.modifiers ?? [])],
    parent,
  );
  return [
    {
      symbol: { ...guessed, exported, loc: source.locate({ start, end: stop }) },
      declaration: { kind: guessed.kind, name: guessed.name, members },
    },
  ];
}

/** A declaration's comments: those above it and after it, those that open its body, or its docstring. */
function readDoc(walk: Walk, statement: Placed, body: Span | undefined): DocComment | undefined {
  const docstring = walk.row.docstrings && findDocstring(walk, statement);
  if (docstring) return docstring;
  return takeComments(
    walk,
    body ? [...statement.comments, ...innerComments(walk, body)] : statement.comments,
  );
}

/** The comments, such as Rust's `//!`, that stand before a body's first statement and are about the body's owner. */
export function innerComments({ code, row, comments }: Walk, body: Span): FoundComment[] {
  if (!row.moduleDoc) return [];
  const first = nextStatement(code, body, row, { braces: true, lines: true, commas: true });
  const opening = commentsIn(comments, { start: body.start, end: first?.start ?? body.end });
  return opening.filter(({ roles }) => roles.moduleDoc);
}

/** Keeps the docstrings in a body that is not walked. */
function keepLocalDocstrings(walk: Walk, { blocks: [body] }: Placed): void {
  const { code, row } = walk;
  if (!row.docstrings || !body) return;
  const definitions = new RegExp(row.docstrings.localDefinition, 'g');
  const written = code.mask.slice(body.start, body.end);
  for (let match; (match = definitions.exec(written));) {
    const rest = { start: body.start + match.index, end: body.end };
    const local = nextStatement(code, rest, row, { braces: false, lines: true, commas: false });
    definitions.lastIndex = Math.max(definitions.lastIndex, (local?.end ?? 0) - body.start);
    const doc = local && findDocstring(walk, local);
    if (doc) walk.localDocs.push(doc);
  }
}

function extensionOf(owner: Pick<DocSymbol, 'name' | 'signature'>, member: DocSymbol): DocSymbol {
  const { exported, loc } = member;
  return {
    name: owner.name,
    kind: 'extension',
    signature: owner.signature,
    exported,
    members: [member],
    loc,
  };
}
