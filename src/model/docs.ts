/**
 * The model: plain JSON, the same from every host and for every language.
 * @module
 */
import type { Diagnostic } from './diagnostic.js';
import type { Location } from './location.js';

/** Everything that docspout read from one source file. */
export interface FileDocs {
  /** The version of this format. */
  schemaVersion: 1;
  /** Relative to the project root, with forward slashes. */
  path: string;
  /** The name of the file's language, such as `typescript`. */
  language: string;
  /** The package or namespace that the file says it is in, as written, such as `com.example.shop`. The global one is empty. */
  namespace?: string;
  /** The comment about the file itself. */
  module?: DocComment;
  /** Top-level declarations in source order, documented or not. */
  symbols: DocSymbol[];
  /** Doc comments that belong to no declaration. */
  comments: DocComment[];
  /** Names that the file takes from other files. */
  imports?: Binding[];
  /** Names that the file passes on, and further names of its own symbols. */
  reexports?: Binding[];
  /** Set where no declaration has a doc comment, and some have a plain comment right above them. */
  hasOnlyPlainComments?: boolean;
  /** Set where importing the whole file gives its default export, as after `module.exports = x`. */
  defaultIsModule?: boolean;
  /** The names that it exports for use as types only, as `export type { Cart }` does. */
  typeOnlyExports?: string[];
  /** What was wrong with the file. */
  diagnostics: Diagnostic[];
}

/** A name in one file that stands for a name in another. */
export interface Binding {
  /** The name here; `*` for `export * from`. */
  name: string;
  /** The name there; `*` for the whole module, `default` for its default export. */
  original: string;
  /** The module specifier as written. Absent when the original is in the same file. */
  from?: string;
  /** The names that a `*` leaves out, as Dart's `hide` does. */
  except?: string[];
  /** The namespace in the file that it is written in, by its name with those of its owners. */
  scope?: string;
  /** Set on a `*` that passes names on for use as types only, as `export type *` does. */
  isTypeOnly?: boolean;
  /** The line of a re-export, from 1. */
  line?: number;
}

/** What a declaration declares. */
export type SymbolKind =
  | 'accessor'
  | 'annotation'
  | 'class'
  | 'constant'
  | 'constructor'
  | 'enum'
  | 'enum-member'
  | 'event'
  | 'extension'
  | 'function'
  | 'interface'
  | 'macro'
  | 'method'
  | 'mixin'
  | 'module'
  | 'namespace'
  | 'property'
  | 'protocol'
  | 'reexport'
  | 'rule'
  | 'struct'
  | 'table'
  | 'trait'
  | 'type'
  | 'union'
  | 'variable';

/** One declaration. Overloads are neighbouring symbols of one name. */
export interface DocSymbol {
  /** The exported name, where it differs from the local one. A default export keeps the name it is declared with. */
  name: string;
  /** What is declared. */
  kind: SymbolKind;
  /** As written, without body or decorators. A value that stands for a function has that function's signature. */
  signature: string;
  /** Part of the public interface, by the language's own rule. */
  exported: boolean;
  /** The name inside the file, when it is exported under another. */
  localName?: string;
  /** Such as `static`, `async`, `readonly`, `optional`, `protected`, `private`, and `default` for a default export. */
  modifiers?: string[];
  /** The type of a variable or property. */
  type?: string;
  /** The initial value of a variable, property or enum member, as source text. In a long one, `…` stands for what is left out. */
  default?: string;
  /** Parent classes or interfaces, as written. */
  extends?: string[];
  /** Interfaces that a class implements, as written. */
  implements?: string[];
  /** Types whose members it takes in without extending them, as written: PHP's traits and Dart's mixins. */
  mixins?: string[];
  /** The type that a function or a named extension adds to from outside, as written. */
  receiver?: string;
  /** The namespace of a top-level declaration, where that is not the file's. */
  namespace?: string;
  /** For a function that is an example: the name of what it is about, or the empty string for its whole module. */
  exampleOf?: string;
  /** Set for a member of an interface, a trait or the like that has an implementation there. */
  hasBody?: boolean;
  /** For a constructor: the attributes that its body assigns to the instance, as `self.size = size` does. */
  assigns?: string[];
  /** For a value that is an imported name, or that has no comment and is made of one, as `memo(Badge)` is: that name. */
  wraps?: string;
  /** Set where the code marks it as deprecated, as `@Deprecated` does: the mark's message, which may be empty. */
  deprecated?: string;
  /** The group of declarations that it stands in, such as one of Doxygen's `@name`. One of them has the description. */
  group?: { title: string; description?: string };
  /** The declaration's doc comment. */
  doc?: DocComment;
  /** On the first of several overloads: the comment of their hidden implementation, which is about them all. */
  overview?: DocComment;
  /** The code's parameters, merged with their tags; `cfg.port` nests under `cfg`. */
  params?: Param[];
  /** The type parameters, if any has a comment beside it. The `type` of each is its constraint. */
  typeParams?: Param[];
  /** The code's return type, merged with `@returns`. `properties` are those of a returned object that has comments. */
  returns?: { type?: string; description?: string; properties?: Param[] };
  /** Set for a React, Vue or Svelte component. */
  component?: Component;
  /** Set for an object that components take props or events from, such as a Vue mixin or shared `propTypes`. */
  componentOptions?: Component;
  /** Declarations inside this one, in source order. */
  members?: DocSymbol[];
  /** Only in a `?docs=api` import, on an inherited member: the type and the file that declare it. Its places are there. */
  inheritedFrom?: { name: string; path: string };
  /** Where the declaration stands, without its comment. */
  loc: Location;
}

