/**
 * The sidebar of API pages: a tree of modules, each with the pages that it is the home of.
 * @module
 */
import type { ApiLayout } from '../../api/pages/api-layout.js';
import { supportingTitle } from '../../api/pages/file-outline.js';
import type { LinkRow } from '../../api/pages/outline.js';
import type { PublicModule } from '../../api/public-api.js';
import { encodePath } from '../../platform/paths.js';
import type { Branch } from './navigation.js';

/** A module with more pages than this has a folder for each of its lists, such as its classes. */
const mostPagesInOneList = 20;

/** The whole tree. The root module is the home page, so its contents stand at the top. */
export function treeOfModules(layout: ApiLayout, extension: string): Branch[] {
  return contentsOf(layout.routes.root, layout, extension);
}

/** The modules below a module, and then its own pages. */
function contentsOf(module: PublicModule | undefined, layout: ApiLayout, extension: string): Branch[] {
  const { children, modules } = layout.routes;
  const below = (children.get(module) ?? []).map((child): Branch => {
    const title = shortName(child, module);
    const url = encodePath((modules.get(child) as string) + extension);
    const inner = contentsOf(child, layout, extension);
    return inner.length > 0 ? [title, [['Overview', url, 'module'], ...inner]] : [title, url, 'module'];
  });
  return module ? [...below, ...pagesOf(module, layout, extension)] : below;
}

/** The types that are not exported are left out. Readers reach them from the signatures that need them. */
function pagesOf(module: PublicModule, layout: ApiLayout, extension: string): Branch[] {
  const linkOf = ({ name, kind = 'type', deprecated, to }: LinkRow): Branch[] => {
    if (!('route' in to)) return [];
    const isHome = layout.moduleOfRoute(to.route) === module && layout.pageAt(to.route)?.title === name;
    return isHome ? [[name, encodePath(to.route + extension), kind, deprecated]] : [];
  };
  const lists = (layout.pageAt(layout.routes.modules.get(module))?.outline.lists ?? [])
    .filter(({ title }) => title !== supportingTitle)
    .map(({ title, rows }) => ({ title, links: rows.flatMap(linkOf) }))
    .filter(({ links }) => links.length > 0);
  const all = lists.flatMap(({ links }) => links);
  return all.length > mostPagesInOneList && lists.length > 1
    ? lists.map(({ title, links }) => [title, links])
    : all;
}

/** A module's name without that of the module above it: `ajax` for `rxjs/ajax`. */
function shortName({ name }: PublicModule, above: PublicModule | undefined): string {
  if (!above || !name.startsWith(above.name)) return name;
  return /^[/.:\\]+(.+)/.exec(name.slice(above.name.length))?.[1] ?? name;
}
