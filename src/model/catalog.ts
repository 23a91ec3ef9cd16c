/** A list that is declared as data in code, such as a debug menu. Plain JSON, in source order. */
export interface Catalog {
  /** The version of this format. */
  schemaVersion: 1;
  sections: CatalogSection[];
}

/** A group of items at the top of a catalog. */
export interface CatalogSection {
  name: string;
  /** Its comment, as Markdown, or the empty string. */
  description: string;
  /** Present when the section is written with literal arguments. */
  fields?: Record<string, FieldValue>;
  /** The source text of each argument that is no literal, such as a closure. */
  code?: Record<string, string>;
  /** When it exists, unless the given flags settle that. */
  condition?: string;
  items: CatalogItem[];
}

/** An entry of a catalog. Its `items` are its submenu. */
export interface CatalogItem extends CatalogSection {
  /** The literal arguments. One without a label goes by its position, from 0. */
  fields: Record<string, FieldValue>;
  /** Set when only running the code would tell the name. `name` is then source text. */
  unresolved?: true;
  /** The file in which it is written. */
  path: string;
  /** Its line there, from 1. */
  line: number;
}

/** A literal, or a collection of literals. */
export type FieldValue = string | number | boolean | null | FieldValue[] | { [key: string]: FieldValue };
