import type { Dialect } from '../../comments/parse.js';
import { mapText } from '../../comments/dialects/lines.js';
import { bracketLinks, dottedName } from '../../comments/dialects/links.js';

const operator = /^[A-Z]\w*\.[-+*/%<>=~&|^]{1,3}$/;

/** Reads dartdoc: Markdown with `[links]`. The marks around a template go, and its text stays. */
export const dartDialect: Dialect = (lines) =>
  mapText(
    bracketLinks(lines, (written) => dottedName(written) ?? operator.exec(written)?.[0]),
    (text) =>
      text
        .replace(/\{@(?:template|endtemplate|tool|end-tool|category)\b[^{}]*\}/g, '')
        .replace(/^@nodoc$/m, '@ignore'),
  );
