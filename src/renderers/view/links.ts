import type { DocComment, DocSymbol, Tag } from '../../model/docs.js';

/** What a view asks of the project about one source. URLs are relative to the page that is being rendered. */
export interface Links {
  /**
   * The URL for a link's target, as seen from inside the symbol `scope`.
   * @param comment The comment to warn about when there is none. Without it a miss is silent.
   */
  link(target: string, scope: string, comment?: DocComment): string | undefined;
  /** The URL for a type's name. */
  type(name: string, scope: string): string | undefined;
  /** The code for an `{@includeCode}`. */
  include(target: string, comment?: DocComment): IncludedCode | undefined;
  /** The symbols from which `scope` takes what its own comment lacks, nearest first. */
  ancestors(scope: string, comment?: DocComment): Ancestor[];
  /** The URL of an image's copy. */
  image(path: string): string | undefined;
  /** The URL of a line of the source. */
  source(line: number): string | undefined;
  /** The Markdown of a tag that renders itself. */
  renderTag(tag: Tag): string | undefined;
}

/** A symbol whose comment another inherits. */
export interface Ancestor {
  /** Its overloads. */
  symbols: readonly DocSymbol[];
  /** Its name with its owners. */
  scope: string;
  url?: string;
  /** Links as seen from its own file. */
  links: Links;
}

/** Code from another file. */
export interface IncludedCode {
  code: string;
  language: string;
}
