import type { Dialect } from '../../comments/parse.js';
import { htmlInComment } from '../../comments/dialects/embedded-html.js';
import { mapTags, withText } from '../../comments/dialects/lines.js';
import { bracketLinks, dottedName, ref, seeAlso } from '../../comments/dialects/links.js';

/** Reads KDoc: Markdown and HTML, `[links]`, and tags without braces. */
export const kdocDialect: Dialect = (lines) => {
  const named = lines.map((line) =>
    withText(line, line.text.replace(/^(\s*@(?:param|property|throws|see)) ?\[([\w.]+)\]/, '$1 $2')),
  );
  return bracketLinks(htmlInComment(mapTags(named, javaTag), 'kotlin'), dottedName);
};

/** Rewrites the tags that KDoc and Scaladoc took from Javadoc. */
export function javaTag(name: string, rest: string): string | undefined {
  if (name === 'throws' || name === 'exception') return `@throws ${rest.replace(/^[\w.]+/, '{$&}')}`;
  if (name === 'param' && /^[A-Z]\d?(?:\s|$)/.test(rest)) return `@typeParam ${rest}`;
  if (name === 'see') return `@see ${seeAlso(rest)}`;
  if (name === 'sample') return `@see ${rest.replace(/^[\w.]+/, (sample) => ref(sample))}`;
  if (name === 'inheritdoc') return `{@inheritDoc} ${rest}`;
  if (name === 'constructor') return `@remarks ${rest}`;
  return name === 'suppress' ? `@ignore ${rest}` : undefined;
}
