/**
 * What templates get. Every `Markdown` here has its links resolved, and is not yet escaped for any format.
 * @module
 */
import type { ComponentTable, SymbolKind } from './docs.js';

/** Markdown from a comment. */
export type Markdown = string;

/** Code in pieces. A piece that names a documented type has its `url`. */
export type LinkedCode = { text: string; url?: string }[];

/** One source file, ready to lay out. */
export interface PageView {
  /** The `@module` name, or else the source's path below the base. */
  title: string;
  /** The anchor of the title. */
  anchor: string;
  /** The source's path from the project root. */
  path: string;
  /** The source's language. */
  language: string;
  /** The language of its signatures and examples: `typescript` for a Vue component. */
  codeLanguage: string;
  /** The level of the title's heading. */
  level: number;
  /** One sentence, without links. */
  summary: Markdown;
  /** From the `sourceLink` option. */
  sourceUrl?: string;
  /** The module comment, and the free comments before the first symbol. */
  intro: SectionView[];
  /** Lists of links to what other pages document. Only API pages have any. */
  lists: ListView[];
  /** The symbols that the page shows, in order. */
  symbols: SymbolView[];
  /** The same symbols, by `@group`. */
  groups: GroupView[];
  /** The free comments after the last symbol. */
  outro: SectionView[];
}

/** The page of a module or a symbol, with `pages: 'api'`. A symbol's page has it in `symbols`. */
export interface ApiPageView extends PageView {
  /** The line that imports the module or symbol, in `codeLanguage`. */
  importLine?: string;
  /** The modules and types above it, from the top. */
  trail: LinkView[];
  /** The other names under which the symbol is public. */
  otherNames: { name: string; module: LinkView }[];
}

/** A name, with the URL of its docs if it has any. */
export interface LinkView {
  /** The name, as plain text. */
  text: string;
  url?: string;
}

/** Links under one heading, such as the classes of a module. */
export interface ListView {
  title: string;
  /** The anchor of the title. */
  anchor: string;
  /** The level of the title's heading. */
  level: number;
  /** A name of another project has no `kind`, and may have no `url`. */
  entries: { title: string; url?: string; kind?: SymbolKind; summary: Markdown; deprecated: boolean }[];
}

/** What a type lists as links. */
export interface RelativesView {
  /** With file pages, the type that this only adds to, as an extension does. */
  partOf?: LinkView;
  /** Its parents, and their parents. */
  ancestors: LinkView[];
  /** Past 16 generations, the ancestors whose own pages go on with `ancestors` and `inherited`. */
  continuedAt: LinkView[];
  /** The types that extend or implement it. */
  subtypes: LinkView[];
  /** What it inherits from each ancestor that has a page. */
  inherited: { from: LinkView; members: LinkView[] }[];
  /** With file pages, its members that other pages document. */
  elsewhere: LinkView[];
  /** The functions that extend it from outside. */
  extensions: LinkView[];
}

/** The headings of the lists on a type's page. */
export interface RelativeLabels {
  /** The heading of its parents. */
  ancestors: string;
  /** The heading of the types that extend or implement it. */
  subtypes: string;
  /** The heading of the functions that extend it from outside. */
  extensions: string;
  /** The heading of its inherited members. */
  inherited: string;
}

/** Symbols under one heading. The group of those without `@group` or `@category` comes first, and has no title. */
export interface GroupView {
  /** The name that `@group` or `@category` gives. */
  title?: string;
  /** The anchor of the title. */
  anchor?: string;
  /** The level of the title's heading. */
  level: number;
  /** What the group's own comment says, as one with Doxygen's `@name` may. It is empty for most groups. */
  description: Markdown;
  /** On API pages, those that need no more than a row of a table. They come first. */
  fields: SymbolView[];
  /** The other symbols, each of which gets a heading. */
  symbols: SymbolView[];
}

/** A symbol, with all its overloads. */
export interface SymbolView {
  /** Its own name, without its owners. */
  name: string;
  /** With its owners, as in `Cart.add`. */
  title: string;
  /** Where links to it lead on its page, without the `#`. */
  anchor: string;
  kind: SymbolKind;
  /** The level of its heading. */
  level: number;
  /** One sentence, without links. */
  summary: Markdown;
  /** Whether every overload is deprecated. */
  deprecated: boolean;
  /** Such as `static`, `async` or `readonly`. */
  modifiers: string[];
  /** Whether users import it as the default export of its module. */
  isDefaultExport: boolean;
  /** Set for a type that public signatures need, though nothing exports it. */
  notExported: boolean;
  /** The name of the parent that declares it, for a member that is shown here because that parent has no page. */
  inheritedFrom?: string;
  /** The type of a variable or property. */
  type?: LinkedCode;
  /** The initial value of a variable, property or enum member, as source text. */
  default?: string;
  /** From the `sourceLink` option. */
  sourceUrl?: string;
  /** The free comments that stand before it in the source. */
  notes: SectionView[];
  /** One for each comment. Overloads that share a comment share a section. */
  sections: SectionView[];
  /** Its parents, subtypes and inherited members. Absent when it has none. */
  relatives?: RelativesView;
  /** The headings of those lists, in the words of its language. */
  relativeLabels: RelativeLabels;
  /** The members that need no more than a row of a table. On a type's API page, its `groups` have them instead. */
  fields: SymbolView[];
  /** The other members. */
  members: SymbolView[];
  /** The same other members, by `@group`. */
  groups: GroupView[];
}

