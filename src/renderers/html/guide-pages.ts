/**
 * The guides, as pages of the site.
 * @module
 */
import { posix } from 'node:path';
import { memoize } from '../../model/collections.js';
import type { Document } from '../guides/document.js';
import { keyOfGuide, type Guide } from '../guides/index.js';
import { titleOfName } from '../guides/order.js';
import type { Plan } from '../output.js';
import { HeadingTracker } from './contents.js';
import { renderDocument } from './page-prose.js';
import { searchTextOf } from './search.js';
import type { SitePage } from './site-page.js';

/** A page for each guide. */
export function guidePages(plan: Plan): SitePage[] {
  return plan.guides.list.map((guide) => guidePage(guide, plan));
}

function guidePage(guide: Guide, { guides, settings }: Plan): SitePage {
  const { route, title, document } = guide;
  return {
    route,
    title,
    key: keyOfGuide(guide, guides),
    ...searchDataOf(document),
    render(context, html) {
      const { anchor, headings } = new HeadingTracker([]);
      const body = renderDocument(guide, context, settings, anchor);
      const variables = { guide: { title, hasHeading: document.hasTitleHeading, body }, html };
      return {
        content: context.template('html', 'guide', variables),
        summary: document.summary,
        crumbs: [{ title: trailOf(guide) }],
        contents: headings.filter(({ depth }) => depth === 0 || depth === 1),
      };
    },
  };
}

/** A folder of guides has no page to lead to, so it shares the last crumb. */
function trailOf({ relative, title }: Guide): string {
  const folders = posix.dirname(relative).split('/');
  return [...folders.filter((name) => name !== '.').map(titleOfName), title].join(' / ');
}

/** The search finds each section by its heading and its words. What stands below the title counts for the page. */
const searchDataOf = memoize(
  ({ intro, sections, hasTitleHeading }: Document): Pick<SitePage, 'text' | 'entries'> => {
    const opening = hasTitleHeading ? sections[0]?.markdown : '';
    return {
      text: searchTextOf(`${intro}\n\n${opening}`),
      entries: sections.slice(hasTitleHeading ? 1 : 0).map(({ title, anchor, markdown }) => ({
        name: title,
        anchor,
        kind: 'file',
        text: searchTextOf(markdown),
      })),
    };
  },
);
