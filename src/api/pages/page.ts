/**
 * What the two layouts have in common. With `pages: 'files'` each source has a page, and with `pages: 'api'` each
 * module and symbol does.
 * @module
 */
import type { ApiNode } from '../nodes.js';
import type { SourceFile } from '../source-file.js';
import type { NamedImage } from './images.js';
import type { Outline } from './outline.js';

/** A page, before it is rendered. The object lives for as long as nothing in it changes. */
export interface Page {
  /** Its path in the output, without an extension. */
  readonly route: string;
  readonly title: string;
  /** The anchor of its title. */
  readonly anchor: string;
  /** Changes whenever its own content or its place does. */
  readonly key: string;
  /** The source that it is mainly about. A page that only lists modules has none. */
  readonly file: SourceFile | undefined;
  readonly outline: Outline;
  /** The local images that its comments name. */
  readonly images: readonly NamedImage[];
}

/** All the pages of a project. */
export interface Layout {
  readonly pages: readonly Page[];
  /** The page that is about a source, by its path. */
  pageOfFile(path: string): Page | undefined;
  /** The page that is about just this node. */
  pageAbout(node: ApiNode): Page | undefined;
  /** The pages that may have an entry for a node, best first. */
  pagesWith(node: ApiNode): Page[];
}
