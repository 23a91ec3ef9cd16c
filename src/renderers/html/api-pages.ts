/**
 * The pages of the site, with `pages: 'api'`.
 * @module
 */
import type { ApiPage } from '../../api/pages/api-layout.js';
import { indexRoute } from '../../api/pages/routes.js';
import type { ApiPageView, ContentsLine } from '../../model/view.js';
import { encodePath } from '../../platform/paths.js';
import { listGuides } from '../guides/index.js';
import type { Output, Plan } from '../output.js';
import { viewApiPage } from '../view/api-page.js';
import { contentsOf, contentsOfGuides, HeadingTracker } from './contents.js';
import { renderFrame } from './frame.js';
import { createPageHelpers, mendFragmentLinks, renderReadme } from './page-prose.js';
import type { SitePage } from './site-page.js';

/** The anchor above what a type inherits. No heading's anchor has a slash, so it is free on any page. */
const inheritedAnchor = '/inherited';

/** The page of a module or a symbol. The index also has the README, and links to the pages of other renderers. */
export function planApiPage(page: ApiPage, plan: Plan, sitePages: readonly SitePage[]): Output {
  const { settings } = plan;
  const extension = settings.extensions.html;
  const path = page.route + extension;
  const isHome = page.route === indexRoute;
  const further = isHome
    ? sitePages.map(({ title, route }) => ({ title, url: encodePath(route + extension) }))
    : [];
  const guideLinks = isHome ? listGuides(plan.guides, extension) : [];
  return {
    path,
    source: page.file,
    key:
      plan.keyOf(page) +
      (isHome ? JSON.stringify([settings.readme, plan.guides.home?.document.key, guideLinks, further]) : ''),
    render(context) {
      const { template, view } = viewApiPage(page, context, extension);
      const { anchor, has, headings } = new HeadingTracker([page]);
      const ownAnchors = plan.guides.home?.document.ownAnchors.map((name) => name.toLowerCase()) ?? [];
      const hasAnchor = (name: string): boolean => has(name) || ownAnchors.includes(name);
      const readme = isHome ? mendFragmentLinks(renderReadme(context, plan, anchor), hasAnchor) : '';
      const html = createPageHelpers(context, settings, { page, language: view.codeLanguage, anchor });
      const variables = { page: view, file: page.file?.docs, html };
      const content = context.template('html', template, { ...variables, readme, guideLinks, further });
      const crumbs = [...view.trail.map(({ text, url }) => ({ title: text, url })), { title: view.title }];
      return renderFrame(context, settings, {
        ...variables,
        path,
        content,
        summary: view.summary,
        contents: contentsOfApiPage(view, page, [...headings, ...contentsOfGuides(guideLinks)], content),
        ...(!isHome && { heading: view.title, crumbs }),
      });
    },
  };
}

function contentsOfApiPage(
  view: ApiPageView,
  { outline }: ApiPage,
  headings: readonly ContentsLine[],
  content: string,
): ContentsLine[] {
  const groups = outline.isAboutOneSymbol ? view.symbols.flatMap((symbol) => symbol.groups) : view.groups;
  const lines = [
    ...headings.filter(({ depth }) => depth === 0),
    ...view.lists.map(({ title, anchor }) => ({ title, anchor, depth: 0 })),
  ];
  const heir = view.symbols.find(({ relatives }) => relatives?.inherited.length);
  if (heir) lines.push({ title: heir.relativeLabels.inherited, anchor: inheritedAnchor, depth: 0 });
  return contentsOf({ groups, symbols: [] }, lines, content, true);
}
