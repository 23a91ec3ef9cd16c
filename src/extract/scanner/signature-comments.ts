/**
 * Reads the doc comments that stand inside a signature, beside a parameter.
 * @module
 */
import type { DocSymbol } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { codeSpan, oneLine } from '../../text/markdown.js';
import { anyOf } from '../../text/pattern.js';
import { commentsIn } from './attach.js';
import { flatten } from './code.js';
import { isDoc, parseFound, type FoundComment } from './comments.js';
import { readParams } from './params.js';
import { skipSpace } from './statements.js';
import type { Walk } from './walk.js';

/** How many characters before or after a comment are searched for the code that it is about. */
const maxDistance = 200;

const nameAndColons = /^.*?:: ?/;
const leadingSeparator = /^(?:[-=]>|,) ?/;
const trailingSeparator = /(?: ?->|,)$/;
/** What surrounds the type of one argument in a signature such as `add :: Int -> Int -> Int`. */
const aroundArgument = anyOf([nameAndColons, leadingSeparator, trailingSeparator], 'g');

/** The offset after a `(` that is not closed by the end of the text. */
const afterOpenParenthesis = /(?<=\()[^()]*$/;

/**
 * Gives a symbol the doc comments inside its signature. Each describes the parameter beside it. If that has no name,
 * the comment becomes a list item in the symbol's description: `:: Int -- ^ The count.` gives "- `Int`: The count."
 */
export function attachSignatureComments(walk: Walk, symbol: DocSymbol, head: Span): void {
  const { source, row, code } = walk;
  const comments = commentsInSignature(walk, head);
  if (comments.length === 0) return;

  const paramsByName = new Map(symbol.params?.map((param) => [param.name, param]));
  const listItems: string[] = [];
  for (const comment of comments) {
    const doc = parseFound(comment, source, row);
    if (doc.tags.length > 0) continue;
    walk.taken.add(comment);
    symbol.doc ??= { description: '', tags: [], loc: doc.loc };

    const span = comment.roles.doc ? codeAfter(code.mask, comment.end) : codeBefore(code.mask, comment.start);
    const subject = flatten(code, span);
    const param = paramsByName.get(readParams(subject, row)[0]?.name ?? '');
    if (param) {
      param.description = param.description ? `${param.description}\n${doc.description}` : doc.description;
    } else {
      const argument = subject.text.replace(aroundArgument, '');
      listItems.push(`- ${codeSpan(argument)}: ${oneLine(doc.description)}`);
    }
  }
  if (symbol.doc && listItems.length > 0)
    symbol.doc.description = `${symbol.doc.description}\n\n${listItems.join('\n')}`.trimStart();
}

function commentsInSignature({ code, comments }: Walk, head: Span): FoundComment[] {
  const inside = commentsIn(comments, head).filter(isDoc);
  const [first] = inside;
  if (!first?.roles.trailingDoc) return inside;

  // Where each comment follows its parameter, the last one stands after the end of the signature.
  const nextCode = skipSpace(code.mask, head.end, code.mask.length);
  const [after] = commentsIn(comments, { start: head.end, end: nextCode });
  return after?.roles === first.roles ? [...inside, after] : inside;
}

/** The first code after an offset, to the end of its line. */
function codeAfter(mask: string, offset: number): Span {
  const start = skipSpace(mask, offset, Math.min(mask.length, offset + maxDistance));
  const [line = ''] = mask.slice(start, start + maxDistance).split('\n', 1);
  return { start, end: start + line.length };
}

/** The last line of code before an offset. If that line opens the parameter list, it is the part after the `(`. */
function codeBefore(mask: string, offset: number): Span {
  const from = Math.max(0, offset - maxDistance);
  const before = mask.slice(from, offset).trimEnd();
  const lineStart = before.lastIndexOf('\n') + 1;
  const listStart = before.slice(lineStart).search(afterOpenParenthesis);
  return { start: from + lineStart + Math.max(0, listStart), end: from + before.length };
}
