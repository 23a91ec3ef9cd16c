import { mapTags, rewriteBracelessTag } from '../../comments/dialects/block-tags.js';
import { rewriteHtmlBySection } from '../../comments/dialects/embedded-html.js';
import { withText } from '../../comments/dialects/lines.js';
import { refTag, resolveDottedName, rewriteBracketLinks } from '../../comments/dialects/links.js';
import type { MarkupOptions } from '../../comments/dialects/markup-types.js';
import type { Dialect } from '../../comments/parse.js';
import { decodeEntities } from '../../platform/entities.js';

const html: MarkupOptions = { codeLanguage: 'kotlin', decodeEntities };

/** `@param[name]`, which means the same as `@param name`. */
const bracketedSubject = /^(\s*@(?:param|property|throws|see)) ?\[([\w.]+)\]/;

/** Reads KDoc: Markdown and HTML, `[links]`, and tags without braces. */
export const kdocDialect: Dialect = (written) => {
  const lines = written.map((line) => withText(line, line.text.replace(bracketedSubject, '$1 $2')));
  const markdown = rewriteHtmlBySection(mapTags(lines, rewriteTag), html);
  // A link such as [`read`](#read) is meant for the declaration of that name, whatever its anchor is.
  return rewriteBracketLinks(markdown, (target) => resolveDottedName(target.replace(/^#/, '')));
};

function rewriteTag(name: string, rest: string): string | undefined {
  if (name === 'sample') return `@see ${rest.replace(/^[\w.]+/, (sample) => refTag(sample))}`;
  return name === 'suppress' ? `@ignore ${rest}` : rewriteBracelessTag(name, rest);
}
