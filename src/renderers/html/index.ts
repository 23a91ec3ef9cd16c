/**
 * The HTML site: a page for each source, the home page, and the files that they share. A page names no other page
 * that it does not link to, so a new source changes only the home page, the navigation and the search data.
 * @module
 */
import type { HtmlHelpers } from './helpers.js';
import { catalogSitePages } from '../catalog/index.js';
import { indexKey, indexSections } from '../view/contents.js';
import { digest } from '../../platform/digest.js';
import { indexRoute } from '../../api/pages/link.js';
import type { Page } from '../../api/pages/page.js';
import type { Output, Plan, RenderContext } from '../output.js';
import { encodePath } from '../../platform/paths.js';
import { reportPages } from '../reports/index.js';
import { assetOutputs } from './assets.js';
import { dataOutputs, namesake, type SearchEntry } from './navigation.js';
import { contentsOf, crumbsOf, folderAnchors, renderFrame, shortTitle, type Framed } from './frame.js';
import { helpersFor, renderReadme, trackHeadings } from './page-prose.js';

/**
 * A page that is not a source's, such as a catalog. It gets the site's frame, a place in the sidebar and in the
 * search. To add some, write a function from a `Plan` to a list of these, and name it in `furtherPages` below.
 */
export interface SitePage {
  /** Its path in the output, without an extension. */
  route: string;
  title: string;
  /** As for an `Output`. It covers `entries` too. */
  key: string;
  /** What the search finds on it, besides its title. */
  entries: SearchEntry[];
  /** Gives the HTML inside `<main>` with its `<h1>`, the lines of "On this page", and what else differs in the frame. */
  render(
    context: RenderContext,
    html: HtmlHelpers,
  ): Pick<Framed, 'content' | 'contents' | 'heading' | 'crumbs'>;
}

const furtherPages: ((plan: Plan) => SitePage[])[] = [reportPages, catalogSitePages];

/** The files of the site. For the loader, the one page without its frame. */
export function siteOutputs(plan: Plan): Output[] {
  const ownPages = plan.settings.singleFile ? [] : plan.pages.map((page) => sourcePage(page, plan));
  if (plan.standalone) return ownPages;
  const further = furtherPages.flatMap((list) => list(plan));
  if (plan.pages.length + further.length === 0 && !plan.settings.readme) return [];
  return [
    ...ownPages,
    ...(plan.pages.length === 0 && further.some(({ route }) => route === indexRoute)
      ? []
      : [homePage(plan, further)]),
    ...further.map((page) => furtherPage(page, plan)),
    ...assetOutputs(plan),
    ...dataOutputs(plan, further),
  ];
}

function sourcePage(page: Page, plan: Plan): Output {
  const { settings, standalone } = plan;
  const path = page.route + settings.extensions.html;
  return {
    path,
    source: page.file,
    key: plan.keyOf(page),
    render(context) {
      const view = context.view(page, settings.extensions.html);
      const { anchor, headings } = trackHeadings([page]);
      const html = helpersFor(context, settings, { page, language: view.codeLanguage, anchor });
      const locals = { page: view, file: page.file.docs, html };
      const content = context.template('html', 'page', { ...locals, heading: shortTitle(page) });
      if (standalone) return content;
      return renderFrame(context, settings, {
        ...locals,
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

function homePage(plan: Plan, further: readonly SitePage[]): Output {
  const { settings } = plan;
  const extension = settings.extensions.html;
  const path = indexRoute + extension;
  const held = settings.singleFile ? plan.pages : [];
  const links = further.map(({ title, route }) => ({ title, route }));
  const kinds = new Map(plan.pages.map((page) => [encodePath(page.route + extension), namesake(page)?.kind]));
  return {
    path,
    key: digest(JSON.stringify([indexKey(plan), held.map((page) => plan.keyOf(page)), links, [...kinds]])),
    render(context) {
      const sections = folderAnchors(indexSections(plan, extension), plan);
      for (const entry of sections.flatMap(({ entries }) => entries))
        entry.kind = kinds.get(entry.url) ?? entry.kind;
      const { anchor, headings } = trackHeadings(held);
      const readme = renderReadme(context, settings, anchor);
      const readmeContents = headings.filter(({ depth }) => depth === 0 || depth === 1);
      const html = helpersFor(context, settings);
      const pages = held.map((page) => {
        const view = context.view(page, extension, 2);
        const html = helpersFor(context, settings, { page, language: view.codeLanguage, anchor });
        return { page: view, file: page.file.docs, heading: view.title, html };
      });
      const content = context.template('html', 'index', {
        html,
        readme,
        further: links.map(({ title, route }) => ({ title, url: encodePath(route + extension) })),
        sections,
        pages,
      });
      const contents = [
        ...readmeContents,
        ...sections.flatMap(({ title = readme && 'Reference', anchor }) =>
          title && anchor ? { title, anchor, depth: 0 } : [],
        ),
      ];
      return renderFrame(context, settings, { path, html, content, contents });
    },
  };
}

function furtherPage(page: SitePage, { settings }: Plan): Output {
  const path = page.route + settings.extensions.html;
  return {
    path,
    key: page.key,
    render(context) {
      const html = helpersFor(context, settings);
      const crumbs = [{ title: page.title }];
      return renderFrame(context, settings, {
        path,
        html,
        heading: page.title,
        crumbs,
        ...page.render(context, html),
      });
    },
  };
}
