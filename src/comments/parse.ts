/**
 * The comment parser. It takes a comment through three stages: lines, sections and tags.
 * @module
 */
import type { Report } from '../model/diagnostic.js';
import type { DocComment } from '../model/docs.js';
import type { Location } from '../model/location.js';
import { anyOf, pattern } from '../text/pattern.js';
import { commentText, splitComment, type Markers, type TextLine } from './gutter.js';
import { inlineTags } from './inline-tags.js';
import { splitLink } from './inline.js';
import { splitSections } from './sections.js';
import type { TagTable } from './tag-table.js';
import { joinLines, readTag } from './tags.js';

/** Rewrites a language's own convention as Markdown with JSDoc tags. Each line keeps its position in the source. */
export type Dialect = (lines: TextLine[]) => TextLine[];

/** What the parser needs besides the comment. */
export interface CommentContext {
  tags: TagTable;
  report: Report;
}

/** Parses a comment as written, markers included. */
export function parseComment(
  comment: string,
  markers: Markers,
  loc: Location,
  context: CommentContext,
  dialect?: Dialect,
): DocComment {
  const lines = commentText(splitComment(comment, markers, loc.start.column), loc.start);
  if (markers.close === '*/' && comment.includes('*\\/')) {
    for (const line of lines) line.text = line.text.replaceAll('*\\/', '*/');
  }
  return parseText(dialect ? dialect(lines) : lines, loc, context);
}

/** Parses the text of a comment whose markers are gone. */
export function parseText(
  lines: readonly TextLine[],
  loc: Location,
  { tags: table, report }: CommentContext,
): DocComment {
  const sections = splitSections(lines, table, report);
  const description = joinLines(sections.shift()?.map(({ text }) => text) ?? []);
  const tags = sections.map((section) => readTag(section, table, report));
  const references = findReferences(lines);
  return references.length > 0 ? { description, tags, references, loc } : { description, tags, loc };
}

const warningTags = [...inlineTags].filter(([, { warns }]) => warns).map(([name]) => name);
/** An inline tag that may cause a warning, as far as its line goes. Its text is captured. */
const referenceTag = pattern('g')`\{@${anyOf(warningTags)}(?!\w)([^{}]*)\}?`;

/** Notes where links and includes stand, so that a warning can point at one when the source is long gone. */
function findReferences(lines: readonly TextLine[]): NonNullable<DocComment['references']> {
  const references: NonNullable<DocComment['references']> = [];
  lines.forEach(({ text, line, column }, at) => {
    if (!text.includes('{@')) return;
    for (const { 0: written, 1: tagText = '', index } of text.matchAll(referenceTag)) {
      const { target } = splitLink(tagText.trim() || wrappedTagText(lines[at + 1]));
      const start = { line, column: column + index };
      references.push({ target, loc: { start, end: { line, column: start.column + written.length } } });
    }
  });
  return references;
}

/** The text of an inline tag whose name ended the line above. */
function wrappedTagText(line: TextLine | undefined): string {
  return line?.text.split('}', 1)[0]?.trim() ?? '';
}
