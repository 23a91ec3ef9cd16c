import type { Dialect } from '../../comments/parse.js';
import {
  apart,
  finish,
  headed,
  placed,
  splitAtTags,
  textOf,
  trimLines,
  withText,
  mapText,
  type Draft,
} from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';

/** Reads NatSpec, whose `@title`, `@notice` and `@dev` are all description. */
export const natspecDialect: Dialect = (lines) => {
  const { description, tags } = splitAtTags(lines);
  const draft: Draft = { prose: [trimLines(description)], tags: [] };
  for (const { name, place, body } of tags) {
    if (name === 'title' || name === 'notice' || name === 'dev') draft.prose.push(apart(trimLines(body)));
    else if (name === 'inheritdoc') {
      // Its argument names the parent contract, not the declaration to copy from.
      draft.tags.push([withText(place, '@inheritDoc')]);
      draft.prose.push(apart(trimLines(placed(textOf(body).replace(/^\w+ */, ''), body))));
    } else draft.tags.push(headed(place, `@${name.replace(/^custom:/, '')}`, body));
  }
  // OpenZeppelin's way to link, `{Contract-member}`, is the usual one.
  return mapText(finish(draft), (text) =>
    text.replace(/(?<![\w$])\{([A-Za-z_]\w*(?:-\w+)?)\}/g, (_, name: string) => ref(name.replace('-', '.'))),
  );
};