/** What a component takes and gives. */
export interface Component {
  /** A prop that is not `optional` is required. */
  props: Param[];
  /** The `type` of an event is that of its payload. */
  events?: Param[];
  /** The `type` of a slot is that of the props that it passes on. */
  slots?: Param[];
  /** For each list, the types that give it further entries, as written: those of other files, and the DOM's. */
  inherits?: { props?: string[]; events?: string[]; slots?: string[] };
}

/** The name of one of a component's lists. */
export type ComponentTable = 'props' | 'events' | 'slots';

/** A parameter, a property of one, or a component's prop, event or slot. */
export interface Param {
  /** A child has its own name only: `port`, not `cfg.port`. One with an empty name is an alternative of its parent's union type. */
  name: string;
  /** As written. */
  type?: string;
  /** Whether a caller may leave it out. */
  optional?: boolean;
  /** Whether it takes all remaining arguments. */
  rest?: boolean;
  /** Source text. An empty string literal is a default too, so compare with `undefined`. */
  default?: string;
  /** Markdown. */
  description?: string;
  /** Set when a tag names it, and the code's list of parameters does not. */
  undeclared?: boolean;
  /** In a component: the text of its `@deprecated` tag, which may be empty. */
  deprecated?: string;
  /** In a component: the tag that keeps it off the pages, such as `internal`. */
  hiddenBy?: string;
  /** Its properties. */
  children?: Param[];
}

/** A parsed doc comment. */
export interface DocComment {
  /** Markdown, with its line breaks and inline tags kept. */
  description: string;
  /** Block tags, in source order. */
  tags: Tag[];
  /** Where each inline link or include stands. */
  references?: { target: string; loc: Location }[];
  /** Where the comment stands, markers included. */
  loc: Location;
}

/** A block tag. Its row in the tag table decides which parts it has. */
export interface Tag {
  /** Without the `@`. A synonym is stored under the main name: `@return` as `returns`. */
  tag: string;
  /** The name of a parameter or the like, the path of an image, or the caption of an example. */
  name?: string;
  /** The text between the braces. */
  type?: string;
  /** Whether the name stood in square brackets. */
  optional?: boolean;
  /** Source text after the name's `=`. */
  default?: string;
  /** Markdown, or code in an `@example`. */
  description: string;
  /** The entries of a list tag such as `@os`. */
  items?: string[];
  /** Layout tags: the word after the colon, which ties children to a parent. */
  alias?: string;
  /** Layout tags: whether the type ended in `!`. */
  required?: boolean;
  /** Layout tags: the entries between the square brackets. */
  extras?: string[];
  /** Layout tags: the lines below the first. */
  content?: string;
  /** Layout tags: the tags that belong to this one. */
  children?: Tag[];
  /** Where the tag stands. */
  loc?: Location;
}
