import { resolveDottedName, rewriteBracketLinks } from '../../comments/dialects/links.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { Dialect } from '../../comments/parse.js';

/** The name of an operator, such as `Duration.+`. */
const operator = /^[A-Z]\w*\.[-+*/%<>=~&|^]{1,3}$/;
const directive = /\{@(?:template|endtemplate|tool|end-tool|category)\b[^{}]*\}/g;

/** Reads dartdoc: Markdown with `[links]`. The marks around a template go, and its text stays. */
export const dartDialect: Dialect = (lines) => {
  const linked = rewriteBracketLinks(lines, resolveName);
  return mapOutsideCode(linked, (text) => text.replace(directive, '').replace(/^@nodoc$/m, '@ignore'));
};

function resolveName(written: string): string | undefined {
  // `Cart.new` is the constructor that has no name of its own.
  if (/^[\w$]+\.new$/.test(written)) return written.replace(/^(.*)\.new/, '$1.$1');
  return operator.test(written) ? written : resolveDottedName(written);
}
