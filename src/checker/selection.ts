/**
 * Chooses the questions that are worth asking. Where the docs are limited to the public API, much of a project is on
 * no page: its internals, and often a built copy of all its code.
 * @module
 */
import { resolve } from 'node:path';
import { declarationsOf, isBlock } from '../api/declarations.js';
import { ApiGraph, type ManifestReader } from '../api/graph.js';
import type { SourceFile } from '../api/source-file.js';
import { lookupNameOf } from '../api/type-expression.js';
import type { DocSymbol } from '../model/docs.js';
import type { Settings } from '../options/settings.js';
import { findGaps } from './gaps.js';
import type { AskedFile } from './questions.js';

/** Says what to ask about each source. */
export interface Selection {
  of(file: SourceFile): Pick<AskedFile, 'questions' | 'isRoot'>;
  /** The absolute paths of the manifests that decided it. */
  filesRead: ReadonlySet<string>;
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
      docs.symbols.filter((symbol) => hasOnlyOwnParents(graph, path, symbol)).map(({ loc }) => loc),
    );
    const questions = findGaps(docs, settings, isWanted).filter(({ loc }) => !known.has(loc));
    return {
      questions,
      isRoot: docs.symbols.some((symbol) => isPublic(symbol) || isPublicBlock(graph, path, symbol)),
    };
  };
  return { of, filesRead };
}

/** Whether a type extends only classes and interfaces of the project. Then the compiler has no members to add. */
function hasOnlyOwnParents(graph: ApiGraph, path: string, symbol: DocSymbol): boolean {
  const listsMembers = ({ kind }: DocSymbol): boolean => kind === 'class' || kind === 'interface';
  const isOwn = (written: string): boolean => {
    const parent = graph.findParentType({ path, scope: symbol.name }, lookupNameOf(written));
    return (
      parent?.node === 'symbol' &&
      declarationsOf(graph.files, parent).some((each) => listsMembers(each.symbol))
    );
  };
  return listsMembers(symbol) && symbol.extends?.every(isOwn) === true;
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
