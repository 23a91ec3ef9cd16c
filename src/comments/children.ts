import { memoize } from '../model/collections.js';
import type { Report } from '../model/diagnostic.js';
import type { DocComment, Tag } from '../model/docs.js';
import type { TagRule, TagTable } from './tag-table.js';

const childTagsOf = memoize((table: TagTable) =>
  [...table].filter(([, { parents }]) => parents.length > 0).map(([spelling]) => `@${spelling}`),
);

/** A quick test that is true of every text with a child tag, such as `@Row`, in it. */
export function mayHaveChildTags(text: string, table: TagTable): boolean {
  return childTagsOf(table).some((tag) => text.includes(tag));
}

/**
 * Moves each child tag into the `children` of the nearest earlier parent, across all the comments of a file.
 * `@Table:a` takes only children with the alias `a`, while `@Table` takes any. A child without a parent stays in place.
 */
export function adoptChildren(
  comments: readonly Pick<DocComment, 'tags'>[],
  table: TagTable,
  report: Report,
): void {
  const parents: Parents = { latest: new Map(), count: 0 };
  for (const comment of comments) {
    const kept: Tag[] = [];
    for (const tag of comment.tags) {
      const rule = table.get(tag.tag);
      const parent = rule && rule.parents.length > 0 ? findParent(tag, rule, parents, report) : undefined;
      if (rule?.children) addParent(parents, tag);
      if (parent) {
        parent.children ??= [];
        parent.children.push(tag);
      } else kept.push(tag);
    }
    comment.tags = kept;
  }
}

/** The tags so far that can have children. */
interface Parents {
  /** The latest one for each name and alias, with its position among them all. */
  latest: Map<string, { tag: Tag; position: number }>;
  count: number;
}

function keyOf(name: string, alias = ''): string {
  return `${name}:${alias}`;
}

function addParent(parents: Parents, tag: Tag): void {
  parents.latest.set(keyOf(tag.tag, tag.alias), { tag, position: parents.count });
  parents.count++;
}

/** The nearest parent that takes a tag. It is reported if there is none. */
function findParent(tag: Tag, rule: TagRule, { latest }: Parents, report: Report): Tag | undefined {
  const keys = rule.parents.flatMap((name) => [keyOf(name), keyOf(name, tag.alias)]);
  const [nearest] = keys.flatMap((key) => latest.get(key) ?? []).sort((a, b) => b.position - a.position);
  if (nearest) return nearest.tag;
  const wanted = rule.parents.map((name) => (tag.alias ? `@${name}:${tag.alias}` : `@${name}`)).join(' or ');
  report('orphan-tag', `@${tag.tag} needs ${wanted} before it.`, tag.loc?.start);
  return undefined;
}
