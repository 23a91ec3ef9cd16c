/**
 * Reads the HTML or XML of a comment into a tree. It forgives what browsers forgive, and what it does not know,
 * such as `List<T>`, stays text.
 * @module
 */
import { anyOf, pattern } from '../../text/pattern.js';
import type { TextLine } from '../gutter.js';
import { textOf } from './lines.js';
import type { Element, MarkupNode, Vocabulary } from './markup-types.js';

/** A piece of a convention's own syntax, such as `{@code x}`. */
interface CustomToken {
  /** The name of the element that stands for it. */
  name: string;
  text: string;
  /** The offset after it. */
  end: number;
}

/** Finds a convention's own syntax at a `{@`, a backtick, or an `@` that starts a line. */
export type CustomReader = (text: string, at: number, open: readonly Element[]) => CustomToken | undefined;

/** The name of the element that stands for a CDATA section. */
export const cdataName = '#cdata';

const attributeText = /\s(?:[^<>"]|"[^"\n]{0,500}"){0,500}?/;
/** Captures the slash of an end tag, the name, the attributes, and the slash of a tag that closes itself. */
const tag = pattern()`<(\/?)([a-zA-Z][a-zA-Z\d]*)(${attributeText}?)(\/?)>`;
const commentOrCdata = /<!--|<!\[CDATA\[/;
const customStart = /\{@|`|@(?<=^[ \t]{0,40}@)/;
const token = anyOf([tag, commentOrCdata, customStart, /\n/], 'gm');

const attribute = /(?<![\w-])([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;
const noAttributes: ReadonlyMap<string, string> = new Map();

/** Deeper elements get no children, which bounds the recursion of all that walks the tree. */
const deepestNesting = 24;

/** Parses some lines. */
export function parseMarkup(
  lines: readonly TextLine[],
  vocabulary: Vocabulary,
  readCustom?: CustomReader,
): MarkupNode[] {
  return new MarkupParser(lines, vocabulary, readCustom).parse();
}

class MarkupParser {
  private readonly text: string;
  private readonly roots: MarkupNode[] = [];
  /** The elements that have not ended yet, outermost first. */
  private readonly open: Element[] = [];
  /** The closers that the rest of the text lacks. Searching for one only once keeps the parser linear. */
  private readonly missingClosers = new Set<string>();
  /** The offset up to which the text is in the tree. */
  private done = 0;
  /** The index of the line that the last node started on, and the offset of that line. */
  private row = 0;
  private rowOffset = 0;

  constructor(
    private readonly lines: readonly TextLine[],
    private readonly vocabulary: Vocabulary,
    private readonly readCustom?: CustomReader,
  ) {
    this.text = textOf(lines);
  }

  parse(): MarkupNode[] {
    for (let match = this.nextToken(0); match; match = this.nextToken(match.index + match[0].length)) {
      const { 0: written, 2: name, index } = match;
      if (written === '\n') this.readLineBreak(index);
      else if (written.startsWith('<!')) this.readCommentOrCdata(index, written);
      else if (name === undefined) this.readCustomToken(index);
      else this.readTag(match, name.toLowerCase());
    }
    this.consume(this.text.length, this.text.length);
    return this.roots;
  }

  private nextToken(from: number): RegExpExecArray | null {
    token.lastIndex = Math.max(from, this.done);
    return token.exec(this.text);
  }

  private readLineBreak(start: number): void {
    this.consume(start, start + 1);
    this.append(this.textAt(start, '\n'));
  }

  private readCommentOrCdata(start: number, opener: string): void {
    const isComment = opener === '<!--';
    const closer = isComment ? '-->' : ']]>';
    const end = this.missingClosers.has(closer) ? -1 : this.text.indexOf(closer, start);
    if (end === -1) {
      this.missingClosers.add(closer);
      return;
    }
    this.consume(start, end + closer.length);
    if (!isComment)
      this.append(this.elementAt(start, cdataName, this.text.slice(start + opener.length, end)));
  }

  private readCustomToken(start: number): void {
    const custom = this.readCustom?.(this.text, start, this.open);
    if (!custom) return;
    this.consume(start, custom.end);
    this.startElement(this.elementAt(start, custom.name, custom.text), false);
  }

  private readTag(match: RegExpExecArray, name: string): void {
    const { 0: written, 1: endSlash, 3: attributes, 4: closingSlash, index } = match;
    if (!this.vocabulary.elements.has(name) || isTypeArgument(this.text, match)) return;
    this.consume(index, index + written.length);
    if (endSlash) {
      const depth = this.open.findLastIndex((outer) => outer.name === name);
      if (depth !== -1) this.open.length = depth;
      return;
    }
    const element = this.elementAt(index, name, '');
    if (attributes) element.attributes = readAttributes(attributes, this.vocabulary);
    this.startElement(element, closingSlash === '/');
  }

  /** Ends the open elements that cannot hold an element, and adds it. */
  private startElement(element: Element, closesItself: boolean): void {
    const { open } = this;
    const { elements } = this.vocabulary;
    const { isEmpty, isTopLevel, ends, block } = elements.get(element.name) ?? {};
    if (isTopLevel) open.length = 0;
    if (block && !open.some(({ name }) => name === 'pre')) {
      while (open.length > 0 && !elements.get((open.at(-1) as Element).name)?.block) open.pop();
    }
    while (ends?.includes(open.at(-1)?.name ?? '')) open.pop();
    this.append(element);
    if (!isEmpty && !closesItself && open.length < deepestNesting) open.push(element);
  }

  /** Adds the text before a token to the tree, and moves past the token. */
  private consume(start: number, end: number): void {
    if (start > this.done) this.append(this.textAt(this.done, this.text.slice(this.done, start)));
    this.done = end;
  }

  private append(node: MarkupNode): void {
    const siblings = this.open.at(-1)?.children ?? this.roots;
    siblings.push(node);
  }

  private elementAt(offset: number, name: string, text: string): Element {
    const { line, column } = this.textAt(offset, text);
    return { text, line, column, name, attributes: noAttributes, children: [] };
  }

  /** Gives some text the position of an offset. Offsets must not go back from one call to the next. */
  private textAt(offset: number, text: string): TextLine {
    let line = this.lines[this.row] as TextLine;
    while (offset > this.rowOffset + line.text.length) {
      this.rowOffset += line.text.length + 1;
      this.row++;
      line = this.lines[this.row] as TextLine;
    }
    return { text, line: line.line, column: line.column + offset - this.rowOffset };
  }
}

/** In `Function<A>` the brackets are no tag, though `a` is an element. */
function isTypeArgument(text: string, { 0: written, index }: RegExpExecArray): boolean {
  return /^<[A-Z]>$/.test(written) && /\w/.test(text.charAt(index - 1));
}

function readAttributes(written: string, { decodeEntities }: Vocabulary): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name = '', doubleQuoted, singleQuoted, bare = ''] of written.matchAll(attribute))
    attributes.set(name.toLowerCase(), decodeEntities(doubleQuoted ?? singleQuoted ?? bare));
  return attributes;
}
