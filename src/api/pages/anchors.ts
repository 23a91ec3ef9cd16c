/**
 * Anchors are the ones that GitHub makes of a page's headings, so Markdown needs no HTML for them.
 * @module
 */
import Slugger from 'github-slugger';
import type { DocComment } from '../../model/docs.js';
import { renderLayoutTag } from '../../comments/layout/index.js';
import { headingsOf } from '../../text/headings.js';
import { walkEntries, type Entry, type Group, type Outline } from './outline.js';
import { proseOf } from '../../comments/tag-roles.js';

/**
 * Gives anchors to the outlines that share a page. GitHub numbers repeated headings in order, those in comments
 * too, so this follows the page from top to bottom.
 * @param before The headings that stand above the first outline.
 * @param titled Whether the outlines' titles are headings.
 */
export function assignAnchors(
  outlines: readonly Outline[],
  before: readonly string[] = [],
  titled = true,
): void {
  const slugger = new Slugger();
  const passComments = (comments: Iterable<DocComment | undefined>): void => {
    for (const comment of comments) if (comment) for (const text of headingTexts(comment)) slugger.slug(text);
  };
  const passGroups = (groups: readonly Group[]): void => {
    for (const group of groups) {
      if (group.title) group.anchor = slugger.slug(group.title);
      for (const entry of group.entries) {
        const [first] = entry.symbols;
        passComments(entry.notes);
        // A name such as `$` would leave nothing of its anchor.
        if (!/[\p{L}\p{N}_]/u.test(entry.title)) entry.title = `${first.kind} ${entry.title}`;
        entry.anchor = slugger.slug(entry.title);
        passComments(commentsOf(entry));
        passGroups(entry.groups);
      }
    }
  };

  for (const text of before) slugger.slug(text);
  for (const outline of outlines) {
    if (titled) outline.anchor = slugger.slug(outline.title);
    passComments(outline.intro);
    passGroups(outline.groups);
    passComments(outline.outro);
  }
  // Rows carry their anchors themselves, and so take what the headings have left.
  for (const { groups } of outlines) {
    walkEntries(groups, ({ fields }) => {
      for (const field of fields) field.anchor = slugger.slug(field.title);
    });
  }
}

/** Overloads may hold copies of one comment, which the page shows once. */
function commentsOf({ symbols }: Entry): Iterable<DocComment | undefined> {
  const [{ overview, doc }, second] = symbols;
  if (!overview && !second) return [doc];
  const comments = [overview, ...symbols.map(({ doc }) => doc)];
  return new Map(comments.map((comment) => [comment?.loc.start.line, comment])).values();
}

function headingTexts(comment: DocComment): string[] {
  const texts = headingsOf(proseOf(comment)).map(({ text }) => text);
  for (const tag of comment.tags) {
    const block = /^[A-Z]/.test(tag.tag) && renderLayoutTag(tag, () => undefined);
    if (block) texts.push(...headingsOf(block).map(({ text }) => text));
  }
  return texts;
}
