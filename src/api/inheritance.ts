import type { DocSymbol } from '../model/docs.js';
import { findTag } from '../model/symbols.js';
import { proseOf } from '../comments/tag-roles.js';
import { isSame, type Found } from './modules.js';
import type { SymbolIndex } from './symbol-index.js';

/** What a symbol's comment leaves to others. */
export interface Inheritance {
  hasComment: boolean;
  /** Whether it has `@inheritDoc`. */
  asks: boolean;
  /** Whether it asks, or lacks a description. */
  wantsMore: boolean;
  /** The name after `@inheritDoc`. */
  target?: string;
}

/** Reads it from the comments of some overloads. */
export function inheritanceOf(symbols: readonly Pick<DocSymbol, 'doc'>[]): Inheritance {
  const comments = symbols.flatMap(({ doc }) => doc ?? []);
  const [asked] = comments.flatMap(
    (doc) =>
      findTag(doc, 'inheritDoc')?.description ??
      /\{@inheritDoc(?!\w)([^{}]*)\}/i.exec(doc.description)?.[1] ??
      [],
  );
  return {
    hasComment: comments.length > 0,
    asks: asked !== undefined,
    wantsMore: asked !== undefined || !comments.some(proseOf),
    target:
      asked
        ?.replace(/^\{@link|\}$/g, '')
        .trim()
        .split(/\s/, 1)[0] || undefined,
  };
}

/** The documented symbols that `heir` inherits from, nearest first, up to one that needs no more. */
export function findAncestors(index: SymbolIndex, heir: Found): Found[] {
  const chain = [heir];
  for (let last: Found | undefined = heir; last;) {
    const { wantsMore, target } = inheritanceOf(last.symbols);
    if (!wantsMore && last !== heir) break;
    const candidates: Found[] = target
      ? index.findName(last.file, last.scope, target)
      : index.findOverridden(last.file, last.scope);
    const isNew = (found: Found): boolean => !chain.some((link) => isSame(link, found));
    last =
      target && candidates.length > 1
        ? undefined
        : candidates.find((found) => inheritanceOf(found.symbols).hasComment && isNew(found));
    if (last) chain.push(last);
  }
  return chain.slice(1);
}
