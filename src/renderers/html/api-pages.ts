/**
 * The pages and the sidebar of the site, with `pages: 'api'`.
 * @module
 */
import type { ApiLayout, ApiPage } from '../../api/pages/api-layout.js';
import { indexRoute } from '../../api/pages/routes.js';
import type { PublicModule } from '../../api/public-api.js';
import { encodePath } from '../../platform/paths.js';
import type { Output, Plan } from '../output.js';
import { viewApiPage } from '../view/api-page.js';
import type { ApiPageView } from '../view/types.js';
import { contentsOf, HeadingTracker, type ContentsLine } from './contents.js';
import { renderFrame } from './frame.js';
import type { Branch } from './navigation.js';
import { createPageHelpers, renderReadme } from './page-prose.js';
import type { SitePage } from './site-page.js';

/** A module with more pages than this has a folder in the sidebar for each of its lists. */
const mostPagesUnsorted = 20;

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
  return {
    path,
    source: page.file,
    key: plan.keyOf(page) + (isHome ? JSON.stringify([settings.readme, further]) : ''),
    render(context) {
      const { template, view } = viewApiPage(page, context, extension);
      const { anchor, headings } = new HeadingTracker([page]);
      const readme = isHome ? renderReadme(context, settings, anchor) : '';
      const html = createPageHelpers(context, settings, { page, language: view.codeLanguage, anchor });
      const variables = { page: view, file: page.file?.docs, html };
      const content = context.template('html', template, { ...variables, readme, further });
      const crumbs = [...view.trail.map(({ text, url }) => ({ title: text, url })), { title: view.title }];
      return renderFrame(context, settings, {
        ...variables,
        path,
        content,
        summary: view.summary,
        contents: contentsOfApiPage(view, page, headings, content),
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

/** The tree of modules, each with its pages. */
export function treeOfModules(layout: ApiLayout, extension: string): Branch[] {
  const { root, children, modules } = layout.routes;
  const urlOf = (route: string): string => encodePath(route + extension);

  const pagesOf = (module: PublicModule): Branch[] => {
    const route = modules.get(module) as string;
    const folder = route.slice(0, -indexRoute.length);
    const isOwn = (target: string): boolean =>
      layout.moduleOfRoute(target) === module && target.startsWith(folder);
    const lists = (layout.pageAt(route)?.outline.lists ?? []).map(({ title, rows }) => {
      const links = rows.flatMap(({ name, kind = 'type', deprecated, to }): Branch[] =>
        'route' in to && kind !== 'module' && isOwn(to.route) && layout.pageAt(to.route)?.title === name
          ? [[name, urlOf(to.route), kind, deprecated]]
          : [],
      );
      return { title, links };
    });
    const filled = lists.filter(({ links }) => links.length > 0);
    const all = filled.flatMap(({ links }) => links);
    return all.length > mostPagesUnsorted && filled.length > 1
      ? filled.map(({ title, links }) => [title, links])
      : all;
  };

  const branchOf = (module: PublicModule, above: PublicModule | undefined): Branch => {
    const url = urlOf(modules.get(module) as string);
    const title = shortName(module, above);
    const inner = contentsOfModule(module);
    return inner.length > 0 ? [title, [['Overview', url, 'module'], ...inner]] : [title, url, 'module'];
  };
  const contentsOfModule = (module: PublicModule | undefined): Branch[] => [
    ...(children.get(module) ?? []).map((child) => branchOf(child, module)),
    ...(module ? pagesOf(module) : []),
  ];
  return root ? contentsOfModule(root) : contentsOfModule(undefined);
}

/** A module's name without that of the module above it. */
function shortName({ name }: PublicModule, above: PublicModule | undefined): string {
  const rest =
    above && name.startsWith(above.name)
      ? /^[/.:\\]+(.+)/.exec(name.slice(above.name.length))?.[1]
      : undefined;
  return rest ?? name;
}
