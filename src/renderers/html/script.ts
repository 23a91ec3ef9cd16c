/**
 * A small lexer that colours C-like code, given the words of its language. It serves the languages whose comments have
 * the most examples, for which highlight.js would take up to an eighth of a whole build.
 * @module
 */
import type { Vocabulary } from '../../extract/language.js';
import { escapeHtml } from '../../text/html-escape.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { paint } from './code.js';

const commentToken = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const doubleQuoted = /"(?:\\.|[^"\\\n])*"?/;
/** The apostrophe in `don't` opens no string. */
const singleQuoted = /(?<!\w)'(?:\\.|[^'\\\n])*'?/;
const templateLiteral = /`(?:\\[^]|[^`\\])*`?/;
/** A slash opens a regular expression only where a value is expected. Elsewhere it divides. */
const regexLiteral = /(?<=[(,=:[!&|?] ?)\/(?:\\.|[^/\\\n]){1,200}\/[a-z]*/;
const stringToken = anyOf([doubleQuoted, singleQuoted, templateLiteral, regexLiteral]);
const numberToken = /\d[\w.]*/;
const wordToken = /[\w$\x80-\uffff]+/;

/** The last alternative is a character that HTML must escape. Numbered groups spare each match an object. */
const token = pattern('g')`(${commentToken})|(${stringToken})|(${numberToken})|(${wordToken})|[<>&]`;

/** The HTML of some code. */
export function highlightScript(code: string, vocabulary: Vocabulary): string {
  let html = '';
  let from = 0;
  for (let match = token.exec(code); match; match = token.exec(code)) {
    const { 0: text, 1: comment, 2: string, 3: number, 4: word, index } = match;
    let kind: string | undefined;
    if (word) {
      kind = kindOfWord(word, code, index, vocabulary);
      if (!kind) continue;
    } else if (comment) kind = 'comment';
    else if (string) kind = 'string';
    else if (number) kind = 'number';

    html += code.slice(from, index) + (kind ? paint(kind, escapeHtml(text)) : escapeHtml(text));
    from = index + text.length;
  }
  return html + code.slice(from);
}

/** The class of highlight.js for the word at `start`. A name that is called is a `title`, and other names have none. */
function kindOfWord(word: string, code: string, start: number, vocabulary: Vocabulary): string | undefined {
  const end = start + word.length;
  const isProperty = code[start - 1] === '.';
  // `type` is a keyword in `type Id`, and a name in `type = 1`, `{ type }` and `type()`.
  const isUsedAsName = vocabulary.softKeywords?.has(word) && !/^ [^=}]/.test(code.slice(end, end + 2));
  if (!isProperty && !isUsedAsName) {
    if (vocabulary.keyword.has(word)) return 'keyword';
    if (vocabulary.literal.has(word)) return 'literal';
    if (vocabulary.type.has(word)) return 'type';
  }
  return code[end] === '(' ? 'title' : undefined;
}
