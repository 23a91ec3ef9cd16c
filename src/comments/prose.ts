/**
 * The running text of a comment, which some tags carry on.
 * @module
 */
import type { DocComment, Tag } from '../model/docs.js';
import type { TagRole, TagTable } from './tag-table.js';

/** Where a page shows a tag. An unknown tag is a fact. */
export function roleOf({ tag }: Tag, table: TagTable): TagRole {
  return table.get(tag)?.role ?? 'fact';
}

/** A comment's prose: its description, with the text of tags such as `@summary` and `@remarks` around it. */
export function proseOf({ description, tags }: DocComment, table: TagTable): string {
  let prose = description;
  let summaries = '';
  for (const tag of tags) {
    const role = roleOf(tag, table);
    if (role === 'summary') summaries = joinParagraphs(summaries, tag.description);
    else if (role === 'description') prose = joinParagraphs(prose, tag.description);
  }
  return joinParagraphs(summaries, prose);
}

/** Whether a page would show anything of a comment. */
export function hasContent(comment: DocComment, table: TagTable): boolean {
  return proseOf(comment, table) !== '' || comment.tags.some((tag) => isShownApart(roleOf(tag, table)));
}

/** Whether a page shows tags of a role, and not as part of the prose. */
export function isShownApart(role: TagRole): boolean {
  return role !== 'summary' && role !== 'description' && role !== 'none';
}

/** Two texts with a blank line between them. Either may be empty. */
export function joinParagraphs(first: string, second: string): string {
  return first && second ? `${first}\n\n${second}` : first || second;
}
