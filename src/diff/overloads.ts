/**
 * Compares the overloads of a function, of which most have only one. A type or a value counts as one too.
 * @module
 */
import { firstSentence } from '../comments/summary.js';
import type { Impact, NamedDeclaration } from '../extract/compatibility-rules.js';
import type { ApiDocsComment, ApiDocsDeclaration } from '../model/api.js';
import { appendTo } from '../model/collections.js';
import type { Tag } from '../model/docs.js';
import { hasAnyModifier } from '../model/symbols.js';
import { canonicalType } from './canonical-type.js';
import type { Finding } from './change.js';
import { compareDeclarations, type Context } from './declarations.js';

/** The declarations of one form of a name. */
export type Overloads = readonly NamedDeclaration[];

/** Judges a declaration that is added or removed. For a member, that depends on the type that has it. */
export interface Verdicts {
  ofAdded(declaration: NamedDeclaration, noun: string): Finding[];
  ofRemoved(declaration: NamedDeclaration, noun: string): Finding[];
}

/** An addition is compatible and a removal breaks. That holds for all that users need not implement. */
export const plainVerdicts: Verdicts = {
  ofAdded: ({ signature }, noun) => [
    { kind: 'added', impact: 'compatible', message: `new ${noun}`, after: signature },
  ],
  ofRemoved: ({ signature }, noun) => [
    { kind: 'removed', impact: 'breaking', message: `${noun} was removed`, before: signature },
  ],
};

/** Past this many changed overloads, trying each old one against each new one would take too long. */
const mostOverloadsToTry = 50;

/** The differences between two lists of overloads. Their order makes none. */
export function compareOverloads(
  before: Overloads,
  after: Overloads,
  context: Context,
  verdicts: Verdicts,
): Finding[] {
  const { pairs, removed, added } = pairOverloads(before, after, context);
  const isAllDeprecated = after.every(deprecationOf) && !before.every(deprecationOf);
  const newlyDeprecated = pairs.filter(([old, now]) => !deprecationOf(old) && deprecationOf(now));
  const deprecations = isAllDeprecated
    ? after.slice(0, 1).map((first) => describeDeprecation(first, 'deprecated'))
    : newlyDeprecated.map(([, now]) => describeDeprecation(now, 'an overload is deprecated'));

  return [
    ...pairs.flatMap(([old, now]) => compareDeclarations(old, now, context)),
    ...removed.flatMap((old) => describeLostOverload(old, after, context, verdicts)),
    ...added.flatMap((now) => verdicts.ofAdded(now, 'overload')),
    ...deprecations,
  ];
}

/** The overloads that both sides have, and those that only one has. */
interface Pairing {
  pairs: [NamedDeclaration, NamedDeclaration][];
  removed: Overloads;
  added: Overloads;
}

/** Pairs overloads in several rounds, from identical signatures down to any two between which nothing breaks. */
function pairOverloads(before: Overloads, after: Overloads, context: Context): Pairing {
  const pairs: Pairing['pairs'] = [];
  const removed = new Set(before);
  const added = new Set(after);
  /** Pairs the overloads that have the same key, unless a difference between them has a `refused` impact. */
  const pairBy = (keyOf: (declaration: NamedDeclaration) => string, ...refused: Impact[]): void => {
    const byKey = new Map<string, NamedDeclaration[]>();
    for (const now of added) appendTo(byKey, keyOf(now), now);
    for (const old of removed) {
      const fits = (now: NamedDeclaration): boolean =>
        refused.length === 0 || !impactsOf(old, now, context).some((impact) => refused.includes(impact));
      const match = byKey
        .get(keyOf(old))
        ?.slice(0, mostOverloadsToTry)
        .find((now) => added.has(now) && fits(now));
      if (!match) continue;
      pairs.push([old, match]);
      removed.delete(old);
      added.delete(match);
    }
  };
  const anyOverload = (): string => '';
  const parameterTypes = ({ overload = '' }: NamedDeclaration): string =>
    canonicalType(overload, context.rules);

  if (before.length > 1 || after.length > 1) {
    pairBy(({ signature }) => signature);
    pairBy(anyOverload, 'compatible', 'review', 'breaking');
    pairBy(parameterTypes, 'breaking');
    pairBy(anyOverload, 'review', 'breaking');
    if (!context.modules.hasDistinctOverloads) return { pairs, removed: [...removed], added: [...added] };
    pairBy(parameterTypes);
  }
  if (removed.size === 1 && added.size === 1) pairBy(anyOverload);
  return { pairs, removed: [...removed], added: [...added] };
}

function impactsOf(before: NamedDeclaration, after: NamedDeclaration, context: Context): Impact[] {
  return compareDeclarations(before, after, context).map(({ impact }) => impact);
}

/** Where overloads are only signatures of one function, the others may take the calls of one that is gone. */
function describeLostOverload(
  old: NamedDeclaration,
  after: Overloads,
  context: Context,
  verdicts: Verdicts,
): Finding[] {
  const findings = verdicts.ofRemoved(old, 'overload');
  if (context.modules.hasDistinctOverloads && old.params) return findings;
  const candidates = after.slice(0, mostOverloadsToTry);
  const attempts = callsOf(old).map((call) => candidates.map((now) => impactsOf(call, now, context)));
  const allCallsAvoid = (...refused: Impact[]): boolean =>
    attempts.every((ofCall) => ofCall.some((impacts) => !impacts.some((impact) => refused.includes(impact))));

  if (allCallsAvoid('review', 'breaking')) return [];
  if (!allCallsAvoid('breaking')) return findings;
  return findings.map((finding) => ({ ...finding, impact: 'review', message: 'overload was replaced' }));
}

/** A function with optional parameters stands for one of each length, and each may find another overload. */
function callsOf(declaration: NamedDeclaration): NamedDeclaration[] {
  const { params = [] } = declaration;
  const shortest = params.findIndex(({ optional }) => optional);
  if (shortest === -1 || params.length > mostOverloadsToTry) return [declaration];
  const given = params.map((param) => ({ ...param, optional: false, default: undefined }));
  const lengths = Array.from({ length: params.length - shortest + 1 }, (_, extra) => shortest + extra);
  return lengths.map((length) => ({ ...declaration, params: given.slice(0, length) }));
}

/** The `@deprecated` tag of a declaration, or an empty one for an annotation. */
function deprecationOf(declaration: ApiDocsDeclaration): { description: string } | undefined {
  const tagIn = (comment?: ApiDocsComment): Tag | undefined =>
    comment?.tags?.find(({ tag }) => tag === 'deprecated');
  const annotation = hasAnyModifier(declaration, 'deprecated') ? { description: '' } : undefined;
  return tagIn(declaration.doc) ?? tagIn(declaration.overview) ?? annotation;
}

function describeDeprecation(declaration: NamedDeclaration, what: string): Finding {
  const reason = firstSentence(deprecationOf(declaration)?.description ?? '');
  const message = reason ? `${what}: ${reason}` : what;
  return { kind: 'deprecated', impact: 'compatible', message, after: declaration.signature };
}
