import { escapeHtml } from '../../text/html-escape.js';
import { isSafeUrl } from '../../text/url.js';
import type { LinkedCode } from '../../model/view.js';
import { renderSignature, renderType } from './code.js';
import type { Prose, ProseContext } from './prose.js';

/** The `html` of a template. Each helper escapes for one place in a page; print its result with `<%- %>`. */
export interface HtmlHelpers {
  /** Plain text, for an element or an attribute in double quotes. */
  text(text: string): string;
  /** A comment's Markdown, as blocks. */
  block(markdown: string): string;
  /** The same, but a lone paragraph has no `<p>`. */
  inline(markdown: string): string;
  /** A link around a label that is already escaped. Without a safe URL it is only the label. */
  link(label: string, url: string | undefined): string;
  /** A type in a `<code>`, with its links, or nothing for no type. */
  type(code: LinkedCode | undefined): string;
  /** What goes inside the `<code>` of a signature. `name` is the symbol's own. */
  signature(code: LinkedCode, name?: string): string;
  /** The name of a symbol or file, which may wrap between its parts. */
  name(text: string): string;
}

/** Makes the helpers for one page. */
export function createHelpers(prose: Prose, context: ProseContext): HtmlHelpers {
  return {
    text: escapeHtml,
    block: (markdown) => prose.block(markdown, context),
    inline: (markdown) => prose.inline(markdown, context),
    link: (label, url) => (url && isSafeUrl(url) ? `<a href="${escapeHtml(url)}">${label}</a>` : label),
    type: (code) => (code?.length ? `<code>${renderType(code)}</code>` : ''),
    signature: renderSignature,
    name: renderName,
  };
}

const shortestWrappedName = 20;
/** The last character of a part of a name such as `cart.addItem`. */
const partEnd = /[a-z](?=[A-Z])|[./_](?=\w)/g;

function renderName(name: string): string {
  const html = escapeHtml(name);
  return name.length < shortestWrappedName ? html : html.replace(partEnd, '$&<wbr>');
}
