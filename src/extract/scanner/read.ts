import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import type { Reading } from '../language.js';
import type { Source } from '../source.js';
import { maskCode } from './code.js';
import { parseFound, parseUnattached, type FoundComment } from './comments.js';
import type { Declared } from './declare.js';
import { reportUnclosedString } from './diagnostics.js';
import { docstringAt } from './docstrings.js';
import { declaredByHook } from './hooks.js';
import { kindOf } from './kinds.js';
import type { Row } from './row.js';
import { scan, type Scan } from './scan.js';
import { skipSpace } from './statements.js';
import { walkBody, type Walk } from './walk.js';

/**
 * Reads a file with the scanner alone.
 * @param found The file's comments and strings.
 */
export function readWithScanner(source: Source, row: Row, found: Scan = scan(source.text, row)): Reading {
  const { text } = source;
  const code = maskCode(text, found, row);
  const walk: Walk = { source, row, code, ...found, taken: new Set() };
  const codeStart = skipSpace(code.mask, 0, text.length);
  if (row.docstrings) walk.module = docstringAt(walk, codeStart);
  const symbols = adoptMethods(walkBody(walk, { start: 0, end: text.length }));

  const comments: DocComment[] = [];
  for (const comment of walk.comments) {
    if (walk.taken.has(comment)) continue;
    const opensFile = !walk.module && comment.start < codeStart && introducesFile(comment, row);
    const hooked = declaredByHook(comment, '');
    const doc =
      opensFile || hooked ? parseFound(comment, source, row) : parseUnattached(comment, source, row);
    const declared = hooked ?? (doc && declaredByTag(doc, source.tags));
    if (doc && declared) symbols.push({ ...declared, exported: true, doc, loc: doc.loc });
    else if (doc && !opensFile) comments.push(doc);
    else if (doc && (doc.description || doc.tags.length > 0)) walk.module = doc;
  }

  reportUnclosedString(source, found);
  return { ...(walk.module && { module: walk.module }), symbols: symbols.sort(inSourceOrder), comments };
}

/** The scanner cannot build a function type or gather members by their tags, so it leaves these comments free. */
const unsupportedTags = new Set(['callback', 'namespace']);

/** A comment with no code of its own may declare something by a tag, such as `@function open`. */
function declaredByTag({ tags }: DocComment, table: TagTable): Declared | undefined {
  const { tag, name } =
    tags.find(({ tag, name }) => name && table.get(tag)?.declares && !unsupportedTags.has(tag)) ?? {};
  if (!name) return undefined;
  const params = tags.flatMap((param) => (param.tag === 'param' && param.name) || []);
  const kind = kindOf(tag, params.length > 0 || tags.some(({ tag }) => tag === 'returns'));
  return { name, kind, signature: kind === 'function' ? `${name}(${params.join(', ')})` : name };
}

/** Where no statement names the file, and a comment must touch what it documents, the opening one is about the file. */
function introducesFile({ roles }: FoundComment, row: Row): boolean {
  return roles.doc === true && (roles.comments ?? roles.trailingDoc) === true && !row.header;
}

/** Moves each method that is declared beside its type, as `Type.name`, into that type. */
function adoptMethods(symbols: readonly DocSymbol[]): DocSymbol[] {
  const byName = new Map(symbols.map((symbol) => [symbol.name, symbol]));
  return symbols.filter((symbol) => {
    const dot = symbol.kind === 'method' ? symbol.name.indexOf('.') : -1;
    const owner = dot === -1 ? undefined : byName.get(symbol.name.slice(0, dot));
    if (owner) (owner.members ??= []).push({ ...symbol, name: symbol.name.slice(dot + 1) });
    return !owner;
  });
}
