import type xss from 'xss';
import { escapeHtml } from '../../text/html-escape.js';

/** Gives the URL to use for one that an author wrote, or nothing to drop it. */
export type PlaceUrl = (url: string) => string | undefined;

/** The package `xss`, as `require` or a default import gives it. */
export type Xss = Pick<typeof import('xss'), 'FilterXSS' | 'friendlyAttrValue'> | typeof xss;

const plainTags =
  'b blockquote br caption cite code dd del dl dt em figcaption figure hr i ins kbd li mark picture pre q s samp small span strong sub summary sup table tbody tfoot thead tr tt u ul var';
const alignedTags = 'div h1 h2 h3 h4 h5 h6 p';
const each = (tags: string, attributes: string[]): Record<string, string[]> =>
  Object.fromEntries(tags.split(' ').map((tag) => [tag, attributes]));

/** No `id`, `class` or `style`: with those a comment could pose as a part of the page. */
const allowList = {
  ...each(plainTags, []),
  ...each(alignedTags, ['align']),
  ...each('td th', ['align', 'colspan', 'rowspan']),
  a: ['href', 'title'],
  abbr: ['title'],
  details: ['open'],
  img: ['src', 'alt', 'title', 'width', 'height', 'align'],
  ol: ['start'],
};

/** Keeps the allowed tags and attributes of some HTML. Other tags become text, and other attributes go. */
export function sanitize(html: string, library: Xss, urls: Record<'href' | 'src', PlaceUrl>): string {
  const { FilterXSS, friendlyAttrValue } = library as typeof import('xss');
  return new FilterXSS({
    allowList,
    css: false,
    onTagAttr(_tag, name, value, isAllowed) {
      if (!isAllowed || (name !== 'href' && name !== 'src')) return undefined;
      // Once its ampersands are escaped, the browser reads the very URL that was checked.
      const url = urls[name](friendlyAttrValue(value).replaceAll('&amp;', '&'));
      return url === undefined ? '' : `${name}="${escapeHtml(url)}"`;
    },
  }).process(html);
}
