/**
 * Ties prose to its place in the site: where its links lead, what its images are, and which anchors are free.
 * @module
 */
import { posix } from 'node:path';
import Slugger from 'github-slugger';
import type * as Mrmime from 'mrmime';
import { load } from '../../platform/load.js';
import { diagnose } from '../../model/diagnostic.js';
import { createHelpers, type HtmlHelpers } from './helpers.js';
import { libraries } from './libraries.js';
import { createProse, type ProseContext } from './prose.js';
import { walkEntries } from '../../api/pages/outline.js';
import type { Page } from '../../api/pages/page.js';
import type { RenderContext } from '../output.js';
import { projectPath, sourceUrl } from '../../platform/paths.js';
import { isInProject } from '../../engine/reader.js';
import type { Settings } from '../../options/settings.js';
import type { ContentsLine } from './frame.js';

type Anchor = NonNullable<ProseContext['anchor']>;

const prose = createProse(libraries);

/** A URL that does not depend on the folder of its page. */
const isAbsolute = (url: string): boolean => /^(?:[a-z]+:|\/)/i.test(url);

/** Comments that were written for another site have links such as `/guide/start`, which would be dead here. */
const mayLead = /^(?:[a-z]+:|\/\/|#|\.\.?\/)|\.(?:mdx?|html?|pdf)(?:#|$)/i;

/** The `html` of one page's templates. Without a source, headings get no anchors and images are from the root. */
export function helpersFor(
  context: RenderContext,
  settings: Settings,
  { page, language, anchor }: { page?: Page; language?: string; anchor?: Anchor } = {},
): HtmlHelpers {
  const extension = settings.extensions.html;
  const isCopy = (url: string): boolean =>
    page !== undefined &&
    page.images.some(
      ({ path }) => decode(context.links(page.file, extension).image(path) ?? '') === decode(url),
    );
  return createHelpers(prose, {
    language,
    anchor,
    link: (url) => (mayLead.test(url) || url.split('#', 1)[0]?.endsWith(extension) ? url : undefined),
    image: (url) =>
      isAbsolute(url) || isCopy(url) ? url : embed(url, page?.file.path ?? '', context, settings),
  });
}

/** `anchor` gives each heading in some prose an anchor that no symbol of these pages has, and lists it. */
export function trackHeadings(pages: readonly Page[]): { anchor: Anchor; headings: ContentsLine[] } {
  const headings: ContentsLine[] = [];
  let slugger: Slugger | undefined;
  const anchor: Anchor = (title, level) => {
    const slug = (slugger ??= sluggerAfter(pages)).slug(title);
    if (slug) headings.push({ title, anchor: slug, depth: level - 2 });
    return slug;
  };
  return { anchor, headings };
}

function sluggerAfter(pages: readonly Page[]): Slugger {
  const slugger = new Slugger();
  const take = ({ anchor = '' }: { anchor?: string }): number => (slugger.occurrences[anchor] = 0);
  for (const { outline } of pages) {
    [outline, ...outline.groups].forEach(take);
    walkEntries(outline.groups, (entry) => [entry, ...entry.groups].forEach(take));
  }
  return slugger;
}

/** The `readme` option as HTML. A link to a file of the project follows `sourceLink`. */
export function renderReadme(context: RenderContext, settings: Settings, anchor: Anchor): string {
  if (!settings.readme) return '';
  const path = projectPath(settings.root, settings.readme);
  const markdown = context.readText(path);
  if (markdown === undefined)
    context.report(
      diagnose('unreadable-file', 'The option "readme" names this file, which cannot be read.', path),
    );

  return prose.block(markdown ?? '', {
    isDocument: true,
    image: (url) => (isAbsolute(url) ? url : embed(url, path, context, settings)),
    link(url) {
      if (isAbsolute(url) || url.startsWith('#')) return url;
      const [file = '', fragment] = url.split('#');
      if (file.endsWith(settings.extensions.html)) return url;
      const source = sourceUrl(settings.sourceLink, posix.join(posix.dirname(path), decode(file)), 1);
      return source && source.replace(/#.*/, '') + (fragment ? `#${fragment}` : '');
    },
    anchor,
  });
}

/** An image beside a file or below the root as a `data:` URL, which also holds in a fragment of the loader. */
function embed(url: string, beside: string, context: RenderContext, { root }: Settings): string | undefined {
  const path = decode(url.replace(/[?#].*/s, ''));
  const type = load<typeof Mrmime>('mrmime').lookup(path);
  if (!type?.startsWith('image/')) return undefined;
  for (const place of [posix.join(posix.dirname(beside), path), path]) {
    const bytes = context.read(place);
    if (bytes && isInProject(root, place))
      return `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
  }
  return undefined;
}

function decode(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
