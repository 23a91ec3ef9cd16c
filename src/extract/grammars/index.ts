/**
 * The languages that are read with a grammar, when it is installed, and by the scanner alone when it is not.
 * @module
 */
import { hasLayoutTag, isLicence } from '../../comments/roles.js';
import { c, cpp, isCppHeader } from '../../languages/c/grammar.js';
import { csharp } from '../../languages/csharp/grammar.js';
import { go } from '../../languages/go/grammar.js';
import { java } from '../../languages/java/grammar.js';
import { kotlin } from '../../languages/kotlin/grammar.js';
import { php } from '../../languages/php/grammar.js';
import { python } from '../../languages/python/grammar.js';
import { rust } from '../../languages/rust/grammar.js';
import { swift } from '../../languages/swift/grammar.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { hasGrammar, installCommand } from '../grammar.js';
import type { Language, Reading } from '../language.js';
import { parseUnattached } from '../scanner/comments.js';
import { reportUnclosedString } from '../scanner/diagnostics.js';
import { docstringAt } from '../scanner/docstrings.js';
import { scannedLanguage } from '../scanner/read.js';
import { scan } from '../scanner/scan.js';
import { skipSpace } from '../scanner/statements.js';
import type { Source } from '../source.js';
import { takeComments, unattachedComments } from './comments.js';
import type { Grammar } from './contract.js';
import { prepareCode } from './prepare.js';
import type { Walk } from './statements.js';
import { innerComments, walkBody } from './walk.js';

/** The rows of the language table that have a grammar. */
export const grammarLanguages: Language[] = [java, kotlin, swift, python, go, rust, c, cpp, csharp, php].map(
  (grammar) => ({
    ...scannedLanguage(grammar.row),
    read: (source) => read(source, grammar === c && isCppHeader(source) ? cpp : grammar),
  }),
);

function read(source: Source, grammar: Grammar): Reading {
  const { name, row } = grammar;
  if (!hasGrammar(name)) {
    const message = `The ${name} grammar is not installed, so declarations were read roughly. Run: ${installCommand(name)}`;
    source.report('missing-grammar', message);
    return { ...scannedLanguage(row).read(source), language: row.name };
  }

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
  symbols.forEach(settleExports);

  const comments = walk.localDocs;
  for (const comment of unattachedComments(walk)) {
    const doc = parseUnattached(comment, source, row);
    if (!doc || (!doc.description && doc.tags.length === 0)) continue;
    if (!walk.module && comment.start < codeStart && introducesFile(doc, source)) walk.module = doc;
    else comments.push(doc);
  }
  reportUnclosedString(source, found);
  return { language: row.name, module: walk.module, symbols, comments };
}

/** A member is exported only with its parent, and an extension only with one of its members. */
function settleExports(symbol: DocSymbol): void {
  const { members = [] } = symbol;
  if (symbol.kind === 'extension' && (members.length > 0 || !symbol.doc))
    symbol.exported &&= members.some(({ exported }) => exported);
  for (const member of members) {
    member.exported &&= symbol.exported;
    settleExports(member);
  }
}

/** Whether a comment above all code, which no declaration took, is about the file. */
function introducesFile(doc: DocComment, { tags }: Source): boolean {
  return doc.description !== '' && !isLicence(doc, tags) && !hasLayoutTag(doc, tags);
}
