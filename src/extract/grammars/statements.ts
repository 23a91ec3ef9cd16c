/**
 * Lists the statements of one body for the grammar walker, each with all its blocks and its doc comments.
 * @module
 */
import type { DocComment } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import { commentsIn, findLeading, findTrailing, isStray, withNeighbours } from '../scanner/attach.js';
import { docMark } from '../scanner/code.js';
import { isAside, isDoc, type FoundComment } from '../scanner/comments.js';
import { startsLine } from '../scanner/scan.js';
import {
  indentedBelow,
  matchAt,
  nextStatement,
  skipSpace,
  type Separators,
  type Statement,
} from '../scanner/statements.js';
import { withTrailingComment, type Walk as ScannerWalk } from '../scanner/walk.js';
import type { Frame, Grammar } from './contract.js';

/** The state of the walk through one file with a grammar. */
export interface Walk extends ScannerWalk {
  grammar: Grammar;
  /** The docstrings of local functions and classes. */
  localDocs: DocComment[];
  /** What the parsing of this file has cost so far. `budget.ts` sets the limit. */
  parseCost: number;
}

/** A statement up to its real end, which may lie after several blocks. */
export interface FullStatement extends Statement {
  /** The code that must surround it for the grammar to parse it. */
  frame: Frame;
  /** What is in each of its outer braces, or the lines indented below it. */
  blocks: Span[];
  /** The doc comments above it and after it. */
  comments: FoundComment[];
}

