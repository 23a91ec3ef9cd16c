import { hidingTagIn } from '../comments/roles.js';
import type { TagTable } from '../comments/tag-table.js';
import type { DocComment, DocSymbol } from '../model/docs.js';
import { hasModifier } from '../model/symbols.js';
import type { Show } from '../options/options.js';

/** The settings that decide what pages show. */
export interface VisibilitySettings {
  show: Show;
  tags: TagTable;
}

/** The tag that keeps a comment, and what it documents, off the pages. */
export function hidingTagOf(
  comment: DocComment | undefined,
  { show, tags }: VisibilitySettings,
): string | undefined {
  return hidingTagIn(comment, tags, show);
}

/** Whether a tag keeps a comment, and what it documents, off the pages. */
export function isHiddenByTag(comment: DocComment | undefined, settings: VisibilitySettings): boolean {
  return hidingTagOf(comment, settings) !== undefined;
}

/** Whether a symbol's own tags or modifiers keep it off the pages, wherever it is exported. */
export function isHidden(symbol: DocSymbol, settings: VisibilitySettings): boolean {
  const { show } = settings;
  if (isHiddenByTag(symbol.doc, settings)) return true;
  return (
    (!show.private && hasModifier(symbol, 'private')) || (!show.protected && hasModifier(symbol, 'protected'))
  );
}

/**
 * Whether a page shows a symbol, supposing that it shows the symbol's owner.
 * @param exported Overrules the model, for a member that is public only through the heirs of its owner.
 */
export function isShown(
  symbol: DocSymbol,
  settings: VisibilitySettings,
  exported = symbol.exported,
): boolean {
  const { show } = settings;
  if (isHidden(symbol, settings)) return false;
  const isWanted = exported || hasModifier(symbol, 'private');
  if (!isWanted && !show.unexported) return false;
  if (symbol.doc || (isWanted && show.undocumented)) return true;
  return symbol.members?.some((member) => isShown(member, settings)) === true;
}
