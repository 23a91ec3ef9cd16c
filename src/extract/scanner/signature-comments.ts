import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import { commentsIn } from './attach.js';
import { flatten } from './code.js';
import { isDoc, parseFound } from './comments.js';
import { readParams } from './params.js';
import { skipSpace } from './statements.js';
import type { Walk } from './walk.js';

/** How far from a comment the code that it is about may reach. */
const reach = 200;

/**
 * Gives a symbol the doc comments that stand inside its signature. Each describes the parameter beside it or, where
 * that has no name, becomes an item of a list in the symbol's description.
 */
export function adoptInnerDocs(walk: Walk, symbol: DocSymbol, head: Span): void {
  const { source, row, code } = walk;

  const inside = commentsIn(walk.comments, head).filter(isDoc);
  // The comment on the last parameter stands after the signature's end.
  const [last] = commentsIn(walk.comments, {
    start: head.end,
    end: skipSpace(code.mask, head.end, code.mask.length),
  });
  if (inside[0]?.roles.trailingDoc && last?.roles === inside[0].roles) inside.push(last);
  if (inside.length === 0) return;

  const byName = new Map(symbol.params?.map((param) => [param.name, param]));
  const items: string[] = [];
  for (const comment of inside) {
    const beside = flatten(
      code,
      comment.roles.doc ? codeAfter(code.mask, comment.end) : codeBefore(code.mask, comment.start),
    );
    const written = beside.text.replace(/^.*?:: ?|^(?:[-=]>|,) ?|(?: ?->|,)$/g, '');
    const doc = parseFound(comment, source, row);
    if (doc.tags.length > 0) continue;
    const param = byName.get(readParams(beside, row)[0]?.name ?? '');
    walk.taken.add(comment);
    if (param) param.description = (param.description ? `${param.description}\n` : '') + doc.description;
    else items.push(`- ${codeSpan(written)}: ${oneLine(doc.description)}`);
    symbol.doc ??= { description: '', tags: [], loc: doc.loc };
  }
  if (symbol.doc && items.length > 0)
    symbol.doc.description = `${symbol.doc.description}\n\n${items.join('\n')}`.trimStart();
}

function codeAfter(mask: string, offset: number): Span {
  const start = skipSpace(mask, offset, Math.min(mask.length, offset + reach));
  return { start, end: start + (mask.slice(start, start + reach).split('\n', 1)[0] ?? '').length };
}

/** The line's code, from after any parenthesis that it leaves open. */
function codeBefore(mask: string, offset: number): Span {
  const from = Math.max(0, offset - reach);
  const before = mask.slice(from, offset).trimEnd();
  const lineStart = before.lastIndexOf('\n') + 1;
  const open = before.slice(lineStart).search(/(?<=\()[^()]*$/);
  return { start: from + lineStart + Math.max(0, open), end: from + before.length };
}
