import { printHeading } from '../../text/headings.js';
import {
  escapeBlock,
  escapeLine,
  escapePipes,
  escapeText,
  escapeUrl,
  fitsCell,
  quote,
} from '../../text/markdown-escape.js';
import { codeSpan, fenced, oneLine } from '../../text/markdown.js';
import type { LinkedCode, OutcomeView } from '../../model/view.js';

const textOf = (code: LinkedCode): string => code.map(({ text }) => text).join('');

/** The `md` of a template. Each helper escapes for one place in a page; print its result with `<%- %>`. */
export const md = {
  /** Plain text. */
  text: escapeText,
  /** A comment's Markdown, as blocks. */
  block: escapeBlock,
  /** A comment's Markdown, on one line. */
  line: escapeLine,
  /** A comment's Markdown, in a cell of a table that you write yourself. */
  cell: (markdown: string): string => escapePipes(escapeLine(markdown)),
  /** Whether a comment's Markdown loses nothing on one line. */
  fitsCell,
  /** A code span, or nothing for no code. */
  code: (code: string | undefined): string => codeSpan(code ?? ''),
  /** A fenced block. */
  fence: fenced,

  /** A heading of plain text. */
  heading: (level: number, text: string): string => printHeading(level, escapeText(text)),

  /** A link around a label that is already escaped. Without a URL it is only the label. */
  link: (label: string, url: string | undefined): string => (url ? `[${label}](${escapeUrl(url)})` : label),

  /** A type, with its links. */
  type(code: LinkedCode | undefined): string {
    if (!code?.some(({ url }) => url)) return codeSpan(textOf(code ?? []));
    if (code.length === 1) return md.link(codeSpan(textOf(code)), code[0]?.url);
    // A `!` before a link would make it an image.
    const pieces = code.map(({ text, url }) =>
      md.link(escapeText(text.replace(/\s+/g, ' ')).replace(/!$/, '\\!'), url),
    );
    return `<code>${pieces.join('')}</code>`;
  },

  /** Signatures in one fenced block, where no link can be. */
  signatures: (signatures: readonly LinkedCode[], language: string): string =>
    fenced(signatures.map(textOf).join('\n'), language),

  /** A type and a description, after an escaped label. */
  outcome(label: string, { type, description }: OutcomeView): string {
    return type ? md.after(`${label} ${md.type(type)}`, description, ' – ') : md.after(label, description);
  },

  /** A comment's Markdown after an escaped lead: on its line, or below it when it starts with a block. */
  after(lead: string, markdown: string, separator = ' '): string {
    const text = escapeBlock(markdown);
    if (!lead || !text) return lead || text;
    const [firstLine = ''] = text.split('\n', 1);
    return lead + (fitsCell(firstLine) ? separator : '\n\n') + text;
  },

  /** An item of a list, from escaped Markdown of any length. */
  item: (markdown: string): string => `- ${markdown.replace(/\n(?!\n)/g, '\n  ')}`,

  /** A quotation, from escaped Markdown of any length. */
  quote,

  /** A table of escaped one-line cells. A column that is empty in every row is left out. */
  table(headers: readonly string[], rows: readonly (readonly string[])[]): string {
    const isUsed = headers.map((_, column) => rows.some((row) => row[column]));
    const print = (cells: readonly string[]): string => {
      let line = '|';
      for (let column = 0; column < isUsed.length; column++)
        if (isUsed[column]) line += ` ${escapePipes(oneLine(cells[column] ?? ''))} |`;
      return line;
    };
    return [print(headers), print(headers.map(() => '---')), ...rows.map(print)].join('\n');
  },
};

/** The type of the `md` of a template. */
export type MarkdownHelpers = typeof md;
