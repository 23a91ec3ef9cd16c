/**
 * The commands that Doxygen has for code and for words within a paragraph. A command starts with a backslash or `@`.
 * @module
 */
import { fenceDelimitedCode, type CodeDelimiters } from '../../comments/dialects/delimited.js';
import { sliceLine, withText } from '../../comments/dialects/lines.js';
import { refTag } from '../../comments/dialects/links.js';
import { mapOutsideCode, mapProseRuns } from '../../comments/dialects/prose-runs.js';
import type { TextLine } from '../../comments/gutter.js';
import { wordSet } from '../../model/collections.js';
import { codeSpan } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';
import { isUrl } from '../../text/url.js';

const blockLanguages = new Map([
  ['code', 'cpp'],
  ['f[', 'latex'],
]);
const codeCommands: CodeDelimiters = {
  open: /(?<!\S)[\\@](code\b|verbatim\b|dot\b|f\[)(?:\{\.?([\w+]+)\})?/,
  close: /[\\@](?:endcode|endverbatim|enddot|f\])/,
  language: ([, command = '', named]) => named ?? blockLanguages.get(command) ?? '',
};

const ruler = /^\s*[*/]{4,}\s*$/;

/** Writes all but the commands that start a paragraph as Markdown, and gives each of those a line of its own. */
export function doxygenText(written: readonly TextLine[]): TextLine[] {
  const lines = mapOutsideCode(fenceDelimitedCode(written, codeCommands), rewriteInlineCommands);
  return mapProseRuns(lines, (run) =>
    run
      .filter(({ text }) => !ruler.test(text))
      .flatMap(splitAtCommands)
      .map(rewriteListMarker),
  );
}

const paragraphCommand = /param|tparam|returns?|retval|throws?|brief|details|note|see|sa|since|warning/;
const beforeCommand = pattern()`(?<=\s)(?=[\\@](?:${paragraphCommand}|[{}])(?!\w))`;

function splitAtCommands(line: TextLine): TextLine[] {
  const texts = line.text.split(beforeCommand);
  if (texts.length === 1) return [line];
  const pieces: TextLine[] = [];
  let offset = 0;
  for (const text of texts) {
    if (text.trim()) pieces.push(withText(sliceLine(line, offset), text));
    offset += text.length;
  }
  return pieces;
}

const itemCommand = /^\s*[\\@](?:li|arg)\s+/;
const numberedItem = /(?<=^\s{0,40})-# /;

function rewriteListMarker(line: TextLine): TextLine {
  return withText(line, line.text.replace(itemCommand, '- ').replace(numberedItem, '1. '));
}

/** `#name`, unless it is the argument of a command. */
const hashLink = /(?<![^\s(]|\]\(|[\\@](?:[cpabe]|ref|link) )#([A-Za-z_]\w*(?:::\w+)*(?:\(\))?)/g;
const preprocessorWords = wordSet('if ifdef ifndef define undef include pragma else endif error');

const wordCommand = /(?<![\w\\{])[\\@](c|p|a|e|em|b|ref|subpage)/;
const gapBeforeWord = /[ \t]+|[ \t]*\n[ \t]*/;
/** A word may hold punctuation and brackets, but ends before the punctuation of its sentence and before an end tag. */
const wordPiece = /[^\s.,;:!?()<]|[.:,]{1,3}(?=\w)|\([^\s()]{0,200}\)|<(?!\/)/;
const quotedLabel = / "[^"\n]{0,200}"/;
const styledWord = pattern('g')`${wordCommand}(${gapBeforeWord})(${wordPiece}{1,200})(${quotedLabel})?`;

const linkCommand = /[\\@]link\s+(\S{1,300})([^\\@]{0,300})[\\@]endlink/g;
const formula = /[\\@]f\$([^$]{0,500})[\\@]f\$/g;
const lineBreak = /(?<=^|\s|\.)\\n(?=\s|$)/g;
/** The `@` that escapes a sign, or the `%` that keeps a word from being linked. A call keeps its `%` for doxygen-links.ts. */
const escapeSign = /(?<!\S)%(?=[A-Za-z_]\w\w)(?!\w+(?:\(\)|::))|@(?=[@$%#])/g;

function rewriteInlineCommands(text: string): string {
  if (!/[\\@%#]/.test(text)) return text;
  return text
    .replace(hashLink, (found, name: string) => (preprocessorWords.has(name) ? found : refTag(name)))
    .replace(styledWord, (_, command: string, gap: string, word: string, quoted?: string) => {
      const styled = styleWord(command, word, quoted);
      return gap.includes('\n') ? `\n${styled}` : styled;
    })
    .replace(linkCommand, (_, target: string, label: string) =>
      isUrl(target) ? `[${label.trim()}](${target})` : refTag(target.replace(/^#/, ''), label),
    )
    .replace(formula, (_, latex: string) => codeSpan(latex.trim()))
    .replace(lineBreak, '<br>')
    .replace(escapeSign, '');
}

const signsInCode = /^[%#](?!include|define|if)|\\(?=\W)/g;

/** @param quoted A space and the text in quotes after the word. It is the label of a link, and otherwise just text. */
function styleWord(command: string, word: string, quoted = ''): string {
  if (command === 'ref' || command === 'subpage') return refTag(word.replace(/^#/, ''), quoted.slice(2, -1));
  if (command === 'c' || command === 'p') return codeSpan(word.replace(signsInCode, '')) + quoted;
  return (command === 'b' ? `**${word}**` : `*${word}*`) + quoted;
}
