import type { TagTable } from '../../comments/tag-table.js';
import type { DocComment, DocSymbol } from '../../model/docs.js';
import { hasModifier } from '../../model/symbols.js';
import type { Show } from '../../options/options.js';

/** The settings that decide what pages show. */
export interface VisibilitySettings {
  show: Show;
  tags: TagTable;
}

/** Whether a tag keeps a comment, and what it documents, off the pages. */
export function isHiddenByTag(comment: DocComment | undefined, { show, tags }: VisibilitySettings): boolean {
  if (!comment) return false;
  return comment.tags.some(({ tag }) => {
    const key = tags.get(tag)?.hiddenUnless;
    return key !== undefined && !show[key];
  });
}

/** Whether a page shows a symbol, supposing that it shows the symbol's owner. */
export function isShown(symbol: DocSymbol, settings: VisibilitySettings): boolean {
  const { show } = settings;
  const isPrivate = hasModifier(symbol, 'private');
  if (isHiddenByTag(symbol.doc, settings) || (isPrivate && !show.private)) return false;
  if (!show.protected && hasModifier(symbol, 'protected')) return false;
  if (!symbol.exported && !isPrivate && !show.unexported) return false;
  if (symbol.doc || ((symbol.exported || isPrivate) && show.undocumented)) return true;
  return symbol.members?.some((member) => isShown(member, settings)) === true;
}
