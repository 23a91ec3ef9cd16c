/**
 * Signatures and types as HTML. They are short and of any language, so one list of keywords colours them well enough,
 * and far faster than a grammar would.
 * @module
 */
import type { LinkedCode } from '../view/types.js';
import { escapeHtml } from '../../text/html-escape.js';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const keywords = words(
  'abstract actor as async case class const constexpr constructor declare def default dyn enum export extends extension extern final fn for fun func function get impl implements in infer init inline inout interface internal is keyof let mut mutating namespace new object open operator override partial private protected protocol pub public readonly record rethrows sealed set static struct super suspend synchronized template throws trait type typealias typedef typename typeof union unsafe val var virtual volatile where',
);
const primitives = words(
  'any bigint bool boolean byte char double f32 f64 float i32 i64 int long never number short size_t str string symbol u8 u32 u64 unknown unsigned usize void',
);
const literals = words('true false null undefined nil None True False');

/** A string; a number; a word and, if it is the name of a key or parameter, the mark after it; or a mark. */
const token =
  /("[^"\n]{0,200}"|'[^'\n]{0,200}'(?!\w))|(\d[\w.]*)|([\w$\x80-\uffff]+)(?=(\??:(?!:)| ?[,)=])?)|[-=]>|, ?|[<>&"()[\]{}]/g;

/** A longer signature gets a line for each parameter. */
const widestLine = 76;

/** Colours some HTML, with the class that highlight.js has for its kind. */
export const paint = (kind: string, html: string): string => `<span class="hljs-${kind}">${html}</span>`;

const linkTo = (url: string, text: string): string => `<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>`;

/** A type with its links, and no colours. */
export function renderType(code: LinkedCode): string {
  let html = '';
  for (const { text, url } of code) html += url ? linkTo(url, text) : escapeHtml(text);
  return html;
}

/** A signature with its links and colours. */
export function renderSignature(code: LinkedCode, name?: string): string {
  const whole = code.length === 1 ? (code[0]?.text ?? '') : code.map(({ text }) => text).join('');
  const mayBreak = whole.length > widestLine && !whole.includes('\n');
  let list: 'ahead' | 'open' | 'behind' = mayBreak ? 'ahead' : 'behind';
  let depth = 0;
  let isNamed = false;

  const paintWord = (word: string, mark: string | undefined): string => {
    if (word === name && !isNamed) return ((isNamed = true), paint('title', word));
    if (mark?.endsWith(':')) return word;
    if (keywords.has(word) && !mark) return paint('keyword', word);
    if (literals.has(word)) return paint('literal', word);
    return primitives.has(word) ? paint('type', word) : word;
  };
  const layOut = (mark: string, next: string | undefined): string => {
    if (list === 'behind') return escapeHtml(mark);
    if (mark[0] === ',') return list === 'open' && depth === 1 ? ',\n  ' : mark;
    if ('<([{'.includes(mark)) depth++;
    else if ('>)]}'.includes(mark)) depth--;
    if (mark === '(' && depth === 1 && list === 'ahead' && next !== ')' && (isNamed || !name))
      return ((list = 'open'), '(\n  ');
    if (mark === ')' && depth <= 0 && list === 'open') return ((list = 'behind'), '\n)');
    return escapeHtml(mark);
  };

  let html = '';
  for (const { text, url } of code) {
    if (url) {
      html += linkTo(url, text);
      continue;
    }
    let from = 0;
    for (let match = token.exec(text); match; match = token.exec(text)) {
      const { 0: all, 1: string, 2: number, 3: word, 4: mark, index } = match;
      html += text.slice(from, index);
      from = index + all.length;
      if (word) html += paintWord(word, mark);
      else if (string) html += paint('string', escapeHtml(string));
      else html += number ? paint('number', number) : layOut(all, text[from]);
    }
    html += text.slice(from);
  }
  return html;
}
