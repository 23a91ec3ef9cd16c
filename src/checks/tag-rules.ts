/**
 * A team's rules for the tags of a comment.
 * @module
 */
import type { Report } from '../model/diagnostic.js';
import type { DocComment, Tag } from '../model/docs.js';

/** Tags go by their main names, without `@`. Children, such as the rows of a table, are not checked. */
export interface TagRules {
  /** The only tags that a comment may have, besides the mandatory ones. */
  allowed?: string[];
  /** The tags that every comment must have. One that is listed twice must occur twice. */
  mandatory?: string[];
  /** The order in which these tags must stand. Other tags may stand anywhere. */
  order?: string[];
}

/** Reports each way in which a comment breaks the rules. */
export function checkTagRules(comment: DocComment, rules: TagRules, report: Report): void {
  const { allowed, mandatory = [], order = [] } = rules;
  const placeOf = (tag: Tag): DocComment['loc']['start'] => (tag.loc ?? comment.loc).start;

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

  let furthest = 0;
  for (const tag of comment.tags) {
    const rank = order.indexOf(tag.tag);
    if (rank >= furthest) furthest = rank;
    else if (rank !== -1)
      report('tag-order', `@${tag.tag} must come before @${order[furthest]}.`, placeOf(tag));
  }
}

/** The tags whose names are not allowed. */
export function forbiddenTags<T extends Pick<Tag, 'tag'>>(
  tags: readonly T[],
  allowed: readonly string[],
): T[] {
  return tags.filter(({ tag }) => !allowed.includes(tag));
}

/** The mandatory names that are left when each tag has met one of them. */
export function missingTags(tags: readonly Pick<Tag, 'tag'>[], mandatory: readonly string[]): string[] {
  const missing = [...mandatory];
  for (const { tag } of tags) if (missing.includes(tag)) missing.splice(missing.indexOf(tag), 1);
  return missing;
}

function listOf(names: readonly string[]): string {
  return names.map((name) => `@${name}`).join(', ');
}
