import { mapTags, rewriteBracelessTag } from '../../comments/dialects/block-tags.js';
import { fenceDelimitedCode, type CodeDelimiters } from '../../comments/dialects/delimited.js';
import { rewriteHtmlBySection } from '../../comments/dialects/embedded-html.js';
import { refTag, urlLink } from '../../comments/dialects/links.js';
import type { MarkupOptions } from '../../comments/dialects/markup-types.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { Dialect } from '../../comments/parse.js';
import { decodeEntities } from '../../platform/entities.js';
import { printHeading } from '../../text/headings.js';
import { isUrl } from '../../text/url.js';

const html: MarkupOptions = { codeLanguage: 'scala', decodeEntities };
const tripleBraces: CodeDelimiters = { open: /\{\{\{/, close: /\}\}\}/, language: 'scala' };

const link = /\[\[([^\s[\]]+)(?:\s([^[\]]*))?\]\]/g;
const bold = /'''([^'\n]+)'''/g;
const italic = /''([^'\n]+)''/g;
const heading = /^ ?(={1,4})([^=\n]+)\1$/gm;

/** Reads Scaladoc: HTML, `{{{code}}}`, `[[links]]`, `'''bold'''`, `''italics''` and `=headings=`. */
export const scaladocDialect: Dialect = (written) => {
  const lines = mapTags(fenceDelimitedCode(written, tripleBraces), rewriteBracelessTag);
  return mapOutsideCode(rewriteHtmlBySection(lines, html), rewriteWikiSyntax);
};

function rewriteWikiSyntax(text: string): string {
  return text
    .replace(link, rewriteLink)
    .replace(bold, '**$1**')
    .replace(italic, '*$1*')
    .replace(heading, (_, marks: string, title: string) => printHeading(marks.length, title.trim()));
}

/** The `$`, `!` and `*` in a target pick an object, a type or an overload, and are not part of its name. */
function rewriteLink(_written: string, target: string, label = ''): string {
  if (isUrl(target)) return urlLink(target, label);
  const name = target.replace(/[$!*\\]/g, '');
  // An overload is named by its signature, as in `pour(litres:Int):Unit`.
  return refTag(name.replace(/(?<=[(,])\w+:/g, '').replace(/\)[:(].*/, ')'), label);
}
