import { document, rendered } from './docs.js';

/** Builds API pages. `links(page)` gives the links of one as "text → address". */
export async function apiPages(sources, options = {}) {
  const built = await document(sources, { pages: 'api', ...options });
  return {
    ...built,
    paths: Object.keys(built.pages).sort(),
    links: (page) => rendered(built.pages[page]).links,
  };
}
