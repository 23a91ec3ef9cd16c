/**
 * The entries of the search, as `search.js` reads them.
 * @module
 */
import { shownKindOf } from '../../api/declarations.js';
import { FilePage } from '../../api/pages/file-page.js';
import { isDeprecated, mainComment, type Entry, type Group } from '../../api/pages/outline.js';
import type { Page } from '../../api/pages/page.js';
import { proseOf } from '../../comments/prose.js';
import type { TagTable } from '../../comments/tag-table.js';
import { getOrCreate } from '../../model/collections.js';
import type { DocComment } from '../../model/docs.js';
import { encodePath } from '../../platform/paths.js';
import { splitBlocks } from '../../text/blocks.js';
import { anyOf } from '../../text/pattern.js';
import type { Plan } from '../output.js';
import { mainSymbolOf, shortTitle } from './folders.js';
import type { SearchEntry, SitePage } from './site-page.js';

/** The entries of each page as JSON. A watcher makes them anew only for the pages that changed. */
const printedPages = new WeakMap<Page, string>();

/** The data as JSON: for each page its title, its URL and its entries. */
export function printSearchData(plan: Plan, sitePages: readonly SitePage[]): string {
  const { settings } = plan;
  const { pages } = plan.api ?? plan;
  const printPage = ({ title, route }: Page | SitePage, entries: string): string =>
    `[${JSON.stringify(title)},${JSON.stringify(encodePath(route + settings.extensions.html))},${entries}]`;
  const added = sitePages.map((page) =>
    printPage(page, printEntries([pageEntry(page.title, '', page.text ?? ''), ...page.entries])),
  );
  const own = pages.map((page) => {
    const entries = getOrCreate(printedPages, page, () => printEntries(entriesOf(page, settings.tags)));
    return printPage(page, entries);
  });
  return `[${[...added, ...own].join(',\n')}]`;
}

function pageEntry(name: string, anchor: string, text: string): SearchEntry {
  return { name, anchor, kind: 'file', text };
}

function entriesOf(page: Page, tags: TagTable): SearchEntry[] {
  const { intro, outro, groups } = page.outline;
  const pageText = [...intro, ...outro].map(({ comment }) => searchText(comment, tags)).join(' ');
  const entries = entriesOfPage(page, pageText);

  const addEntry = (entry: Entry, owner: string): void => {
    const { name, title, anchor, symbols, fields } = entry;
    const text = searchText(mainComment(entry), tags);
    entries.push({
      name,
      owner,
      anchor,
      kind: shownKindOf(symbols[0]),
      text,
      deprecated: isDeprecated(entry),
    });
    for (const field of fields) addEntry(field, title);
    addGroups(entry.groups, title);
  };
  const addGroups = (groups: readonly Group[], owner: string): void => {
    for (const group of groups)
      for (const entry of [...group.fields, ...group.entries]) addEntry(entry, owner);
  };
  addGroups(groups, '');
  return entries;
}

/** The entry for a page itself. A page that is only about one symbol has none, as that would be one result twice. */
function entriesOfPage(page: Page, text: string): SearchEntry[] {
  if (page instanceof FilePage)
    return text || !mainSymbolOf(page) ? [pageEntry(shortTitle(page), page.anchor, text)] : [];
  return page.outline.isAboutOneSymbol ? [] : [{ name: page.title, anchor: '', kind: 'module', text }];
}

/** Each entry is a list and not an object, which keeps the file small. */
function printEntries(entries: readonly SearchEntry[]): string {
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

// The first three of these capture the words to keep.
const codeSpan = /`([^`]{1,200})`/;
const inlineTag = /\{@\w{1,20} ?([^{}]{0,200})\}/;
const link = /!?\[`?([^[\]`]{0,200})`?\]\([^()\s]{0,500}\)/;
const htmlTag = /<\/?[a-z]+(?: [^<>]{0,200})?>/;
const loneMark = /[`*]|^#+ /;
const markup = anyOf([codeSpan, inlineTag, link, htmlTag, loneMark], 'gm');

/** The words of a comment's prose and layout tags, without code blocks, URLs and markup. */
function searchText(comment: DocComment | undefined, tags: TagTable): string {
  if (!comment) return '';
  let markdown = proseOf(comment, tags);
  for (const { tag, description, content = '' } of comment.tags) {
    const rule = tags.get(tag);
    const joinsDescription =
      rule?.syntax === 'layout' || rule?.render !== undefined || rule?.partial !== undefined;
    if (joinsDescription) markdown += `\n\n${description}\n${content}`;
  }
  return searchTextOf(markdown);
}

/** The words of some Markdown, without code blocks, URLs and markup. */
export function searchTextOf(markdown: string): string {
  let text = '';
  for (const block of splitBlocks(markdown)) if (block.kind === 'prose') text += ` ${block.text}`;
  return text
    .replace(markup, '$1$2$3')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}
