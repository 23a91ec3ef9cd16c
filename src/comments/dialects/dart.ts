import type { Dialect } from '../parse.js';
import { mapText } from './lines.js';
import { bracketLinks, dottedName } from './links.js';

/** Reads dartdoc: Markdown with `[links]`. The marks around a template go, and its text stays. */
export const dartDialect: Dialect = (lines) =>
  mapText(bracketLinks(lines, dottedName), (text) =>
    text
      .replace(/\{@(?:template|endtemplate|tool|end-tool|category)\b[^{}]*\}/g, '')
      .replace(/^@nodoc$/m, '@ignore'),
  );
