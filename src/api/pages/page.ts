/**
 * A source's page, before it is rendered. Its outline is as large as its model, and is dropped when the model is
 * packed. So what the whole project needs to know of every page is copied into a small summary.
 * @module
 */
import type { FileDocs } from '../../model/docs.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import { digest } from '../../platform/digest.js';
import type { PublicNames } from '../public-api.js';
import type { SourceFile } from '../source-file.js';
import { assignAnchors } from './anchors.js';
import { imagesIn, type NamedImage } from './images.js';
import { listPage, type Listing } from './listing.js';
import { outlineFile, type Outline } from './outline.js';

interface PageSummary {
  title: string;
  anchor: string;
  /** The local images that the page's tags name. */
  images: readonly NamedImage[];
  /** What the index says of the page. */
  listings: Listing[];
}

/** The outline that was last made of each model that is unpacked. */
const outlines = new WeakMap<FileDocs, { owner: PageContent; outline: Outline | undefined }>();

/** What a source would show, wherever its page is. */
export class PageContent {
  /** Whether there is nothing to document. */
  readonly isEmpty: boolean;
  /** The public names as text, for comparing. */
  readonly namesKey: string;
  /** With `singleFile` the anchors depend on other files, so the outline cannot be made again, and is kept. */
  readonly #keptOutline: Outline | undefined;
  #summary: PageSummary | undefined;

  /** @param publicNames Present when the `entry` option limits the docs. */
  constructor(
    readonly file: SourceFile,
    private readonly settings: Settings,
    private readonly publicNames: PublicNames | undefined,
  ) {
    const { outline } = this;
    this.isEmpty = outline === undefined;
    this.namesKey = keyOfNames(publicNames);
    if (settings.singleFile) this.#keptOutline = outline;
    else if (outline) this.#summary = summarizeOutline(outline, settings);
  }

  get outline(): Outline | undefined {
    if (this.#keptOutline) return this.#keptOutline;
    const { file, settings } = this;
    const known = outlines.get(file.docs);
    if (known?.owner === this) return known.outline;

    const outline = outlineFile(file.docs, file.relative, settings, this.publicNames);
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

  /** Whether this content was made for the same public names. */
  hasPublicNames(publicNames: PublicNames | undefined): boolean {
    return keyOfNames(publicNames) === this.namesKey;
  }
}

function keyOfNames(publicNames: PublicNames | undefined): string {
  return publicNames ? JSON.stringify([...publicNames]) : '';
}

function summarizeOutline(outline: Outline, settings: Settings): PageSummary {
  const { title, anchor } = outline;
  return { title, anchor, images: imagesIn(outline, settings.tags), listings: listPage(outline, settings) };
}

/** A source that has something to document. The object lives for as long as nothing in it changes. */
export class Page implements PageSummary {
  readonly file: SourceFile;
  readonly title: string;
  readonly anchor: string;
  readonly images: readonly NamedImage[];
  readonly listings: Listing[];
  /** Changes whenever the page's own content or place does. */
  readonly key: string;
  /** Changes only when the page's lines in the index do. */
  readonly listingKey: string;

  /** @param route The page's path in the output, without an extension. With `singleFile` it is that of the index. */
  constructor(
    readonly content: PageContent,
    readonly route: string,
  ) {
    const { file, namesKey, summary } = content;
    this.file = file;
    this.title = summary.title;
    this.anchor = summary.anchor;
    this.images = summary.images;
    this.listings = summary.listings;
    this.key = digest([file.path, file.relative, file.revision, route, namesKey].join('\0'));
    this.listingKey = digest(JSON.stringify([route, this.anchor, this.listings]));
  }

  get outline(): Outline {
    return this.content.outline as Outline;
  }
}
