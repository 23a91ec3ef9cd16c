/**
 * Keeps the keys of objects from taking the anchors of declarations. With `const cart: Cart = { add() {} }`, the key
 * `cart.add` and the method `Cart.add` would both have `#cartadd`, and a link to that is meant for the method.
 * @module
 */
import { slug } from 'github-slugger';
import type { DocSymbol } from '../../model/docs.js';
import { inSourceOrder } from '../../model/location.js';
import { isCallable } from '../declarations.js';
import { memberEntries, walkEntries, type Entry, type Outline } from './outline.js';

/** Gives another title to each key without a comment of its own, if its anchor would be that of another entry. */
export function retitleKeys(outlines: readonly Outline[]): void {
  const keys = new Set<Entry>();
  const others: Entry[] = [];
  const visit = (entry: Entry): void => {
    if (!keys.has(entry)) others.push(entry);
    const [owner] = entry.symbols;
    if (!owner.members || (owner.default === undefined && !isCallable(owner))) return;
    for (const member of memberEntries(entry))
      if (!hasCommentInside(member.symbols[0], owner)) keys.add(member);
  };
  for (const { groups } of outlines) walkEntries(groups, visit);
  if (keys.size === 0) return;

  const taken = new Set(others.map(({ title }) => slug(title)));
  for (const key of keys) if (taken.has(slug(key.title))) key.title += ' (key)';
}

/** Whether a key's comment is written in its object. That of a function which it names stands elsewhere in the file. */
function hasCommentInside(key: DocSymbol, owner: DocSymbol): boolean {
  const { doc, members = [] } = key;
  const isInside =
    doc !== undefined && inSourceOrder(owner, doc) < 0 && doc.loc.start.line <= key.loc.end.line;
  return isInside || members.some((member) => hasCommentInside(member, owner));
}
