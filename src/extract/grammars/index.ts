/**
 * The engine for languages with a tree-sitter grammar. contract.ts says how it works, and what it needs of a language.
 * @module
 */
import { hasLayoutTag, isLicence } from '../../comments/roles.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import type { Reading } from '../language.js';
import { hasContent, parseUnattached } from '../scanner/comments.js';
import { reportUnclosedString } from '../scanner/diagnostics.js';
import { docstringAt } from '../scanner/docstrings.js';
import { rowFor } from '../scanner/plain-comments.js';
import { scan } from '../scanner/scan.js';
import { skipSpace } from '../scanner/statements.js';
import type { Source } from '../source.js';
import { takeComments, unattachedComments } from './comments.js';
import type { Grammar } from './contract.js';
import { prepareCode } from './prepare.js';
import type { Walk } from './statements.js';
import { innerComments, walkBody } from './walk.js';

/** Reads a file. The grammar must be registered. */
export function readWithGrammar(source: Source, grammar: Grammar): Reading {
  const row = rowFor(source, grammar.row);
  const { text } = source;
  const found = scan(text, row);
  const code = prepareCode(text, found, grammar);
  const walk: Walk = { source, grammar, row, code, ...found, taken: new Set(), localDocs: [], parseCost: 0 };
  const codeStart = skipSpace(code.mask, 0, text.length);
  const whole = { start: 0, end: text.length };
  walk.module = row.docstrings
    ? docstringAt(walk, codeStart)
    : takeComments(walk, innerComments(walk, whole));
  const walked = walkBody(walk, whole, { frame: grammar.top ?? {}, depth: 0 });
  const symbols = grammar.finish?.(walked, code) ?? walked;
  symbols.forEach(restrictExports);

  const { module, comments } = readFreeComments(walk, codeStart);
  reportUnclosedString(source, found);
  const reading: Reading = { module, symbols, comments };
  row.complete?.(reading, code, source, found.comments);
  return reading;
}

/** Parses the doc comments that no declaration took. One of them may be the comment of the whole file. */
function readFreeComments(walk: Walk, codeStart: number): Pick<Reading, 'module' | 'comments'> {
  const { source, row, localDocs: comments } = walk;
  let { module } = walk;
  for (const comment of unattachedComments(walk)) {
    const doc = parseUnattached(comment, source, row);
    if (!doc || !hasContent(doc)) continue;
    if (!module && comment.start < codeStart && introducesFile(doc, source)) module = doc;
    else comments.push(doc);
  }
  return { module, comments };
}

/** A member is exported only with its parent, and an extension only with one of its members. */
function restrictExports(symbol: DocSymbol): void {
  const { members = [] } = symbol;
  if (symbol.kind === 'extension' && (members.length > 0 || !symbol.doc))
    symbol.exported &&= members.some(({ exported }) => exported);
  for (const member of members) {
    // What is public in a private module is still public to whoever re-exports it.
    if (symbol.kind !== 'module') member.exported &&= symbol.exported;
    restrictExports(member);
  }
}

/** Whether a comment above all code, which no declaration took, is about the file. */
function introducesFile(doc: DocComment, { tags }: Source): boolean {
  return doc.description !== '' && !isLicence(doc, tags) && !hasLayoutTag(doc, tags);
}
