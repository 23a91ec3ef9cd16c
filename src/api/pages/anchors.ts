/**
 * Anchors are the ones that GitHub makes of a page's headings, so Markdown needs no HTML for them.
 * @module
 */
import Slugger from 'github-slugger';
import { proseOf } from '../../comments/prose.js';
import type { TagContext, TagTable } from '../../comments/tag-table.js';
import type { DocComment, Tag } from '../../model/docs.js';
import { headingsOf } from '../../text/headings.js';
import { walkEntries, type Entry, type Group, type Outline } from './outline.js';

/** What else is on the page that some outlines share. */
export interface Surroundings {
  /** The headings that stand above the first outline. */
  before?: readonly string[];
  /** Whether the outlines' titles are headings. */
  titled: boolean;
}

/**
 * Gives anchors to the outlines that share a page. GitHub numbers repeated headings in order, those in comments
 * too, so this follows the page from top to bottom.
 */
export function assignAnchors(
  outlines: readonly Outline[],
  tags: TagTable,
  { before = [], titled }: Surroundings,
): void {
  const slugger = new Slugger();
  const passComments = (comments: Iterable<DocComment | undefined>): void => {
    for (const comment of comments) {
      if (!comment) continue;
      for (const heading of headingsIn(comment, tags)) slugger.slug(heading);
    }
  };
  const passGroups = (groups: readonly Group[]): void => {
    for (const group of groups) {
      if (group.title) group.anchor = slugger.slug(group.title);
      for (const entry of group.entries) {
        passComments(entry.notes);
        // A name such as `$` would leave nothing of its anchor.
        if (!/[\p{L}\p{N}_]/u.test(entry.title)) entry.title = `${entry.symbols[0].kind} ${entry.title}`;
        entry.anchor = slugger.slug(entry.title);
        passComments(commentsOf(entry));
        passGroups(entry.groups);
      }
    }
  };

  for (const heading of before) slugger.slug(heading);
  for (const outline of outlines) {
    if (titled) outline.anchor = slugger.slug(outline.title);
    passComments(outline.intro);
    passGroups(outline.groups);
    passComments(outline.outro);
  }
  // The rows of a table carry their anchors themselves, and so take what the headings have left.
  for (const { groups } of outlines) {
    walkEntries(groups, ({ fields }) => {
      for (const field of fields) field.anchor = slugger.slug(field.title);
    });
  }
}

/** An entry's comments. Overloads may hold copies of one comment, which the page shows once. */
function commentsOf({ symbols }: Entry): Iterable<DocComment | undefined> {
  const [{ overview, doc }, second] = symbols;
  if (!overview && !second) return [doc];
  const comments = [overview, ...symbols.map(({ doc }) => doc)];
  return new Map(comments.map((comment) => [comment?.loc.start.line, comment])).values();
}

/** The headings in a comment's prose, and in what its tags render. */
function headingsIn(comment: DocComment, tags: TagTable): string[] {
  const headings = headingsOf(proseOf(comment, tags));
  for (const tag of comment.tags) {
    const block = previewTag(tag, tags);
    if (block) headings.push(...headingsOf(block));
  }
  return headings.map(({ text }) => text);
}

const silentContext: TagContext = { warn: () => undefined, imageUrl: () => undefined };

/** What a tag's `render` function gives. Its problems are reported later, when the page is rendered. */
function previewTag(tag: Tag, tags: TagTable): string | undefined {
  try {
    const markdown: unknown = tags.get(tag.tag)?.render?.(tag, silentContext);
    return typeof markdown === 'string' ? markdown : undefined;
  } catch {
    return undefined;
  }
}
