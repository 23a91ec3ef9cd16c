/**
 * Reads the HTML or XML of a comment into a tree. It forgives what browsers forgive, and what it does not know,
 * such as `List<T>`, stays text.
 * @module
 */
import type { TextLine } from '../gutter.js';
import { textOf } from './lines.js';

/** Text that does not pass the end of its line, or else a line break alone. */
export interface TextNode extends TextLine {
  name?: undefined;
}

/** An element. Its own `text` is empty, unless it holds raw text in place of children. */
export interface Element extends TextLine {
  name: string;
  attributes: ReadonlyMap<string, string>;
  children: MarkupNode[];
}

/** A part of the tree. */
export type MarkupNode = TextNode | Element;

/** What the reader must know of an element. */
export interface Nesting {
  /** It has no end tag. */
  empty?: boolean;
  /** It stands at the top, so it ends all that is open. */
  top?: boolean;
  /** The open elements that it ends, as an `li` does the one before. */
  ends?: readonly string[];
  /** It may hold paragraphs. */
  block?: unknown;
}

/** A piece of a convention's own syntax, such as `{@code x}`. */
export interface Island {
  /** The element that stands for it. */
  name: string;
  text: string;
  end: number;
}

/** Finds a convention's own syntax at a `{@`, a backtick, or a line that starts with `@`. */
export type IslandReader = (text: string, at: number, open: readonly Element[]) => Island | undefined;

const deepest = 24;
const token =
  /<(\/?)([a-zA-Z][a-zA-Z\d]*)((?:\s(?:[^<>"]|"[^"\n]{0,500}"){0,500}?)?)(\/?)>|<!--|<!\[CDATA\[|\{@|`|@(?<=^[ \t]{0,40}@)|\n/gm;
const noAttributes: ReadonlyMap<string, string> = new Map();

/** Parses some lines. */
export function parseMarkup(
  lines: readonly TextLine[],
  elements: ReadonlyMap<string, Nesting>,
  readIsland?: IslandReader,
): MarkupNode[] {
  const text = textOf(lines);
  const piece = pieceCutter(lines);

  const root: MarkupNode[] = [];
  const open: Element[] = [];
  const add = (node: MarkupNode): number => (open.at(-1)?.children ?? root).push(node);
  const missingClosers = new Set<string>();
  let done = 0;
  const flush = (start: number, end: number): void => {
    if (start > done) add(piece(done, text.slice(done, start)));
    done = end;
  };

  for (let next = 0; ;) {
    token.lastIndex = Math.max(next, done);
    const match = token.exec(text);
    if (!match) break;
    const { 0: written, 1: slash, 3: attributes, 4: selfClosing, index } = match;
    const name = match[2]?.toLowerCase();
    next = index + written.length;
    if (written === '\n') {
      flush(index, index + 1);
      add(piece(index, '\n'));
    } else if (written.startsWith('<!')) {
      const closer = written === '<!--' ? '-->' : ']]>';
      const end = missingClosers.has(closer) ? -1 : text.indexOf(closer, index);
      if (end === -1) missingClosers.add(closer);
      else flush(index, end + 3);
      if (end !== -1 && closer === ']]>')
        add(element('#raw', piece(index, text.slice(index + written.length, end))));
    } else if (name === undefined) {
      const island = readIsland?.(text, index, open);
      if (!island) continue;
      flush(index, island.end);
      place(element(island.name, piece(index, island.text)), false);
    } else if (elements.has(name) && !isTypeArgument(text, match)) {
      flush(index, index + written.length);
      if (!slash) place(element(name, piece(index, ''), attributes), selfClosing === '/');
      else if (open.some((outer) => outer.name === name))
        open.length = open.findLastIndex((outer) => outer.name === name);
    }
  }
  flush(text.length, text.length);
  return root;

  function place(node: Element, selfClosing: boolean): void {
    const { empty, top, ends, block } = elements.get(node.name) ?? {};
    if (top) open.length = 0;
    if (block && !open.some(({ name }) => name === 'pre'))
      while (open.length > 0 && !elements.get((open.at(-1) as Element).name)?.block) open.pop();
    while (ends?.includes(open.at(-1)?.name ?? '')) open.pop();
    add(node);
    if (!empty && !selfClosing && open.length < deepest) open.push(node);
  }
}

/** Gives texts the places of their offsets in some lines. The offsets must not go back. */
function pieceCutter(lines: readonly TextLine[]): (offset: number, text: string) => TextLine {
  let at = 0;
  let start = 0;
  return (offset, text) => {
    let line = lines[at] as TextLine;
    while (offset > start + line.text.length) {
      start += line.text.length + 1;
      line = lines[++at] as TextLine;
    }
    return { text, line: line.line, column: line.column + offset - start };
  };
}

/** In `Function<A>` the brackets are no tag, though `a` is an element. */
function isTypeArgument(text: string, { 0: written, index }: RegExpExecArray): boolean {
  return /^<[A-Z]>$/.test(written) && /\w/.test(text.charAt(index - 1));
}

function element(name: string, { text, line, column }: TextLine, attributes?: string): Element {
  return {
    text,
    line,
    column,
    name,
    attributes: attributes ? readAttributes(attributes) : noAttributes,
    children: [],
  };
}

function readAttributes(written: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const match of written.matchAll(/(?<![\w-])([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g))
    attributes.set(
      (match[1] as string).toLowerCase(),
      decodeEntities(match[2] ?? match[3] ?? match[4] ?? ''),
    );
  return attributes;
}

const entities: Record<string, string | undefined> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': ' ',
  '&le;': '≤',
  '&ge;': '≥',
  '&ne;': '≠',
  '&times;': '×',
  '&minus;': '−',
  '&hellip;': '…',
  '&ndash;': '–',
  '&mdash;': '—',
  '&rarr;': '→',
  '&commat;': '@',
};

/** Decodes the entities that are met in code, where Markdown would show them as written. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:[a-z]+|#(\d{1,6}|[xX][\da-fA-F]{1,5}));/g, (entity, code: string | undefined) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (entities[entity] ?? entity),
  );
}