const semicolonAhead = /[\s\0,]*;/y;
/** What carries on a statement after a closing brace: an operator, another block, or `else`. */
const continuation = /[=.?+\-*&|{>]|:(?!:)|else\b/y;

/** How many characters of a statement a grammar's `detaches` pattern sees. */
const maxDetachesLength = 200;

/** The statements in a span of the file. */
export function listStatements(walk: Walk, span: Span, firstFrame: Frame): FullStatement[] {
  const { mask } = walk.code;
  const statements: FullStatement[] = [];
  let frame = firstFrame;
  for (let at = span.start; ;) {
    // A semicolon may change the frame, as it does between the cases of an enum and its other members.
    if (frame.then && matchAt(semicolonAhead, mask, at)) frame = frame.then;
    const statement = nextFullStatement(walk, { start: skipGap(mask, at, span.end), end: span.end }, frame);
    const gap = commentsIn(walk.comments, { start: at, end: statement?.start ?? span.end });
    if (gap.length > 0) attachComments(walk, gap, statements.at(-1), statement);
    if (!statement) return statements;

    // A label such as `private:` holds for this statement and for those below it.
    if (statement.access) {
      frame = { ...frame, access: statement.access };
      statement.frame = frame;
    }
    statements.push(statement);
    at = statement.stop;
  }
}

/**
 * Passes over the masked comments and the separator between two statements. `nextStatement` would do that too, but this
 * is faster, and comments are most of a well documented file.
 */
function skipGap(mask: string, start: number, end: number): number {
  const at = skipSpace(mask, start, end);
  return at < end && (mask[at] === ';' || mask[at] === ',') ? skipSpace(mask, at + 1, end) : at;
}

/** The scanner ends a statement at its first block. This joins the parts of one such as `struct { … } point;`. */
function nextFullStatement(walk: Walk, within: Span, frame: Frame): FullStatement | undefined {
  const { code, row, grammar } = walk;
  const { mask } = code;
  const braces = row.layout !== undefined && row.layout !== 'indent';
  const separators = { braces, lines: row.layout !== 'braces', commas: frame.commas === true };
  const first = nextStatement(code, within, row, separators);
  if (!first) return undefined;
  const { from, start, end, stop, access, block } = first;
  const statement: FullStatement = { from, start, end, stop, access, block, frame, blocks: [], comments: [] };

  if (!braces && mask[end - 1] === ':') {
    const body = indentedBelow(code, first, within.end, row);
    statement.blocks = [withTrailingComment(walk, body, within)];
    statement.stop = body.end;
  }
  if (!block) return statement;

  const outlastsBlock = grammar.outlastsBlock?.test(mask.slice(start, end)) === true;
  let part: Statement | undefined = first;
  while (part?.block) {
    statement.blocks.push(part.block);
    const blockStop: number = part.stop;
    const next = skipSpace(mask, blockStop, within.end);
    const goesOn = next < within.end && continuesAfterBlock(mask, blockStop, next, separators, outlastsBlock);
    part = goesOn ? nextStatement(code, { start: next, end: within.end }, row, separators) : undefined;
    statement.stop = part?.stop ?? blockStop;
    statement.end = statement.stop;
  }
  return statement;
}

/**
 * Whether the code after a closing brace is more of the same statement.
 * @param blockStop The offset after the brace.
 * @param next The offset of the next code.
 * @param outlastsBlock Whether the statement's head says that it goes on.
 */
function continuesAfterBlock(
  mask: string,
  blockStop: number,
  next: number,
  separators: Separators,
  outlastsBlock: boolean,
): boolean {
  const char = mask[next];
  const gap = mask.slice(blockStop, next);
  if (char === ';' || gap.includes(docMark)) return false;
  if (char === ',') return !separators.commas;
  if (outlastsBlock) return true;
  // Where a line's end ends a statement, only a chained call carries it on below.
  if (separators.lines && gap.includes('\n')) return char === '.';

  const callsFunctionLiteral = gap === '' && char === '(';
  const isFieldTag = separators.lines && char === '"';
  return callsFunctionLiteral || isFieldTag || matchAt(continuation, mask, next) !== null;
}

/** A comment after an indented body is about the last line of that body. */
function endsWithIndentedBody({ code, row }: Walk, { end }: Statement): boolean {
  return row.docstrings !== undefined && code.mask[end - 1] === ':';
}

/** Gives each comment between two statements to the statement that it is about. */
function attachComments(
  walk: Walk,
  gap: FoundComment[],
  previous?: FullStatement,
  next?: FullStatement,
): void {
  const { row, source } = walk;
  const { text } = source;
  const comments = gap.filter((comment) => !isAside(comment, source, row));
  const trailing = previous && findTrailing(text, comments, previous.stop);
  // A plain comment at the end of a line is documentation only if the declaration has no comment above it.
  const isDocumentation = trailing && (isDoc(trailing) || previous.comments.length === 0);
  if (isDocumentation && !endsWithIndentedBody(walk, previous)) previous.comments.push(trailing);
  if (!next) return;

  const candidates = comments.filter((comment) => comment !== trailing);
  const leading = findLeading(text, candidates, next);
  if (!leading || isDetached(walk, leading, next)) return;

  if (previous && !startsLine(text, leading.start) && isStray(text, leading, previous.stop)) {
    const message =
      'This comment follows a declaration on its line, so it documents nothing. Move it above one.';
    source.report('stray-comment', message, source.position(leading.start));
  } else if (row.joinsComments && isDoc(leading)) {
    next.comments = candidates.filter((comment) => comment === leading || isLeadingLineDoc(comment));
  } else {
    next.comments = withNeighbours(text, candidates, leading, row);
  }
}

/** Whether the language says that the code below a comment keeps it from documenting a statement. */
function isDetached({ grammar, source }: Walk, comment: FoundComment, statement: FullStatement): boolean {
  if (!grammar.detaches) return false;
  const end = Math.min(statement.end + 1, statement.start + maxDetachesLength);
  return grammar.detaches.test(source.text.slice(comment.end, end));
}

/** Whether a comment is a run of lines, such as `///`, or an attribute, and documents what is below it. */
function isLeadingLineDoc(comment: FoundComment): boolean {
  return isDoc(comment) && comment.roles.doc === true && !comment.markers.close;
}
