/**
 * Ties prose to its place in the site: where its links lead, and what its images are.
 * @module
 */
import { posix } from 'node:path';
import type { Page } from '../../api/pages/page.js';
import { diagnose } from '../../model/diagnostic.js';
import type { HtmlHelpers } from '../../model/template-helpers.js';
import type { Settings } from '../../options/settings.js';
import { decodePath, projectPath, sourceFileUrl } from '../../platform/paths.js';
import { hasDocumentExtension, hasOrigin, isAbsoluteUrl, splitUrl } from '../../text/url.js';
import { restoreAnchors, withoutMarks } from '../guides/anchors.js';
import { labelCallouts } from '../guides/callouts.js';
import { markedAnchors, type Document } from '../guides/document.js';
import { splitFrontMatter } from '../guides/front-matter.js';
import { embedImage, findImage } from '../images.js';
import type { Plan, RenderContext } from '../output.js';
import { libraries } from './libraries.js';
import { createProse, type ProseContext } from './prose.js';
import { createHelpers } from './template-helpers.js';

type Anchor = NonNullable<ProseContext['anchor']>;

const prose = createProse(libraries);

/** Whether a link may work on this site. Comments that were written for another have links such as `/guide/start`. */
function mayResolve(url: string, pageExtension: string): boolean {
  if (hasOrigin(url) || /^(?:#|\.\.?\/)/.test(url)) return true;
  const [path = ''] = url.split('#', 1);
  return hasDocumentExtension(url.toLowerCase()) || path.endsWith(pageExtension);
}

/** The `html` of one page's templates. Without a source, headings get no anchors and images are from the root. */
export function createPageHelpers(
  context: RenderContext,
  settings: Settings,
  { page, language, anchor }: { page?: Page; language?: string; anchor?: Anchor } = {},
): HtmlHelpers {
  const extension = settings.extensions.html;
  /** Whether a URL is that of an image which a tag names, and which is therefore copied beside the page. */
  const isCopy = (url: string): boolean => {
    if (!page) return false;
    const places = context.places(extension);
    return page.images.some(
      ({ source, path, tag }) => tag && decodePath(places.imageUrl(source, path) ?? '') === decodePath(url),
    );
  };
  return createHelpers(prose, {
    language,
    anchor,
    link: (url) => (mayResolve(url, extension) ? url : undefined),
    image: (url) =>
      isAbsoluteUrl(url) || isCopy(url) ? url : embedImageAt(url, page?.file?.path ?? '', context),
  });
}

/** A guide as HTML. */
export function renderDocument(
  { path, document }: { path: string; document: Document },
  context: RenderContext,
  settings: Settings,
  anchor: Anchor,
): string {
  const expanded = context.places(settings.extensions.html).expandDocument(path, document);
  const html = prose.block(labelCallouts(expanded), {
    isDocument: true,
    anchor: (text, level) => anchor(withoutMarks(text), level),
  });
  const names = markedAnchors(document).map((name) => name?.toLowerCase());
  return restoreAnchors(html, names);
}

/** The `readme` option as HTML. A link to a file of the project follows `sourceLink`. */
export function renderReadme(context: RenderContext, { settings, guides }: Plan, anchor: Anchor): string {
  if (guides.home) return renderDocument(guides.home, context, settings, anchor);
  if (!settings.readme) return '';
  const path = projectPath(settings.root, settings.readme);
  const markdown = context.readText(path);
  if (markdown === undefined)
    context.report(
      diagnose('unreadable-file', 'The option "readme" names this file, which cannot be read.', path),
    );

  const { body, problem } = splitFrontMatter(markdown ?? '');
  if (problem) context.report(diagnose('invalid-front-matter', problem.message, path, problem.at));
  return prose.block(body, {
    isDocument: true,
    image: (url) => (isAbsoluteUrl(url) ? url : embedImageAt(url, path, context)),
    link(url) {
      if (hasOrigin(url) || url.startsWith('#')) return url;
      const [file = '', fragment] = url.split('#');
      // As on a repository's own page, `/CHANGES.md` is a file at the root. `/guide/` is an address on the site's host.
      const isFromRoot = file.startsWith('/');
      if (file.endsWith(settings.extensions.html) || (isFromRoot && !file.endsWith('.md'))) return url;
      const folder = isFromRoot ? '.' : posix.dirname(path);
      const source = sourceFileUrl(settings.sourceLink, posix.join(folder, decodePath(file)));
      return source && source + (fragment ? `#${fragment}` : '');
    },
    anchor,
  });
}

/**
 * Takes the address off each link that leads to an anchor which the page lacks. A README may be written for anchors
 * that the allow-list drops, or for a site that ignores their case.
 */
export function mendFragmentLinks(html: string, hasAnchor: (anchor: string) => boolean): string {
  const mend = (attribute: string, fragment: string): string => {
    const anchor = decodePath(fragment);
    if (hasAnchor(anchor)) return attribute;
    return hasAnchor(anchor.toLowerCase()) ? attribute.toLowerCase() : '';
  };
  return html.replace(/<a\b[^<>]*/g, (tag) => tag.replace(/ href="#([^"]+)"/, mend));
}

/** An image beside a file or below the root as a `data:` URL, which also holds in a fragment of the loader. */
function embedImageAt(url: string, beside: string, context: RenderContext): string | undefined {
  const original = findImage(decodePath(splitUrl(url).path), beside, context);
  return original && embedImage(original, context);
}
