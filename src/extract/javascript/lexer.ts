/**
 * A rough lexer for JavaScript that cannot fail. It runs before the native parser, to measure whether a text would
 * overflow the parser's stack, and after it, to find the comments and statements of a text that does not parse.
 *
 * Every character of every script passes through here, so it works on character codes and makes no token objects.
 * @module
 */
import { wordSet } from '../../model/collections.js';
import type { Span } from '../../model/location.js';
import { anyOf, pattern } from '../../text/pattern.js';

/** What one pass over a text shows. */
export interface Prescan {
  comments: Span[];
  /** Where a line starts at the left margin with a declaration's keyword, or with the comment above one. */
  statements: number[];
  /** The deepest nesting of brackets. */
  brackets: Maximum;
  /**
   * An upper bound for the height of the syntax tree. Each token of an unfinished statement may add a level, as those of
   * `a + b + c` do, so this is the largest number of such tokens at any one place.
   */
  height: Maximum;
  /** The number of tokens. */
  tokens: number;
  /** Whether there may be JSX, whose text this lexer mistakes for code. */
  mayHaveJsx: boolean;
}

/** The greatest depth that was reached, and the offset at which it first was. */
interface Maximum {
  depth: number;
  offset: number;
}

/** The counters of the code around an open bracket, which hold again when it is closed. */
interface OpenBracket {
  /** Whether it is the `${` of a template, whose text goes on after the `}`. */
  isInTemplate: boolean;
  baseHeight: number;
  height: number;
  openAngles: number;
}

// A token is known by one character. A punctuation mark stands for itself, and these two stand for all the others.
const wordToken = 'a';
const literalToken = '"';

const newline = 10;
const space = 32;
const asciiWordCharacters = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

// These match what follows the opening quote or slash. Their repetitions are bounded, since each one takes stack space.
const restOfString = {
  '"': /[^"\\\n]*(?:\\[^][^"\\\n]*){0,999}"/y,
  "'": /[^'\\\n]*(?:\\[^][^'\\\n]*){0,999}'/y,
};
const characterClass = /\[(?:[^\]\\\n]|\\.){0,999}\]/;
const restOfRegExp = pattern('y')`(?:[^/[\\\n]|\\.|${characterClass}){1,999}\/`;
/** After a slash that starts no regular expression, no literal is looked for in this many characters. */
const failedSearchLength = 1000;

/** An escape, or what ends a stretch of a template's text. */
const templateStop = /\\[^]|`|\$\{/g;

const declarationWords = wordSet(`
  export exports import function class const let var interface type enum namespace declare async abstract module
`);
const declarationWord = pattern('y')`${anyOf([...declarationWords])}\b`;

/** Words that an operand must follow, so that a slash after one starts a regular expression. */
const prefixWords = wordSet(`
  return typeof void delete new in of instanceof case do else yield await throw
  as satisfies extends keyof readonly unique infer is asserts
