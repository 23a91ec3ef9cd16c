/**
 * What the scanner knows of a language, which it calls the language's row. It has the fields of an entry of the
 * `languages` option, and more that only shipped languages need. Each of those has one as the `syntax` of its `index.ts`.
 * @module
 */
import type { Dialect } from '../../comments/parse.js';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import type { Reading } from '../language.js';
import type { Source } from '../source.js';
import type { Code, Masked } from './code.js';
import type { FoundComment } from './comments.js';
import type { CommentMarker, LanguageDefinition, StringMarker } from './definition.js';

/** How a comment or string starts and ends, in full. */
export interface Delimiter {
  /**
   * The text that opens it, or a pattern without capturing groups and flags. For the start of a line, write
   * `(?<![^\n])`, since `^` matches only at the start of the file.
   */
  open: string | RegExp;
  /**
   * The text that closes it, or a function that makes a text or a pattern with the `g` flag from the opening text.
   * Without it, a comment ends with its line. If it is empty, the opening text is the whole comment.
   */
  close?: string | ((opening: string) => string | RegExp);
  /** The character that hides the next one. */
  escape?: string;
  /** Whether a string may span lines. */
  multiline?: boolean;
  /** What starts code inside a string, such as `${`. It ends with a bracket, whose partner ends the code. */
  interpolation?: string;
}

type Markers = readonly (CommentMarker | Delimiter)[];

/** What it takes to tell comments and strings from code. {@link LanguageDefinition} describes the markers. */
export interface Syntax {
  doc?: Markers;
  trailingDoc?: Markers;
  moduleDoc?: Markers;
  comments?: Markers;
  nested?: boolean;
  strings?: readonly (StringMarker | Delimiter)[];
  /** Whether plain line comments carry on a doc comment above them, as `--` does after `-- |`. */
  plainLinesContinue?: boolean;
  /** Matches a line comment that is the last of its run, so that the next line starts another comment. */
  endsRun?: RegExp;
}

/** Where a language's docstrings stand. */
interface Docstrings {
  /** A letter that may stand before a docstring's quotes. */
  prefix: RegExp;
  /** Tried at the start of a statement: it has a body, which the docstring opens. */
  definition: RegExp;
  /** Searched for in a function's body: the line break before a local function or class, and its keyword. */
  localDefinition: RegExp;
}

/** How a language documents with attributes, such as `#[doc = "…"]`. Their markers have an empty `close`. */
export interface DocAttributes {
  /** The lines of text that such an attribute holds. */
  textOf(attribute: string): string[];
  /** Matches masked code that is nothing but other attributes. The doc comments around it are one text. */
  others: RegExp;
}

/** Which parameters declare a property, as those of a record do. */
interface ParameterProperties {
  /** Matches the signature of a type or a constructor in which some may. */
  owner: RegExp;
  /** Matches a parameter that does, without its annotations. */
  parameter?: RegExp;
  /** Matches the signature of an owner in whose first list all do. */
  ownerOfAll?: RegExp;
}

/**
 * A language's syntax, statements and declarations. The patterns `bracesOfType`, `continues`, `skip`, `transparent`,
 * `group`, `header` and `namedAfterBlock` are tried at one place, and need the `y` flag.
 */
export interface Row
  extends
    Syntax,
    Omit<LanguageDefinition, keyof Syntax | 'name' | 'extensions' | 'filenames' | 'read' | 'packages'> {
  /**
   * The convention that its doc comments are written in, such as Javadoc. The default is docspout's own.
   * `languages/dart/dartdoc.ts` is a short one.
   */
  dialect?: Dialect;
  /** Whether braces only ever hold a value, so that a statement runs through them as it does through parentheses. */
  bracesHoldValues?: boolean;
  /** This is tried at each opening brace. It matches those of a type such as `interface{}`, which start no body. */
  bracesOfType?: RegExp;
  /** This is tried at the end of a line. If it matches, the statement goes on in the next line. */
  continues?: RegExp;
  /**
   * This is tried before a statement, and what it matches is passed over, as an annotation should be. If the match ends
   * with an opening bracket, all up to the closing one is passed over too. Two named groups have a meaning:
   *
   * - `access` is a modifier for all the members below, as in `private:`.
   * - `label` is a word such as Pascal's `type`, which stands above the statement's comment and not below it.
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
  /** The kinds that a statement without a body, such as `struct point;`, only announces. */
  forwardDeclarable?: readonly SymbolKind[];
  /** A first parameter that callers do not pass, such as `self`. */
  receiver?: RegExp;
  /** Whether all the doc comments above a declaration are one, as when an attribute stands between them. */
  joinsComments?: boolean;
  /** Set where an attribute may take the place of a doc comment. */
  docAttributes?: DocAttributes;
  /** Whether a doc comment is one text with another that touches it, where only such comments are joined. */
  joinsNeighbour?: (comment: string) => boolean;
  /** Matches a doc comment that is not about the code next to it, such as one with Doxygen's `@defgroup`. */
  aside?: RegExp;
  /** Whether a declaration is out of the public interface whatever its modifiers say, by its annotations or its name. */
  isHidden?: (annotations: string, name: string) => boolean;
  /**
   * The message with which a declaration is marked as deprecated, if it is. `languages/deprecation.ts` makes these.
   * @param head The declaration from its annotations up to its body.
   */
  deprecation?: (head: Masked, name: string) => string | undefined;
  /** The modifiers that annotations stand for, as `@Override` stands for `override`. */
  annotationModifiers?: readonly { modifier: string; annotation: RegExp }[];
  /** How the parameters of a type or a constructor declare properties, if they can. */
  parameterProperties?: ParameterProperties;
  /** Where a signature ends, searched for after the name and parameters. */
  bodyStart?: RegExp;
  /** Set where a string documents the declaration that it follows or opens. */
  docstrings?: Docstrings;
  /** Whether a type lists its parents in parentheses, as `class Dog(Animal)` does. */
  parentsInParentheses?: boolean;
  /** A statement whose name follows its braces, such as `typedef struct { … } point;`. */
  namedAfterBlock?: RegExp;
  /** Whether a symbol is public. By default it is, unless it is `private` or `local`, or its parent is not public. */
  exported?: (symbol: DocSymbol, parent: DocSymbol | undefined) => boolean;
  /**
   * Adds to a file's finished reading what its declarations do not say, such as its package and its imports. It runs
   * with a grammar and without one.
   */
  complete?: (reading: Reading, code: Code, source: Source, comments: readonly FoundComment[]) => void;
}
