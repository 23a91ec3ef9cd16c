import type { Dialect } from '../parse.js';
import { apart, finish, headed, splitAtTags, trimLines, type Draft } from './lines.js';

/** Reads NatSpec, whose `@title`, `@notice` and `@dev` are all description. */
export const natspecDialect: Dialect = (lines) => {
  const { description, tags } = splitAtTags(lines);
  const draft: Draft = { prose: [trimLines(description)], tags: [] };
  for (const { name, place, body } of tags) {
    if (name === 'title' || name === 'notice' || name === 'dev') draft.prose.push(apart(trimLines(body)));
    else draft.tags.push(headed(place, `@${name.replace(/^custom:/, '')}`, body));
  }
  return finish(draft);
};
