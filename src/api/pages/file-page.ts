/**
 * A source's page. Its outline is as large as its model, and is dropped when the model is packed. So what the whole
 * project needs to know of every page is copied into a small summary.
 * @module
 */
import { memoize } from '../../model/collections.js';
import type { FileDocs } from '../../model/docs.js';
import { generatorOf, hasTitles, type Settings } from '../../options/settings.js';
import { digest } from '../../platform/digest.js';
import type { Files } from '../declarations.js';
import type { SourceFile } from '../source-file.js';
import { assignAnchors } from './anchors.js';
import { noReferences, resolveReferences, type FileReferences } from './file-context.js';
import { outlineFile } from './file-outline.js';
import { imagesIn, type NamedImage } from './images.js';
import { listPage, type Listing } from './listing.js';
import type { Outline } from './outline.js';
import type { Page } from './page.js';

interface PageSummary {
  title: string;
  anchor: string;
  images: readonly NamedImage[];
  /** What the index says of the page. */
  listings: Listing[];
}

/** The outline that was last made of each model that is unpacked. */
const outlines = new WeakMap<FileDocs, { owner: PageContent; outline: Outline | undefined }>();

/** The content that was last made of each source. */
const contentsFor = memoize<Settings, WeakMap<SourceFile, PageContent>>(() => new WeakMap());

/** What a source would show. It is the same object as the last time, if making it again would give the same. */
export function contentOf(
  file: SourceFile,
  references: FileReferences,
  files: Files,
  settings: Settings,
): PageContent {
  const contents = contentsFor(settings);
  const last = contents.get(file);
  // On one page, each file's anchors depend on all the files before it.
  if (last?.isCurrent(references, files) && !settings.singleFile) return last;
  const content = new PageContent(file, references, files, settings);
  contents.set(file, content);
  return content;
}

/** Makes the content of a source before there is a graph, which adds nothing to most file pages. */
export function outlineAhead(file: SourceFile, settings: Settings): void {
  const mayHold = settings.pages === 'files' && !settings.singleFile && !settings.publicOnly;
  if (mayHold) contentOf(file, noReferences, new Map(), settings);
}

/** What a source would show, wherever its page is. */
export class PageContent {
  /** Whether there is nothing to document. */
  readonly isEmpty: boolean;
  /** The other sources that it shows something of. */
  readonly otherFiles: readonly SourceFile[];
  /** With `singleFile` the anchors depend on other files, so the outline cannot be made again, and is kept. */
  readonly #keptOutline: Outline | undefined;
  #summary: PageSummary | undefined;

  constructor(
    readonly file: SourceFile,
    readonly references: FileReferences,
    files: Files,
    private readonly settings: Settings,
  ) {
    this.otherFiles = references.paths.map((path) => files.get(path) as SourceFile);
    const { outline } = this;
    this.isEmpty = outline === undefined;
    if (settings.singleFile) this.#keptOutline = outline;
    else if (outline) this.#summary = summarizeOutline(outline, settings);
  }

  get outline(): Outline | undefined {
    if (this.#keptOutline) return this.#keptOutline;
    const { file, settings } = this;
    const known = outlines.get(file.docs);
    if (known?.owner === this) return known.outline;

    const otherFiles = new Map(this.otherFiles.map((other) => [other.path, other]));
    const outline = outlineFile(file, settings, resolveReferences(this.references, otherFiles));
    if (outline && !settings.singleFile)
      assignAnchors([outline], settings.tags, { titled: hasTitles(settings) });
    outlines.set(file.docs, { owner: this, outline });
    return outline;
  }

  /** Read it only of content that is not empty, and once its anchors have been assigned. */
  get summary(): PageSummary {
    this.#summary ??= summarizeOutline(this.outline as Outline, this.settings);
    return this.#summary;
  }

  /** Whether making the content again, with these references and sources, would give the same. */
  isCurrent(references: FileReferences, files: Files): boolean {
    const hasSameFiles = this.otherFiles.every((other) => files.get(other.path) === other);
    return references.key === this.references.key && hasSameFiles;
  }
}

function summarizeOutline(outline: Outline, settings: Settings): PageSummary {
  const { title } = outline;
  // Docusaurus gives the title of a page no anchor.
  const anchor = generatorOf(settings) === 'docusaurus' && !settings.singleFile ? '' : outline.anchor;
  return { title, anchor, images: imagesIn(outline, settings.tags), listings: listPage(outline, settings) };
}

/** The page of a source that has something to document. With `singleFile` its route is that of the index. */
export class FilePage implements Page {
  readonly file: SourceFile;
  readonly title: string;
  readonly anchor: string;
  readonly images: readonly NamedImage[];
  readonly listings: Listing[];
  readonly key: string;
  /** Changes only when the page's lines in the index do. */
  readonly listingKey: string;

  constructor(
    readonly content: PageContent,
    readonly route: string,
  ) {
    const { file, references, otherFiles, summary } = content;
    this.file = file;
    this.title = summary.title;
    this.anchor = summary.anchor;
    this.images = summary.images;
    this.listings = summary.listings;
    const revisions = [file, ...otherFiles].map(({ revision }) => revision);
    this.key = digest([file.path, file.relative, route, references.key, ...revisions].join('\0'));
    this.listingKey = digest(JSON.stringify([route, this.anchor, this.listings]));
  }

  get outline(): Outline {
    return this.content.outline as Outline;
  }
}
