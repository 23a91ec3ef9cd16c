/**
 * The sidebar's tree and the search's entries. Each is a script, since a page from `file://` cannot fetch JSON.
 * @module
 */
import { splitBlocks } from '../../text/markdown.js';
import type { DocComment, SymbolKind } from '../../model/docs.js';
import { compareText } from '../../model/symbols.js';
import { isDeprecated, mainComment, type Entry, type Group } from '../../api/pages/outline.js';
import { proseOf } from '../../comments/tag-roles.js';
import { indexSections } from '../view/contents.js';
import { digest } from '../../platform/digest.js';
import { indexRoute } from '../../api/pages/link.js';
import type { Page } from '../../api/pages/page.js';
import type { Output, Plan } from '../output.js';
import { encodePath } from '../../platform/paths.js';
import { foldersOf, shortTitle } from './frame.js';
import type { SitePage } from './index.js';
import { memoize } from '../../engine/source-file.js';

/** Something that the search finds. */
export interface SearchEntry {
  name: string;
  /** What it belongs to, as the `Cart` of `Cart.add`. */
  owner?: string;
  anchor: string;
  /** A symbol's kind, or any other word. */
  kind: string;
  /** Plain text. */
  text: string;
  deprecated?: boolean;
}

/** A link or a folder of the sidebar. URLs are from the top of the site. */
type Branch =
  [title: string, url: string, kind: string, deprecated?: boolean] | [title: string, children: Branch[]];

/** The two data files. */
export function dataOutputs(plan: Plan, further: readonly SitePage[]): Output[] {
  const extension = plan.settings.extensions.html;
  const urlOf = ({ route }: { route: string }): string => encodePath(route + extension);
  const furtherKey = further.map(({ key, route, title }) => [key, route, title]).join();
  const key = digest(plan.pages.map((page) => page.key).join() + furtherKey);
  const navigation = (): string =>
    JSON.stringify([
      ...further
        .filter(({ route }) => route !== indexRoute)
        .map((page): Branch => [page.title, urlOf(page), 'file']),
      ...treeOf(plan),
    ]);
  const search = (): string => {
    const pages = [
      ...further.map((page) => [
        page.title,
        urlOf(page),
        packAll([pageEntry(page.title, '', ''), ...page.entries]),
      ]),
      ...plan.pages.map((page) => [page.title, urlOf(page), packedEntriesOf(page)]),
    ];
    return `[${pages.map(([title, url, entries]) => `[${JSON.stringify(title)},${JSON.stringify(url)},${entries}]`).join(',\n')}]`;
  };
  return [
    { path: 'assets/navigation.js', key, render: () => asScript(navigation()) },
    { path: 'assets/search-data.js', key, render: () => asScript(search()) },
  ];
}

/** The data goes to the script's own element: an anchor on the page could take the name of a global. */
function asScript(json: string): string {
  return `document.currentScript.data = ${json};\n`;
}

function treeOf(plan: Plan): Branch[] {
  const { settings } = plan;
  const extension = settings.extensions.html;
  if (settings.entry.length > 0 || settings.singleFile) {
    return indexSections(plan, extension).flatMap(({ title, entries }) => {
      const links = entries.map(({ title, url, kind, deprecated }): Branch => [
        title,
        url.startsWith('#') ? encodePath(indexRoute + extension) + url : url,
        kind,
        deprecated,
      ]);
      return title ? [[title, links] as Branch] : links;
    });
  }
  const top: Branch[] = [];
  const folders = new Map<string, Branch[]>();
  for (const page of plan.pages) {
    let siblings = top;
    for (const folder of foldersOf(page, settings)) {
      let children = folders.get(folder);
      if (!children) {
        folders.set(folder, (children = []));
        siblings.push([folder.slice(folder.lastIndexOf('/') + 1), children]);
      }
      siblings = children;
    }
    siblings.push(branchOf(page, extension));
  }
  for (const siblings of [top, ...folders.values()])
    siblings.sort(
      (a, b) => Number(isLink(a)) - Number(isLink(b)) || compareText(a[0].toLowerCase(), b[0].toLowerCase()),
    );
  return top;
}

const isLink = ([, target]: Branch): boolean => typeof target === 'string';

/** A file that is named after a symbol is shown as that symbol. Its route keeps an extension only to tell two apart. */
function branchOf(page: Page, extension: string): Branch {
  const { route, file } = page;
  const title = page.title === file.relative ? route.slice(route.lastIndexOf('/') + 1) : page.title;
  const main = namesake(page);
  const url = encodePath(route + extension);
  return main ? [title, url, main.kind, main.deprecated] : [title, url, 'file'];
}

/** The symbol that a page's file is named after, or `null`. */
export const namesake = memoize((page: Page): { kind: SymbolKind; deprecated: boolean } | null => {
  const stem = shortTitle(page).replace(/\..*/s, '').toLowerCase();
  const entry = page.outline.groups
    .flatMap(({ entries }) => entries)
    .find(({ name }) => name.toLowerCase() === stem);
  return entry ? { kind: entry.symbols[0].kind, deprecated: isDeprecated(entry) } : null;
});

const pageEntry = (name: string, anchor: string, text: string): SearchEntry => ({
  name,
  anchor,
  kind: 'file',
  text,
});

const packedEntriesOf = memoize((page: Page): string => {
  const { intro, outro, groups, anchor } = page.outline;
  const text = [...intro, ...outro].map(searchText).join(' ');
  // A file that is only its symbol would be the same result twice.
  const entries = text || !namesake(page) ? [pageEntry(shortTitle(page), anchor, text)] : [];
  const add = (entry: Entry, owner: string): void => {
    const { name, title, anchor, symbols, fields } = entry;
    const text = searchText(mainComment(entry));
    entries.push({ name, owner, anchor, kind: symbols[0].kind, text, deprecated: isDeprecated(entry) });
    for (const field of fields) add(field, title);
    addGroups(entry.groups, title);
  };
  const addGroups = (groups: readonly Group[], owner: string): void => {
    for (const group of groups) for (const entry of group.entries) add(entry, owner);
  };
  addGroups(groups, '');
  return packAll(entries);
});

function packAll(entries: readonly SearchEntry[]): string {
  return JSON.stringify(
    entries.map(({ name, owner = '', anchor, kind, text, deprecated }) => [
      name,
      owner,
      anchor,
      kind,
      text,
      deprecated ? 1 : 0,
    ]),
  );
}

/** A code span, an inline tag or a link, each with the words to keep; or else a tag or a mark. */
const markup =
  /`([^`]{1,200})`|\{@\w{1,20} ?([^{}]{0,200})\}|!?\[`?([^[\]`]{0,200})`?\]\([^()\s]{0,500}\)|<\/?[a-z]+(?: [^<>]{0,200})?>|[`*]|^#+ /gm;

/** The words of a comment's prose and layout tags, without code blocks, URLs and markup. */
function searchText(comment: DocComment | undefined): string {
  if (!comment) return '';
  let markdown = proseOf(comment);
  for (const { tag, description, content = '' } of comment.tags)
    if (/^[A-Z]/.test(tag)) markdown += `\n\n${description}\n${content}`;
  let text = '';
  for (const block of splitBlocks(markdown)) if (block.kind === 'prose') text += ` ${block.text}`;
  return text
    .replace(markup, '$1$2$3')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}
