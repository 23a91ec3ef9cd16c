/**
 * A source's page, before it is rendered. Its outline is as large as its model and comes and goes with it, so what
 * the whole project needs to know of every page is noted apart.
 * @module
 */
import type { FileDocs } from '../../model/docs.js';
import { assignAnchors } from './anchors.js';
import { listPage, type Listing } from './listing.js';
import { outlineFile, type Outline, type PublicNames } from './outline.js';
import { digest } from '../../platform/digest.js';
import { imagesIn, type NamedImage } from '../../renderers/images.js';
import { hasTitles, type Settings } from '../../options/settings.js';
import type { SourceFile } from '../../engine/source-file.js';

interface Summary {
  title: string;
  anchor: string;
  images: readonly NamedImage[];
  listings: Listing[];
}

const outlines = new WeakMap<FileDocs, { draft: Draft; outline: Outline | undefined }>();

/** What a source would show, wherever its page is. */
export class Draft {
  /** Absent when there is nothing to document. */
  readonly summary: Summary | undefined;
  /** An outline whose anchors depend on other files cannot be made again. */
  readonly #pinned: Outline | undefined;

  /** @param names `publicNames` as JSON. */
  constructor(
    readonly file: SourceFile,
    private readonly settings: Settings,
    readonly names: string,
    private readonly publicNames: PublicNames | undefined,
  ) {
    const { outline } = this;
    this.#pinned = settings.singleFile ? outline : undefined;
    this.summary = outline && summarize(outline, settings);
  }

  get outline(): Outline | undefined {
    if (this.#pinned) return this.#pinned;
    const { file, settings } = this;
    const known = outlines.get(file.docs);
    if (known?.draft === this) return known.outline;
    const outline = outlineFile(file.docs, file.relative, settings, this.publicNames);
    if (outline && !settings.singleFile) assignAnchors([outline], [], hasTitles(settings));
    outlines.set(file.docs, { draft: this, outline });
    return outline;
  }

  /** The summary, with the anchors that the outline has now. */
  summarize(): Summary {
    return this.#pinned ? summarize(this.#pinned, this.settings) : (this.summary as Summary);
  }
}

function summarize(outline: Outline, { tags, entry }: Settings): Summary {
  const { title, anchor } = outline;
  return { title, anchor, images: imagesIn(outline, tags), listings: listPage(outline, entry.length > 0) };
}

/** A source that has something to document. The object lives for as long as nothing in it changes. */
export class Page implements Summary {
  readonly file: SourceFile;
  /** Changes whenever the page's own content or place does. */
  readonly key: string;
  readonly title: string;
  readonly anchor: string;
  /** The local images that its tags name. */
  readonly images: readonly NamedImage[];
  /** What the index says of it. */
  readonly listings: Listing[];
  /** Changes only when its lines in the index do. */
  readonly listingKey: string;

  /** @param route Its path in the output, without an extension. With `singleFile` it is the index's. */
  constructor(
    readonly draft: Draft,
    readonly route: string,
  ) {
    const { file, names } = draft;
    this.file = file;
    this.key = digest([file.path, file.relative, file.revision, route, names].join('\0'));
    ({
      title: this.title,
      anchor: this.anchor,
      images: this.images,
      listings: this.listings,
    } = draft.summarize());
    this.listingKey = digest(JSON.stringify([route, this.anchor, this.listings]));
  }

  get outline(): Outline {
    return this.draft.outline as Outline;
  }
}
