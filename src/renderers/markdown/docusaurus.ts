import { mapProse } from '../../text/blocks.js';
import { escapeInHeadings } from '../../text/headings.js';
import { inlineImages } from '../../text/markdown-images.js';
import { mapOutsideSpans } from '../../text/markdown.js';

/** The anchor of a row or an overload. The same in a comment is escaped. */
const emptyAnchor = /(?<!\\)<a (id="[^"]*")><\/a>/g;
/** In `on:click`, it takes `:click` for a directive, and leaves that out of the heading's anchor. */
const directiveMark = /(?<![\\:]):(?=[\p{L}\p{N}])/gu;

const linkImport = "import Link from '@docusaurus/Link';";

/** The front matter that a fitted page needs. With an import it is MDX, also on a site that reads `.md` as plain Markdown. */
export function fieldsForDocusaurus(page: string): Record<string, unknown> {
  return page.startsWith(linkImport) ? { mdx: { format: 'mdx' } } : {};
}

/** Fits a page to Docusaurus, whose check of links knows only the anchors of headings and of its own `Link`. */
export function forDocusaurus(body: string): string {
  const page = escapeInHeadings(inlineImages(body), directiveMark);
  if (!page.includes('<a id="')) return page;
  const linked = mapProse(page, (prose) =>
    mapOutsideSpans(prose, (text) => text.replace(emptyAnchor, '<Link $1 />')),
  );
  return linked === page ? page : `${linkImport}\n\n${linked}`;
}
