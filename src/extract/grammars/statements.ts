/**
 * Lists the statements of one body, each whole and with its comments.
 * @module
 */
import type { DocComment } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { commentsIn, findLeading, findTrailing, isStray } from '../scanner/attach.js';
import { isDoc, type FoundComment } from '../scanner/comments.js';
import { startsLine } from '../scanner/scan.js';
import { indentedBelow, matchAt, nextStatement, skipSpace, type Statement } from '../scanner/statements.js';
import type { Walk as ScannerWalk } from '../scanner/walk.js';
import type { Frame, Grammar } from './contract.js';

/** A file that is being walked with a grammar. */
export interface Walk extends ScannerWalk {
  grammar: Grammar;
  /** The docstrings of local functions and classes. */
  localDocs: DocComment[];
  /** How much of the file's budget for parsing is gone. */
  parseCost: number;
}

/** A statement in its place. */
export interface Placed extends Statement {
  frame: Frame;
  /** What is in each of its outer braces, or the lines indented below it. */
  blocks: Span[];
  /** The doc comments above it and after it. */
  comments: FoundComment[];
}

/** The statements in a stretch of the file. */
export function listStatements(walk: Walk, span: Span, outer: Frame): Placed[] {
  const statements: Placed[] = [];
  let frame = outer;
  for (let at = span.start; ;) {
    if (frame.then && matchAt(/[\s\0,]*;/y, walk.code.mask, at)) frame = frame.then;
    const statement = wholeStatement(
      walk,
      { start: skipGap(walk.code.mask, at, span.end), end: span.end },
      frame,
    );
    const gap = commentsIn(walk.comments, { start: at, end: statement?.start ?? span.end });
    if (gap.length > 0) shareOut(walk, gap, statements.at(-1), statement);
    if (!statement) return statements;
    if (statement.access) frame = statement.frame = { ...frame, access: statement.access };
    statements.push(statement);
    at = statement.stop;
  }
}

/** Passes over the blanked comments and the separators between two statements, which are most of a documented file. */
function skipGap(mask: string, start: number, end: number): number {
  const at = skipSpace(mask, start, end);
  return at < end && (mask[at] === ';' || mask[at] === ',') ? skipSpace(mask, at + 1, end) : at;
}

/** The scanner ends a statement at its first braces. This goes on to its real end. */
function wholeStatement({ code, row, grammar }: Walk, within: Span, frame: Frame): Placed | undefined {
  const { mask } = code;
  const braces = row.layout !== undefined && row.layout !== 'indent';
  const separators = { braces, lines: row.layout !== 'braces', commas: frame.commas === true };
  let part = nextStatement(code, within, row, separators);
  if (!part) return undefined;
  const { from, start, end, stop, access, block } = part;
  const statement: Placed = { from, start, end, stop, access, block, frame, blocks: [], comments: [] };

  if (!braces && mask[part.end - 1] === ':') {
    statement.blocks = [indentedBelow(code, part, within.end, row)];
    statement.stop = statement.blocks[0]?.end ?? part.stop;
  }
  const outlasts = part.block && grammar.outlastsBlock?.test(mask.slice(part.start, part.end));
  while (part?.block) {
    statement.blocks.push(part.block);
    const { stop }: Statement = part;
    const next = skipSpace(mask, stop, within.end);
    const gap = mask.slice(stop, next);
    const goesOn =
      next < within.end &&
      mask[next] !== ';' &&
      !gap.includes('\0') &&
      (mask[next] === ',' ? !frame.commas : outlasts || continuesAt(mask, next, gap, separators.lines));
    part = goesOn ? nextStatement(code, { start: next, end: within.end }, row, separators) : undefined;
    statement.end = statement.stop = part?.stop ?? stop;
  }
  return statement;
}

/** Whether what follows a closing brace, after a gap, is more of the same statement. */
function continuesAt(mask: string, next: number, gap: string, linesPart: boolean): boolean {
  if (linesPart && gap.includes('\n')) return mask[next] === '.';
  // A call of a function literal, or the tag of a Go field.
  if ((gap === '' && mask[next] === '(') || (linesPart && mask[next] === '"')) return true;
  return matchAt(/[=.?+\-*&|{>]|:(?!:)|else\b/y, mask, next) !== null;
}

/** Gives the comments between two statements to the one that each is about. */
function shareOut(walk: Walk, found: FoundComment[], previous?: Placed, next?: Placed): void {
  const { grammar, source } = walk;
  const { text } = source;
  const all = found.filter((comment) => !grammar.aside?.test(text.slice(comment.start, comment.end)));
  const trailing = previous && findTrailing(text, all, previous.stop);
  // Where plain comments are the documentation, one at the line's end stands in for a missing one only.
  if (trailing && (isDoc(trailing) || previous.comments.length === 0)) previous.comments.push(trailing);
  if (!next) return;

  const gap = all.filter((comment) => comment !== trailing);
  const leading = findLeading(text, gap, next);
  if (!leading || grammar.detaches?.test(text.slice(leading.end, Math.min(next.end + 1, next.start + 200))))
    return;
  if (previous && !startsLine(text, leading.start) && isStray(text, leading, previous.stop)) {
    const message =
      'This comment follows a declaration on its line, so it documents nothing. Move it above one.';
    source.report('stray-comment', message, source.position(leading.start));
  } else if (grammar.joinsComments && isDoc(leading)) {
    next.comments = gap.filter(
      (comment) =>
        comment === leading || (isDoc(comment) && comment.roles.doc && comment.markers.close === undefined),
    );
  } else next.comments = [leading];
}
