/**
 * The tree of a comment's HTML or XML, and the rules by which it is read and then written as Markdown.
 * @module
 */
import type { TextLine } from '../gutter.js';

/** Text that does not pass the end of its line, or else a line break alone. */
interface TextNode extends TextLine {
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

/** How an element nests, and how it is written. One that has both `inline` and `block` is a block when it spans lines. */
export interface ElementRule {
  /** Whether it has no end tag. */
  isEmpty?: boolean;
  /** Whether it ends all elements that are open. */
  isTopLevel?: boolean;
  /** The open elements that it ends, as an `li` ends the one before. */
  ends?: readonly string[];
  /** Writes it within a line. `content` is the Markdown of its children. */
  inline?: (content: string, element: Element, vocabulary: Vocabulary) => string;
  /** Writes it as lines of its own. Only such an element may hold other blocks. */
  block?: (element: Element, vocabulary: Vocabulary) => TextLine[];
}

/** Rules by element name, in lower case. */
export type ElementRules = ReadonlyMap<string, ElementRule>;

/** What a dialect must supply to have its HTML or XML read. */
export interface MarkupOptions {
  /** The language of the blocks of code that name none. */
  codeLanguage: string;
  /**
   * Decodes the entities in code and in attributes, where Markdown would show them as written. It is passed in
   * because its table is slow to load, and this folder, which runs in browsers too, cannot load it on demand.
   */
  decodeEntities: (text: string) => string;
}

/** The elements that a convention has, with its options. */
export interface Vocabulary extends MarkupOptions {
  elements: ElementRules;
}
