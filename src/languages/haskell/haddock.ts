import type { TextLine } from '../../comments/gutter.js';
import { codeSpan } from '../../text/markdown.js';
import type { Dialect } from '../../comments/parse.js';
import { fenceBetween } from '../../comments/dialects/delimited.js';
import { codeBlock, fenceEnd, isBlank, mapText, runEnd, withText } from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';

const headerField = /^(Module|Description|Copyright|License|Maintainer|Stability|Portability) *: */;

/** Reads Haddock: `@code@`, `'names'`, `/emphasis/`, `= headings`, and code after `>` or `>>>`. */
export const haddockDialect: Dialect = (written) => {
  const text = written
    .filter((line) => !/^-{4,}$/.test(line.text))
    .map((line) => withText(line, line.text.replace(headerField, '- **$1:** ')));
  const lines = fenceBetween(text, /^\s*@\s*$/, /^\s*@\s*$/, 'haskell');
  const pieces: TextLine[][] = [];
  for (let at = 0; at < lines.length;) {
    const { text } = lines[at] as TextLine;
    const isSession = /^\s*(?:>>>|prop>)/.test(text);
    const end = runEnd(lines, at, (line) => (isSession ? !isBlank(line) : /^\s*>/.test(line.text)));
    const code = lines
      .slice(at, end)
      .map((line) => (isSession ? line : withText(line, line.text.replace('>', ''))));
    const next = end > at ? end : Math.max(fenceEnd(lines, at), at + 1);
    pieces.push(end > at ? codeBlock(code, 'haskell') : lines.slice(at, next));
    at = next;
  }
  return mapText(pieces.flat(), (text) => text.replace(markup, inline));
};

const markup =
  /(?<![\w\\])@(?!since |param |returns? )([^@\n]+)@|(?<![\w'])'([A-Za-z_][\w.]*'?)'(?!\w)|(?<![^\s(])\/([^\s/][^/\n]*)\/(?![\w/])|<(\w+:\/\/[^\s<>]+) ([^<>]+)>|^ ?(={1,6}) /gm;

function inline(
  _: string,
  code?: string,
  name?: string,
  stressed?: string,
  url?: string,
  label?: string,
  level = '',
): string {
  if (code) return codeSpan(code.replace(/(?<![\w'])'([\w.]{2,})'/g, '$1').replace(/\\(\W)/g, '$1'));
  if (name) return ref(name);
  if (stressed) return `*${stressed}*`;
  return url ? `[${label}](${url})` : `${'#'.repeat(level.length)} `;
}
