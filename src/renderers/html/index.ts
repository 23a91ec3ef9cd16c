/**
 * The HTML site: a page for each source, the home page, and the files that they share. A page names no other page
 * that it does not link to, so a new source changes only the home page, the navigation and the search data.
 * @module
 */
import type { FilePage } from '../../api/pages/file-page.js';
import { indexRoute } from '../../api/pages/routes.js';
import { digest } from '../../platform/digest.js';
import type { Output, OutputFormat, Plan } from '../output.js';
import { planApiPage } from './api-pages.js';
import { planAssets } from './assets.js';
import { contentsOf, HeadingTracker } from './contents.js';
import { crumbsOf, shortTitle } from './folders.js';
import { renderFrame } from './frame.js';
import { guidePages } from './guide-pages.js';
import { planHomePage } from './home.js';
import { printNavigation } from './navigation.js';
import { createPageHelpers } from './page-prose.js';
import { printSearchData } from './search.js';
import type { SitePage } from './site-page.js';

/** The files of the site. For a loader it is the one page, without its frame. */
export const htmlFormat: OutputFormat = {
  hasPages: true,
  plan(plan) {
    const { pages, settings } = plan;
    const sourcePages = settings.singleFile ? [] : pages.map((page) => planSourcePage(page, plan));
    if (plan.standalone) return sourcePages;

    const sitePages = plan.sitePages();
    if (plan.api?.pages.length) {
      const apiPages = plan.api.pages.map((page) => planApiPage(page, plan, sitePages));
      return [...apiPages, ...planShared(plan, sitePages)];
    }
    if (pages.length + sitePages.length + plan.guides.list.length === 0 && !settings.readme) return [];
    const hasOtherHome = pages.length === 0 && sitePages.some(({ route }) => route === indexRoute);
    return [
      ...sourcePages,
      ...(hasOtherHome ? [] : [planHomePage(plan, sitePages)]),
      ...planShared(plan, sitePages),
    ];
  },
};

/** What the site has in either layout. */
function planShared(plan: Plan, sitePages: readonly SitePage[]): Output[] {
  const added = [...guidePages(plan), ...sitePages];
  return [
    ...added.map((page) => planSitePage(page, plan)),
    ...planAssets(plan),
    ...planDataScripts(plan, sitePages, added),
  ];
}

function planSourcePage(page: FilePage, plan: Plan): Output {
  const { settings, standalone } = plan;
  const path = page.route + settings.extensions.html;
  return {
    path,
    source: page.file,
    key: plan.keyOf(page),
    render(context) {
      const view = context.view(page, settings.extensions.html);
      const { anchor, headings } = new HeadingTracker([page]);
      const html = createPageHelpers(context, settings, { page, language: view.codeLanguage, anchor });
      const variables = { page: view, file: page.file.docs, html };
      const content = context.template('html', 'page', { ...variables, heading: shortTitle(page) });
      if (standalone) return content;
      return renderFrame(context, settings, {
        ...variables,
        path,
        content,
        heading: view.title,
        summary: view.summary,
        crumbs: crumbsOf(page, settings),
        contents: contentsOf(view, headings, content),
      });
    },
  };
}

function planSitePage(page: SitePage, { settings }: Plan): Output {
  const path = page.route + settings.extensions.html;
  return {
    path,
    key: page.key,
    render(context) {
      const html = createPageHelpers(context, settings);
      const usual = { path, html, heading: page.title, crumbs: [{ title: page.title }] };
      return renderFrame(context, settings, { ...usual, ...page.render(context, html) });
    },
  };
}

/** The sidebar's tree and the search's entries. Each is a script, since a page from `file://` cannot fetch JSON. */
function planDataScripts(
  plan: Plan,
  sitePages: readonly SitePage[],
  withGuides: readonly SitePage[],
): Output[] {
  const sitePageKeys = withGuides.map(({ key, route, title }) => [key, route, title]);
  const key = digest((plan.api ?? plan).pages.map((page) => page.key).join() + sitePageKeys.join());
  // The data goes to the script's own element, because an anchor on the page could take the name of a global.
  const asScript = (json: string): string => `document.currentScript.data = ${json};\n`;
  return [
    { path: 'assets/navigation.js', key, render: () => asScript(printNavigation(plan, sitePages)) },
    { path: 'assets/search-data.js', key, render: () => asScript(printSearchData(plan, withGuides)) },
  ];
}
