import type { LinkRow } from '../../api/pages/outline.js';
import type { SourceFile } from '../../api/source-file.js';
import type { Rows } from '../../extract/component-rows.js';
import type { ComponentTable, DocComment, DocSymbol, Param, Tag } from '../../model/docs.js';
import type { RelativesView } from '../../model/view.js';
import type { UrlKind } from '../../text/markdown-urls.js';
import type { Document } from '../guides/document.js';

/** The rest of the project, as seen from the output that is being rendered. URLs are relative to that output. */
export interface LinkedPlaces {
  /** Links as seen from one source. */
  linksOf(file: SourceFile): Links;
  urlOf(to: LinkRow['to']): string | undefined;
  /** The Markdown of a guide or a README, with its links resolved. It is not yet sanitized. */
  expandDocument(path: string, document: Document): string;
  /** The URL of the copy of an image that a source names. */
  imageUrl(source: string, path: string): string | undefined;
}

/** What a view asks of the project about one source. */
export interface Links {
  /**
   * The URL for a link's target, as seen from inside the symbol `scope`.
   * @param comment The comment to warn about when there is none. Without it a miss is silent.
   */
  link(target: string, scope: string, comment?: DocComment): string | undefined;
  /**
   * The URL for a type's name.
   * @param arity The number of type arguments after it, in a language where that tells types apart.
   */
  type(name: string, scope: string, arity?: number): string | undefined;
  /** The URL at which the symbol `scope` is documented. */
  place(scope: string): string | undefined;
  /**
   * The URL for one that the source's Markdown has, or nothing if none would work.
   * @param comment The comment to warn about. Without it there is no warning.
   */
  url(written: string, kind: UrlKind, comment?: DocComment): string | undefined;
  /** The file for an `{@includeCode}` or an `{@include}`. */
  include(target: string, comment?: DocComment): IncludedCode | undefined;
  /**
   * The declarations from which one takes what its own comment lacks, nearest first.
   * @param position Its position among the declarations of `scope`.
   */
  ancestors(scope: string, position: number, comment?: DocComment): Ancestor[];
  /** Whether a member may override one that has a comment. Most do not, and their ancestors need not be asked for. */
  mayOverride(scope: string, name: string): boolean;
  /** What the entry of the symbol `scope` lists as links, if anything. */
  relatives(scope: string): RelativesView | undefined;
  /** The properties of a parameter's type, if it is an options object. */
  options(type: string, scope: string, hasOptionsName: boolean): OptionProperty[];
  /** The props, events and slots of the symbol `scope`, if it is a component. */
  component(scope: string): Record<ComponentTable, Rows<ComponentRow>> | undefined;
  /** The URL of an image's copy. */
  image(path: string): string | undefined;
  /** The URL of a line of the source. */
  source(line: number): string | undefined;
  /** The Markdown of a tag that renders itself. */
  renderTag(tag: Tag): string | undefined;
}

/** A declaration that may be in another file. */
interface ForeignDeclaration {
  symbol: DocSymbol;
  /** Its name with those of its owners. */
  scope: string;
  /** Links as seen from its own file. */
  links: Links;
}

/** A declaration whose comment another inherits. */
export interface Ancestor extends ForeignDeclaration {
  url?: string;
  /** Whether it declares the same thing as its heir, as a function in a C source does. Its comment is the heir's own. */
  isDefinition?: boolean;
}

/** A property of an options object. */
export interface OptionProperty extends ForeignDeclaration {
  /** Set where an operator such as `Partial` overrules the declaration. */
  optional?: boolean;
}

/** A prop, an event or a slot, with the place that declares it. */
export type ComponentRow = Param & Omit<ForeignDeclaration, 'symbol'>;

/** Code from another file. */
export interface IncludedCode {
  code: string;
  language: string;
  /** Reads it as Markdown, for an `{@include}`. Without this it is taken as it is. */
  asMarkdown?: () => string;
  /** Turns a path that is written in the included file into one from the source that includes it. */
  fromSource?: (path: string) => string;
}
