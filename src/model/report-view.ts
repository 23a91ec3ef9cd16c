/**
 * What the templates of reports get.
 * @module
 */
import type { DocSymbol, Tag } from './docs.js';

/** One doc comment in a report. */
export interface ReportComment {
  /** The source's path from the project root. */
  path: string;
  /** The line on which the comment starts, from 1. */
  line: number;
  /** The source's language. */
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
  /** Its block tags, in source order. */
  tags: Tag[];
  /** The description of its first tag of a name. */
  text(tag: string): string | undefined;
}

/** The fixes of one version, or those that name none. */
export interface ReportRelease {
  /** The text of their `@version`. */
  version?: string;
  fixes: ReportFix[];
}

/** One `@bugfix`. */
export interface ReportFix {
  /** Markdown: the tag's own text, or else its comment's. */
  text: string;
  /** What its `@issue` tags name. */
  issues: ReportIssue[];
  /** The comment that holds the tag. */
  comment: ReportComment;
}

/** What an `@issue` names. */
export interface ReportIssue {
  /** Empty when the tag starts with no key. */
  key: string;
  /** The URL in the tag, or the one that the `issueLink` option gives for the key. */
  url?: string;
  /** Markdown: the words after the key. */
  note: string;
}
