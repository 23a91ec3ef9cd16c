import type { MarkdownHelpers } from '../../model/template-helpers.js';
import type { LinkedCode, OutcomeView } from '../../model/view.js';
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

const textOf = (code: LinkedCode): string => code.map(({ text }) => text).join('');

/** The `md` of a template. */
export const md: MarkdownHelpers = {
  text: escapeText,
  block: escapeBlock,
  line: escapeLine,
  cell: (markdown: string): string => escapePipes(escapeLine(markdown)),
  fitsCell,
  code: (code: string | undefined): string => codeSpan(code ?? ''),
  fence: fenced,

  heading: (level: number, text: string): string => printHeading(level, escapeText(text)),

  link: (label: string, url: string | undefined): string => (url ? `[${label}](${escapeUrl(url)})` : label),

  type(code: LinkedCode | undefined): string {
    if (!code?.some(({ url }) => url)) return codeSpan(textOf(code ?? []));
    if (code.length === 1) return md.link(codeSpan(textOf(code)), code[0]?.url);
    // A `!` before a link would make it an image.
    const pieces = code.map(({ text, url }) =>
      md.link(escapeText(text.replace(/\s+/g, ' ')).replace(/!$/, '\\!'), url),
    );
    return `<code>${pieces.join('')}</code>`;
  },

  signatures: (signatures: readonly LinkedCode[], language: string): string =>
    fenced(signatures.map(textOf).join('\n'), language),

  outcome(label: string, { type, description }: OutcomeView): string {
    return type ? md.after(`${label} ${md.type(type)}`, description, ' – ') : md.after(label, description);
  },

  after(lead: string, markdown: string, separator = ' '): string {
    const text = escapeBlock(markdown);
    if (!lead || !text) return lead || text;
    const [firstLine = ''] = text.split('\n', 1);
    return lead + (fitsCell(firstLine) ? separator : '\n\n') + text;
  },

  item: (markdown: string): string => `- ${markdown.replace(/\n(?!\n)/g, '\n  ')}`,

  quote,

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
