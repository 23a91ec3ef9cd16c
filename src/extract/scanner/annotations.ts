/**
 * Reads what annotations and attributes say of a declaration. The scanner and the grammar walker share this.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import type { Statement } from './statements.js';
import type { Walk } from './walk.js';

/** How many characters of a declaration are searched for a mark. One statement may declare very many names. */
const maxHeadLength = 4000;

/** Marks a symbol as deprecated or as not exported, and gives it modifiers, where its statement says so. */
export function applyAnnotations({ code, row }: Walk, symbol: DocSymbol, statement: Statement): void {
  const { from, start, end, block } = statement;
  if (row.isHidden?.(code.text.slice(from, start), symbol.name)) symbol.exported = false;
  for (const { modifier, annotation } of row.annotationModifiers ?? []) {
    if (annotation.test(code.mask.slice(from, start)))
      symbol.modifiers = [...(symbol.modifiers ?? []), modifier];
  }
  if (!row.deprecation) return;

  const headEnd = Math.min(block?.start ?? end, start + maxHeadLength);
  const head = { text: code.text.slice(from, headEnd), mask: code.mask.slice(from, headEnd) };
  const message = row.deprecation(head, symbol.name);
  if (message === undefined) return;
  symbol.deprecated = message;
  symbol.modifiers = [...(symbol.modifiers ?? []), 'deprecated'];
}
