/**
 * Finds the comments from which a symbol takes what its own comment leaves out.
 * @module
 */
import { proseOf } from '../comments/prose.js';
import type { TagTable } from '../comments/tag-table.js';
import { memoize } from '../model/collections.js';
import type { DocComment, DocSymbol } from '../model/docs.js';
import { findTag } from '../model/symbols.js';
import {
  declarationAt,
  declarationSiteOf,
  declarationsOf,
  isSameDeclaration,
  positionOf,
  siteOf,
  type Declaration,
  type DeclarationSite,
} from './declarations.js';
import type { ApiGraph } from './graph.js';
import { readLinkTarget } from './link-target.js';
import { keyOfSite, moduleOf, type ApiSymbol } from './nodes.js';
import { pickOverload } from './overloads.js';
import { hasSameParameters, takesParametersOf } from './overriding.js';
import { isHidden } from './visibility.js';

/** Matches `{@inheritDoc}` in a description, and captures what follows the tag's name. */
export const inlineInheritDoc = /\{@inheritDoc(?!\w)([^{}]*)\}/i;

/** The name at the start of a text, with its list of parameters if it has one. */
const leadingReference = /^[^\s(]*(?:\([^()]*\)[^\s]*)?/;

/** What a symbol's comment leaves to others. */
export interface Inheritance {
  hasComment: boolean;
  /** Whether it has `@inheritDoc`, or lacks a description. */
  isIncomplete: boolean;
  /** Whether its comment is nothing but `@inheritDoc`, and so has nothing to pass on. */
  isBare: boolean;
  /** The name after `@inheritDoc`. */
  target?: string;
}

type Commented = Pick<DocSymbol, 'doc' | 'params' | 'returns'>;

/** The text after a comment's `@inheritDoc`, which is empty when the tag names nothing. */
export function inheritDocOf(comment: DocComment): string | undefined {
  return findTag(comment, 'inheritDoc')?.description ?? inlineInheritDoc.exec(comment.description)?.[1];
}

/** Reads a symbol's comment for what it leaves to others. */
export function inheritanceOf(symbol: Commented, tags: TagTable): Inheritance {
  const { doc } = symbol;
  const request = doc && inheritDocOf(doc);
  const reference = request?.replace(/^\s*\{(?:@link)?|\}\s*$/g, '').trim();
  return {
    hasComment: doc !== undefined,
    isIncomplete: !doc || request !== undefined || proseOf(doc, tags) === '' || inheritsInTags(symbol),
    isBare: request !== undefined && saysNothingElse(symbol),
    target: (reference && leadingReference.exec(reference)?.[0]) || undefined,
  };
}

/** Whether the text of a tag asks for the inherited one, as that of `@return {@inheritDoc}` does. */
export function inheritsInTags({ doc, params = [], returns }: Commented): boolean {
  const asks = ({ description }: { description?: string }): boolean =>
    description !== undefined && inlineInheritDoc.test(description);
  return doc !== undefined && (doc.tags.some(asks) || params.some(asks) || asks(returns ?? {}));
}

function saysNothingElse({ doc, params = [], returns }: Commented): boolean {
  if (!doc || returns?.description || params.some(({ description }) => description)) return false;
  const hasText = doc.description.replace(inlineInheritDoc, '').trim() !== '';
  return !hasText && doc.tags.every(({ tag }) => tag.toLowerCase() === 'inheritdoc');
}

/**
 * Whether a symbol takes from other comments. A member without a text of its own does. Any other symbol must ask,
 * with `@inheritDoc`, or stand for a value that is declared elsewhere.
 */
export function takesInheritedComment({ symbol, scope }: Declaration, tags: TagTable): boolean {
  const { doc, kind, wraps } = symbol;
  if (wraps !== undefined || (doc && inheritDocOf(doc) !== undefined)) return true;
  const isMember = scope.includes('.') && kind !== 'constructor';
  return isMember && (!doc || proseOf(doc, tags) === '' || inheritsInTags(symbol));
}

/**
 * The documented declarations that `heir` inherits its comment from, nearest first, up to one that is complete. After
 * the nearest, those whose comment is nothing but `@inheritDoc` are left out.
 */
export function findAncestors(graph: ApiGraph, heir: Declaration): Declaration[] {
  const ancestors: Declaration[] = [];
  const seen = new Set([keyOfDeclaration(heir)]);
  const isNew = (candidate: Declaration): boolean => !seen.has(keyOfDeclaration(candidate));
  let next = findNextAncestor(graph, heir, isNew);
  while (next && isNew(next)) {
    ancestors.push(next);
    if (!inheritanceOf(next.symbol, graph.settings.tags).isIncomplete) break;
    seen.add(keyOfDeclaration(next));
    next = skipBareComments(graph, findNextAncestor(graph, next, isNew));
  }
  return ancestors;
}

/** For each declaration with a bare `@inheritDoc`, by its key, where the run of such comments above it ends. */
const endsOfRuns = memoize<ApiGraph, Map<string, DeclarationSite | undefined>>(() => new Map());

/** The first declaration from `start` upwards whose comment says something. Each run is walked only once. */
function skipBareComments(graph: ApiGraph, start: Declaration | undefined): Declaration | undefined {
  const ends = endsOfRuns(graph);
  const passed: string[] = [];
  let current = start;
  while (current && inheritanceOf(current.symbol, graph.settings.tags).isBare) {
    const key = keyOfDeclaration(current);
    if (ends.has(key)) {
      const known = ends.get(key);
      current = known && declarationAt(graph.files, known);
    } else {
      // Until its end is found a run counts as having none, which stops one that is a cycle.
      ends.set(key, undefined);
      passed.push(key);
      current = findNextAncestor(graph, current, (candidate) => keyOfDeclaration(candidate) !== key);
    }
  }
  const end = current && declarationSiteOf(current);
  for (const key of passed) ends.set(key, end);
  return current;
}

function keyOfDeclaration(declaration: Declaration): string {
  return `${keyOfSite(siteOf(declaration))}\0${positionOf(declaration)}`;
}

/** @param isNew Says whether a declaration may still be taken. */
function findNextAncestor(
  graph: ApiGraph,
  heir: Declaration,
  isNew: (candidate: Declaration) => boolean,
): Declaration | undefined {
  const { target } = inheritanceOf(heir.symbol, graph.settings.tags);
  if (target) {
    const named = findNamed(graph, heir, target);
    return named?.symbol.doc && isNew(named) ? named : undefined;
  }

  const wrapped = findWrapped(graph, heir);
  if (wrapped && isNew(wrapped)) return wrapped;

  const definition = heir.symbol.doc
    ? undefined
    : matchOverload(graph, heir, findDefinitions(graph, heir).filter(isNew));
  if (definition) return definition;

  for (const candidate of findOverridden(graph, heir)) {
    const documented = declarationsOf(graph.files, candidate).filter(
      (each) => each.symbol.doc && isNew(each),
    );
    const found = documented.length > 0 && matchOverload(graph, heir, documented);
    if (found) return found;
  }
  return undefined;
}

/** Whether a variable stands for a function from another file, as `const sum = add` may. */
export function wrapsFunction(graph: ApiGraph, declaration: Declaration): boolean {
  return (
    declaration.symbol.kind === 'variable' && findWrapped(graph, declaration)?.symbol.kind === 'function'
  );
}

/** The function from another file that a value is made of, or the value that it passes on under the same name. */
function findWrapped(graph: ApiGraph, heir: Declaration): Declaration | undefined {
  const { wraps, doc, name } = heir.symbol;
  if (wraps === undefined) return undefined;
  // The name is looked up from the top of the file, since the key `{ add }` has that name itself.
  const found = findNamed(graph, heir, wraps, { path: heir.file.path, scope: '' });
  if (!found || isHidden(found.symbol, graph.settings)) return undefined;
  const { params, kind } = found.symbol;
  if (params !== undefined) return found;
  // A value with a comment of its own takes only the parameters of a function.
  return !doc && (kind === 'class' || name === wraps) ? found : undefined;
}

/** The documented definitions of a function that stand apart from its declaration, such as those in a C++ source. */
function findDefinitions(graph: ApiGraph, declaration: Declaration): Declaration[] {
  const { rules } = graph.scopeOf(declaration.file.path).family;
  const symbol = rules.definedPath && graph.symbolAt(siteOf(declaration));
  if (!symbol || symbol.sites.length === 1) return [];
  const isApart = ({ file, symbol }: Declaration): boolean =>
    rules.definedPath?.(symbol) !== undefined ||
    (file !== declaration.file && !graph.scopeOf(file.path).isPublic);
  return declarationsOf(graph.files, symbol).filter((each) => each.symbol.doc && isApart(each));
}

/** The declaration that `@inheritDoc` names. One that names its parameters takes only the overload that has them. */
function findNamed(
  graph: ApiGraph,
  heir: Declaration,
  target: string,
  from = siteOf(heir),
): Declaration | undefined {
  const { names, overload } = readLinkTarget(target);
  const [match, second] = graph.names.findName(from, names);
  if (match?.target.node !== 'symbol' || second) return undefined;

  const candidates = declarationsOf(graph.files, match.target).filter(
    (candidate) => !isSameDeclaration(candidate, heir),
  );
  const { rules } = graph.scopeOf(heir.file.path).family;
  const namesParameters = overload && !('types' in overload && overload.types.length === 0);
  const position = overload
    ? pickOverload(
        candidates.map(({ symbol }) => symbol),
        overload,
        rules,
      )
    : -1;
  if (position !== -1 || (namesParameters && candidates.length > 1)) return candidates[position];
  const documented = candidates.filter(({ symbol }) => symbol.doc);
  return matchOverload(graph, heir, documented) ?? documented[0];
}

/** The members that a member overrides, or the ancestors of a type, nearest first. */
function findOverridden(graph: ApiGraph, heir: Declaration): Iterable<ApiSymbol> {
  const symbol = graph.symbolAt(siteOf(heir));
  if (!symbol) return [];
  if (symbol.isType && moduleOf(symbol).family.rules.typesInheritComments === false) return [];
  if (symbol.isType) return graph.heritage.ancestorsOf(symbol).map(({ type }) => type);
  return symbol.owner.node === 'symbol' ? graph.heritage.findInherited(symbol.owner, symbol.name) : [];
}

/** Of the overloads of an ancestor, the one that an heir stands for. */
function matchOverload(
  graph: ApiGraph,
  heir: Declaration,
  candidates: readonly Declaration[],
): Declaration | undefined {
  const { file, symbol } = heir;
  const { rules } = graph.scopeOf(file.path).family;
  const same =
    candidates.find((candidate) => hasSameParameters(graph, heir, candidate)) ??
    candidates.find((candidate) => takesParametersOf(graph, heir, candidate));
  if (same || (rules.hasDistinctOverloads && symbol.params)) return same;
  // All the overloads are one function, so the text of any will do.
  return (
    candidates.find((candidate) => candidate.symbol.params?.length === symbol.params?.length) ?? candidates[0]
  );
}
