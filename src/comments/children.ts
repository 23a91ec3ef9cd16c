import type { Report } from '../model/diagnostic.js';
import type { DocComment, Tag } from '../model/docs.js';
import type { TagTable } from './tag-table.js';

/**
 * Moves each child tag into the `children` of the nearest earlier parent, across all the comments of a file.
 * A parent with an alias takes only children of that alias; one without takes any. An orphan stays where it is.
 */
export function adoptChildren(comments: readonly DocComment[], table: TagTable, report: Report): void {
  const latest = new Map<string, { tag: Tag; order: number }>();
  let order = 0;

  const adopt = (tag: Tag): boolean => {
    const rule = table.get(tag.tag);
    if (!rule || (rule.parents.length === 0 && !rule.children)) return false;
    const [parent] = rule.parents
      .flatMap((name) =>
        [latest.get(`${name}:`) ?? [], latest.get(`${name}:${tag.alias ?? ''}`) ?? []].flat(),
      )
      .sort((a, b) => b.order - a.order);
    if (rule.children) latest.set(`${tag.tag}:${tag.alias ?? ''}`, { tag, order: order++ });

    if (parent) (parent.tag.children ??= []).push(tag);
    else if (rule.parents.length > 0) {
      const wanted = rule.parents.map((name) => `@${name}${tag.alias ? `:${tag.alias}` : ''}`).join(' or ');
      report('orphan-tag', `@${tag.tag} needs ${wanted} before it.`, tag.loc?.start);
    }
    return parent !== undefined;
  };

  for (const comment of comments) comment.tags = comment.tags.filter((tag) => !adopt(tag));
}
