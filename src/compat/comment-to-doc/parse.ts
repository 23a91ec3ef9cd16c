import { adoptChildren } from '../../comments/children.js';
import { createTagTable, type TagDefinition } from '../../comments/tag-table.js';
import { normalizeLineEnds } from '../../extract/decode.js';
import { findComments } from './comments.js';
import { readTags } from './sections.js';
import type { ParsedComment, Tag } from './types.js';

/** The `path:line` of each tag that came from a file, for warnings. The original's tags have no field for it. */
export const tagLocations = new WeakMap<ParsedComment, string>();

/**
 * Reads the tags of a text's block comments. A child tag moves into its parent, and is dropped if it has none.
 * @param tags Declares which tags are children of which.
 */
export function commentParser(text: string, tags: Tag[] = []): ParsedComment[] {
  return parseSource(normalizeLineEnds(text), tags);
}

/** Like {@link commentParser}, for text with `\n` line ends, and by the language of `path` where there is one. */
export function parseSource(text: string, tags: readonly Tag[], path?: string): ParsedComment[] {
  if (!text.includes('@')) return [];
  const table = createTagTable(tags.map(definitionOf), []);
  const comments = findComments(text, table, path).map((comment) => {
    const found = readTags(comment, table);
    if (path) for (const { tag, line } of found) tagLocations.set(tag, `${path}:${line}`);
    return { description: '', tags: found.map(({ tag }) => tag), loc: comment.loc };
  });
  adoptChildren(comments, table, () => undefined);
  // A child tag that is still at the top level has found no parent.
  const isChildTag = ({ tag }: ParsedComment): boolean => Boolean(table.get(tag)?.parents.length);
  return comments.flatMap((comment) => comment.tags).filter((tag) => !isChildTag(tag));
}

function definitionOf({ tag, children }: Tag): TagDefinition {
  return { tag, syntax: 'layout', ...(children && { children: children.map(definitionOf) }) };
}
