import { summarizePage } from '../../api/pages/listing.js';
import type { LinkList, Note } from '../../api/pages/outline.js';
import type { Page } from '../../api/pages/page.js';
import type { ListView, PageView } from '../../model/view.js';
import type { Settings } from '../../options/settings.js';
import { protectAnchors } from './headings.js';
import type { LinkedPlaces } from './links.js';
import { symbolsIn, viewGroups, viewNotes, type Surroundings } from './symbol.js';

/**
 * Fills a page's outline with the comments' text and resolves its links.
 * @param level The level of the heading of the page's title.
 */
export function viewPage(
  { file, outline }: Pick<Page, 'file' | 'outline'>,
  places: LinkedPlaces,
  settings: Settings,
  level = 1,
): PageView {
  const surroundings: Surroundings = { places, settings, level, shadowed: undefined };
  // On the page of one symbol, the page's title is that symbol's heading.
  const groups = viewGroups(
    outline.groups,
    outline.isAboutOneSymbol ? { ...surroundings, level: level - 1 } : surroundings,
  );
  const language = file?.language ?? outline.groups[0]?.entries[0]?.declarations[0].file.language ?? '';
  const notes = (list: readonly Note[]): PageView['intro'] => viewNotes(list, surroundings);
  const page: PageView = {
    title: outline.title,
    anchor: outline.anchor,
    path: file?.path ?? '',
    language,
    codeLanguage: settings.rulesOf(language).codeLanguage,
    level,
    summary: summarizePage(outline, settings.tags),
    sourceUrl: file && places.linksOf(file).source(1),
    intro: notes(outline.intro),
    lists: outline.lists.map((list) => viewList(list, places, level + 1)),
    symbols: symbolsIn(groups),
    groups,
    outro: notes(outline.outro),
  };
  return protectAnchors(page, outline);
}

function viewList({ title, anchor, rows }: LinkList, places: LinkedPlaces, level: number): ListView {
  const entries = rows.map(({ name, kind, summary, deprecated, to }) => ({
    title: name,
    url: places.urlOf(to),
    kind,
    summary,
    deprecated,
  }));
  return { title, anchor, level, entries };
}
