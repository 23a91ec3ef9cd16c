/**
 * The interface of plugins. All of it is public and must keep working in later releases, so keep it small.
 * @module
 */
import type { TagDefinition } from '../comments/tag-table.js';
import type { LanguageDefinition } from '../extract/scanner/definition.js';
import type { Transform } from '../extract/transforms.js';
import type { FileDocs, SymbolKind } from '../model/docs.js';
import type { PageView } from '../model/view.js';

/** An entry of the `plugins` option. Its functions must be synchronous, and depend on their arguments alone. */
export interface Plugin {
  /** Error messages name it. */
  name: string;
  /** As in the `languages` option, whose entries go before these. */
  languages?: readonly LanguageDefinition[];
  /** As in the `tags` option, whose entries overrule these. */
  tags?: readonly TagDefinition[];
  /** Changes the model of each source, after the plugins before it have. */
  transform?: Transform;
  /** Further files for the output folder. Each is rendered again only when something that it read has changed. */
  outputs?: readonly (ProjectOutput | PageOutput)[];
}

/** One file that is made of the whole project. */
export interface ProjectOutput {
  /** Its path in the output folder. */
  path: string;
  /** Set for a `.js` or `.css` file that every page of the HTML site loads. */
  loadInSite?: boolean;
  /** Gives its contents. */
  render(context: OutputContext): string | Uint8Array;
}

/** A file for each page, at the page's own path. */
export interface PageOutput {
  /** The extension of the files, such as `txt`. */
  extension: string;
  /** Gives the contents of one. The links in `page` lead to files with the same extension. */
  render(page: PageView, context: OutputContext): string | Uint8Array;
}

/** The project, as an output sees it. The output depends on whatever it takes from here, and on nothing else. */
export interface OutputContext {
  /** The title of the docs. */
  readonly title: string;
  /** Every guide, and then every page of the reference. */
  readonly pages: readonly PageSummary[];
  /** The models of all sources, in order of path. */
  readonly files: readonly FileDocs[];
  /** The bytes of a file, by an absolute path or one from the project root. A missing file gives nothing. */
  read(path: string): Uint8Array | undefined;
  /** The text of such a file. */
  readText(path: string): string | undefined;
  /** Reports a problem as a warning. */
  warn(message: string): void;
}

/** A page, in a list of all pages. */
export interface PageSummary {
  /** As plain text. */
  title: string;
  /** From the output that is being rendered. It leads to the page in the first format that has pages. */
  url: string;
  /** The kind of the one symbol that it is about, or else what the page is. */
  kind: SymbolKind | 'file' | 'guide';
  /** One sentence of Markdown, without links. It may be empty. */
  summary: string;
}
