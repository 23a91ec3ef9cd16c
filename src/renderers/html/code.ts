/**
 * Signatures and types as HTML. They are short and of any language, so one list of keywords colours them well enough,
 * and far faster than a grammar would.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { LinkedCode } from '../../model/view.js';
import { escapeHtml } from '../../text/html-escape.js';
import { anyOf } from '../../text/pattern.js';

const keywords = wordSet(
  'abstract actor as async case class const constexpr constructor declare def default dyn enum export extends extension extern final fn for fun func function get impl implements in infer init inline inout interface internal is keyof let mut mutating namespace new object open operator override partial private protected protocol pub public readonly record rethrows sealed set static struct super suspend synchronized template throws trait type typealias typedef typename typeof union unsafe val var virtual volatile where',
);
const primitives = wordSet(
  'any bigint bool boolean byte char double f32 f64 float i32 i64 int long never number short size_t str string symbol u8 u32 u64 unknown unsigned usize void',
);
const literals = wordSet('true false null undefined nil None True False');

const stringLiteral = /("[^"\n]{0,200}"|'[^'\n]{0,200}'(?!\w))/;
const numberLiteral = /(\d[\w.]*)/;
/** Captures a word and, if it is the name of a key or a parameter, the mark after it. */
const wordAndMark = /([\w$\x80-\uffff]+)(?=(\??:(?!:)| ?[,)=])?)/;
/** An arrow is one token, so that its `>` closes no bracket. */
const punctuation = /[-=]>|, ?|[<>&"()[\]{}]/;
const token = anyOf([stringLiteral, numberLiteral, wordAndMark, punctuation], 'g');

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

/** How far the rendering of a signature has come. */
interface Progress {
  /** The symbol's name, until it has been met. */
  awaitedName: string | undefined;
  /** Where the list of parameters is that gets a line for each. It is `behind` from the start if none does. */
  list: 'ahead' | 'open' | 'behind';
  /** The number of open brackets. */
  depth: number;
}

/** A signature with its links and colours. */
export function renderSignature(code: LinkedCode, name?: string): string {
  const whole = code.length === 1 ? (code[0]?.text ?? '') : code.map(({ text }) => text).join('');
  const mayBreak = whole.length > widestLine && !whole.includes('\n');
  const progress: Progress = { awaitedName: name, list: mayBreak ? 'ahead' : 'behind', depth: 0 };
  let html = '';
  for (const { text, url } of code) html += url ? linkTo(url, text) : renderTokens(text, progress);
  return html;
}

function renderTokens(text: string, progress: Progress): string {
  let html = '';
  let from = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const { 0: all, 1: string, 2: number, 3: word, 4: markAfter, index } = match;
    html += text.slice(from, index);
    from = index + all.length;
    if (word) html += renderWord(word, markAfter, progress);
    else if (string) html += paint('string', escapeHtml(string));
    else if (number) html += paint('number', number);
    else html += renderPunctuation(all, text[from], progress);
  }
  return html + text.slice(from);
}

function renderWord(word: string, markAfter: string | undefined, progress: Progress): string {
  if (word === progress.awaitedName) {
    progress.awaitedName = undefined;
    return paint('title', word);
  }
  if (markAfter?.endsWith(':')) return word;
  if (keywords.has(word) && !markAfter) return paint('keyword', word);
  if (literals.has(word)) return paint('literal', word);
  return primitives.has(word) ? paint('type', word) : word;
}

/** Breaks the line at the parentheses and commas of the first list after the symbol's name. */
function renderPunctuation(mark: string, next: string | undefined, progress: Progress): string {
  const { list } = progress;
  if (list === 'behind') return escapeHtml(mark);
  if (mark[0] === ',') return list === 'open' && progress.depth === 1 ? ',\n  ' : mark;
  if ('<([{'.includes(mark)) progress.depth++;
  else if ('>)]}'.includes(mark)) progress.depth--;

  if (list === 'ahead' && mark === '(' && next !== ')' && progress.depth === 1 && !progress.awaitedName) {
    progress.list = 'open';
    return '(\n  ';
  }
  if (list === 'open' && mark === ')' && progress.depth <= 0) {
    progress.list = 'behind';
    return '\n)';
  }
  return escapeHtml(mark);
}
