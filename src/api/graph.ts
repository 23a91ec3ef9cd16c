import type { TagTable } from '../comments/tag-table.js';
import { compareText } from '../model/symbols.js';
import type { Settings } from '../options/settings.js';
import type { SourceSet } from './modules.js';
import { NameResolver } from './names.js';
import { findPublicApi, type PublicApi } from './public-api.js';
import type { SourceFile } from './source-file.js';

/** What the sources mean together: what each name stands for, and what is public. It knows nothing of pages. */
export interface ApiGraph extends SourceSet {
  tags: TagTable;
  names: NameResolver;
  /** Present when the `entry` option limits the docs. */
  publicApi?: PublicApi;
}

/**
 * Builds the graph of some sources. Most of the work is left until something is asked of it.
 * @throws {ConfigError} For an entry that is not among the sources.
 */
export function buildGraph(sources: Iterable<SourceFile>, { entry, rulesOf, tags }: Settings): ApiGraph {
  const sorted = [...sources].sort((a, b) => compareText(a.path, b.path));
  const files = new Map(sorted.map((file) => [file.path, file]));
  const sourceSet = { files, rulesOf };
  const entries = entry.flatMap((path) => files.get(path) ?? []);
  return {
    ...sourceSet,
    tags,
    names: new NameResolver(sourceSet, entries),
    publicApi: entry.length > 0 ? findPublicApi(sourceSet, entry) : undefined,
  };
}
