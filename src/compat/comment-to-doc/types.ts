/**
 * The shapes of comment-to-doc's interface.
 * @module
 */

/** What a template asks of its mandatory tags. */
export enum TemplateStrictness {
  /** Each mandatory tag must be there, in the order of the rules. */
  Strict = 'STRICT',
  /** Each mandatory tag must be there, in any order. */
  IgnoreOrder = 'IGNORE_ORDER',
}

/** What follows when a document breaks its template. */
export enum ErrorHandling {
  /** Generation stops. */
  Error = 'ERROR',
  /** Generation goes on. */
  Warn = 'WARN',
}

/** The parts of `@Tag:alias {type!} [a, b] description`, and the lines below. An absent part is empty. */
export interface ExtractedTagData {
  tag: string;
  alias: string;
  type: string;
  required: boolean;
  extras: string[];
  description: string;
  content: string;
}

/** A tag, with the tags that belong to it. */
export interface ParsedComment extends ExtractedTagData {
  children?: ParsedComment[];
}

/** Turns a tag into a block of the document. */
export type TagRender = (tagData: ParsedComment) => string;

/** Declares a tag. */
export interface Tag {
  /** Without the `@`. Case matters. */
  tag: string;
  render?: TagRender;
  /** Tags that move into the `children` of the nearest earlier tag of this name. */
  children?: Tag[];
}

/** Allows a tag. */
export interface Rule {
  tag: string;
  /** Counts only in a template that has a `strictness`. */
  mandatory?: boolean;
}

/** The top-level tags that each document may and must have. */
export interface Template {
  rules?: Rule[];
  strictness?: TemplateStrictness | `${TemplateStrictness}`;
  /** The default is to stop. */
  errorHandling?: ErrorHandling | `${ErrorHandling}` | Lowercase<ErrorHandling>;
}

/** What to read, and how to write it. */
export interface Config {
  /** Globs, read in this order and each in alphabetical order. */
  files: string | string[];
  excludeFiles?: string | string[];
  tags?: Tag[];
  /** The extension of a document beside its source. The default is `md`. */
  outputExt?: string;
  /** Names a source's document. Sources that share one are joined. */
  output?: (dir: string, name: string) => string;
  template?: Template;
  /** Leaves out the tags that `tags` does not declare. */
  strict?: boolean;
  /** `Tag` or `Tag:alias`, in any case. Tags that are not listed come last. */
  tagsOrder?: string[];
  /** Replaces `tagsOrder` where a key is part of the path of a document's first source. */
  tagsOrderInFiles?: Record<string, string[]>;
}

/** One document. */
export interface DocJSON {
  /** Its first source. */
  path: string;
  data: ParsedComment[];
  /** Where it was written. */
  output: string;
}

/** All the documents of a run. */
export type DocsJSON = DocJSON[];

/** A source and its text. */
export interface FileContent {
  path: string;
  content: string;
}

/** What narrows a glob. */
export interface GlobOpts {
  ignore?: string | string[];
}
