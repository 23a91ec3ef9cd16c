/**
 * What the templates of reports get.
 * @module
 */
import type { DocSymbol, Tag } from './docs.js';

/** One doc comment in a report. */
export interface ReportComment {
  path: string;
  line: number;
  language: string;
  /** Of the symbol that it documents or stands inside, with its owners: `Cart.add`. */
  name?: string;
  /** The symbol that it documents. */
  symbol?: DocSymbol;
  /** Whether it speaks for only some of a symbol's overloads. */
  overload: boolean;
  /** Whether the pages show it. */
  shown: boolean;
  /** Of the symbol `name` on its page, or of the page itself for a comment outside every symbol. */
  url?: string;
  /** From the `sourceLink` option. */
  sourceUrl?: string;
  /** Markdown. */
  description: string;
  /** The first sentence, as Markdown without links. */
  summary: string;
  tags: Tag[];
  /** The description of its first tag of a name. */
  text(tag: string): string | undefined;
}

/** The fixes of one version, or those that name none. */
export interface ReportRelease {
  version?: string;
  fixes: ReportFix[];
}

/** One `@bugfix`. */
export interface ReportFix {
  /** Markdown: the tag's own text, or else its comment's. */
  text: string;
  issues: ReportIssue[];
  comment: ReportComment;
}

/** What an `@issue` names. */
export interface ReportIssue {
  /** Empty when the tag starts with no key. */
  key: string;
  url?: string;
  /** Markdown: the words after the key. */
  note: string;
}
