/**
 * What stands around a page's content: the head, the breadcrumbs and "On this page".
 * @module
 */
import type { FileDocs } from '../../model/docs.js';
import type { HtmlHelpers } from './helpers.js';
import { plainText } from '../../comments/summary.js';
import type { GroupView, IndexSection, PageView, SymbolView } from '../view/types.js';
import { indexRoute } from '../../api/pages/link.js';
import type { Page } from '../../api/pages/page.js';
import type { Plan, RenderContext } from '../output.js';
import { encodePath, relativeUrl } from '../../platform/paths.js';
import type { Settings } from '../../options/settings.js';
import { logoPath, stylePaths } from './assets.js';

/** A line of "On this page". */
export interface ContentsLine {
  title: string;
  anchor: string;
  /** From 0. */
  depth: number;
  /** Of a symbol. */
  kind?: string;
}

/** A step of the breadcrumbs. All but the last lead to an anchor on the home page. */
export interface Crumb {
  title: string;
  anchor?: string;
}

/** A page, ready for its frame. */
export interface Framed {
  /** In the output folder. */
  path: string;
  html: HtmlHelpers;
  content: string;
  /** The page's own title. The home page has none. */
  heading?: string;
  /** Markdown. */
  summary?: string;
  crumbs?: Crumb[];
  contents?: ContentsLine[];
  page?: PageView;
  file?: FileDocs;
}

/** A whole document. */
export function renderFrame(context: RenderContext, settings: Settings, framed: Framed): string {
  const { path, summary = '', crumbs = [], contents = [], ...locals } = framed;
  const root = relativeUrl(path, '');
  return context.template('html', 'layout', {
    ...locals,
    root,
    home: root + encodePath(indexRoute + settings.extensions.html),
    logo: settings.logo && root + encodePath(logoPath(settings.logo)),
    styles: stylePaths(settings).map((style) => root + encodePath(style)),
    description: plainText(summary),
    crumbs,
    contents,
  });
}

/** No heading's anchor has a slash, so these are free on any page. */
const folderAnchor = (folder: string): string => `/${folder.replace(/\s/g, '-')}`;

/** The folders that a page is shown in, from the top. Under `entry` there are none. */
export function foldersOf({ route }: Page, { entry }: Settings): string[] {
  const names = entry.length > 0 ? [] : route.split('/').slice(0, -1);
  return names.map((_, at) => names.slice(0, at + 1).join('/'));
}

/** A page's title without its folders. */
export function shortTitle({ title, file }: Page): string {
  return title === file.relative ? title.replace(/^.*\//s, '') : title;
}

/** The way from the home page to a source's. */
export function crumbsOf(page: Page, settings: Settings): Crumb[] {
  const folders = foldersOf(page, settings).map((folder) => ({
    title: folder.slice(folder.lastIndexOf('/') + 1),
    anchor: folderAnchor(folder),
  }));
  return [...folders, { title: shortTitle(page) }];
}

/**
 * Gives the sections of the index their anchors. Breadcrumbs lead to every folder, so one that has no section gets an
 * alias at the first section inside it, or else at the first of all.
 */
export function folderAnchors(
  sections: readonly IndexSection[],
  { pages, settings }: Plan,
): (IndexSection & { anchor?: string; aliases: string[] })[] {
  const taken = new Set<string>();
  const anchored = sections.map((section) => {
    const anchor = folderAnchor(section.title ?? '');
    return {
      ...section,
      anchor: !taken.has(anchor) && taken.add(anchor) ? anchor : undefined,
      aliases: [] as string[],
    };
  });
  for (const folder of new Set(pages.flatMap((page) => foldersOf(page, settings)))) {
    const alias = folderAnchor(folder);
    if (taken.has(alias)) continue;
    taken.add(alias);
    (anchored.find(({ anchor }) => anchor?.startsWith(`${alias}/`)) ?? anchored[0])?.aliases.push(alias);
  }
  return anchored;
}

/**
 * The symbols of a page and their members, and among them the headings of its comments. Those inside a symbol count
 * only when it is the page's one symbol: a dozen lines that say "Example" would help nobody.
 */
export function contentsOf(
  { groups, symbols }: PageView,
  headings: readonly ContentsLine[],
  content: string,
): ContentsLine[] {
  const lines: ContentsLine[] = [];
  const addSymbol = ({ name, anchor, kind, fields, groups }: SymbolView, depth: number): void => {
    lines.push({ title: name, anchor, kind, depth });
    for (const field of fields) addSymbol(field, depth + 1);
    addGroups(groups, depth + 1);
  };
  const addGroups = (groups: readonly GroupView[], depth: number): void => {
    for (const { title, anchor, symbols } of groups) {
      if (title && anchor) lines.push({ title, anchor, depth });
      for (const symbol of symbols) addSymbol(symbol, depth);
    }
  };
  addGroups(groups, 0);
  const shown = headings.filter(({ depth }) => depth <= (symbols.length > 1 ? 0 : 1));
  if (shown.length === 0) return lines;
  const places = new Map([...content.matchAll(/ id="([^"]*)"/g)].map(({ 1: id, index }) => [id, index]));
  return [...lines, ...shown].sort((a, b) => (places.get(a.anchor) ?? 0) - (places.get(b.anchor) ?? 0));
}
