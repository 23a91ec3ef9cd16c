/**
 * The walker that all grammars share.
 * @module
 */
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { commentsIn } from '../scanner/attach.js';
import { flatten } from '../scanner/code.js';
import { isDoc, parseFound, type FoundComment } from '../scanner/comments.js';
import { declare as guess } from '../scanner/declare.js';
import { docstringAt } from '../scanner/outline.js';
import { matchAt, skipSpace } from '../scanner/statements.js';
import type { Frame } from './contract.js';
import { declare, type Declared } from './declare.js';
import { joinComments, listStatements, type Placed, type Walk } from './statements.js';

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
  if (scope.depth > limits.memberDepth) {
    const message = `Declarations nest more than ${limits.memberDepth} deep here. The deeper ones were skipped.`;
    walk.source.report('nesting-too-deep', message, walk.source.position(span.start));
    return [];
  }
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
  if (grammar.ignored?.test(head)) return [];

  let doc: DocComment | undefined;
  const declared = declare(walk, statement, scope.parent) ?? salvage(walk, statement, scope.parent);
  return declared.flatMap(({ symbol, declaration }, at) => {
    const body = declaration.members && statement.blocks.find((block) => block.end > block.start);
    if (at === 0) doc = readDoc(walk, statement, body);
    if (doc) symbol.doc = doc;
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
  if (comments.length === 0 && !row.docstrings) return [];
  const head = flatten(code, { start, end: Math.min(block ? block.start - 1 : end, start + headLength) });
  const guessed = guess(head, row, parent, true);
  if (!guessed) {
    const message = 'This declaration could not be parsed. Its doc comment is kept, but on its own.';
    if (comments.some(isDoc)) source.report('unparsed-code', message, source.position(start));
    return [];
  }
  const exported = walk.grammar.exported(
    guessed.name,
    [statement.frame.access ?? '', ...(guessed.modifiers ?? [])],
    parent,
  );
  return [
    {
      symbol: { ...guessed, exported, loc: source.locate({ start, end: stop }) },
      declaration: guessed as never,
    },
  ];
}

/** A declaration's comments: those above it and after it, those that open its body, or its docstring. */
function readDoc(walk: Walk, statement: Placed, body: Span | undefined): DocComment | undefined {
  const { code, row } = walk;
  const docstring = row.docstrings ? findDocstring(walk, statement) : undefined;
  if (docstring) return docstring;
  const opening = body
    ? commentsIn(walk.comments, { ...body, end: skipSpace(code.mask, body.start, body.end) })
    : [];
  return takeComments(walk, [...statement.comments, ...opening.filter(({ roles }) => roles.moduleDoc)]);
}

/** The string that opens a body, or that stands below an assignment. */
function findDocstring(walk: Walk, { start, end }: Placed): DocComment | undefined {
  const { mask } = walk.code;
  const head = mask.slice(start, end);
  if (head.endsWith(':') || !/^(?:async|def|class)\s/.test(head))
    return docstringAt(walk, skipSpace(mask, end, mask.length));
  const onSameLine = /: *(?=[rRuU]?"+$)/.exec(head);
  return onSameLine ? docstringAt(walk, start + onSameLine.index + onSameLine[0].length) : undefined;
}

/** Parses comments as one, and notes that they have found their place. */
export function takeComments(walk: Walk, comments: readonly FoundComment[]): DocComment | undefined {
  const joined = joinComments(walk, comments);
  if (!joined) return undefined;
  for (const comment of comments) walk.taken.add(comment);
  const doc = parseFound(joined, walk.source, walk.row);
  // A plain comment may have held nothing but tool directives.
  return isDoc(joined) || doc.description || doc.tags.length > 0 ? doc : undefined;
}

function extensionOf(owner: string, member: DocSymbol): DocSymbol {
  const { exported, loc } = member;
  return { name: owner, kind: 'extension', signature: `type ${owner}`, exported, members: [member], loc };
}
