/**
 * The grammar walker reads the languages that have a tree-sitter grammar. It never parses a whole file. The scanner cuts
 * the file into statements, and the grammar parses one at a time. For this code:
 *
 * ```java
 * class Door {
 *   public void open(int angle) { swing(angle); }
 * }
 * ```
 *
 * 1. `statements.ts` lists the statements of the file, with their comments. Here there is one, the class.
 * 2. `snippet.ts` empties its braces, and the grammar parses `class Door {}`.
 * 3. `declare.ts` passes the node to the language's rule for it, and `symbol.ts` makes a symbol of the answer.
 * 4. The rule says that the class has members, so the steps are repeated for its body. The method is parsed in a frame,
 *    which is code that makes a valid file of it: `class _ { public void open(int angle) {} }`.
 *
 * So no function body is ever parsed, and a syntax error affects only one statement.
 * @module
 */
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import type { Span } from '../../model/location.js';
import { applyAnnotations } from '../scanner/annotations.js';
import { commentsIn } from '../scanner/attach.js';
import { firstParentheses, flatten } from '../scanner/code.js';
import { isDoc, type FoundComment } from '../scanner/comments.js';
import { declare as declareByPatterns } from '../scanner/declare.js';
import { reportTooDeep } from '../scanner/diagnostics.js';
import { findDocstring, findLocalDocstrings } from '../scanner/docstrings.js';
import { shareGroupComment } from '../scanner/group-comment.js';
import { hasMembers } from '../scanner/kinds.js';
import { declareParameterProperties } from '../scanner/parameter-properties.js';
import { matchAt, nextStatement } from '../scanner/statements.js';
import { isOverBudget, maxSharingNames } from './budget.js';
import { takeComments } from './comments.js';
import type { Frame } from './contract.js';
import { declare, type Declared } from './declare.js';
import { listStatements, type FullStatement, type Walk } from './statements.js';

/** What surrounds the statements of a body. */
interface Scope {
  frame: Frame;
  /** How many bodies are around this one. */
  depth: number;
  parent?: DocSymbol;
  /** The comments above a group, such as `const ( … )`. They go to the first statement in it. */
  groupComments?: FoundComment[];
}

/** How many characters of a statement the patterns of its language see. */
const maxHeadLength = 1000;

/** The symbols that are declared in a span, which is the whole file or the body of a declaration. */
export function walkBody(walk: Walk, span: Span, scope: Scope): DocSymbol[] {
  if (scope.depth > limits.memberDepth) {
    reportTooDeep(walk.source, span);
    return [];
  }
  const statements = listStatements(walk, span, scope.frame);
  const [first] = statements;
  if (first && scope.groupComments) first.comments = [...scope.groupComments, ...first.comments];
  return statements.flatMap((statement) => readStatement(walk, statement, scope));
}

function readStatement(walk: Walk, statement: FullStatement, scope: Scope): DocSymbol[] {
  const { grammar, row, code } = walk;
  const { start, end, blocks } = statement;
  const { parent } = scope;
  const head = code.mask.slice(start, Math.min(end, start + maxHeadLength));
  const groupFrame = grammar.group?.(head, statement.frame);
  if (groupFrame) return readGroup(walk, statement, { frame: groupFrame, depth: scope.depth + 1, parent });

  if (!parent && matchAt(row.header, code.mask, start)) {
    walk.module ??= takeComments(walk, statement.comments);
    return [];
  }
  const declared = grammar.ignored?.test(head)
    ? []
    : (declare(walk, statement, parent) ?? declareWithoutGrammar(walk, statement, parent));

  // A body without members is not walked, but the docstrings in it are kept.
  if (row.docstrings && blocks[0] && !declared[0]?.declaration.members)
    for (const doc of findLocalDocstrings(walk, blocks[0])) walk.localDocs.push(doc);
  return completeSymbols(walk, statement, declared, scope.depth);
}

/** Reads a statement that only groups declarations. They are in its braces, or else in the parentheses it ends with. */
function readGroup(walk: Walk, statement: FullStatement, scope: Scope): DocSymbol[] {
  const bodies = statement.blocks.length > 0 ? statement.blocks : finalParentheses(walk, statement);
  const symbols = bodies.flatMap((body, index) =>
    walkBody(walk, body, index === 0 ? { ...scope, groupComments: statement.comments } : scope),
  );
  if (matchAt(walk.row.group, walk.code.mask, statement.start))
    shareGroupComment(symbols, takeComments(walk, statement.comments));
  return symbols;
}

