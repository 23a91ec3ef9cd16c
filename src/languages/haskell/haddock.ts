import { fenceDelimitedCode } from '../../comments/dialects/delimited.js';
import { codeBlock, nextBlank, runEnd, skipLineOrFence, withText } from '../../comments/dialects/lines.js';
import { refTag, urlLink } from '../../comments/dialects/links.js';
import { mapOutsideCode } from '../../comments/dialects/prose-runs.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { printHeading } from '../../text/headings.js';
import { codeSpan } from '../../text/markdown.js';
import { anyOf } from '../../text/pattern.js';

const headerField = /^(Module|Description|Copyright|License|Maintainer|Stability|Portability) *: */;
const ruler = /^-{4,}$/;
const loneAt = /^\s*@\s*$/;

/** Reads Haddock: `@code@`, `'names'`, `/emphasis/`, `= headings`, and code after `>` or `>>>`. */
export const haddockDialect: Dialect = (written) => {
  const text = written
    .filter((line) => !ruler.test(line.text))
    .map((line) => withText(line, line.text.replace(headerField, '- **$1:** ')));
  const lines = fenceDelimitedCode(text, { open: loneAt, close: loneAt, language: 'haskell' });
  return mapOutsideCode(fenceMarkedLines(lines), (prose) => prose.replace(markup, rewriteMarkup));
};

const sessionPrompt = /^\s*(?:>>>|prop>)/;
const birdTrack = /^\s*>/;

/** Fences each session, which goes on to a blank line, and each run of lines that start with `>`. */
function fenceMarkedLines(lines: readonly TextLine[]): TextLine[] {
  const pieces: TextLine[][] = [];
  for (let at = 0; at < lines.length;) {
    const { text } = lines[at] as TextLine;
    let end: number;
    if (sessionPrompt.test(text)) {
      end = nextBlank(lines, at);
      pieces.push(codeBlock(lines.slice(at, end), 'haskell'));
    } else if (birdTrack.test(text)) {
      end = runEnd(lines, at, (line) => birdTrack.test(line.text));
      const code = lines.slice(at, end).map((line) => withText(line, line.text.replace('>', '')));
      pieces.push(codeBlock(code, 'haskell'));
    } else {
      end = skipLineOrFence(lines, at);
      pieces.push(lines.slice(at, end));
    }
    at = end;
  }
  return pieces.flat();
}

const inlineCode = /(?<![\w\\])@(?!since |param |returns? )([^@\n]+)@/;
const quotedName = /(?<![\w'])'([A-Za-z_][\w.]*'?)'(?!\w)/;
const emphasis = /(?<![^\s(])\/([^\s/][^/\n]*)\/(?![\w/])/;
const labelledUrl = /<(\w+:\/\/[^\s<>]+) ([^<>]+)>/;
const heading = /^ ?(={1,6}) /;
const markup = anyOf([inlineCode, quotedName, emphasis, labelledUrl, heading], 'gm');

/** Takes the groups of `markup`. */
function rewriteMarkup(
  _written: string,
  code?: string,
  name?: string,
  emphasized?: string,
  url?: string,
  label = '',
  equalsSigns = '',
): string {
  if (code) return codeSpan(unmarkCode(code));
  if (name) return refTag(name);
  if (emphasized) return `*${emphasized}*`;
  return url ? urlLink(url, label) : printHeading(equalsSigns.length, '');
}

/** Haddock reads quoted names and backslashes inside code too, and Markdown does not. */
function unmarkCode(code: string): string {
  return code.replace(/(?<![\w'])'([\w.]{2,})'/g, '$1').replace(/\\(\W)/g, '$1');
}
