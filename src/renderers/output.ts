/**
 * The contract between the engine and whatever makes files. A renderer first _plans_: it lists its outputs, which is
 * cheap. The engine then renders only those outputs whose key, or something that they read, has changed.
 * @module
 */
import type { ApiLayout } from '../api/pages/api-layout.js';
import type { FilePage } from '../api/pages/file-page.js';
import type { Page } from '../api/pages/page.js';
import type { SourceFile } from '../api/source-file.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { PageView } from '../model/view.js';
import type { Settings } from '../options/settings.js';
import type { Guides } from './guides/index.js';
import type { SitePage } from './html/site-page.js';
import type { AskPlan } from './plan-queries.js';
import type { RenderTemplate } from './templates/index.js';
import type { LinkedPlaces } from './view/links.js';

/** Makes one kind of output. */
export interface Renderer {
  /** Lists its files. */
  plan(plan: Plan): Output[];
  /** Lists the pages that it adds to the HTML site. */
  sitePages?(plan: Plan): SitePage[];
}

/** A renderer that the `format` option can choose. Its files' default extension is its name. */
export interface OutputFormat extends Renderer {
  /** Whether it writes pages, which have anchors and links, and not just data. */
  hasPages: boolean;
}

/** One file to make. */
export interface Output {
  /** In the output folder. With `inject` it is from the project root. */
  path: string;
  /** The source that it is the page of. */
  source?: SourceFile;
  /** Set when it goes between the markers of a user's file. Its URLs are then from the top of the output folder. */
  inject?: boolean;
  /** The project path of the file that it is a copy of. */
  copyOf?: string;
  /** Must change whenever something changes that `render` uses, other than its context and the settings. */
  key: string;
  render(context: RenderContext): string | Uint8Array;
}

/** Access to files other than sources. Every use is recorded, so hosts watch those files and changes are noticed. */
export interface Reader {
  /** The bytes of a file, by its path from the root, if it can be read. */
  read(path: string): Uint8Array | undefined;
  /** The decoded text of such a file. */
  readText(path: string): string | undefined;
  /** Whether a path stays below the root, also when its symbolic links are followed. Ask before reading one that a comment names. */
  isInProject(path: string): boolean;
  /** The project paths that files, folders or globs stand for, in order. */
  find(patterns: readonly string[]): string[];
  report(diagnostic: Diagnostic): void;
}

/** What a renderer plans from. */
export interface Plan extends Reader {
  settings: Settings;
  /** Set for a bundler's loader. There is then one source, and only its own page is wanted, as a fragment. */
  standalone: boolean;
  /** In order of path. */
  files: readonly SourceFile[];
  /** The pages of sources, in order of path. With API pages there are none. */
  pages: readonly FilePage[];
  /** The pages of modules and symbols, with `pages: 'api'`. */
  api?: ApiLayout;
  /** The hand-written pages. */
  guides: Guides;
  /** The formats that were asked for and that write pages, in the order of the `format` option. */
  pageFormats: Settings['formats'];
  /** The pages that renderers add to the HTML site. */
  sitePages(): SitePage[];
  /** A key for an output that shows a page. */
  keyOf(page: Page): string;
  /** A key for an output that depends on every source. Called while an output renders, it makes that one depend so. */
  projectKey(): string;
}

/** What an output is rendered with. URLs are relative to the output, and lead to pages with the given extension. */
export interface RenderContext extends Reader {
  /** Runs a template, which also gets `title`, `md`, `files`, and the user's `data` and `helpers`. */
  template: RenderTemplate;
  /**
   * The data of a page, for templates.
   * @param level The level of the heading of the page's title.
   */
  view(page: Page, extension: string, level?: number): PageView;
  askPlan: AskPlan;
  /** The rest of the project, for text that is not on a page of its own. */
  places(extension: string): LinkedPlaces;
}
