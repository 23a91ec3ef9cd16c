/**
 * Where each known tag goes on a page. A tag that is not named here is listed under its label.
 * @module
 */
import type { DocComment } from '../model/docs.js';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Their text carries on the description. */
export const proseTags = names(
  'summary description classdesc file module packageDocumentation remarks type member constant enum class function namespace interface mixin name',
);

/** They have a place of their own in a section. */
export const placedTags = names('param typeParam property returns yields throws example deprecated see');

/** They shape the model or the page, and are not shown themselves. */
export const silentTags = names(
  'typedef callback event extends implements inheritDoc category group privateRemarks memberof lends constructs kind alias import satisfies this access overload hideconstructor preserve instance inner',
);

/** A comment's prose: the description, then the tags that carry it on. */
export function proseOf({ description, tags }: DocComment): string {
  if (tags.length === 0) return description;
  const more = tags.filter((tag) => tag.description && proseTags.has(tag.tag));
  if (more.length === 0) return description;
  const [summaries, others] = [true, false].map((wanted) =>
    more.filter(({ tag }) => (tag === 'summary') === wanted).map((tag) => tag.description),
  );
  return [...(summaries ?? []), description, ...(others ?? [])].filter(Boolean).join('\n\n');
}

/** Whether a comment has anything for a reader. */
export function saysSomething(comment: DocComment): boolean {
  return (
    proseOf(comment) !== '' || comment.tags.some(({ tag }) => !proseTags.has(tag) && !silentTags.has(tag))
  );
}
