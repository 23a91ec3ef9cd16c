/**
 * What a user writes to declare a language.
 * @module
 */
import type { SymbolKind } from '../../model/docs.js';
import type { ReadSource } from '../read-hook.js';

/** A comment marker: `'#'` runs to the end of the line, and `['(*', '*)']` is a block. It is plain text. */
export type CommentMarker = string | readonly [open: string, close: string];

/**
 * A kind of string. One character, such as `'"'`, is a string on one line with backslash escapes; a longer quote,
 * such as `'"""'`, may span lines. A pair, such as `['[[', ']]']`, spans lines and has no escapes.
 */
export type StringMarker =
  | string
  | readonly [open: string, close: string]
  | {
      open: string;
      /** The default is `open`. */
      close?: string;
      /** The character that hides the next one. Give the quote itself where it is escaped by doubling. */
      escape?: string;
      /** Whether it may span lines. */
      multiline?: boolean;
    };

/** A pattern for declarations, with what its groups cannot say. */
export interface DeclarationRule {
  /** See {@link LanguageDefinition.declaration}. */
  pattern: RegExp;
  /** What a match declares, when the pattern has no `kind` group. */
  kind?: SymbolKind;
  /** Tries the pattern only directly inside a declaration of this kind. */
  within?: SymbolKind;
  /** Tries the pattern only on code that has a doc comment. */
  ifDocumented?: boolean;
}

/** An entry of the `languages` option. It needs `extensions` or `filenames`, and a doc marker, an `extractor` or `read`. */
export interface LanguageDefinition {
  /** Also the language of code fences on its pages. */
  name: string;
  /** Such as `.scene`. Case does not matter. */
  extensions?: readonly string[];
  /** Whole file names, such as `Scenefile`. */
  filenames?: readonly string[];
  /** Comments that document the declaration below them. */
  doc?: readonly CommentMarker[];
  /** Comments that document the declaration before them, such as `///<`. */
  trailingDoc?: readonly CommentMarker[];
  /** Comments that document the file or declaration around them, such as `//!`. */
  moduleDoc?: readonly CommentMarker[];
  /** Plain comments. A marker that is also in `doc` is documentation only directly above a declaration. */
  comments?: readonly CommentMarker[];
  /** Whether a block comment may hold another. */
  nested?: boolean;
  /** Strings, in which comment markers mean nothing. */
  strings?: readonly StringMarker[];
  /**
   * Finds declarations. It is tried on each line of code, less its indentation and comments; a line goes on while a
   * `(` or `[` is open. The group `name` is required, and `kind`, `params` and `type` are optional. Of several
   * patterns, the first to match wins.
   */
  declaration?: RegExp | readonly (RegExp | DeclarationRule)[];
  /**
   * What ends a statement, and what a body is.
   *
   * - `indent`, the default: the line's end, and the deeper lines below. It also suits bodies that `end` closes.
   * - `braces`: a semicolon, and a block in braces
   * - `braces-and-lines`: as `braces`, but the line's end will do for a semicolon
   */
  layout?: 'indent' | 'braces' | 'braces-and-lines';
  /** How a parameter is written: `name: type` or `name type`, which is the default, or `type name`. */
  paramOrder?: 'name-first' | 'type-first';
  /** Finds the doc comments of a file, in place of the doc markers. The text has `\n` line ends. */
  extractor?: (source: string, options: LanguageDefinition) => readonly ExtractedComment[];
  /** Sees each doc comment before its tags are parsed. It may change `value`, and fill in `code.context`. */
  preprocess?: (comment: CommentWithCode, options: LanguageDefinition) => CommentWithCode | undefined;
  /** Reads a whole file, in place of all the markers, patterns and hooks above. */
  read?: ReadSource;
  /**
   * Set where several files make up one package. A file's package is the `namespace` of its model, or else its folder,
   * and the `from` of each import names one. Without this, each file is a module.
   */
  packages?: {
    /** What stands between the parts of a package's name, such as `.` or `::`. */
    separator: string;
    /** The line that API pages show for importing a symbol, with `{package}` and `{name}` in it. */
    importLine?: string;
  };
}

/** A place as the hooks count it: lines from 1, columns from 0. */
export interface HookLocation {
  start: { line: number; column: number };
  end: { line: number; column: number };
}

/** What an `extractor` returns for each comment. */
export interface ExtractedComment {
  /** Line comments on neighbouring lines are read as one. */
  type: 'CommentBlock' | 'Block' | 'BlockComment' | 'CommentLine';
  /** The text between the markers. */
  value: string;
  /** Offsets, markers included. The end is exclusive. */
  range: readonly [start: number, end: number];
  /** Worked out from `range` where it is left out. */
  loc?: HookLocation;
}

/** What `preprocess` receives and returns. */
export interface CommentWithCode extends ExtractedComment {
  loc: HookLocation;
  /** The next line of code. Its `value` is empty at the end of a file. */
  code: {
    /** What the line declares. With a `name`, it takes the place of the `declaration` pattern. */
    context: { type?: string; name?: string; args?: string | readonly string[] };
    value: string;
    range: [start: number, end: number];
    loc: HookLocation;
  };
}
