/**
 * The public API of a project as plain JSON, which API pages store as `api.json`. A stored format: see docs/model.md.
 * Nothing in it says which file holds the code, so moving a declaration within its module changes no id.
 * @module
 */
import type { Component, Param, SymbolKind, Tag } from './docs.js';

/** The contents of `api.json`. */
export interface ApiDocs {
  /** The version of this format. */
  apiVersion: 1;
  /** The title of the docs. */
  title: string;
  /** Set where it has types that a compiler inferred. Otherwise it has only the written ones. */
  types?: 'inferred';
  /** The modules that users can reach, in order of id. */
  modules: ApiDocsModule[];
  /** The symbols of those modules, in order of id. Members are inside their owners. */
  symbols: ApiDocsSymbol[];
}

/** A public module, such as an entry of a package, or a namespace. */
export interface ApiDocsModule {
  /** Its name. Of several modules with one name, the later ones have `~2`, `~3` and so on after it. */
  id: string;
  /** As users write it, such as `shop/cart` or `shop.cart`. */
  name: string;
  /** The language of its first file, such as `typescript`. */
  language: string;
  /** The path of its page in the output folder, without an extension. */
  route: string;
  /** The comments that describe it. */
  comments?: ApiDocsComment[];
  /** What it exports, in order of name. A name occurs twice for a symbol and a module, or for a symbol that is also the default export. */
  exports: ApiDocsExport[];
}

/** A name that a module exports. It has one of `symbol`, `module` and `external`. */
export interface ApiDocsExport {
  /** A default export has the name that it is declared with, and `*` stands for every name of another project's module. */
  name: string;
  /** Set for a default export. */
  isDefault?: boolean;
  /** Set where it stands for a value, such as a class, but this name gives only the type. */
  isTypeOnly?: boolean;
  /** The id of the symbol that it stands for. */
  symbol?: string;
  /** The id of the module that it stands for. */
  module?: string;
  /** What it stands for in another project. Without a `name` that is the whole module. */
  external?: { module?: string; name?: string };
}

/** One name in a module or a type, with all its declarations. */
export interface ApiDocsSymbol {
  /** The id of its home and its name there, as in `shop#Cart` and `shop#Cart.add`. A repeat has `~2` and so on after it. */
  id: string;
  /** Its name in its home, or in its owner. */
  name: string;
  /** The language of its first declaration. */
  language: string;
  /** The id of the module that documents it. A member has none. */
  home?: string;
  /** The other names under which it is public, each with the id of its module. */
  aliases?: { module: string; name: string }[];
  /** The path of its page in the output folder, without an extension. */
  route: string;
  /** Its anchor on that page. It has none if the whole page is about it. */
  anchor?: string;
  /** Set for a type that public signatures need, though nothing exports it. */
  isSupporting?: boolean;
  /** Set for a type that declares constructors, none of which is public or protected. */
  hidesConstructors?: boolean;
  /** For a member that its owner has from a parent that is not public: the name of that parent. */
  inheritedFrom?: string;
  /** Its overloads, its getter and setter, or a type and a value of one name. */
  declarations: ApiDocsDeclaration[];
  /** The types that it inherits from directly. One that is not public is replaced by its own parents. */
  parents?: ApiDocsParent[];
  /** Its members, nested types included. */
  members?: ApiDocsSymbol[];
  /** What it inherits from public types, nearest first. */
  inherited?: ApiDocsInheritance[];
}

/** A parent of a type. */
export interface ApiDocsParent {
  /** As written, without type arguments. */
  name: string;
  /** Its type arguments, in a language whose types are structural. */
  typeArguments?: string[];
  /** Absent for a type of another project. */
  id?: string;
}

/** Members that a type inherits from one ancestor, and does not override in all their overloads. */
export interface ApiDocsInheritance {
  /** The id of the ancestor that declares them. */
  from: string;
  /** What the ancestor's type parameters stand for in the heir, by name. */
  typeArguments?: Record<string, string>;
  /** Their names among the `members` of that ancestor. */
  names: string[];
  /** Set where an operator such as `Partial` or `Required` overrules their declarations. */
  optional?: boolean;
}

/** One declaration of a symbol. Its fields mean what they do in the model of a file. */
export interface ApiDocsDeclaration {
  /** What is declared. */
  kind: SymbolKind;
  /** As written, without body or decorators. */
  signature: string;
  /** What tells a function from its other overloads: the types of its parameters, as in `(string,number)`. */
  overload?: string;
  /** Its own anchor, where that is not the symbol's. */
  anchor?: string;
  /** Such as `static`, `abstract`, `readonly`, `optional` and `protected`. */
  modifiers?: string[];
  /** The type of a variable or property. */
  type?: string;
  /** The initial value of a variable, property or enum member, as source text, when it is short. */
  default?: string;
  /** Set for a member of an interface, a trait or the like that has an implementation there. */
  hasBody?: boolean;
  /** For a constructor: the attributes that its body assigns to the instance, as `self.size = size` does. */
  assigns?: string[];
  /** The type that it adds to from outside, as written. */
  receiver?: string;
  /** The code's parameters, merged with their tags. */
  params?: Param[];
  /** The type parameters, if any has a comment beside it. The `type` of each is its constraint. */
  typeParams?: Param[];
  /** The code's return type, merged with `@returns`. `properties` are those of a returned object that has comments. */
  returns?: { type?: string; description?: string; properties?: Param[] };
  /** A component's props, events and slots, with those that other files declare. */
  component?: Component;
  /** Its doc comment. */
  doc?: ApiDocsComment;
  /** On the first of several overloads: the comment that is about them all. */
  overview?: ApiDocsComment;
}

/** A doc comment, without its place in the source. */
export interface ApiDocsComment {
  /** Markdown, with its line breaks and inline tags kept. */
  description: string;
  /** Block tags, in source order. They have no `loc`. */
  tags?: Tag[];
}
