import type { HtmlHelpers } from '../../model/template-helpers.js';
import { escapeHtml } from '../../text/html-escape.js';
import { isSafeUrl } from '../../text/url.js';
import { renderSignature, renderType } from './code.js';
import type { Prose, ProseContext } from './prose.js';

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

/** A long name may wrap between its parts. */
function renderName(name: string): string {
  const html = escapeHtml(name);
  return name.length < shortestWrappedName ? html : html.replace(partEnd, '$&<wbr>');
}
