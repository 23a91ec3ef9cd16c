/**
 * The entries of an `@Object`, from its `@Key` children.
 * @module
 */
import type { Tag } from '../../model/docs.js';
import { limits } from '../../model/limits.js';
import { textOf } from './grid.js';

/** One entry. What the tag does not say is empty. */
export interface Key {
  /** The path without its longest prefix that is a key itself: `port` for `server.port`. */
  name: string;
  /** The names, outermost first, of the keys that this one's name starts with. */
  ancestors: string[];
  /** The whole name, as it is written. */
  path: string;
  type: string;
  default: string;
  required: boolean;
  text: string;
}

/** Lists the keys in source order. */
export function listKeys({ children = [] }: Tag): Key[] {
  const tags = children.filter(({ tag }) => tag === 'Key');
  const declared = new Set(tags.map(({ extras }) => extras?.[0]));
  return tags.map((tag) => {
    const [path = '', defaultValue = ''] = tag.extras ?? [];
    const prefixes = [...path.matchAll(/\./g)]
      .slice(0, limits.memberDepth)
      .map(({ index }) => path.slice(0, index));
    const ancestors = prefixes.filter((prefix) => prefix && declared.has(prefix));
    const parent = ancestors.at(-1);
    return {
      name: parent ? path.slice(parent.length + 1) : path,
      ancestors,
      path,
      type: tag.type ?? '',
      default: defaultValue,
      required: tag.required ?? false,
      text: textOf(tag),
    };
  });
}
