/**
 * A rough reading of JavaScript that cannot fail: it runs before the native parser to protect it, and after it when
 * a file does not parse.
 * @module
 */
import type { Span } from '../../model/location.js';

/** What one pass over a text shows. */
export interface Outline {
  comments: Span[];
  /** Where a line starts at the left margin with a declaration's keyword, or with the comment above one. */
  statements: number[];
  /** The deepest nesting of brackets, and where it is reached. */
  brackets: { depth: number; offset: number };
  /** An upper bound for the height of the syntax tree: the most tokens that are ever open at once. */
  height: { depth: number; offset: number };
}

const token =
  /\s*(?:(\/\/.*|\/\*[^]*?(?:\*\/|$))|([\w$\u0080-\uffff]+)|("[^"\\\n]*(?:\\[^][^"\\\n]*){0,999}"|'[^'\\\n]*(?:\\[^][^'\\\n]*){0,999}')|([^]))/y;
const regexLiteral = /(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.){0,999}\]){1,999}\//y;
const templateStop = /\\[^]|`|\$\{/g;

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const declarationWords = words(
  'export import function class const let var interface type enum namespace declare async abstract module exports',
);
/** Words that an operand must follow. */
const prefixWords = words(
  'return typeof void delete new in of instanceof case do else yield await throw as satisfies extends keyof',
);
/** Words that carry on the statement before them. */
const joiningWords = words('else in of instanceof as satisfies extends');

/** Reads a text in linear time. It may mistake JSX text for code. */
export function outline(text: string): Outline {
  const found: Outline = {
    comments: [],
    statements: [],
    brackets: { depth: 0, offset: 0 },
    height: { depth: 0, offset: 0 },
  };
  const open: { bracket: string; floor: number; height: number; angles: number }[] = [];
  /** The height at the innermost bracket, to which a statement's end falls back. */
  let floor = 0;
  let height = 0;
  let angles = 0;
  let previous = '';
  let afterValue = false;
  let commentAbove: number | undefined;
  /** A failed search for the end of a regular expression is not repeated on the same stretch. */
  let noRegexBefore = 0;

  const enter = (bracket: string, offset: number): void => {
    open.push({ bracket, floor, height, angles });
    floor = height;
    angles = 0;
    if (open.length > found.brackets.depth) found.brackets = { depth: open.length, offset };
  };
  const skipTemplate = (from: number): number => {
    templateStop.lastIndex = from;
    for (let stop = templateStop.exec(text); stop; stop = templateStop.exec(text)) {
      if (stop[0] === '${') enter('${', stop.index);
      afterValue = stop[0] === '`';
      if (!stop[0].startsWith('\\')) return templateStop.lastIndex;
    }
    return text.length;
  };

  for (let at = 0; at < text.length;) {
    token.lastIndex = at;
    const match = token.exec(text);
    if (!match) break;
    const [all, comment, word, string, mark = ''] = match;
    at += all.length;
    const start = at - (comment ?? word ?? string ?? mark).length;
    const atMargin = start === 0 || text[start - 1] === '\n';
    if (comment) {
      found.comments.push({ start, end: at });
      if (atMargin) commentAbove ??= start;
      continue;
    }

    if (word && atMargin && declarationWords.has(word)) found.statements.push(commentAbove ?? start);
    commentAbove = undefined;
    const ended =
      previous === ';' ||
      (word && afterValue && (previous === '}' || (previous !== ')' && all.includes('\n'))));
    if (ended && !joiningWords.has(word ?? '')) [height, angles] = [floor, 0];
    if (++height > found.height.depth) found.height = { depth: height, offset: start };

    const startsRegex = mark === '/' && !afterValue && previous !== '<' && start >= noRegexBefore;
    afterValue = word ? !prefixWords.has(word) : string !== undefined;
    previous = mark;
    if (mark === ',') height = floor + angles;
    else if (mark === '<') angles++;
    else if (mark === '>') angles = Math.max(0, angles - 1);
    else if (mark === '(' || mark === '[' || mark === '{') enter(mark, start);
    else if (mark === '`') at = skipTemplate(at);
    else if (mark === ')' || mark === ']' || mark === '}') {
      const outer = open.pop();
      if (outer) ({ floor, height, angles } = outer);
      afterValue = true;
      if (outer?.bracket === '${') at = skipTemplate(at);
    } else if (startsRegex) {
      regexLiteral.lastIndex = at;
      afterValue = regexLiteral.test(text);
      if (afterValue) at = regexLiteral.lastIndex;
      else noRegexBefore = at + 1000;
    }
  }
  return found;
}
