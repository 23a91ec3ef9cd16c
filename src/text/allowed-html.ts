/**
 * The HTML that a comment may use. Markdown pages escape all other HTML, and HTML pages sanitize it. The dialects
 * that read HTML have a rule for each element here.
 * @module
 */

/** An allowed element. */
export interface AllowedElement {
  /** A `void` element has no content and no end tag. */
  kind: 'inline' | 'block' | 'void';
  attributes: readonly string[];
}

const inline = (...attributes: string[]): AllowedElement => ({ kind: 'inline', attributes });
const block = (...attributes: string[]): AllowedElement => ({ kind: 'block', attributes });
const empty = (...attributes: string[]): AllowedElement => ({ kind: 'void', attributes });

/** No element may have `id`, `class` or `style`: with those a comment could pose as a part of the page. */
const elements = {
  a: inline('href', 'title'),
  abbr: inline('title'),
  b: inline(),
  blockquote: block(),
  br: empty(),
  caption: block(),
  center: block(),
  cite: inline(),
  code: inline(),
  dd: block(),
  del: inline(),
  details: block('open'),
  div: block('align'),
  dl: block(),
  dt: block(),
  em: inline(),
  figcaption: block(),
  figure: block(),
  h1: block('align'),
  h2: block('align'),
  h3: block('align'),
  h4: block('align'),
  h5: block('align'),
  h6: block('align'),
  hr: empty(),
  i: inline(),
  img: empty('src', 'alt', 'title', 'width', 'height', 'align'),
  ins: inline(),
  kbd: inline(),
  li: block(),
  mark: inline(),
  ol: block('start'),
  p: block('align'),
  picture: inline(),
  pre: block(),
  q: inline(),
  s: inline(),
  samp: inline(),
  small: inline(),
  span: inline(),
  strong: inline(),
  sub: inline(),
  summary: block(),
  sup: inline(),
  table: block(),
  tbody: block(),
  td: block('align', 'colspan', 'rowspan'),
  tfoot: block(),
  th: block('align', 'colspan', 'rowspan'),
  thead: block(),
  tr: block(),
  tt: inline(),
  u: inline(),
  ul: block(),
  var: inline(),
};

/** The name of an allowed element. */
export type AllowedName = keyof typeof elements;

/** The allowed elements, by name. */
export const allowedElements: ReadonlyMap<string, AllowedElement> = new Map(Object.entries(elements));

/** The attributes that at least one element may have. */
export const allowedAttributes: ReadonlySet<string> = new Set(
  Object.values(elements).flatMap(({ attributes }) => attributes),
);

/** Whether the value of an attribute is a URL, which must pass the URL policy too. */
export function isUrlAttribute(name: string): name is 'href' | 'src' {
  return name === 'href' || name === 'src';
}
