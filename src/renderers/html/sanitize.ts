import type xss from 'xss';
import { allowedElements, isUrlAttribute } from '../../text/allowed-html.js';
import { escapeHtml } from '../../text/html-escape.js';

/** Gives the URL to use for one that an author wrote, or nothing to drop it. */
export type PlaceUrl = (url: string) => string | undefined;

/** How to place the URL in each attribute that has one. */
export type UrlPlacers = Record<'href' | 'src', PlaceUrl>;

/** The package `xss`, as `require` or a default import gives it. */
export type Xss = Pick<typeof import('xss'), 'FilterXSS' | 'friendlyAttrValue'> | typeof xss;

/** The allowed HTML in the form that `xss` takes: the attributes of each element, by its name. */
const allowList = Object.fromEntries(
  [...allowedElements].map(([name, { attributes }]) => [name, [...attributes]]),
);

/** Keeps the allowed tags and attributes of some HTML. Other tags become text, and other attributes go. */
export function sanitize(html: string, library: Xss, urls: UrlPlacers): string {
  const { FilterXSS, friendlyAttrValue } = library as typeof import('xss');
  return new FilterXSS({
    allowList,
    css: false,
    onTagAttr(_tag, name, value, isAllowed) {
      if (!isAllowed || !isUrlAttribute(name)) return undefined;
      // Once its ampersands are escaped, the browser reads the very URL that was checked.
      const url = urls[name](friendlyAttrValue(value).replaceAll('&amp;', '&'));
      return url === undefined ? '' : `${name}="${escapeHtml(url)}"`;
    },
  }).process(html);
}
