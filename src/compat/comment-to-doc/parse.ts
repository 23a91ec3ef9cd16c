import { adoptChildren } from '../../comments/children.js';
import { createTagTable, type TagDefinition, type TagTable } from '../../comments/tag-table.js';
import { normalizeLineEnds } from '../../extract/decode.js';
import { lazy } from '../../model/collections.js';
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
  return createParser(tags)(normalizeLineEnds(text));
}

/** Makes a {@link commentParser} for texts with `\n` line ends, which goes by the language of `path` where there is one. */
export function createParser(tags: readonly Tag[]): (text: string, path?: string) => ParsedComment[] {
  const table = lazy(() => createTagTable(tags.map(definitionOf), []));
  return (text, path) => (text.includes('@') ? parseSource(text, table(), path) : []);
}

function parseSource(text: string, table: TagTable, path?: string): ParsedComment[] {
  const tags: ParsedComment[] = [];
  for (const comment of findComments(text, table, path)) {
    for (const { tag, line } of readTags(comment, table)) {
      tags.push(tag);
      if (path) tagLocations.set(tag, `${path}:${line}`);
    }
  }
  const file = { tags };
  adoptChildren([file], table, () => undefined);
  // A child tag that is still at the top level has found no parent.
  const isChildTag = ({ tag }: ParsedComment): boolean => Boolean(table.get(tag)?.parents.length);
  return file.tags.filter((tag) => !isChildTag(tag));
}

function definitionOf({ tag, children }: Tag): TagDefinition {
  return { tag, syntax: 'layout', ...(children && { children: children.map(definitionOf) }) };
}
