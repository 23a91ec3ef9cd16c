/**
 * Swift's markup: Markdown in which some list items are fields, and DocC's links.
 * @module
 */
import { joinDraft, labelFor, withHead, withLabel, type Draft } from '../../comments/dialects/draft.js';
import { fieldBody, indentedEnd, isBlank, runEnd, skipLineOrFence } from '../../comments/dialects/lines.js';
import { refTag } from '../../comments/dialects/links.js';
import { mapProseText } from '../../comments/dialects/prose-runs.js';
import type { TextLine } from '../../comments/gutter.js';
import type { Dialect } from '../../comments/parse.js';
import { wordSet } from '../../model/collections.js';
import { indentOf } from '../../text/indent.js';
import { fenceMarker } from '../../text/line-rules.js';
import { mapSpans } from '../../text/markdown.js';
import { pattern } from '../../text/pattern.js';

/** A name, or a label and a name. */
const paramName = /[^\s:]+(?: [^\s:]+)?/;
/** Captures the name in `- Parameter name:`, or else the keyword in `- Keyword:`. */
const fieldHead = pattern('i')`^ {0,3}[-*+] +(?:parameter +(${paramName})|([a-z]+(?: also)?)) ?: *`;
/** The start of an item below `- Parameters:`. */
const paramHead = pattern()`^\s*[-*+] +(${paramName}) ?: *`;
const itemCodeOrTag = pattern()`^\s*(?:[-*+] |${fenceMarker}|@)`;

/** The keywords that are also the names of tags. */
const tagKeywords = wordSet('returns throws note warning since version author copyright todo remarks');
const synonyms = new Map([
  ['seealso', 'see'],
  ['see also', 'see'],
  ['return', 'returns'],
  ['authors', 'author'],
  ['remark', 'remarks'],
]);
/** The keywords that become a paragraph with a label. */
const callouts = wordSet(
  'attention bug complexity date experiment important invariant postcondition precondition requires tip',
);

/** Reads Swift's markup. */
export const swiftDialect: Dialect = (written) => {
  const lines = mapProseText(written, (prose) => mapSpans(prose, rewriteSymbolLink, dropArticleLinks));
  const draft: Draft = { prose: [], tags: [] };
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const match = fieldHead.exec(line.text);
    let end = match ? itemEnd(lines, at) : at;
    const isAdded = match !== null && addField(draft, match, line, lines.slice(at + 1, end));
    if (!isAdded) {
      end = Math.max(skipLineOrFence(lines, at), end);
      draft.prose.push(lines.slice(at, end));
    }
    at = end;
  }
  return joinDraft(draft);
};

/** An item goes on through the rest of its paragraph, and through deeper lines. */
function itemEnd(lines: readonly TextLine[], at: number): number {
  const indent = indentOf((lines[at] as TextLine).text);
  const paragraphEnd = runEnd(lines, at + 1, (line) => !isBlank(line) && !itemCodeOrTag.test(line.text));
  return indentedEnd(lines, paragraphEnd, indent);
}

/** Adds an item if its keyword is known, and says whether it is. */
function addField(draft: Draft, match: RegExpExecArray, line: TextLine, below: TextLine[]): boolean {
  const [head, param, written = ''] = match;
  const keyword = written.toLowerCase();
  const tag = tagKeywords.has(keyword) ? keyword : synonyms.get(keyword);
  const body = fieldBody(line, head, below);

  if (param) draft.tags.push(paramTag(line, param, body));
  else if (keyword === 'parameters') addParams(draft, body);
  else if (tag) draft.tags.push(withHead(line, `@${tag}`, body));
  else if (callouts.has(keyword)) draft.prose.push(withLabel(line, labelFor(keyword), body));
  else return false;
  return true;
}

function addParams(draft: Draft, lines: readonly TextLine[]): void {
  for (let at = 0; at < lines.length;) {
    const line = lines[at] as TextLine;
    const [head, name] = paramHead.exec(line.text) ?? [];
    const end = head ? itemEnd(lines, at) : at + 1;
    if (head && name) draft.tags.push(paramTag(line, name, fieldBody(line, head, lines.slice(at + 1, end))));
    else if (!isBlank(line)) draft.prose.push([line]);
    at = end;
  }
}

/** Where both a label and a name are written, the tag takes the name. */
function paramTag(origin: TextLine, written: string, body: readonly TextLine[]): TextLine[] {
  return withHead(origin, `@param ${written.replace(/^\S+ |`/g, '')}`, body);
}

/** Captures the path and the argument labels. A suffix such as `-swift.method` or `->Int` tells symbols apart. */
const symbolLink = /^``\/?([\w/.]+)(\([\w:]*\))?(?:-[^`/]+)?``$/;
/** Such a suffix in the middle of a path, as in `Box-swift.struct/open()`. */
const innerSuffix = /-[\w.]+(?=\/)/g;

/** DocC links a symbol in double backticks, with slashes in its path. Any other code span stays. */
function rewriteSymbolLink(span: string): string {
  const [, path, labels = ''] = symbolLink.exec(span.replace(innerSuffix, '')) ?? [];
  return path ? refTag(path.replaceAll('/', '.') + labels) : span;
}

/** `<doc:Article>` leads into DocC's own site, so only its name is kept. */
function dropArticleLinks(text: string): string {
  return text.replace(/<doc:([\w/#-]+)>/g, '$1');
}
