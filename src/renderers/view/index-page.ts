/**
 * The data of the index, for every format.
 * @module
 */
import { posix } from 'node:path';
import type { FilePage } from '../../api/pages/file-page.js';
import { arrangeIndex, type Listing } from '../../api/pages/listing.js';
import { indexRoute } from '../../api/pages/routes.js';
import type { IndexSection } from '../../model/view.js';
import { digest } from '../../platform/digest.js';
import { encodePath } from '../../platform/paths.js';
import type { Plan } from '../output.js';

/** Changes only when the result of {@link viewIndex} would. */
export function indexKey(plan: Plan): string {
  return digest(plan.pages.map((page) => page.listingKey).join());
}

/** What the index lists, with URLs from the top of the output to pages with the given extension. */
export function viewIndex({ pages, settings }: Plan, extension: string): IndexSection[] {
  const listings = pages.flatMap((page) => {
    // The folders of a public API are no concern of its users.
    const folder = settings.publicOnly ? '' : folderOf(page);
    return page.listings.map((listing) => ({ ...listing, url: urlOf(listing, page, extension), folder }));
  });
  return arrangeIndex(listings);
}

function folderOf({ route }: FilePage): string {
  const folder = posix.dirname(route);
  return folder === '.' ? '' : folder;
}

function urlOf({ anchor }: Listing, page: FilePage, extension: string): string {
  if (page.route === indexRoute) return `#${anchor ?? page.anchor}`;
  const path = encodePath(page.route + extension);
  return anchor === undefined ? path : `${path}#${anchor}`;
}
