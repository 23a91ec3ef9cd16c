/**
 * A symbol on both sides of a diff.
 * @module
 */
import type { RulesOf } from '../extract/language.js';
import type { ApiDocsSymbol } from '../model/api.js';
import type { ApiIndex } from './api-index.js';
import type { Context } from './declarations.js';

/** The two APIs, and what is known of how they correspond. */
export interface Sides {
  before: ApiIndex;
  after: ApiIndex;
  rulesOf: RulesOf;
  /** The id of the new symbol that an old one has become. */
  newIdOf: (id: string) => string;
}

/** A symbol in the old API and in the new one. */
export interface Pair {
  /** The id that its changes are listed under. */
  id: string;
  old: ApiDocsSymbol;
  now: ApiDocsSymbol;
}

/**
 * Whether a pair is compared by its text, as a union is, and not by its members. An alias may have members that are
 * not listed, so it needs some on both sides.
 */
export function isComparedAsText({ old, now }: Pair): boolean {
  const isAlias = ({ declarations }: ApiDocsSymbol): boolean =>
    declarations.every(({ kind }) => kind === 'type');
  const listsProperties = ({ members = [], inherited }: ApiDocsSymbol): boolean =>
    inherited !== undefined || members.some(({ declarations }) => declarations[0]?.kind !== 'enum-member');
  return [old, now].some((symbol) => isAlias(symbol) && !listsProperties(symbol));
}

/** The context for the declarations of a pair itself. */
export function contextOf(pair: Pair, outer: Context): Context {
  return {
    ...outer,
    hasMembers: !isComparedAsText(pair),
    isClosed: outer.isClosed || pair.old.hidesConstructors,
  };
}
