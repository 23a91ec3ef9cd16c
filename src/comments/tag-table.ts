/**
 * What a row of the tag table can say, and how a table is built. The shipped rows are in `built-in-tags.ts`.
 * @module
 */
import type { SymbolKind, Tag } from '../model/docs.js';
import { builtInTags } from './built-in-tags.js';
import { renderLayoutTag } from './layout/index.js';

/** The grammars that a tag can have. */
export const tagSyntaxes = ['text', 'typed', 'named', 'modifier', 'code', 'list', 'image', 'layout'] as const;

/**
 * What follows a tag's name.
 *
 * - `text`: Markdown
 * - `typed`: `{type}` and Markdown
 * - `named`: `{type}`, a name or `[name=default]`, and Markdown
 * - `modifier`: nothing
 * - `code`: code, or Markdown with fenced code
 * - `list`: entries with commas between them
 * - `image`: a path and a caption
 * - `layout`: `:alias {type!} [a, b] description`, then lines of content
 */
export type TagSyntax = (typeof tagSyntaxes)[number];

/** An entry of the `tags` option. */
export interface TagDefinition {
  /** The name, without `@`. Case matters. */
  tag: string;
  /** The default is `layout` for a tag with `children`, `render` or `partial`, else `text`. */
  syntax?: TagSyntax;
  /** What pages call the tag. */
  label?: string;
  /** Other spellings. */
  synonyms?: string[];
  /** Tags that move into the `children` of the nearest earlier tag of this name. */
  children?: TagDefinition[];
  /** Turns the tag into Markdown. */
  render?: (tag: Tag) => string;
  /** The name of an EJS partial that turns `tag` into Markdown. */
  partial?: string;
}

/**
 * Where a page shows a tag.
 *
 * - `fact`: in a list below the description, under its label. A modifier is a badge, and an image is a figure.
 * - `summary`: its text goes before the description.
 * - `description`: its text goes after the description.
 * - `none`: nowhere. It shapes the model or the page instead.
 * - Any other role is the part of a section that has that name, such as the table of `params`.
 */
export type TagRole =
  | 'fact'
  | 'summary'
  | 'description'
  | 'none'
  | 'deprecated'
  | 'typeParams'
  | 'params'
  | 'properties'
  | 'returns'
  | 'yields'
  | 'throws'
  | 'examples'
  | 'see';

/** What a row's `render` function can ask of the page. */
export interface TagContext {
  /** Reports something wrong with the tag. */
  warn: (message: string) => void;
  /** The URL of the copy of an image, by the path that the tag gives. */
  imageUrl: (path: string) => string | undefined;
}

/** A row of the tag table: how the tag is written, what it does to the model, and what it does on a page. */
export interface TagRow extends Omit<TagDefinition, 'children' | 'render'> {
  children?: TagRow[];
  /** Turns the tag into Markdown, which joins the description. With no result, the tag is shown by its `role`. */
  render?: (tag: Tag, context: TagContext) => string | undefined;
  /** The default is `fact`. */
  role?: TagRole;
  /** Whether the tag is malformed without a name. */
  needsName?: boolean;
  /** What a comment with this tag is about: its whole file, a licence, or surely some code. */
  subject?: 'file' | 'licence' | 'code';
  /** The kind of symbol that the tag declares, in a comment that has no code of its own. */
  declares?: SymbolKind;
  /** Whether a comment with this tag never documents the code below it. */
  standsAlone?: boolean;
  /** The field of the symbol that the tag's `{type}` fills, where the code leaves it empty. */
  fills?: 'type' | 'extends' | 'implements';
  /** The key of the `show` option without which the tag hides its comment and what that documents. */
  hiddenUnless?: 'private' | 'internal' | 'ignored';
  /** Whether the tag is about one overload, and so does not pass to the others. */
  perOverload?: boolean;
  /** Whether a member that inherits its comment takes this tag too, unless it has its own. */
  inherited?: boolean;
  /** Whether the text of a `fact` may be the bare name of a symbol, which then becomes a link. */
  namesSymbol?: boolean;
  /** Whether its text is the summary of a comment that has no description. */
  summarizes?: boolean;
  /** Whether a property with this tag still fits a row of a table. By default only a plain `fact` does. */
  fitsTableRow?: boolean;
  /** The path or URL of the image that the tag shows. For the syntax `image`, the default is the tag's name. */
  imageOf?: (tag: Tag) => string | undefined;
}

/** A row with its defaults filled in. */
export interface TagRule extends TagRow {
  syntax: TagSyntax;
  role: TagRole;
  /** The tags that this one may be a child of. */
  parents: string[];
}

/** Rules by each of their spellings. */
export type TagTable = ReadonlyMap<string, TagRule>;

/** Builds a table. A later row adds to, or overrules, an earlier one of its name. */
export function createTagTable(rows: readonly TagRow[], base = builtInTags): TagTable {
  const table = new Map<string, TagRule>();
  for (const row of [...base, ...rows]) addRow(table, row);
  return table;
}

function addRow(table: Map<string, TagRule>, row: TagRow, parent?: string): void {
  const known = table.get(row.tag);
  const earlier = known?.tag === row.tag ? known : undefined;
  const isLayout = (parent ?? row.children ?? row.render ?? row.partial) !== undefined;
  const rule: TagRule = {
    ...earlier,
    ...row,
    syntax: row.syntax ?? earlier?.syntax ?? (isLayout ? 'layout' : 'text'),
    role: row.role ?? earlier?.role ?? 'fact',
    parents: [...(earlier?.parents ?? []), ...(parent ? [parent] : [])],
  };
  // A shipped layout tag that is given another syntax no longer has the parts that its block is made of.
  if (rule.syntax !== 'layout' && rule.render === renderLayoutTag) delete rule.render;

  for (const spelling of [row.tag, ...(rule.synonyms ?? [])]) table.set(spelling, rule);
  for (const child of row.children ?? []) addRow(table, child, row.tag);
}
