/**
 * A row of the scanner's table: a user's definition, with more fields that only shipped languages need.
 * @module
 */
import type { Dialect } from '../../comments/parse.js';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import type { CommentMarker, LanguageDefinition, StringMarker } from './definition.js';

/** How a comment or string starts and ends, in full. */
export interface Delimiter {
  /** A pattern has no capturing groups and no flags. */
  open: string | RegExp;
  /** Without it a comment ends with its line. An empty one means that `open` is all. A pattern has the `g` flag. */
  close?: string | ((opening: string) => string | RegExp);
  escape?: string;
  multiline?: boolean;
  /** What starts code inside a string. It ends with a bracket, whose partner ends the code. */
  interpolation?: string;
}

type Markers = readonly (CommentMarker | Delimiter)[];

/** What it takes to tell comments and strings from code. */
export interface Syntax {
  doc?: Markers;
  trailingDoc?: Markers;
  moduleDoc?: Markers;
  comments?: Markers;
  nested?: boolean;
  strings?: readonly (StringMarker | Delimiter)[];
  /** Whether plain line comments carry on a doc comment above them, as `--` does after `-- |`. */
  plainLinesContinue?: boolean;
}

/** Where a language's docstrings stand. */
export interface Docstrings {
  /** A letter that may stand before a docstring's quotes. */
  prefix: RegExp;
  /** Tried at the start of a statement: it has a body, which the docstring opens. */
  definition: RegExp;
  /** Searched for in a function's body: the line break before a local function or class, and its keyword. */
  localDefinition: RegExp;
}

/** A scanned language. Patterns that are tried at one place have the `y` flag. */
export interface Row
  extends Syntax, Omit<LanguageDefinition, keyof Syntax | 'name' | 'extensions' | 'filenames'> {
  dialect?: Dialect;
  /**
   * What ends a statement, and what a body is.
   *
   * - `indent`, the default: the line's end, and the deeper lines below
   * - `braces`: a semicolon, and a block in braces
   * - `braces-and-lines`: as `braces`, but the line's end will do for a semicolon
   */
  layout?: 'indent' | 'braces' | 'braces-and-lines';
  /** Whether braces only ever hold a value, so that a statement runs through them as it does through parentheses. */
  bracesHoldValues?: boolean;
  /** Tried at a line's end: the statement goes on. */
  continues?: RegExp;
  /**
   * Tried before a statement: an annotation, which is passed over. Where the match ends with a bracket, so is all up
   * to its partner. A group `access` holds for the members below, as `private:` does. A group `label` stands by itself,
   * so the statement's comment is below it.
   */
  skip?: RegExp;
  /** Whether lines that start with `#` belong to a preprocessor. */
  directives?: boolean;
  /** Kinds whose members have commas between them. In the `indent` layout they stand in parentheses. */
  commas?: readonly SymbolKind[];
  /** A statement whose body counts as part of the code around it. In the `indent` layout the default is all. */
  transparent?: RegExp;
  /** A keyword before a list of declarations in parentheses, such as `const (`. */
  group?: RegExp;
  /** The statement whose comment is about the whole file, such as `package`. */
  header?: RegExp;
  /** Whether parentheses in that statement list all that the file exports. */
  listsExports?: boolean;
  /** Whether the `= 1` after a property is its number, and no value. */
  numbersFields?: boolean;
  /** A first parameter that callers do not pass, such as `self`. */
  receiver?: RegExp;
  /** Whether all the doc comments above a declaration are one, as when an attribute stands between them. */
  joinsComments?: boolean;
  /** Where a signature ends, searched for after the name and parameters. */
  bodyStart?: RegExp;
  /** Set where a string documents the declaration that it follows or opens. */
  docstrings?: Docstrings;
  /** Whether a type lists its parents in parentheses, as `class Dog(Animal)` does. */
  parentsInParentheses?: boolean;
  /** A statement whose name follows its braces, such as `typedef struct { … } point;`. */
  namedAfterBlock?: RegExp;
  /** The default is that all is exported but what is `private` or `local`. */
  exported?: (symbol: DocSymbol, parent: DocSymbol | undefined) => boolean;
}
