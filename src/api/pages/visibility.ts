import type { DocComment, DocSymbol } from '../../model/docs.js';
import { hasModifier } from '../../model/symbols.js';

/** Which symbols pages show. */
export interface Show {
  /** Private members, and what is tagged `@private`. Off by default. */
  private: boolean;
  /** Protected members. On by default. */
  protected: boolean;
  /** What is tagged `@internal`. Off by default. */
  internal: boolean;
  /** What is tagged `@ignore` or `@hidden`. Off by default. */
  ignored: boolean;
  /** Exported symbols without a comment. On by default. */
  undocumented: boolean;
  /** Documented symbols that are not exported. On by default. */
  unexported: boolean;
}

/** What pages show unless told otherwise. */
export const defaultShow: Show = {
  private: false,
  protected: true,
  internal: false,
  ignored: false,
  undocumented: true,
  unexported: true,
};

/** Whether a tag keeps a comment, and what it documents, off the pages. */
export function isHiddenByTag(comment: DocComment | undefined, show: Show): boolean {
  return (
    comment?.tags.some(
      ({ tag }) =>
        (tag === 'private' && !show.private) ||
        (tag === 'internal' && !show.internal) ||
        (tag === 'ignore' && !show.ignored),
    ) === true
  );
}

/** Whether a page shows a symbol whose owner, if it has one, is shown. */
export function isShown(symbol: DocSymbol, show: Show): boolean {
  const isPrivate = hasModifier(symbol, 'private');
  if (isHiddenByTag(symbol.doc, show) || (isPrivate && !show.private)) return false;
  if (!show.protected && hasModifier(symbol, 'protected')) return false;
  if (!symbol.exported && !isPrivate && !show.unexported) return false;
  if (symbol.doc || ((symbol.exported || isPrivate) && show.undocumented)) return true;
  return symbol.members?.some((member) => isShown(member, show)) === true;
}
