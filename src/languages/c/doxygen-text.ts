/**
 * The commands that Doxygen has for code and for words within a paragraph.
 * @module
 */
import { fenceBetween } from '../../comments/dialects/delimited.js';
import { from, isBlank, mapProseRuns, mapText, withText } from '../../comments/dialects/lines.js';
import { ref } from '../../comments/dialects/links.js';
import type { TextLine } from '../../comments/gutter.js';
import { codeSpan } from '../../text/markdown.js';
import { isUrl } from '../../text/url.js';

const codeStart = /(?<!\S)[\\@](code\b|verbatim\b|dot\b|f\[)(?:\{\.?([\w+]+)\})?/;
const codeEnd = /[\\@](?:endcode|endverbatim|enddot|f\])/;
const laterCommand =
  /(?<=\s)(?=[\\@](?:param|tparam|returns?|retval|throws?|brief|details|note|see|sa|since|warning|[{}])(?!\w))/;
const styledWord =
  /(?<![\w\\{])[\\@](c|p|a|e|em|b|ref|subpage)([ \t]+|[ \t]*\n[ \t]*)((?:[^\s.,;:!?()<]|[.:,]{1,3}(?=\w)|\([^\s()]{0,200}\)|<(?!\/)){1,200})( "[^"\n]{0,200}")?/g;
const preprocessorWord = /^(?:if|ifn?def|define|undef|include|pragma|else|endif|error)$/;

/** Writes all but the commands that start a paragraph as Markdown, and gives each of those a line of its own. */
export function doxygenText(written: readonly TextLine[]): TextLine[] {
  const fenced = fenceBetween(written, codeStart, codeEnd, ([, command, language]) => {
    return language ?? (command === 'code' ? 'cpp' : command === 'f[' ? 'latex' : '');
  });
  return mapProseRuns(mapText(fenced, inlineCommands), (run) =>
    run
      .filter(({ text }) => !/^\s*[*/]{4,}\s*$/.test(text))
      .flatMap(splitCommands)
      .map(listItem),
  );
}

function splitCommands(line: TextLine): TextLine[] {
  const texts = line.text.split(laterCommand);
  if (texts.length === 1) return [line];
  let end = 0;
  return texts
    .map((text) => withText(from(line, (end += text.length) - text.length), text))
    .filter((piece) => !isBlank(piece));
}

function listItem(line: TextLine): TextLine {
  return withText(
    line,
    line.text.replace(/^\s*[\\@](?:li|arg)\s+/, '- ').replace(/(?<=^\s{0,40})-# /, '1. '),
  );
}

function inlineCommands(text: string): string {
  if (!/[\\@%#]/.test(text)) return text;
  return text
    .replace(/(?<!\S|[\\@](?:[cpabe]|ref|link) )#([A-Za-z_]\w*(?:::\w+)*)/g, (found, name: string) =>
      preprocessorWord.test(name) ? found : ref(name),
    )
    .replace(styledWord, (_, style: string, gap: string, word: string, quoted: string = '') => {
      const lead = gap.includes('\n') ? '\n' : '';
      if (style === 'ref' || style === 'subpage')
        return lead + ref(word.replace(/^#/, ''), quoted.slice(2, -1));
      if (style === 'c' || style === 'p')
        return lead + codeSpan(word.replace(/^[%#](?!include|define|if)|\\(?=\W)/g, '')) + quoted;
      return lead + (style === 'b' ? `**${word}**` : `*${word}*`) + quoted;
    })
    .replace(/[\\@]link\s+(\S{1,300})([^\\@]{0,300})[\\@]endlink/g, (_, target: string, label: string) =>
      isUrl(target) ? `[${label.trim()}](${target})` : ref(target.replace(/^#/, ''), label),
    )
    .replace(/[\\@]f\$([^$]{0,500})[\\@]f\$/g, (_, formula: string) => codeSpan(formula.trim()))
    .replace(/(?<=^|\s|\.)\\n(?=\s|$)/g, '<br>')
    .replace(/(?<!\S)%(?=[A-Za-z_]\w\w)|@(?=[@$%#])/g, '');
}
