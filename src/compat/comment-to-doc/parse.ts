import { adoptChildren } from '../../comments/children.js';
import { startsLayoutTag } from '../../comments/roles.js';
import { createTagTable, type TagDefinition, type TagTable } from '../../comments/tag-table.js';
import { normalizeLineEnds } from '../../extract/decode.js';
import { javascriptLanguages } from '../../extract/javascript/index.js';
import { outline } from '../../extract/javascript/lexer.js';
import { builtInLanguages, findLanguage } from '../../extract/languages.js';
import { findWrittenComments, type WrittenComment } from '../../extract/written.js';
import { createLocator } from '../../model/location.js';
import { readTags } from './sections.js';
import type { ParsedComment, Tag } from './types.js';

const ignore = (): void => undefined;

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
  adoptChildren(comments, table, ignore);
  return comments.flatMap((comment) => comment.tags).filter(({ tag }) => !table.get(tag)?.parents.length);
}

function definitionOf({ tag, children }: Tag): TagDefinition {
  return { tag, syntax: 'layout', ...(children && { children: children.map(definitionOf) }) };
}

/** All block comments count, and outside JavaScript so does any other comment with a line that a declared tag starts. */
function findComments(text: string, table: TagTable, path = ''): WrittenComment[] {
  const language = findLanguage(path, builtInLanguages);
  if (!language || javascriptLanguages.includes(language)) return blockComments(text);

  // A language passes over a plain comment unless it has a layout tag, so for the search every name is one.
  const names = new Set(Array.from(text.matchAll(/@([\p{L}\p{N}_]+)/gu), ([, name = '']) => name));
  const tags = createTagTable(
    [...names].map((tag) => definitionOf({ tag })),
    [],
  );
  return findWrittenComments(text, path, language, { tags, report: ignore }).filter(({ text, markers }) =>
    markers.close === '*/' ? text.endsWith('*/') : startsLayoutTag(text, table),
  );
}

/** The lexer knows strings and regular expressions, and unlike the parser it takes any text. */
function blockComments(source: string): WrittenComment[] {
  const position = createLocator(source);
  return outline(source).comments.flatMap(({ start, end }) => {
    const text = source.slice(start, end);
    if (!text.startsWith('/*') || !text.endsWith('*/')) return [];
    return {
      text,
      markers: { open: '/*', close: '*/' },
      loc: { start: position(start), end: position(end) },
    };
  });
}
