/**
 * Joins the comments that belong together, such as those above and after one declaration, and parses them as one.
 * @module
 */
import type { TextLine } from '../../comments/gutter.js';
import type { DocComment } from '../../model/docs.js';
import { hasContent, isDoc, joinComments, parseFound, type FoundComment } from '../scanner/comments.js';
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
  return runs.flatMap((run) => joinComments(run, walk.source) ?? []);
}

/** The start of an attribute, `#[` or `#![`, with no statement after it. */
const attributesOnly = /^#!?\[[^;{}]*$/;

/** Whether two doc comments have only attributes between them. They are then one text, and may share a code block. */
function continuesText({ code }: Walk, previous: FoundComment | undefined, comment: FoundComment): boolean {
  if (!previous || !isDoc(previous) || previous.roles !== comment.roles) return false;
  const between = code.mask.slice(previous.end, comment.start).trim();
  return attributesOnly.test(between) && between.endsWith(']');
}

/** Joins comments, with a blank line before each that does not continue the text of the previous one. */
function joinAsParagraphs(walk: Walk, comments: readonly FoundComment[]): FoundComment | undefined {
  const joined = joinComments(comments, walk.source);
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
