/**
 * The index's data, for every format.
 * @module
 */
import { posix } from 'node:path';
import { arrangeIndex, listPage, type Listing } from '../renderers/view/listing.js';
import type { IndexSection } from '../renderers/view/types.js';
import { digest } from './digest.js';
import { indexRoute, type Page } from './link.js';
import type { Plan } from './outputs.js';
import { encodePath } from './paths.js';

const listed = new WeakMap<Page, { listings: Listing[]; key: string }>();

function listingsOf(page: Page, { settings }: Plan): { listings: Listing[]; key: string } {
  let known = listed.get(page);
  if (!known) {
    const listings = listPage(page.outline, settings.entry.length > 0);
    listed.set(
      page,
      (known = { listings, key: digest(JSON.stringify([page.route, page.outline.anchor, listings])) }),
    );
  }
  return known;
}

/** Changes only when {@link indexSections} would. */
export function indexKey(plan: Plan): string {
  return digest(plan.pages.map((page) => listingsOf(page, plan).key).join());
}

/** What the index lists, with URLs from the top of the output to pages with the given extension. */
export function indexSections(plan: Plan, extension: string): IndexSection[] {
  return arrangeIndex(
    plan.pages.flatMap((page) =>
      listingsOf(page, plan).listings.map((listing) => {
        const onIndex = page.route === indexRoute;
        const anchor = listing.anchor ?? (onIndex ? page.outline.anchor : undefined);
        const url =
          (onIndex ? '' : encodePath(page.route + extension)) + (anchor === undefined ? '' : `#${anchor}`);
        const folder = plan.settings.entry.length > 0 ? '.' : posix.dirname(page.route);
        return { ...listing, url, folder: folder === '.' ? '' : folder };
      }),
    ),
  );
}
