/**
 * Parses one statement with the grammar, and asks the rules of the language what it declares.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { pattern } from '../../text/pattern.js';
import { commentsIn } from '../scanner/attach.js';
import { flatten } from '../scanner/code.js';
import { isDoc, type FoundComment } from '../scanner/comments.js';
import { matchAt } from '../scanner/statements.js';
import { addParseCost, isOverBudget, maxSharingNames, maxStatementLength } from './budget.js';
import type { Context, Declaration, Frame } from './contract.js';
import { kindOf } from './nodes.js';
import { assignCommentsToNames } from './signature-comments.js';
import { cutSnippet, parseSnippet, spanInFile, type Parsed, type Snippet } from './snippet.js';
import type { FullStatement, Walk } from './statements.js';
import { bodyStart, createSymbol } from './symbol.js';

/** A symbol that has no comment and no members yet, and the declaration that it was made from. */
export interface Declared {
  symbol: DocSymbol;
  declaration: Declaration;
  /** Its own comments, in a statement that has a comment beside each of its names. */
  comments?: FoundComment[];
}

/** The context that a rule gets, with what the walker needs to make a symbol of the rule's answer. */
export interface StatementContext extends Context {
  walk: Walk;
  statement: FullStatement;
  /** Where a node, or a span of the snippet, stands in the file. */
  spanOf: (part: SgNode | Span) => Span;
}

const closingSemicolon = /\s{0,80};/y;
/** A character that may be part of a name. */
const nameCharacter = /[\w\u0080-\uffff]/;
/** Shows that the text of a node may differ from that in the file, or is not on one line. */
const placeholderOrLineBreak = /["`{\n]| {2}/;

const annotation = /@[\w.]+(?:\([^()]*\))?\s+/;
/** The parentheses that are part of a modifier, as in `pub(crate)` and `private(set)`. */
const modifierArgument = /\([\w: ]*\)/;
/** A word that may be a modifier, after any annotations. Group 1 includes its argument, and group 2 does not. */
const leadingWord = pattern('y')`\s*${annotation}*(([\w-]+)${modifierArgument}?)(?=\s)`;

/** A shorter statement that parses to one node is not searched for errors, which saves a native call. */
const maxUncheckedLength = 200;

/** What a statement declares. The result is `undefined` when the grammar cannot tell. */
export function declare(
  walk: Walk,
  statement: FullStatement,
  parent: DocSymbol | undefined,
): Declared[] | undefined {
  const { grammar, code, source } = walk;
  const { start, end } = statement;
  const semicolon = statement.frame.commas ? null : matchAt(closingSemicolon, code.mask, end);
  const snippet = cutSnippet(code, { start, end: end + (semicolon?.[0].length ?? 0) });
  if (!snippet && statement.comments.length > 0) {
    const message = `This declaration has over ${maxStatementLength} characters of code, so it was read roughly.`;
    source.report('unparsed-code', message, source.position(start));
  }
  if (!snippet || isOverBudget(walk) || !nameCharacter.test(snippet.code)) return undefined;
  snippet.code = grammar.respell?.(snippet.code, parent) ?? snippet.code;

  const frame = grammar.frameOf?.(snippet.code, statement.frame) ?? statement.frame;
  const context = createContext(walk, statement, parent, snippet, frame);
  // A shortcut gives no nodes, and without them a comment cannot be matched with the parameter beside it.
  const declaration = context.inside.length === 0 ? frame.shortcut?.(context) : undefined;
  if (declaration) return [{ symbol: createSymbol(declaration, context), declaration }];
  return applyRules(parseSnippet(grammar.name, snippet, frame), context);
}

function createContext(
  walk: Walk,
  statement: FullStatement,
  parent: DocSymbol | undefined,
  snippet: Snippet,
  frame: Frame,
): StatementContext {
  const { grammar, code } = walk;
  const { from, start } = statement;
  const [block] = statement.blocks;
  const spanOf = (part: SgNode | Span): Span => spanInFile(part, snippet, frame);
  return {
    walk,
    statement,
    spanOf,
    parent,
    code: snippet.code,
    annotations: code.text.slice(from, start),
    modifiers: leadingModifiers(snippet.code, grammar.modifiers),
    block: block ? code.mask.slice(block.start, block.end) : '',
    inside: commentsIn(walk.comments, { start, end: bodyStart(statement) }).filter(isDoc),
    text(node) {
      if (!node) return '';
      const inSnippet = node.text();
      return placeholderOrLineBreak.test(inSnippet) ? flatten(code, spanOf(node)).text : inSnippet;
    },
  };
}

/** The modifiers that a statement starts with. */
function leadingModifiers(code: string, known: readonly string[]): string[] {
  const modifiers: string[] = [];
  let match = matchAt(leadingWord, code, 0);
  while (match && known.includes(match[2] as string)) {
    modifiers.push(match[1] as string);
    match = leadingWord.exec(code);
  }
  return modifiers;
}

function applyRules(parsed: Parsed, context: StatementContext): Declared[] | undefined {
  const { walk, statement } = context;
  const { length } = context.code;
  const isBroken = (length > maxUncheckedLength || parsed.nodes.length > 1) && parsed.hasErrors();

  const byNode = parsed.nodes.map((node) => [walk.grammar.rules[kindOf(node)]?.(node, context) ?? []].flat());
  // After an error, the nodes that follow the first declaration are fragments of it.
  const declarations = isBroken ? (byNode.find((list) => list.length > 0) ?? []) : byNode.flat();
  const hasManyNames = declarations.length > maxSharingNames;
  addParseCost(walk, statement.start, length, isBroken || hasManyNames);

  const declared = declarations
    .map((declaration) => ({ symbol: createSymbol(declaration, context, hasManyNames), declaration }))
    .filter(({ symbol }) => symbol.name !== '');
  if (declared.length > 1 && context.inside.length > 0) assignCommentsToNames(declared, context);
  const losesComment = declared.length === 0 && statement.comments.length > 0;
  return losesComment && parsed.hasErrors() ? undefined : declared;
}