/** What is in a statement's first parentheses, if the statement ends with them. */
function finalParentheses({ code }: Walk, statement: FullStatement): Span[] {
  const inside = firstParentheses(code, statement);
  return inside?.end === statement.end - 1 ? [inside] : [];
}

/** Gives the symbols of one statement their comments and their members. */
function completeSymbols(
  walk: Walk,
  statement: FullStatement,
  declared: Declared[],
  depth: number,
): DocSymbol[] {
  // In `struct point { … } origin;` the body is that of the struct, and not of the variable.
  const bodyOwner = declared.find(({ declaration }) => declaration.members)?.symbol;
  const symbols: DocSymbol[] = [];
  let doc: DocComment | undefined;
  declared.forEach(({ symbol, declaration, comments }, index) => {
    const body = symbol === bodyOwner ? statement.blocks.find(({ start, end }) => end > start) : undefined;
    // The names of a statement share its comment, unless each has its own.
    if (comments) doc = takeComments(walk, comments);
    else if (index === 0) doc = readDoc(walk, statement, body);

    if (doc && index < maxSharingNames) symbol.doc = doc;
    else if (declaration.ifDocumented) return;
    applyAnnotations(walk, symbol, statement);

    if (body && declaration.members) {
      const members = walkBody(walk, body, { frame: declaration.members, depth: depth + 1, parent: symbol });
      if (members.length > 0) symbol.members = members;
    }
    symbols.push(declaration.owner ? wrapInExtension(symbol, declaration.owner) : symbol);
    for (const property of declareParameterProperties(walk, symbol, statement)) symbols.push(property);
  });
  return symbols;
}

/** Where the grammar cannot read a statement, the scanner's patterns may still find its name. */
function declareWithoutGrammar(
  walk: Walk,
  statement: FullStatement,
  parent: DocSymbol | undefined,
): Declared[] {
  const { source, grammar, row, code } = walk;
  const { start, end, stop, block, comments } = statement;
  const mayBeDocumented = comments.length > 0 || row.docstrings !== undefined;
  if (!mayBeDocumented && !isOverBudget(walk)) return [];

  const headEnd = Math.min(block ? block.start - 1 : end, start + maxHeadLength);
  const guess = declareByPatterns(flatten(code, { start, end: headEnd }), row, parent, mayBeDocumented);
  if (!guess) {
    const message = 'This declaration could not be parsed. Its doc comment is kept, but on its own.';
    if (comments.some(isDoc)) source.report('unparsed-code', message, source.position(start));
    return [];
  }
  const { name, kind, modifiers = [] } = guess;
  // The members of a type may parse although its head does not.
  const members = hasMembers(kind) ? grammar.bodyOf(kind) : undefined;
  const exported = grammar.exported(name, [statement.frame.access ?? '', ...modifiers], parent);
  const symbol = { ...guess, exported, loc: source.locate({ start, end: stop }) };
  return [{ symbol, declaration: { kind, name, members } }];
}

/** A declaration's docstring, or else its comments: those above it, after it, and at the start of its body. */
function readDoc(walk: Walk, statement: FullStatement, body: Span | undefined): DocComment | undefined {
  const docstring = walk.row.docstrings && findDocstring(walk, statement);
  if (docstring) return docstring;
  const comments = body ? [...statement.comments, ...innerComments(walk, body)] : statement.comments;
  return takeComments(walk, comments);
}

/** The comments, such as Rust's `//!`, that stand before a body's first statement and are about the body's owner. */
export function innerComments({ code, row, comments }: Walk, body: Span): FoundComment[] {
  if (!row.moduleDoc) return [];
  const first = nextStatement(code, body, row, { braces: true, lines: true, commas: true });
  const opening = commentsIn(comments, { start: body.start, end: first?.start ?? body.end });
  return opening.filter(({ roles }) => roles.moduleDoc);
}

/** A member that is declared outside its type becomes an extension of that type, with this one member. */
function wrapInExtension(member: DocSymbol, owner: Pick<DocSymbol, 'name' | 'signature'>): DocSymbol {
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
