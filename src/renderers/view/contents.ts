/**
 * The index's data, for every format.
 * @module
 */
import { posix } from 'node:path';
import { arrangeIndex } from '../../api/pages/listing.js';
import type { IndexSection } from './types.js';
import { digest } from '../../platform/digest.js';
import { indexRoute } from '../../api/pages/link.js';
import type { Plan } from '../output.js';
import { encodePath } from '../../platform/paths.js';

/** Changes only when {@link indexSections} would. */
export function indexKey(plan: Plan): string {
  return digest(plan.pages.map((page) => page.listingKey).join());
}

/** What the index lists, with URLs from the top of the output to pages with the given extension. */
export function indexSections(plan: Plan, extension: string): IndexSection[] {
  return arrangeIndex(
    plan.pages.flatMap((page) =>
      page.listings.map((listing) => {
        const onIndex = page.route === indexRoute;
        const anchor = listing.anchor ?? (onIndex ? page.anchor : undefined);
        const url =
          (onIndex ? '' : encodePath(page.route + extension)) + (anchor === undefined ? '' : `#${anchor}`);
        const folder = plan.settings.entry.length > 0 ? '.' : posix.dirname(page.route);
        return { ...listing, url, folder: folder === '.' ? '' : folder };
      }),
    ),
  );
}
