/**
 * The scanner reads a language without a parser, from a row of markers and patterns. For this code:
 *
 * ```text
 * /// Opens a door.
 * func open(door: Door) { say("{") }
 * ```
 *
 * 1. `scan.ts` finds the comment and the string.
 * 2. `code.ts` masks them, so that the brace in the string is not counted.
 * 3. `statements.ts` cuts the mask into statements. This one has the head `func open(door: Door)`, and a block.
 * 4. `declare.ts` tries the row's patterns on the head, and makes the function `open` with its parameter.
 * 5. `walk.ts` repeats steps 3 and 4 for each body, and attaches the comments.
 * @module
 */
import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import { addMember } from '../../model/symbols.js';
import type { Reading } from '../language.js';
import type { Source } from '../source.js';
import { maskCode } from './code.js';
import { hasContent, parseFound, parseUnattached, type FoundComment } from './comments.js';
import type { Declared } from './declare.js';
import { reportUnclosedString } from './diagnostics.js';
import { docstringAt } from './docstrings.js';
import { kindOf } from './kinds.js';
import { rowFor } from './plain-comments.js';
import { declaredByHook } from './preprocess-hook.js';
import type { Row } from './row.js';
import { scan, type Scan } from './scan.js';
import { skipSpace } from './statements.js';
import { walkBody, type Walk } from './walk.js';

/**
 * Reads a file with the scanner alone.
 * @param scanned The file's comments and strings, if hooks have found them.
 */
export function readWithScanner(source: Source, syntax: Row, scanned?: Scan): Reading {
  const { text } = source;
  const row = rowFor(source, syntax);
  const found = scanned ?? scan(text, row);
  const code = maskCode(text, found, row);
  const walk: Walk = { source, row, code, ...found, taken: new Set() };
  const codeStart = skipSpace(code.mask, 0, text.length);
  if (row.docstrings) walk.module = docstringAt(walk, codeStart);
  const symbols = moveMethodsIntoTypes(walkBody(walk, { start: 0, end: text.length }));

  // A comment that no statement took may declare a symbol by itself, describe the file, or stand alone.
  const comments: DocComment[] = [];
  for (const comment of walk.comments) {
    if (walk.taken.has(comment)) continue;
    const isAboutFile = !walk.module && comment.start < codeStart && mayDescribeFile(comment, row);
    const fromHook = declaredByHook(comment, '');
    const doc =
      isAboutFile || fromHook ? parseFound(comment, source, row) : parseUnattached(comment, source, row);
    if (!doc) continue;

    const declared = fromHook ?? declaredByTag(doc, source.tags);
    if (declared) symbols.push({ ...declared, exported: true, doc, loc: doc.loc });
    else if (!isAboutFile) comments.push(doc);
    else if (hasContent(doc)) walk.module = doc;
  }

  reportUnclosedString(source, found);
  symbols.sort(inSourceOrder);
  const reading: Reading = { ...(walk.module && { module: walk.module }), symbols, comments };
  row.complete?.(reading, code, source, found.comments);
  return reading;
}

/** These tags declare nothing here, because the scanner cannot build a function type or gather members by tags. */
const unsupportedTags = new Set(['callback', 'namespace']);

/** A comment with no code of its own may declare something by a tag, such as `@function open`. */
function declaredByTag({ tags }: DocComment, table: TagTable): Declared | undefined {
  const declaring = tags.find(
    ({ tag, name }) => name && table.get(tag)?.declares && !unsupportedTags.has(tag),
  );
  if (!declaring?.name) return undefined;
  const { name } = declaring;
  const paramNames = tags.filter((tag) => tag.tag === 'param' && tag.name).map((tag) => tag.name);
  const looksCallable = paramNames.length > 0 || tags.some(({ tag }) => tag === 'returns');
  const kind = kindOf(declaring.tag, looksCallable);
  return { name, kind, signature: kind === 'function' ? `${name}(${paramNames.join(', ')})` : name };
}

/**
 * Whether a comment above all code describes the file. It does if its marker documents a declaration only when the
 * comment touches one, and the language has no header statement, such as `package`, for the file's comment to go on.
 */
function mayDescribeFile({ roles }: FoundComment, row: Row): boolean {
  const mustTouchDeclaration = roles.doc === true && (roles.comments ?? roles.trailingDoc) === true;
  return mustTouchDeclaration && !row.header;
}

/** Moves each top-level method named `Type.name` into the members of `Type`, if the file declares that type. */
function moveMethodsIntoTypes(symbols: readonly DocSymbol[]): DocSymbol[] {
  const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  const topLevel: DocSymbol[] = [];
  for (const symbol of symbols) {
    const dot = symbol.kind === 'method' ? symbol.name.indexOf('.') : -1;
    const owner = dot === -1 ? undefined : byName.get(symbol.name.slice(0, dot));
    if (owner) addMember(owner, { ...symbol, name: symbol.name.slice(dot + 1) });
    else topLevel.push(symbol);
  }
  return topLevel;
}
