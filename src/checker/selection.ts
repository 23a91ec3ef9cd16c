/**
 * Chooses the questions that are worth asking. Where the docs are limited to the public API, much of a project is on
 * no page: its internals, and often a built copy of all its code.
 * @module
 */
import { resolve } from 'node:path';
import { declarationsOf, isBlock } from '../api/declarations.js';
import { ApiGraph, type ManifestReader } from '../api/graph.js';
import type { ApiSymbol, Site } from '../api/nodes.js';
import type { SourceFile } from '../api/source-file.js';
import { lookupNameOf, readReference } from '../api/type-expression.js';
import type { DocSymbol } from '../model/docs.js';
import type { Settings } from '../options/settings.js';
import { findGaps, mayLackTypeArguments } from './gaps.js';
import type { AskedFile } from './questions.js';

/** Says what to ask about each source. */
export interface Selection {
  of(file: SourceFile): Pick<AskedFile, 'questions' | 'isRoot'>;
  /** The absolute paths of the manifests that decided it. */
  filesRead: ReadonlySet<string>;
  /** The graph of the sources as they are written, where it was needed. */
  graph?: ApiGraph;
}

/** @param manifests Without them, every source counts as public. */
export function selectQuestions(
  sources: readonly SourceFile[],
  settings: Settings,
  manifests: ManifestReader | undefined,
): Selection {
  const filesRead = new Set<string>();
  if (!settings.publicOnly || !manifests)
    return {
      of: ({ docs }) => ({ questions: findGaps(docs, settings), isRoot: true }),
      filesRead,
    };

  const noting =
    <Result>(read: (path: string) => Result) =>
    (path: string): Result => {
      filesRead.add(resolve(settings.root, path));
      return read(path);
    };
  const graph = new ApiGraph(new Map(sources.map((file) => [file.path, file])), settings, {
    readText: noting((path) => manifests.readText(path)),
    exists: noting((path) => manifests.exists(path)),
    find: (patterns) => manifests.find(patterns),
  });

  const of: Selection['of'] = ({ path, docs }) => {
    const isPublic = ({ name }: DocSymbol): boolean => {
      const node = graph.symbolAt({ path, scope: name });
      return node !== undefined && graph.isDocumented(node);
    };
    // Any type may be the parent of a public one, or be named in a public signature.
    const isWanted = (symbol: DocSymbol): boolean =>
      isPublic(symbol) || isBlock(symbol) || ['class', 'interface', 'type'].includes(symbol.kind);
    const known = new Set(
      docs.symbols.filter((symbol) => isKnownToGraph(graph, path, symbol)).map(({ loc }) => loc),
    );
    const questions = findGaps(docs, settings, isWanted).filter(({ loc }) => !known.has(loc));
    return {
      questions,
      isRoot: docs.symbols.some((symbol) => isPublic(symbol) || isPublicBlock(graph, path, symbol)),
    };
  };
  return { of, filesRead, graph };
}

/** Whether the project's sources say all that the compiler could say of a symbol. */
function isKnownToGraph(graph: ApiGraph, path: string, symbol: DocSymbol): boolean {
  const site = { path, scope: symbol.name };
  // A type that extends only classes and interfaces of the project has no members that the graph lacks.
  if (listsMembers(symbol)) return symbol.extends?.every((parent) => findOwn(graph, site, parent)) === true;
  if (symbol.kind !== 'variable' || !symbol.type || mayLackTypeArguments(symbol)) return false;
  const type = readReference(symbol.type) && findOwn(graph, site, symbol.type);
  return type !== undefined && !mayBeCalled(graph, type);
}

function listsMembers({ kind }: DocSymbol): boolean {
  return kind === 'class' || kind === 'interface';
}

/** The class or interface of the project that a written type names. */
function findOwn(graph: ApiGraph, site: Site, written: string): ApiSymbol | undefined {
  const type = graph.findParentType(site, lookupNameOf(written));
  if (type?.node !== 'symbol') return undefined;
  return declarationsOf(graph.files, type).some(({ symbol }) => listsMembers(symbol)) ? type : undefined;
}

/** A type has no call signature if it declares none, and has no parent to get one from. */
function mayBeCalled(graph: ApiGraph, type: ApiSymbol): boolean {
  const hasParents = declarationsOf(graph.files, type).some(({ symbol }) => symbol.extends);
  return hasParents || graph.memberOf(type, '(call)') !== undefined;
}

/** A `declare global` block counts too, because public code may use what it declares without importing its file. */
function isPublicBlock(graph: ApiGraph, path: string, symbol: DocSymbol): boolean {
  if (!isBlock(symbol)) return false;
  const nodes = graph.scopeOf(path).nodes.get(symbol.name) ?? [];
  return (
    symbol.name === 'global' ||
    nodes.some((node) => node.node === 'module' && graph.publicApi?.homeOf.has(node))
  );
}
