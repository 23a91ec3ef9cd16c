/**
 * The Gulp plugin: an object stream that swaps each source file for its doc files.
 * @module docspout/gulp
 */
import type { Transform } from 'node:stream';
import type Vinyl from 'vinyl';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import type { Options } from '../options/options.js';
import { GulpProject } from './project.js';
import { createTransform } from './transform.js';

/** A page that the plugin emits. The index and the site's assets have no `docs`. */
export type DocsFile = Vinyl & {
  /** The model of the page's source. */
  docs?: FileDocs;
  /** What is wrong with that source, or with the page. */
  diagnostics: Diagnostic[];
};

/** A project that lives across the runs of a watched task. */
export interface DocsProject {
  /** A stream for one run. It takes all sources or only the changed ones, and emits only the pages that changed. */
  stream(): Transform;
  /**
   * Forgets a source. One that is gone from the disk is forgotten without this.
   * @param path Absolute, or relative to the project root.
   */
  remove(path: string): void;
  /**
   * Deletes the pages that this project once emitted and that no longer belong. Call it after a run.
   * @param folder The folder that was given to `dest`.
   * @returns The deleted paths, relative to that folder.
   */
  prune(folder: string): Promise<string[]>;
}

/**
 * Makes a project for watch mode. Call it outside the task.
 * @throws For a wrong option.
 * @example
 * const project = createDocs({ format: 'html' });
 * const pages = () => src('src/**\/*.ts').pipe(project.stream()).pipe(dest('docs/api'));
 * export const api = series(pages, () => project.prune('docs/api'));
 */
export function createDocs(options: Options = {}): DocsProject {
  const project = new GulpProject(options);
  return {
    stream: () => createTransform(project.startRun()),
    remove: (path) => project.remove(path),
    prune: (folder) => Promise.resolve(project.prune(folder)),
  };
}

/**
 * Makes a stream for one build. Files that are not source pass through.
 * @throws For a wrong option.
 * @example
 * export const api = () => src('src/**\/*.ts').pipe(docs({ format: 'md' })).pipe(dest('docs/api'));
 */
export function docs(options: Options = {}): Transform {
  return createDocs(options).stream();
}

export default docs;
