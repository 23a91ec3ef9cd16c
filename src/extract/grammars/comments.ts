/**
 * Makes one text of the comments that belong together.
 * @module
 */
import type { DocComment } from '../../model/docs.js';
import { isDoc, joinComments, parseFound, type FoundComment } from '../scanner/comments.js';
import type { Walk } from './statements.js';

/** Parses comments as one, and notes that they have found their place. */
export function takeComments(walk: Walk, comments: readonly FoundComment[]): DocComment | undefined {
  const joined = joinAsParagraphs(walk, comments);
  if (!joined) return undefined;
  for (const comment of comments) walk.taken.add(comment);
  const doc = parseFound(joined, walk.source, walk.row);
  // A plain comment may have held nothing but tool directives.
  return isDoc(joined) || doc.description || doc.tags.length > 0 ? doc : undefined;
}

/** The comments that no declaration took. */
export function unattachedComments(walk: Walk): FoundComment[] {
  const runs: FoundComment[][] = [];
  for (const comment of walk.comments) {
    if (walk.taken.has(comment)) continue;
    const run = runs.at(-1) ?? [];
    if (runsOn(walk, run.at(-1), comment)) run.push(comment);
    else runs.push([comment]);
  }
  return runs.flatMap((run) => joinComments(run, walk.source) ?? []);
}

/** Whether only attributes part two doc comments, which may then share a code block. */
function runsOn({ code }: Walk, last: FoundComment | undefined, comment: FoundComment): boolean {
  if (!last || !isDoc(last) || last.roles !== comment.roles) return false;
  const gap = code.mask.slice(last.end, comment.start).trim();
  return /^#!?\[[^;{}]*$/.test(gap) && gap.endsWith(']');
}

/** Each comment that does not run on starts a paragraph. */
function joinAsParagraphs(walk: Walk, comments: readonly FoundComment[]): FoundComment | undefined {
  const joined = joinComments(comments, walk.source);
  if (!joined?.lines) return joined;
  const starts = comments
    .filter((comment, at) => at > 0 && !runsOn(walk, comments[at - 1], comment))
    .map(({ start }) => walk.source.position(start).line);
  let next = 0;
  const lines = joined.lines.flatMap((line) => {
    const before = next;
    while (line.line >= (starts[next] ?? Infinity)) next++;
    return next > before ? [{ ...line, text: '' }, line] : line;
  });
  return { ...joined, lines };
}
