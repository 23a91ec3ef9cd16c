import { fenceBetween } from '../../comments/dialects/delimited.js';
import { htmlInComment } from '../../comments/dialects/embedded-html.js';
import { mapTags, mapText } from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';
import type { Dialect } from '../../comments/parse.js';
import { isUrl } from '../../text/url.js';
import { javaTag } from '../kotlin/kdoc.js';

/** Reads Scaladoc: HTML, `{{{code}}}`, `[[links]]`, `'''bold'''`, `''italics''` and `=headings=`. */
export const scaladocDialect: Dialect = (lines) =>
  mapText(
    htmlInComment(mapTags(fenceBetween(lines, /\{\{\{/, /\}\}\}/, 'scala'), javaTag), 'scala'),
    (text) =>
      text
        .replace(/\[\[([^\s[\]]+)(?:\s([^[\]]*))?\]\]/g, (_, target: string, label: string = '') =>
          isUrl(target) ? `[${label || target}](${target})` : ref(target.replace(/[$!*]/g, ''), label),
        )
        .replace(/'''([^'\n]+)'''/g, '**$1**')
        .replace(/''([^'\n]+)''/g, '*$1*')
        .replace(
          /^ ?(={1,4})([^=\n]+)\1$/gm,
          (_, marks: string, title: string) => `${'#'.repeat(marks.length)} ${title.trim()}`,
        ),
  );
