/**
 * Leads a link to a Markdown file of the project to the page that shows that file.
 * @module
 */
import { posix } from 'node:path';
import { indexRoute } from '../../api/pages/routes.js';
import { hasTitles } from '../../options/settings.js';
import { decodePath, relativeUrl } from '../../platform/paths.js';
import { splitUrl } from '../../text/url.js';
import type { DocumentPlace } from '../plan-queries.js';
import type { UrlOrigin, UrlTarget } from '../relative-urls.js';
import { isMarkdownPath } from './files.js';

/** The URL for a link to a guide or to the README, or nothing for any other link. It warns of a dead anchor. */
export function placeGuideLink(url: string, origin: UrlOrigin, target: UrlTarget): string | undefined {
  const { settings, from, guideFormat: format, askPlan } = target;
  if (!format) return undefined;
  const { path, suffix } = splitUrl(url);
  const fragment = decodePath(suffix.replace(/^[^#]*#?/, ''));
  for (const file of filesMeantBy(decodePath(path), origin)) {
    const place = askPlan('document', file, fragment);
    if (!place || (place.route === indexRoute && format !== 'html')) continue;
    // The home page has anchors besides those of its README.
    if (path === '' && place.route === indexRoute && !place.anchor) return url;
    if (fragment && !place.anchor && fragment !== 'top')
      origin.warn('broken-link', `Cannot link to "${url}": ${file} has no heading with that anchor.`);

    const page = place.route + settings.extensions[format];
    const anchor = anchorAt(place, target);
    if (!anchor) return path === '' && format === 'html' ? '#' : relativeUrl(from, page);
    return `${page === from ? '' : relativeUrl(from, page)}#${anchor}`;
  }
  return undefined;
}

function anchorAt(
  { anchor, isTitle }: DocumentPlace,
  { guideFormat, settings }: UrlTarget,
): string | undefined {
  // The ids of the site's own elements have capitals, so an anchor in lower case cannot collide with one.
  if (guideFormat === 'html') return anchor?.toLowerCase();
  return isTitle && !hasTitles(settings) ? undefined : anchor;
}

/** The project paths that a link may mean. One that was written for a site needs no extension. */
function filesMeantBy(path: string, origin: UrlOrigin): string[] {
  if (path === '') return origin.isDocument ? [origin.path] : [];
  const beside = posix.join(path.startsWith('/') ? '.' : posix.dirname(origin.path), path);
  // As with its images, a comment may name a guide from the project root.
  if (!origin.isDocument) return isMarkdownPath(path) ? [beside, posix.join('.', path)] : [];
  if (isMarkdownPath(path)) return [beside];
  const stem = beside.replace(/\.html$|\/$/, '');
  return ['.md', '.mdx', '/index.md', '/index.mdx', '/README.md'].map((ending) =>
    posix.normalize(stem + ending),
  );
}
