/**
 * The tree of the sidebar, as `site.js` reads it.
 * @module
 */
import type { FilePage } from '../../api/pages/file-page.js';
import { indexRoute } from '../../api/pages/routes.js';
import { compareIgnoringCase } from '../../model/symbols.js';
import { encodePath } from '../../platform/paths.js';
import type { Guide } from '../guides/index.js';
import type { GuideTree } from '../guides/order.js';
import type { Plan } from '../output.js';
import { viewIndex } from '../view/index-page.js';
import { foldersOf, lastStep, mainSymbolOf } from './folders.js';
import { treeOfModules } from './module-tree.js';
import type { SitePage } from './site-page.js';

/** A link of the sidebar. Its URL is from the top of the site. */
type Link = [title: string, url: string, kind: string, deprecated?: boolean];
type Folder = [title: string, children: Branch[], isOpen?: boolean];
/** A link or a folder of the sidebar. */
export type Branch = Link | Folder;

/** The tree as JSON. */
export function printNavigation(plan: Plan, sitePages: readonly SitePage[]): string {
  const reference = treeOfReference(plan, sitePages);
  const guides = treeOfGuides(plan.guides.tree, plan.settings.extensions.html);
  if (guides.length === 0 || reference.length === 0) return JSON.stringify([...guides, ...reference]);
  const parts: Folder[] = [
    ['Guides', guides, true],
    ['Reference', reference, true],
  ];
  return JSON.stringify(parts);
}

function treeOfGuides(tree: GuideTree<Guide>, extension: string): Branch[] {
  return tree.map((node): Branch => {
    if ('children' in node) return [node.title, treeOfGuides(node.children, extension)];
    return [node.title, encodePath(node.route + extension), 'file'];
  });
}

function treeOfReference(plan: Plan, sitePages: readonly SitePage[]): Branch[] {
  const { publicOnly, singleFile, extensions } = plan.settings;
  const links = sitePages
    .filter(({ route }) => route !== indexRoute)
    .map(({ title, route }): Link => [title, encodePath(route + extensions.html), 'file']);
  if (plan.api) return [...links, ...treeOfModules(plan.api, extensions.html)];
  const tree = publicOnly || singleFile ? treeOfIndex(plan) : treeOfFolders(plan);
  return [...links, ...tree];
}

/** A folder for each section of the index. */
function treeOfIndex(plan: Plan): Branch[] {
  const extension = plan.settings.extensions.html;
  const home = encodePath(indexRoute + extension);
  return viewIndex(plan, extension).flatMap(({ title, entries }): Branch[] => {
    const links = entries.map(({ title, url, kind, deprecated }): Link => {
      const fromTop = url.startsWith('#') ? home + url : url;
      return [title, fromTop, kind, deprecated];
    });
    return title ? [[title, links]] : links;
  });
}

/** The folders of the sources. In each, folders come before pages. */
function treeOfFolders({ pages, settings }: Plan): Branch[] {
  const top: Branch[] = [];
  const folders = new Map<string, Branch[]>();
  for (const page of pages) {
    let siblings = top;
    for (const folder of foldersOf(page, settings)) {
      const children = folders.get(folder) ?? [];
      if (!folders.has(folder)) siblings.push([lastStep(folder), children]);
      folders.set(folder, children);
      siblings = children;
    }
    siblings.push(linkTo(page, settings.extensions.html));
  }
  for (const siblings of [top, ...folders.values()]) siblings.sort(compareBranches);
  return top;
}

function compareBranches([titleOfA, targetOfA]: Branch, [titleOfB, targetOfB]: Branch): number {
  const foldersFirst = Number(Array.isArray(targetOfB)) - Number(Array.isArray(targetOfA));
  return foldersFirst || compareIgnoringCase(titleOfA, titleOfB);
}

/** A file that is named after a symbol is shown as that symbol. Its route keeps an extension only to tell two apart. */
function linkTo(page: FilePage, extension: string): Link {
  const title = page.title === page.file.relative ? lastStep(page.route) : page.title;
  const url = encodePath(page.route + extension);
  const main = mainSymbolOf(page);
  return main ? [title, url, main.kind, main.deprecated] : [title, url, 'file'];
}
