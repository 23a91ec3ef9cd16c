/**
 * The contract between the project and whatever makes files. A planner lists outputs cheaply; the project renders
 * only those whose key, or an answer that they asked for, has changed.
 * @module
 */
import type { Diagnostic } from '../model/diagnostic.js';
import type { RenderTemplate } from './templates/index.js';
import type { Links } from './view/links.js';
import type { PageView } from './view/types.js';
import type { Page } from '../api/pages/page.js';
import type { Settings } from '../options/settings.js';
import type { SourceFile } from '../engine/source-file.js';

/** One file to make. */
export interface Output {
  /** In the output folder. For `inject`, from the project root. */
  path: string;
  /** The source that it is the page of. */
  source?: SourceFile;
  /** It goes between the markers of an existing file. Its context gives URLs from the top of the output folder. */
  inject?: boolean;
  /** The project path of the file that it is a copy of. */
  copyOf?: string;
  /** Covers all that `render` uses and does not get from its context. The settings are covered already. */
  key: string;
  render(context: RenderContext): string | Uint8Array;
}

/** Access to files other than sources. Every use is recorded, so hosts watch them and changes are noticed. */
export interface Reader {
  /** A file by its path from the root, if it can be read. */
  read(path: string): Uint8Array | undefined;
  /** The same, decoded. */
  readText(path: string): string | undefined;
  /** The project paths that files, folders or globs stand for, in order. */
  find(patterns: readonly string[]): string[];
  report(diagnostic: Diagnostic): void;
}

/** What a planner has to go on. */
export interface Plan extends Reader {
  settings: Settings;
  /** Set for the webpack loader: there is one source, and only its own page is wanted, as a fragment. */
  standalone: boolean;
  /** In order of path. */
  files: readonly SourceFile[];
  /** In order of path. */
  pages: readonly Page[];
  /** A key for an output that shows a page. */
  keyOf(page: Page): string;
  /** A key for an output that depends on every source. */
  projectKey(): string;
}

/** What an output is rendered with. URLs are relative to the output, and lead to pages with the given extension. */
export interface RenderContext extends Reader {
  /** Templates also get `title`, `md`, `files`, and the user's `data` and `helpers`. */
  template: RenderTemplate;
  /** @param level That of the page's title. */
  view(page: Page, extension: string, level?: number): PageView;
  /** Links as seen from a source, for text that is not on its page. */
  links(file: SourceFile, extension: string): Links;
}

/** Lists some of the outputs. */
export type Planner = (plan: Plan) => Output[];
