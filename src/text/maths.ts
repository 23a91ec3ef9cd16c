/**
 * Finds TeX between dollar signs, in which backslashes, braces and stars are not Markdown.
 * @module
 */
import { codeSpan, fenced, maskSpans } from './markdown.js';
import { anyOf, pattern } from './pattern.js';

/** A blank line, an end tag of HTML and a link show that two dollar signs do not belong together. */
const notInFormula = /\n[ \t]*\n|<\/|:\/\//;
const tex = pattern()`(?:(?!${notInFormula})${/[^$`]/}){1,2000}`;
const displayed = pattern()`${/\$\$/}${tex}${/\$\$/}`;
/** No space stands inside either sign, so `$5 or $6` is no formula. Nor are the placeholders of a template. */
const inline = pattern()`${/\$(?![\s{])/}${tex}${/(?<![\s\\])\$/}`;
const formula = pattern('g')`${/(?<![\w$\\`])/}${anyOf([displayed, inline])}${/(?![\w${`])/}`;

/** Rewrites each formula of some prose, dollar signs included. `hasOwnLines` says that no text stands beside it. */
function mapFormulas(prose: string, rewrite: (written: string, hasOwnLines: boolean) => string): string {
  if (!prose.includes('$')) return prose;
  const isLineEdge = (at: number): boolean => (prose[at] ?? '\n') === '\n';
  let result = '';
  let from = 0;
  for (const { 0: written, index } of maskSpans(prose).matchAll(formula)) {
    const end = index + written.length;
    result += prose.slice(from, index) + rewrite(written, isLineEdge(index - 1) && isLineEdge(end));
    from = end;
  }
  return result + prose.slice(from);
}

/** What MDX would take for code, or Markdown for an escape or for emphasis. */
const fragile = /[{}<*]|\\[^a-zA-Z]/;

/**
 * Writes each formula that Markdown or MDX would damage in GitHub's other syntax for maths, which is code to those
 * that know no maths.
 * @param allowsBlocks Whether a formula on lines of its own may become a fenced block.
 */
export function formulasAsCode(prose: string, allowsBlocks: boolean): string {
  return mapFormulas(prose, (written, hasOwnLines) => {
    if (!fragile.test(written)) return written;
    const source = written.replace(/^\$+|\$+$/g, '').trim();
    const isBlock = allowsBlocks && hasOwnLines && written.startsWith('$$');
    return isBlock ? fenced(source, 'math') : `$${codeSpan(source)}$`;
  });
}

/** Escapes each formula, so that rendering gives it back as it is written. */
export function formulasAsText(prose: string): string {
  return mapFormulas(prose, (written) => written.replace(/[$\\*_<[\]~&#+=>-]/g, '\\$&'));
}
