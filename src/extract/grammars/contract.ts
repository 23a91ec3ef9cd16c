/**
 * The contract between the shared walker and a language with a grammar.
 *
 * The scanner cuts a file into statements. The grammar parses one at a time, without what is in its braces, and a
 * rule says what the statement declares. So no function body is ever parsed, and an error spoils one statement only.
 *
 * A lone statement is often not a valid file, so it is parsed inside a frame. With the frame `class _{` and `}`, the
 * grammar sees Java's `void add(Item item) { … }` as `class _{void add(Item item) {}}`.
 *
 * To give a language a grammar:
 *
 * 1. Ship it for the scanner first. Its `syntax` finds the statements, and reads files when the grammar is missing.
 * 2. Name the grammar's package in its row in `src/languages/table.ts`, and among the optional peers and the
 *    development dependencies in `package.json`.
 * 3. Write a {@link Grammar} in `grammar.ts` in its folder, and add that to the `language` in its `index.ts`. It has a
 *    rule for each kind of node that declares something. The walker adds comments, signatures, locations and nesting.
 * 4. Add `test/languages/<name>/grammar.test.js` and a sample in `test/extract/grammars/walk.test.js`, and run
 *    `scripts/attachment.js` on a real code base.
 * @module
 */
import type { SgNode } from '@ast-grep/napi';
import type { DocSymbol, SymbolKind } from '../../model/docs.js';
import type { Span } from '../../model/location.js';
import type { Masked } from '../scanner/code.js';
import type { FoundComment } from '../scanner/comments.js';
import type { Row } from '../scanner/row.js';

/** A language with a grammar. */
export interface Grammar {
  /** The name of its language, under which the tree-sitter grammar is registered. */
  name: string;
  /** Its comments, strings and statements. The scanner reads the file by this row alone if the grammar is missing. */
  row: Row;
  /** The frame of top-level statements, if they need one. */
  top?: Frame;
  /** The frame of a type's members, for a type whose head the grammar cannot parse. */
  bodyOf(kind: SymbolKind): Frame;
  /** For each kind of syntax node, what it declares. */
  rules: Record<string, Rule>;
  /** The keywords that may lead a declaration. */
  modifiers: readonly string[];
  /** Whether a declaration is public, supposing that its parent is. */
  exported(name: string, modifiers: readonly string[], parent: DocSymbol | undefined): boolean;
  /** Statements that declare nothing, such as imports. They are not parsed. */
  ignored?: RegExp;
  /** The frame inside a statement that only groups declarations, such as `extern "C" {`. */
  group?(head: string, outer: Frame): Frame | undefined;
  /** The frame of a statement that the frame of its neighbours does not fit. */
  frameOf?(code: string, frame: Frame): Frame;
  /**
   * Adds the semicolons that a file lacks, before it is cut into statements. It gets the file's mask, which is its text
   * with comments and strings overwritten. The mask's length and its brackets must stay as they are.
   */
  punctuate?(mask: string): string;
  /** Rewrites a statement's syntax that the grammar does not know. All that is kept must stay at its offset. */
  respell?(code: string, parent: DocSymbol | undefined): string;
  /** Matches the head of a statement that goes on after its closing brace, as `struct { … } name;` does. */
  outlastsBlock?: RegExp;
  /** Matches code that separates a doc comment from the statement below, such as an `#include` between the two. */
  detaches?: RegExp;
  /** Rearranges a file's finished symbols. */
  finish?(symbols: DocSymbol[], code: Masked): DocSymbol[];
}

/** The place that a list of statements stands in, such as the body of a class. */
export interface Frame {
  /** The code before and after a statement that makes a whole file of it. */
  around?: readonly [string, string];
  /** The kind of the node that the statement is then a child of, unless that is the root. */
  list?: string;
  /** Whether commas separate the statements. */
  commas?: boolean;
  /** The frame after the first semicolon, where the constants of an enum end and its methods start. */
  then?: Frame;
  /** The access modifier of a statement that has none. */
  access?: string;
  /** A fast path that reads a simple statement without a parse. It gives what the rules would, or nothing. */
  shortcut?(context: Context): Declaration | undefined;
}

/** Says what a node declares. */
export type Rule = (node: SgNode, context: Context) => Declaration | Declaration[] | undefined;

/** What a rule knows besides its node. */
export interface Context {
  /** The symbol whose body the statement is in. */
  parent?: DocSymbol;
  /** The statement as the grammar saw it. */
  code: string;
  /** The annotations before it, as written. */
  annotations: string;
  /** Its leading keywords. */
  modifiers: readonly string[];
  /** What is in its first braces, with comments and strings overwritten. */
  block: string;
  /** The doc comments between its words. */
  inside: readonly FoundComment[];
  /** Gives a node's text as it is written in the file, on one line. For no node it gives an empty text. */
  text: (node: Maybe) => string;
}

/** A node that a tree with errors, or an optional part, may lack. */
export type Maybe = SgNode | null | undefined;

/** A declaration, in terms of its nodes. Inside a type, a `function` is a method and a `variable` a property. */
export interface Declaration {
  kind: SymbolKind;
  name: Maybe | string;
  /** Modifiers that are added to the statement's leading keywords. */
  modifiers?: readonly string[];
  /** If it is set, the grammar's `exported` is not asked. */
  exported?: boolean;
  type?: Maybe | string;
  /** Its initial value. The offsets of a span count in the context's `code`. */
  value?: Maybe | Span;
  params?: Parameter[];
  returns?: Maybe | string;
  extends?: readonly (Maybe | string)[];
  implements?: readonly (Maybe | string)[];
  /** The frame of the members in its braces. */
  members?: Frame;
  /** Where its body starts, when that is not at its last braces. */
  body?: Maybe;
  /** Makes the signature from the text before the body. By default that text is the signature. */
  signature?(written: string): string;
  /** The type that it is a member of, although it stands outside that type, as a method does in Go. */
  owner?: Pick<DocSymbol, 'name' | 'signature'>;
  /** Whether it is of interest only when it has a doc comment. */
  ifDocumented?: boolean;
}

/** A parameter, in terms of its nodes. */
export interface Parameter {
  /** The whole parameter, which a doc comment may stand beside. */
  node?: SgNode;
  name: Maybe | string;
  type?: Maybe | string;
  value?: Maybe;
  rest?: boolean;
}
