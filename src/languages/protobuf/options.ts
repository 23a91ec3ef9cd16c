import type { Reading } from '../../extract/language.js';
import type { Code } from '../../extract/scanner/code.js';
import type { Source } from '../../extract/source.js';
import type { DocSymbol } from '../../model/docs.js';
import { comparePositions, countWhile, type Position } from '../../model/location.js';

const deprecatedOption = /\boption\s+deprecated\s*=\s*true\b/g;

/** Marks each message, enum, service and method that has `option deprecated = true;` in its body. */
export function markDeprecatedBodies({ symbols }: Reading, { mask }: Code, source: Source): void {
  for (const { index } of mask.matchAll(deprecatedOption)) {
    const owner = innermostAt(symbols, source.position(index));
    if (owner) owner.deprecated = '';
  }
}

function innermostAt(symbols: readonly DocSymbol[], position: Position): DocSymbol | undefined {
  const last = symbols[countWhile(symbols, ({ loc }) => comparePositions(loc.start, position) <= 0) - 1];
  if (!last || comparePositions(last.loc.end, position) <= 0) return undefined;
  return innermostAt(last.members ?? [], position) ?? last;
}
