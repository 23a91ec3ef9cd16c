/**
 * The functions that templates get.
 * @module
 */
import type { LinkedCode, OutcomeView } from './view.js';

/** The `md` of a template. Each helper escapes for one place in a page; print its result with `<%- %>`. */
export interface MarkdownHelpers {
  /** Plain text. */
  text(text: string): string;
  /** A comment's Markdown, as blocks. */
  block(markdown: string): string;
  /** A comment's Markdown, on one line. */
  line(markdown: string): string;
  /** A comment's Markdown, in a cell of a table that you write yourself. */
  cell(markdown: string): string;
  /** Whether a comment's Markdown loses nothing on one line. */
  fitsCell(markdown: string): boolean;
  /** A code span, or nothing for no code. */
  code(code: string | undefined): string;
  /** A fenced block of code. */
  fence(code: string, language?: string): string;
  /** A heading of plain text. */
  heading(level: number, text: string): string;
  /** A link around a label that is already escaped. Without a URL it is only the label. */
  link(label: string, url: string | undefined): string;
  /** A type, with its links. */
  type(code: LinkedCode | undefined): string;
  /** Signatures in one fenced block, where no link can be. */
  signatures(signatures: readonly LinkedCode[], language: string): string;
  /** A type and a description, after an escaped label. */
  outcome(label: string, outcome: OutcomeView): string;
  /** A comment's Markdown after an escaped lead: on its line, or below it when it starts with a block. */
  after(lead: string, markdown: string, separator?: string): string;
  /** An item of a list, from escaped Markdown of any length. */
  item(markdown: string): string;
  /** A quotation, from escaped Markdown of any length. */
  quote(markdown: string): string;
  /** A table of escaped one-line cells. A column that is empty in every row is left out. */
  table(headers: readonly string[], rows: readonly (readonly string[])[]): string;
}

/** The `html` of a template. Each helper escapes for one place in a page; print its result with `<%- %>`. */
export interface HtmlHelpers {
  /** Plain text, for an element or an attribute in double quotes. */
  text(text: string): string;
  /** A comment's Markdown, as blocks. */
  block(markdown: string): string;
  /** The same, but a lone paragraph has no `<p>`. */
  inline(markdown: string): string;
  /** A link around a label that is already escaped. Without a safe URL it is only the label. */
  link(label: string, url: string | undefined): string;
  /** A type in a `<code>`, with its links, or nothing for no type. */
  type(code: LinkedCode | undefined): string;
  /** What goes inside the `<code>` of a signature. `name` is the symbol's own. */
  signature(code: LinkedCode, name?: string): string;
  /** The name of a symbol or file, which may wrap between its parts. */
  name(text: string): string;
}
