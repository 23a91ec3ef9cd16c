/**
 * The `index.html` beside the versions' folders, which leads a reader of the bare prefix to the latest version.
 * @module
 */
import { headersOf } from './content.js';
import type { Store } from './store.js';
import { redirectTo } from './switcher.js';
import type { Plan } from './sync.js';

/** Its key in the store. */
export const frontPageName = 'index.html';

/** The page names no version. So two jobs that run at once write the same text, and that text shows the page to be ours. */
const text = redirectTo(`latest/${frontPageName}`, 'The latest version');

/** A write of the front page that is due. */
export interface FrontPagePlan {
  /** As in {@link Store.write}. */
  expectedEtag: string | null;
}

/**
 * The front page is written if there is none. It is written again whenever `latest/index.html` is, so that the two have
 * the same ACL. An `index.html` that docspout did not write is left alone.
 * @param redirects The plan for `latest/`.
 */
export async function planFrontPage(store: Store, redirects: Plan): Promise<FrontPagePlan | undefined> {
  const isUploaded = redirects.uploads.some(({ file }) => file.path === frontPageName);
  const isKept = redirects.record.has(frontPageName) && !redirects.dropped.includes(frontPageName);
  if (!isUploaded && !isKept) return undefined;
  const found = await store.read(frontPageName);
  if (!found) return { expectedEtag: null };
  return found.text === text && isUploaded ? { expectedEtag: found.etag } : undefined;
}

/** Writes the front page, and says whether it did. Another job may have been first. */
export async function writeFrontPage(store: Store, { expectedEtag }: FrontPagePlan): Promise<boolean> {
  const etag = await store.write(frontPageName, Buffer.from(text), headersOf(frontPageName), expectedEtag);
  return etag !== undefined;
}
