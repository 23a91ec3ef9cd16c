/**
 * How another renderer adds a page to the site.
 * @module
 */
import type { HtmlHelpers } from '../../model/template-helpers.js';
import type { RenderContext } from '../output.js';
import type { FramedPage } from './frame.js';

/** A page that is not a source's, such as a catalog. It gets the site's frame, and a place in the sidebar and search. */
export interface SitePage {
  /** Its path in the output, without an extension. */
  route: string;
  title: string;
  /** As for an `Output`. It must cover `entries` too. */
  key: string;
  /** The words that the search finds the page itself by, as plain text. */
  text?: string;
  /** What the search finds on it, besides its title. */
  entries: SearchEntry[];
  /** Gives the HTML inside `<main>` with its `<h1>`, the lines of "On this page", and what else differs in the frame. */
  render(
    context: RenderContext,
    html: HtmlHelpers,
  ): Pick<FramedPage, 'content' | 'contents' | 'heading' | 'crumbs' | 'summary'>;
}

/** Something that the search finds. */
export interface SearchEntry {
  name: string;
  /** What it belongs to, as the `Cart` of `Cart.add`. */
  owner?: string;
  anchor: string;
  /** A symbol's kind, or any other word. */
  kind: string;
  /** Plain text. */
  text: string;
  deprecated?: boolean;
}
