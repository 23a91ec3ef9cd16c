import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { FoundComment } from '../../extract/scanner/comments.js';
import { walkSymbols } from '../../model/symbols.js';
import { unquote } from '../deprecation.js';

/** Captures the names in `{-# DEPRECATED push, pop "Use Deque" #-}`. */
const pragma = /^\{-#\s*DEPRECATED\s([^"[]*)/;
const stringLiteral = /(?<!\\)"(?:[^"\\]|\\[^])*"/g;

/** Marks what the file's `DEPRECATED` pragmas name. The scanner takes a pragma for a comment. */
export function markDeprecated(
  { symbols }: Reading,
  { text }: Code,
  comments: readonly FoundComment[],
): void {
  const messages = new Map<string, string>();
  for (const { start, end } of comments) {
    const written = text.slice(start, end);
    const names = pragma.exec(written)?.[1];
    if (!names) continue;
    const message = (written.match(stringLiteral) ?? []).map(unquote).join(' ');
    for (const name of names.split(',')) messages.set(name.trim(), message);
  }
  if (messages.size === 0) return;
  walkSymbols(symbols, (symbol) => {
    if (messages.has(symbol.name)) symbol.deprecated = messages.get(symbol.name);
  });
}