/** One comment, with the signatures that it is about. */
export interface SectionView {
  /** The anchor of each signature, when the symbol has overloads. */
  anchors: string[];
  /** None for a free comment. */
  signatures: LinkedCode[];
  /** The documented types in the signatures that no other part of the section links to. */
  related: { text: string; url: string }[];
  /** The reason, which may be empty. Absent when not deprecated. */
  deprecated?: Markdown;
  /** The description, the remarks and what layout tags give, with headings at the right level. */
  description: Markdown;
  /** Modifiers that only a tag gives, such as `beta`. */
  badges: string[];
  /** The type of a variable or property, when only a tag gives it. */
  type?: LinkedCode;
  /** Parents that only tags give. */
  parents: LinkedCode[];
  /** The type parameters. */
  typeParams: ParamView[];
  /** Empty when a table would only repeat the signature. */
  params: ParamView[];
  /** From `@property`. */
  properties: ParamView[];
  /** Set for a component. */
  component?: ComponentView;
  /** What a function returns. */
  returns?: OutcomeView;
  /** The properties of the object that a function returns, where the code has comments on them. */
  returnedProperties: ParamView[];
  /** What a generator yields. */
  yields?: OutcomeView;
  /** One for each `@throws`. */
  throws: OutcomeView[];
  /** One for each `@example`. Code in its `body` is already fenced. */
  examples: { caption?: string; body: Markdown }[];
  /** The images that tags such as `@screen` name. */
  images: { url: string; caption: string }[];
  /** Every other tag, known or not. */
  facts: { tag: string; label: string; text: Markdown; items?: string[] }[];
  /** One for each `@see`. */
  see: Markdown[];
  /** Where an inherited comment came from. */
  inheritedFrom?: { text: string; url?: string };
}

/** A parameter. Children follow their parent, under dotted names. */
export interface ParamView {
  /** With the names of its parents, as in `options.port`. */
  name: string;
  type?: LinkedCode;
  /** Whether a caller may leave it out. */
  optional: boolean;
  /** Source text, which may be empty: compare with `undefined`. */
  default?: string;
  description: Markdown;
}

/** What a component takes and gives. */
export interface ComponentView {
  /** Its props, its events and its slots, as far as it has any. */
  tables: ComponentTableView[];
  /** Those of the section's `params` that the table of props does not repeat. */
  params: ParamView[];
  /** The same for its `properties`. */
  properties: ParamView[];
}

/** A component's props, its events or its slots. */
export interface ComponentTableView {
  /** Which of the three tables it is. */
  name: ComponentTable;
  /** Its heading. */
  label: string;
  rows: ComponentRowView[];
  /** The types whose members it has too, and which are not listed, such as those of the DOM. */
  inherits: LinkedCode[];
}

/** A prop, an event or a slot. */
export interface ComponentRowView extends ParamView {
  /** Only a prop can be required. */
  required: boolean;
  /** The reason, which may be empty. Absent when not deprecated. */
  deprecated?: Markdown;
}

/** What a function returns, yields or throws. */
export interface OutcomeView {
  type?: LinkedCode;
  description: Markdown;
}

/** A part of the index: a category, or a folder. */
export interface IndexSection {
  /** Absent for the base folder. */
  title?: string;
  entries: IndexEntry[];
}

/** A line of the index. */
export interface IndexEntry {
  /** The name of the symbol, or the title of the page. */
  title: string;
  /** Relative to the index. */
  url: string;
  /** The kind of the symbol, or `file` for the page of a source. */
  kind: SymbolKind | 'file';
  /** One sentence of Markdown, without links. */
  summary: string;
  deprecated: boolean;
}

/** A step of the breadcrumbs. All but the last lead to a page, or to an anchor on the home page. */
export interface Crumb {
  title: string;
  /** The page that it leads to, relative to this one. */
  url?: string;
  /** Without a `url`, the place on the home page that it leads to. */
  anchor?: string;
}

/** A line of "On this page". */
export interface ContentsLine {
  title: string;
  /** The place on the page, without the `#`. */
  anchor: string;
  /** How far it is indented, from 0. */
  depth: number;
  /** The kind of the symbol, if the line is for one. */
  kind?: string;
}
