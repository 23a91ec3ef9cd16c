/**
 * A rough reading of JavaScript that cannot fail: it runs before the native parser to protect it, and after it when
 * a file does not parse. Every character of every script passes through here, so it works on character codes.
 * @module
 */
import type { Span } from '../../model/location.js';

/** What one pass over a text shows. */
export interface Prescan {
  comments: Span[];
  /** Where a line starts at the left margin with a declaration's keyword, or with the comment above one. */
  statements: number[];
  /** The deepest nesting of brackets, and where it is reached. */
  brackets: { depth: number; offset: number };
  /** An upper bound for the height of the syntax tree: the most tokens that are ever open at once. */
  height: { depth: number; offset: number };
  tokens: number;
  /** Whether there may be JSX, whose text this reading mistakes for code. */
  markup: boolean;
}

const stringRest = {
  '"': /[^"\\\n]*(?:\\[^][^"\\\n]*){0,999}"/y,
  "'": /[^'\\\n]*(?:\\[^][^'\\\n]*){0,999}'/y,
};
const regexRest = /(?:[^/[\\\n]|\\.|\[(?:[^\]\\\n]|\\.){0,999}\]){1,999}\//y;
const templateStop = /\\[^]|`|\$\{/g;

const declarationWord =
  /(?:exports?|import|function|class|const|let|var|interface|type|enum|namespace|declare|async|abstract|module)\b/y;
/** A word that an operand must follow. */
const prefixWord =
  /(?:return|typeof|void|delete|new|in|of|instanceof|case|do|else|yield|await|throw|as|satisfies|extends|keyof|readonly|unique|infer|is|asserts)(?![\w$])/y;
/** A word that carries on the statement before it. */
const joiningWord = /(?:else|in|of|instanceof|as|satisfies|extends)(?![\w$])/y;

const inWord = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

/** Reads a text in linear time. */
export function prescan(text: string): Prescan {
  const brackets = { depth: 0, offset: 0 };
  const highest = { depth: 0, offset: 0 };
  const found: Prescan = {
    comments: [],
    statements: [],
    brackets,
    height: highest,
    tokens: 0,
    markup: false,
  };
  const open: { inTemplate: boolean; floor: number; height: number; angles: number }[] = [];
  /** The height at the innermost bracket, to which a statement's end falls back. */
  let floor = 0;
  let height = 0;
  let angles = 0;
  /** The last token: a mark, `a` for a word, or `"` for a literal. */
  let previous = ';';
  let previousStart = 0;
  let lineStart = 0;
  let commentAbove = -1;
  /** A failed search for the end of a literal is not repeated on the same stretch. */
  let noLiteralBefore = 0;

  for (let at = 0; at < text.length;) {
    const start = at;
    const code = text.charCodeAt(at++);
    if (code === 10) lineStart = at;
    if (code <= 32) continue;
    let token = code >= 128 || inWord[code] ? 'a' : (text[start] as string);

    if (token === '/' && (text[at] === '/' || text[at] === '*')) {
      const end = text[at] === '/' ? text.indexOf('\n', at) : text.indexOf('*/', at + 1);
      at = end === -1 ? text.length : text[at] === '/' ? end : end + 2;
      found.comments.push({ start, end: at });
      if (start === lineStart && commentAbove === -1) commentAbove = start;
      continue;
    }

    let inTemplate = token === '`';
    let opens = false;
    if (previous === ';' && !matchAt(joiningWord, text, start)) [height, angles] = [floor, 0];
    switch (token) {
      case 'a': {
        for (let next = text.charCodeAt(at); next >= 128 || inWord[next] === 1;) next = text.charCodeAt(++at);
        if (start === lineStart && matchAt(declarationWord, text, start))
          found.statements.push(commentAbove === -1 ? start : commentAbove);
        const mayEnd = previous === '}' || (previous !== ')' && lineStart > previousStart);
        if (mayEnd && isValue(text, previous, previousStart) && !matchAt(joiningWord, text, start))
          [height, angles] = [floor, 0];
        break;
      }
      case '/':
      case '"':
      case "'": {
        if (start < noLiteralBefore) break;
        if (token === '/' && (previous === '<' || isValue(text, previous, previousStart))) break;
        const end = matchAt(token === '/' ? regexRest : stringRest[token], text, at);
        if (end) [at, token] = [end, '"'];
        else if (token === '/') noLiteralBefore = at + 1000;
        break;
      }
      case ',':
        height = floor + angles;
        break;
      case '<':
        angles++;
        found.markup ||= !isValue(text, previous, previousStart) && previous !== '<';
        break;
      case '>':
        if (angles > 0) angles--;
        break;
      case '(':
      case '[':
      case '{':
        opens = true;
        break;
      case ')':
      case ']':
      case '}': {
        const outer = open.pop();
        if (outer) ({ floor, height, angles, inTemplate } = outer);
      }
    }
    if (inTemplate) {
      at = templateEnd(text, at);
      opens = text[at - 1] === '{';
      token = opens ? '{' : '"';
    }

    if (++height > highest.depth) [highest.depth, highest.offset] = [height, start];
    if (opens) {
      open.push({ inTemplate, floor, height, angles });
      floor = height;
      angles = 0;
      if (open.length > brackets.depth) [brackets.depth, brackets.offset] = [open.length, start];
    }
    found.tokens++;
    previous = token;
    previousStart = start;
    commentAbove = -1;
  }
  return found;
}

/** Where a match that starts at an offset ends, or 0. */
export function matchAt(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Whether a token can end an expression. */
function isValue(text: string, token: string, start: number): boolean {
  return token === 'a' ? !matchAt(prefixWord, text, start) : '")]}'.includes(token);
}

/** The offset after the backtick or `${` that ends a stretch of a template's text. */
function templateEnd(text: string, from: number): number {
  templateStop.lastIndex = from;
  for (let stop = templateStop.exec(text); stop; stop = templateStop.exec(text))
    if (!stop[0].startsWith('\\')) return templateStop.lastIndex;
  return text.length;
}
