/**
 * Checks the `tagRules` option: which tags a comment may have, which it must have, and in what order.
 * @module
 */
import { isLicence } from '../comments/roles.js';
import { diagnose, type Diagnostic, type Report } from '../model/diagnostic.js';
import type { DocComment, FileDocs, Tag } from '../model/docs.js';
import type { Position } from '../model/location.js';
import { allComments } from '../model/symbols.js';
import type { TagRules } from '../options/options.js';
import type { Settings } from '../options/settings.js';

/** What breaks the `tagRules` option in one file. */
export function checkFileTags(docs: FileDocs, { tagRules, tags }: Settings): Diagnostic[] {
  if (!tagRules) return [];
  // Comments are parsed with a tag's main name, such as `returns`, and the rules may give an alias such as `return`.
  const mainNames = (names: string[] | undefined): string[] | undefined =>
    names?.map((name) => tags.get(name)?.tag ?? name);
  const rules = {
    allowed: mainNames(tagRules.allowed),
    mandatory: mainNames(tagRules.mandatory),
    order: mainNames(tagRules.order),
  };
  const { severity = 'error' } = tagRules;
  const diagnostics: Diagnostic[] = [];
  const report: Report = (code, message, at) =>
    diagnostics.push({ ...diagnose(code, message, docs.path, at), severity });

  const freeComments = new Set([docs.module, ...docs.comments]);
  for (const comment of allComments(docs)) {
    if (!freeComments.has(comment)) checkTagRules(comment, rules, report);
    // A comment that documents no symbol need not have the mandatory tags.
    else if (!isLicence(comment, tags)) checkTagRules(comment, { ...rules, mandatory: [] }, report);
  }
  return diagnostics;
}

/** Reports each way in which a comment breaks the rules. */
export function checkTagRules(comment: DocComment, rules: TagRules, report: Report): void {
  const { allowed, mandatory = [], order = [] } = rules;
  const placeOf = (tag: Tag): Position => (tag.loc ?? comment.loc).start;

  if (allowed) {
    const permitted = [...new Set([...allowed, ...mandatory])];
    const advice =
      permitted.length > 0 ? `The allowed tags are ${listOf(permitted)}.` : 'No tags are allowed.';
    for (const tag of forbiddenTags(comment.tags, permitted)) {
      report('forbidden-tag', `@${tag.tag} is not allowed. ${advice}`, placeOf(tag));
    }
  }

  const missing = missingTags(comment.tags, mandatory);
  if (missing.length > 0) report('missing-tag', `This comment lacks ${listOf(missing)}.`, comment.loc.start);

  // This is the latest place in `order` that a tag so far has had.
  let furthest = 0;
  for (const tag of comment.tags) {
    const rank = order.indexOf(tag.tag);
    if (rank === -1) continue;
    if (rank >= furthest) furthest = rank;
    else report('tag-order', `@${tag.tag} must come before @${order[furthest]}.`, placeOf(tag));
  }
}

/** The tags whose names are not allowed. */
export function forbiddenTags<T extends Pick<Tag, 'tag'>>(
  tags: readonly T[],
  allowed: readonly string[],
): T[] {
  return tags.filter(({ tag }) => !allowed.includes(tag));
}

/** The mandatory names that no tag has. A name that is listed twice needs two tags. */
export function missingTags(tags: readonly Pick<Tag, 'tag'>[], mandatory: readonly string[]): string[] {
  const missing = [...mandatory];
  for (const { tag } of tags) {
    const index = missing.indexOf(tag);
    if (index !== -1) missing.splice(index, 1);
  }
  return missing;
}

function listOf(names: readonly string[]): string {
  return names.map((name) => `@${name}`).join(', ');
}
