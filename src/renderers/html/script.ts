/**
 * Colours JavaScript, TypeScript and Java. Their comments have the most examples, and highlight.js would take up to
 * an eighth of a whole build for them.
 * @module
 */
import { paint } from './code.js';
import { escapeHtml } from '../../text/html-escape.js';

const byWord = (lists: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(Object.entries(lists).flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind])));

const vocabularies = {
  script: byWord({
    keyword:
      'abstract as async await break case catch class const continue declare default delete do else enum export extends finally for from function if implements import in instanceof interface keyof let namespace new of private protected public readonly return satisfies static super switch this throw try type typeof var void while yield',
    literal: 'true false null undefined NaN Infinity',
    type: 'any bigint boolean never number string symbol unknown',
  }),
  java: byWord({
    keyword:
      'abstract assert break case catch class continue default do else enum extends final finally for if implements import instanceof interface native new package private protected public return sealed static super switch synchronized this throw throws transient try var void volatile while',
    literal: 'true false null',
    type: 'boolean byte char double float int long short',
  }),
};

/** Keywords that are also the names of functions. */
const softKeywords = new Set(['from', 'of', 'type', 'namespace']);

/** A comment; a string or a regular expression; a number; a word with what follows it; or a mark to escape. */
const token =
  /(\/\/.*|\/\*[^]*?(?:\*\/|$))|("(?:\\.|[^"\\\n])*"?|(?<!\w)'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?|(?<=[(,=:[!&|?] ?)\/(?:\\.|[^/\\\n]){1,200}\/[a-z]*)|(\d[\w.]*)|([\w$\x80-\uffff]+)(?=(\(?))|[<>&]/g;

/** The HTML of some code. */
export function highlightScript(code: string, language: keyof typeof vocabularies = 'script'): string {
  const kinds = vocabularies[language];
  let html = '';
  let from = 0;
  for (let match = token.exec(code); match; match = token.exec(code)) {
    const { 0: all, 1: comment, 2: string, 3: number, 4: word, 5: next, index } = match;
    let kind = comment ? 'comment' : string ? 'string' : number ? 'number' : undefined;
    if (word) {
      const isName =
        code[index - 1] === '.' ||
        (softKeywords.has(word) && !/^ [^=}]/.test(code.slice(token.lastIndex, token.lastIndex + 2)));
      kind = (isName ? undefined : kinds.get(word)) ?? (next === '(' ? 'title' : undefined);
      if (!kind) continue;
    }
    html += code.slice(from, index) + (kind ? paint(kind, escapeHtml(all)) : escapeHtml(all));
    from = index + all.length;
  }
  return html + code.slice(from);
}
