/**
 * Finds the comments and the `#if` directives of a Swift file, before the grammar sees it.
 * @module
 */
import type { Span } from '../../model/location.js';
import { anyOf, pattern } from '../../text/pattern.js';

/** A line that starts with `#if`, `#elseif`, `#else` or `#endif`. */
export interface Directive extends Span {
  keyword: string;
  /** The text of its condition, without comments. */
  condition: string;
  /** Whether it stands in brackets, after an element that has no comma. */
  followsElement: boolean;
}

const lineComment = /\/\/.*/;
const blockCommentStart = /\/\*/;
/** Such as `"`, `"""` or `#"`. The groups are the hashes and the quotes. */
const stringStart = /(?<!#)(#*)("""|")/;
const regexStart = /(?<!#)#+\//;
/** The group is the keyword. */
const directiveStart = /#(if|elseif|else|endif)\b/;
const bracket = /[()[\]{}]/;
const token = anyOf([lineComment, blockCommentStart, stringStart, regexStart, directiveStart, bracket], 'g');

const inlineComment = /\/\*.*?\*\//g;
// A condition goes on in the next line when there is an operator or a parenthesis on either side of the line break.
const breakAfterOperator = /(?:&&|\|\||\()[ \t]*\n/;
const breakBeforeOperator = /\n[ \t]*(?=&&|\|\||\))/;
const conditionText = pattern('y')`(?:${breakAfterOperator}|${breakBeforeOperator}|${inlineComment}|[^\n/])*`;

/** What a scan has found so far, and what it has to remember. */
interface Scan {
  text: string;
  comments: Span[];
  directives: Directive[];
  /** The brackets that are open. An interpolation is held as the closer of the string that it interrupts. */
  openBrackets: string[];
  /** The last character of code, not counting white space, comments and directives. */
  lastChar: string;
}

/** Finds the comments and directives of a file. Text in a string or in a comment is never taken for one. */
export function scanSwift(text: string): { comments: Span[]; directives: Directive[] } {
  const scan: Scan = { text, comments: [], directives: [], openBrackets: [], lastChar: '' };
  let offset = 0;
  for (;;) {
    token.lastIndex = offset;
    const match = token.exec(text);
    if (!match) return { comments: scan.comments, directives: scan.directives };
    const skipped = text.slice(offset, match.index);
    scan.lastChar = skipped.trimEnd().at(-1) ?? scan.lastChar;
    offset = readToken(scan, match);
  }
}

/** Reads what a token starts, and gives the offset at which the scan goes on. */
function readToken(scan: Scan, match: RegExpExecArray): number {
  const { text, comments, openBrackets } = scan;
  const [written, hashes = '', quote, keyword] = match;
  const start = match.index;
  const end = start + written.length;

  if (keyword) return readDirective(scan, keyword, { start, end });
  if (written.startsWith('/')) {
    const commentEnd = written === '/*' ? endOfBlockComment(text, start) : end;
    comments.push({ start, end: commentEnd });
    return commentEnd;
  }

  scan.lastChar = written.slice(-1);
  if (quote) return skipString(scan, end, quote + hashes);
  if (written.endsWith('/')) return endOfRegex(text, end, written);
  if ('([{'.includes(written)) {
    openBrackets.push(written);
    return end;
  }
  // When a bracket closes an interpolation, the string around it goes on.
  const closed = openBrackets.pop();
  return closed?.startsWith('"') ? skipString(scan, end, closed) : end;
}

/** Records the directive that starts with the keyword at a span, and gives its end. */
function readDirective(scan: Scan, keyword: string, keywordSpan: Span): number {
  const hasCondition = keyword === 'if' || keyword === 'elseif';
  const written = hasCondition ? conditionAt(scan.text, keywordSpan.end) : '';
  const end = keywordSpan.end + written.length;

  const innermost = scan.openBrackets.at(-1);
  const followsElement = (innermost === '[' || innermost === '(') && !'[(,:'.includes(scan.lastChar);
  // Such a directive will be replaced by a comma, so the next one needs none.
  if (followsElement) scan.lastChar = ',';

  const condition = written.replace(inlineComment, ' ');
  scan.directives.push({ start: keywordSpan.start, end, keyword, condition, followsElement });
  return end;
}

function conditionAt(text: string, offset: number): string {
  conditionText.lastIndex = offset;
  return conditionText.exec(text)?.[0] ?? '';
}

/** Swift's block comments nest. */
function endOfBlockComment(text: string, start: number): number {
  const marker = /\/\*|\*\//g;
  marker.lastIndex = start;
  for (let depth = 0, match = marker.exec(text); match; match = marker.exec(text)) {
    depth += match[0] === '/*' ? 1 : -1;
    if (depth === 0) return marker.lastIndex;
  }
  return text.length;
}

/** The end of a regular expression such as `#/a/#`, which closes with as many hashes as it opens with. */
function endOfRegex(text: string, from: number, opener: string): number {
  const end = text.indexOf(`/${opener.slice(0, -1)}`, from);
  return end === -1 ? text.length : end + opener.length;
}

/** Skips the text of a string, up to its end or into its next interpolation, and gives the offset after that. */
function skipString({ text, openBrackets }: Scan, from: number, closer: string): number {
  // In a raw string such as `#"…"#`, an escape starts with `\#`.
  const escape = `\\${closer.replaceAll('"', '')}`;
  const isMultiline = closer.startsWith('"""');
  for (let at = from; at < text.length; at++) {
    if (text.startsWith(closer, at)) return at + closer.length;
    if (text[at] === '\n' && !isMultiline) return at;
    if (!text.startsWith(escape, at)) continue;
    at += escape.length;
    if (text[at] === '(') {
      openBrackets.push(closer);
      return at + 1;
    }
  }
  return text.length;
}
