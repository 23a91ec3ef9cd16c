import type { Tag } from '../model/docs.js';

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

/** A row of the tag table. */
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

/** A row with its defaults filled in. */
export interface TagRule extends TagDefinition {
  syntax: TagSyntax;
  /** The tags that this one may be a child of. */
  parents: string[];
}

/** Rules by each of their spellings. */
export type TagTable = ReadonlyMap<string, TagRule>;

const rows = (syntax: TagSyntax, names: string): TagDefinition[] =>
  names.split(' ').map((tag) => ({ tag, syntax }));

const builtInTags: TagDefinition[] = [
  { tag: 'param', syntax: 'named', synonyms: ['arg', 'argument'] },
  { tag: 'property', syntax: 'named', synonyms: ['prop'] },
  { tag: 'typeParam', syntax: 'named', synonyms: ['template', 'typeparam', 'tparam'] },
  { tag: 'member', syntax: 'named', synonyms: ['var'] },
  { tag: 'constant', syntax: 'named', synonyms: ['const'] },
  { tag: 'function', syntax: 'named', synonyms: ['func', 'method'] },
  ...rows('named', 'typedef callback namespace interface mixin event name module'),

  { tag: 'returns', syntax: 'typed', synonyms: ['return'] },
  { tag: 'throws', syntax: 'typed', synonyms: ['exception', 'throw'] },
  { tag: 'yields', syntax: 'typed', synonyms: ['yield'] },
  { tag: 'extends', syntax: 'typed', synonyms: ['augments'] },
  ...rows('typed', 'type enum implements satisfies this'),

  { tag: 'description', synonyms: ['desc'] },
  { tag: 'file', synonyms: ['fileoverview', 'overview'] },
  { tag: 'default', synonyms: ['defaultValue', 'defaultvalue'] },
  { tag: 'inheritDoc', synonyms: ['inheritdoc'] },
  { tag: 'fires', synonyms: ['emits'] },
  { tag: 'class', synonyms: ['constructor'] },
  { tag: 'memberof', synonyms: ['memberOf'] },
  { tag: 'requires', synonyms: ['require'] },
  { tag: 'see', label: 'See also' },
  { tag: 'bugfix', label: 'Bug fix' },
  { tag: 'todo', label: 'To do' },
  ...rows(
    'text',
    'summary remarks privateRemarks classdesc deprecated since version author license copyright',
  ),
  ...rows('text', 'note warning issue category group listens tutorial mixes decorator access'),
  ...rows('text', 'alias lends borrows constructs exports external kind variation import'),

  { tag: 'ignore', syntax: 'modifier', synonyms: ['hidden'] },
  ...rows(
    'modifier',
    'public protected private package internal alpha beta experimental packageDocumentation',
  ),
  ...rows('modifier', 'abstract virtual override sealed readonly static async generator eventProperty'),
  ...rows('modifier', 'global inner instance hideconstructor overload preserve'),

  { tag: 'example', syntax: 'code' },
  { tag: 'os', syntax: 'list', label: 'Platforms' },
  { tag: 'screen', syntax: 'image', label: 'Screenshot' },

  ...rows('layout', 'Title Usage Description Title2 Title3 Title4 Title5 Title6 Default'),
  ...rows('layout', 'Bold Italic Crossover Img Image Quote Code Custom Date'),
  { tag: 'Table', children: rows('layout', 'Column Row') },
  { tag: 'Object', children: rows('layout', 'Key') },
];

/** Builds a table. A later row adds to, or overrules, an earlier one of its name. */
export function createTagTable(definitions: readonly TagDefinition[], base = builtInTags): TagTable {
  const table = new Map<string, TagRule>();
  const add = (definition: TagDefinition, parent?: string): void => {
    const { tag, children, render, partial } = definition;
    const earlier = table.get(tag)?.tag === tag ? table.get(tag) : undefined;
    const rule: TagRule = {
      ...earlier,
      ...definition,
      syntax:
        definition.syntax ??
        earlier?.syntax ??
        ((parent ?? children ?? render ?? partial) ? 'layout' : 'text'),
      parents: [...(earlier?.parents ?? []), ...(parent ? [parent] : [])],
    };
    for (const spelling of [tag, ...(rule.synonyms ?? [])]) table.set(spelling, rule);
    for (const child of children ?? []) add(child, tag);
  };
  for (const definition of [...base, ...definitions]) add(definition);
  return table;
}
