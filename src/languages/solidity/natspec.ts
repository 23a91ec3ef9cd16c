import { splitAtTags, type WrittenTag } from '../../comments/dialects/block-tags.js';
import { joinDraft, withHead, type Draft } from '../../comments/dialects/draft.js';
import { textOf, toLines, trimLines, withBlankLines, withText } from '../../comments/dialects/lines.js';
import { refTag } from '../../comments/dialects/links.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { Dialect } from '../../comments/parse.js';

/** `{Contract-member}`, which is how OpenZeppelin links, and so do most others. */
const reference = /(?<![\w$])\{([A-Za-z_]\w*(?:-\w+)?)\}/g;

/** Reads NatSpec, whose `@title`, `@notice` and `@dev` are all description. */
export const natspecDialect: Dialect = (lines) => {
  const { description, tags } = splitAtTags(lines);
  const draft: Draft = { prose: [trimLines(description)], tags: [] };
  for (const tag of tags) addTag(draft, tag);
  return mapOutsideCode(joinDraft(draft), (text) =>
    text.replace(reference, (_, name: string) => refTag(name.replace('-', '.'))),
  );
};

function addTag({ prose, tags }: Draft, { name, origin, body }: WrittenTag): void {
  if (name === 'title' || name === 'notice' || name === 'dev') {
    prose.push(withBlankLines(trimLines(body)));
  } else if (name === 'inheritdoc') {
    tags.push([withText(origin, '@inheritDoc')]);
    // Its first word names the parent contract, not the declaration to copy from.
    const text = textOf(body).replace(/^\w+ */, '');
    prose.push(withBlankLines(trimLines(toLines(text, body))));
  } else tags.push(withHead(origin, `@${name.replace(/^custom:/, '')}`, body));
}
