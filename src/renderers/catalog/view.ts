/**
 * A catalog as its templates see it, the same for Markdown and HTML.
 * @module
 */
import Slugger, { slug } from 'github-slugger';
import type { Catalog, CatalogItem, CatalogSection, FieldValue } from '../../model/catalog.js';
import { dedent } from '../../text/indent.js';

/** The `catalog` of a template. */
export interface CatalogView {
  /** The `title` option of the catalog, or else its root. */
  title: string;
  /** The build flags that were given. */
  flags: readonly string[];
  /** Whether every item is shown, whatever flags it needs. */
  allFlags: boolean;
  sections: CatalogEntryView[];
}

/** A section or an item. */
export interface CatalogEntryView {
  name: string;
  /** The names from its section down to itself, so other entries can come and go without changing it. */
  anchor: string;
  /** 0 for a section. */
  depth: number;
  /** Markdown. */
  description: string;
  /** When it exists, unless the given flags settle that. */
  condition?: string;
  /** Whether `name` is source text. */
  unresolved: boolean;
  /** Its arguments, less the one that names it. `text` is plain text, or else code. */
  fields: { name: string; text: string; isCode: boolean }[];
  /** Where an item is written, as `path:line`. */
  source?: string;
  /** From the `sourceLink` option. */
  sourceUrl?: string;
  /** A section's items, or an item's submenu. */
  items: CatalogEntryView[];
}

/** What a view takes from the options. */
export interface CatalogViewOptions extends Omit<CatalogView, 'sections'> {
  nameFields: readonly string[];
  sourceUrl(path: string, line: number): string | undefined;
}

/** Prepares a catalog for its page. */
export function viewCatalog({ sections }: Catalog, options: CatalogViewOptions): CatalogView {
  function viewAll(entries: readonly CatalogSection[], above: string, depth: number): CatalogEntryView[] {
    const slugger = new Slugger();
    return entries.map((entry: CatalogSection & Partial<CatalogItem>) => {
      // A user's stage need give only `name` and `items`.
      const { name, description = '', fields = {}, code = {}, condition, path, line = 1 } = entry;
      const withoutOuterHyphens = slug(name).replace(/^-+|(?<!-)-+$/g, '');
      const anchor = above + slugger.slug(withoutOuterHyphens || 'item');
      const literals = Object.entries(fields).filter(
        ([key, value]) => value !== name || !options.nameFields.includes(key),
      );
      return {
        name: name.trim() || '(no name)',
        anchor,
        depth,
        description,
        condition,
        unresolved: entry.unresolved === true,
        fields: [
          ...literals.map(([name, value]) => ({ name: labelOf(name), ...printField(value) })),
          ...Object.entries(code).map(([name, source]) => ({
            name: labelOf(name),
            text: outdent(source),
            isCode: true,
          })),
        ],
        source: path && `${path}:${line}`,
        sourceUrl: path && options.sourceUrl(path, line),
        items: viewAll(entry.items, `${anchor}/`, depth + 1),
      };
    });
  }
  const { title, flags, allFlags } = options;
  return { title, flags, allFlags, sections: viewAll(sections, '', 0) };
}

/** Every entry in the order of the page, each with the names of those above it. */
export function listEntries(
  entries: readonly CatalogEntryView[],
  owners: readonly string[] = [],
): { entry: CatalogEntryView; owners: readonly string[] }[] {
  return entries.flatMap((entry) => [
    { entry, owners },
    ...listEntries(entry.items, [...owners, entry.name]),
  ]);
}

/** An argument without a label goes by its position. */
function labelOf(key: string): string {
  return /^\d+$/.test(key) ? `argument ${Number(key) + 1}` : key;
}

function printField(value: FieldValue): { text: string; isCode: boolean } {
  return typeof value === 'string' && value.trim() !== ''
    ? { text: value, isCode: false }
    : { text: JSON.stringify(value ?? null), isCode: true };
}

/** Source text starts in the middle of a line, so only its later lines carry the file's indentation. */
function outdent(source: string): string {
  const [first = '', ...rest] = source.split('\n');
  return [first, ...dedent(rest)].join('\n');
}
