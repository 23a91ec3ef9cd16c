/**
 * Joins the comments that belong together, such as those above and after one declaration, and parses them as one.
 * @module
 */
import type { TextLine } from '../../comments/gutter.js';
import type { DocComment } from '../../model/docs.js';
import {
  hasContent,
  isDoc,
  isDocAttribute,
  joinComments,
  parseFound,
  type FoundComment,
} from '../scanner/comments.js';
import { skipSpace } from '../scanner/statements.js';
import type { Walk } from './statements.js';

/** Parses comments as one, and notes that they are attached to something. */
export function takeComments(walk: Walk, comments: readonly FoundComment[]): DocComment | undefined {
  const joined = joinAsParagraphs(walk, comments);
  if (!joined) return undefined;
  for (const comment of comments) walk.taken.add(comment);
  const doc = parseFound(joined, walk.source, walk.row);
  // A plain comment may have held nothing but tool directives.
  return isDoc(joined) || hasContent(doc) ? doc : undefined;
}

/** The comments that no declaration took. Those with only attributes between them are joined. */
export function unattachedComments(walk: Walk): FoundComment[] {
  const runs: FoundComment[][] = [];
  for (const comment of walk.comments) {
    if (walk.taken.has(comment)) continue;
    const run = runs.at(-1) ?? [];
    if (continuesText(walk, run.at(-1), comment)) run.push(comment);
    else runs.push([comment]);
  }
  return runs.flatMap((run) => joinComments(run, walk.source, walk.row) ?? []);
}

/** Whether two doc comments are one text, which may share a code block, since only attributes interrupt it. */
function continuesText(
  { code, row }: Walk,
  previous: FoundComment | undefined,
  comment: FoundComment,
): boolean {
  if (!row.docAttributes || !previous || !isDoc(previous) || !isDoc(comment)) return false;
  if (previous.roles.moduleDoc !== comment.roles.moduleDoc) return false;
  const start = skipSpace(code.mask, previous.end, comment.start);
  if (start === comment.start) return isDocAttribute(previous, row) || isDocAttribute(comment, row);
  return row.docAttributes.others.test(code.mask.slice(start, comment.start));
}

/** Joins comments, with a blank line before each that does not continue the text of the previous one. */
function joinAsParagraphs(walk: Walk, comments: readonly FoundComment[]): FoundComment | undefined {
  const joined = joinComments(comments, walk.source, walk.row);
  if (!joined?.lines) return joined;
  const paragraphLineNumbers = comments
    .filter((comment, at) => at > 0 && !continuesText(walk, comments[at - 1], comment))
    .map(({ start }) => walk.source.position(start).line);

  const lines: TextLine[] = [];
  let next = 0;
  for (const line of joined.lines) {
    const startsParagraph = line.line >= (paragraphLineNumbers[next] ?? Infinity);
    if (startsParagraph) lines.push({ ...line, text: '' });
    lines.push(line);
    while (line.line >= (paragraphLineNumbers[next] ?? Infinity)) next++;
  }
  return { ...joined, lines };
}