`);
const prefixWord = pattern('y')`${anyOf([...prefixWords])}(?![\w$])`;

/** A word that carries on the statement before it. */
const joiningWord = /(?:else|in|of|instanceof|as|satisfies|extends)(?![\w$])/y;

/** Reads a text in linear time. */
export function prescan(text: string): Prescan {
  return new Lexer(text).run();
}

/** The state of one pass over a text. */
class Lexer {
  private readonly text: string;
  private readonly found: Prescan = {
    comments: [],
    statements: [],
    brackets: { depth: 0, offset: 0 },
    height: { depth: 0, offset: 0 },
    tokens: 0,
    mayHaveJsx: false,
  };

  /** The offset of the next character to read. */
  private at = 0;
  private lineStart = 0;
  private previousToken = ';';
  private previousStart = 0;
  /** Where the first comment at the left margin since the previous token starts, or -1. */
  private commentAbove = -1;
  /** No literal is looked for before this offset. That keeps a line of many slashes from taking quadratic time. */
  private noLiteralBefore = 0;

  private readonly openBrackets: OpenBracket[] = [];
  private height = 0;
  /** The height at the innermost open bracket. The end of a statement goes back to it. */
  private baseHeight = 0;
  /** How many `<` since that bracket have no `>` yet. A comma does not end the type arguments that they may open. */
  private openAngles = 0;

  constructor(text: string) {
    this.text = text;
  }

  run(): Prescan {
    const { text } = this;
    for (let start = 0; start < text.length;) {
      const code = text.charCodeAt(start);
      if (code <= space) {
        start++;
        if (code === newline) this.lineStart = start;
        continue;
      }
      this.at = start + 1;
      const first = isWordCharacter(code) ? wordToken : (text[start] as string);
      if (first === '/' && (text[start + 1] === '/' || text[start + 1] === '*')) this.readComment(start);
      else this.readToken(first, start);
      start = this.at;
    }
    return this.found;
  }

  private readComment(start: number): void {
    const { text } = this;
    const isLineComment = text[start + 1] === '/';
    const closer = text.indexOf(isLineComment ? '\n' : '*/', start + 2);
    if (closer === -1) this.at = text.length;
    else this.at = isLineComment ? closer : closer + 2;
    this.found.comments.push({ start, end: this.at });
    if (start === this.lineStart && this.commentAbove === -1) this.commentAbove = start;
  }

  /** @param first The first character of the token, or {@link wordToken}. */
  private readToken(first: string, start: number): void {
    if (this.previousToken === ';' && !matchEnd(joiningWord, this.text, start)) this.endStatement();
    let token = first;
    let isInTemplate = false;
    switch (first) {
      case wordToken:
        this.readWord(start);
        break;
      case '/':
      case '"':
      case "'":
        token = this.readLiteral(first, start);
        break;
      case '`':
        isInTemplate = true;
        break;
      case ',':
        this.height = this.baseHeight + this.openAngles;
        break;
      case '<':
        this.openAngles++;
        this.found.mayHaveJsx ||= !this.followsValue() && this.previousToken !== '<';
        break;
      case '>':
        if (this.openAngles > 0) this.openAngles--;
        break;
      case ')':
      case ']':
      case '}':
        isInTemplate = this.closeBracket();
    }
    if (isInTemplate) token = this.readTemplateText();

    this.height++;
    raise(this.found.height, this.height, start);
    if (token === '(' || token === '[' || token === '{') this.openBracket(start, isInTemplate);
    this.found.tokens++;
    this.previousToken = token;
    this.previousStart = start;
    this.commentAbove = -1;
  }

  private readWord(start: number): void {
    const { text, previousToken, commentAbove } = this;
    let end = start + 1;
    while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++;
    this.at = end;
    if (start === this.lineStart && matchEnd(declarationWord, text, start))
      this.found.statements.push(commentAbove === -1 ? start : commentAbove);

    // A word starts a statement without a semicolon before it if it follows a block, or a value on an earlier line.
    // After `)` it may be the body of an `if`.
    const startsLine = this.lineStart > this.previousStart;
    const mayStartStatement = previousToken === '}' || (startsLine && previousToken !== ')');
    if (mayStartStatement && this.followsValue() && !matchEnd(joiningWord, text, start)) this.endStatement();
  }

  /** Reads a string or a regular expression, and gives its token. A quote or slash that starts neither is a token. */
  private readLiteral(first: '/' | '"' | "'", start: number): string {
    if (start < this.noLiteralBefore) return first;
    // This slash belongs to a closing JSX tag, or divides.
    if (first === '/' && (this.previousToken === '<' || this.followsValue())) return first;

    const end = matchEnd(first === '/' ? restOfRegExp : restOfString[first], this.text, this.at);
    if (end) {
      this.at = end;
      return literalToken;
    }
    if (first === '/') this.noLiteralBefore = this.at + failedSearchLength;
    return first;
  }

  /** Reads the text of a template up to its closing backtick, which makes it a literal, or up to a `${`. */
  private readTemplateText(): string {
    this.at = templateTextEnd(this.text, this.at);
    return this.text[this.at - 1] === '{' ? '{' : literalToken;
  }

  private openBracket(start: number, isInTemplate: boolean): void {
    const { baseHeight, height, openAngles } = this;
    this.openBrackets.push({ isInTemplate, baseHeight, height, openAngles });
    this.baseHeight = height;
    this.openAngles = 0;
    raise(this.found.brackets, this.openBrackets.length, start);
  }

  /** Closes the innermost bracket, whatever its kind, and says whether the text of a template goes on after it. */
  private closeBracket(): boolean {
    const bracket = this.openBrackets.pop();
    if (!bracket) return false;
    this.baseHeight = bracket.baseHeight;
    this.height = bracket.height;
    this.openAngles = bracket.openAngles;
    return bracket.isInTemplate;
  }

  private endStatement(): void {
    this.height = this.baseHeight;
    this.openAngles = 0;
  }

  /** Whether the previous token can end an expression. */
  private followsValue(): boolean {
    const token = this.previousToken;
    if (token === wordToken) return !matchEnd(prefixWord, this.text, this.previousStart);
    return token === literalToken || token === ')' || token === ']' || token === '}';
  }
}

/** Tries a sticky pattern at an offset, and gives the end of the match, or 0. Unlike `exec`, it allocates nothing. */
export function matchEnd(stickyPattern: RegExp, text: string, offset: number): number {
  stickyPattern.lastIndex = offset;
  return stickyPattern.test(text) ? stickyPattern.lastIndex : 0;
}

/** Every character outside ASCII counts as part of a word. */
function isWordCharacter(code: number): boolean {
  return code >= 128 || asciiWordCharacters[code] === 1;
}

function raise(maximum: Maximum, depth: number, offset: number): void {
  if (depth <= maximum.depth) return;
  maximum.depth = depth;
  maximum.offset = offset;
}

/** The offset after the backtick or `${` that ends a stretch of a template's text. */
function templateTextEnd(text: string, from: number): number {
  templateStop.lastIndex = from;
  for (let stop = templateStop.exec(text); stop; stop = templateStop.exec(text))
    if (!stop[0].startsWith('\\')) return templateStop.lastIndex;
  return text.length;
}
