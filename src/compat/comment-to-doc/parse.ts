import { adoptChildren } from '../../comments/children.js';
import { createTagTable, type TagDefinition } from '../../comments/tag-table.js';
import { normalizeLineEnds } from '../../extract/decode.js';
import { findComments } from './comments.js';
import { readTags } from './sections.js';
import type { ParsedComment, Tag } from './types.js';

/** Where each tag that came from a file stands, for warnings. The tags themselves have no key for it. */
export const places = new WeakMap<ParsedComment, string>();

/**
 * Reads the tags of a text's block comments. Children move into their parents, and orphans are dropped.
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
    if (path) for (const { tag, line } of found) places.set(tag, `${path}:${line}`);
    return { description: '', tags: found.map(({ tag }) => tag), loc: comment.loc };
  });
  adoptChildren(comments, table, () => undefined);
  return comments.flatMap((comment) => comment.tags).filter(({ tag }) => !table.get(tag)?.parents.length);
}

function definitionOf({ tag, children }: Tag): TagDefinition {
  return { tag, syntax: 'layout', ...(children && { children: children.map(definitionOf) }) };
}
