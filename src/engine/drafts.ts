/**
 * A first build does not sit idle while the compiler works. It renders _drafts_, with the written types alone. To the
 * build that follows, the compiler's answers are then like any other edit, and most pages stay as they are.
 * @module
 */
import type { ApiGraph } from '../api/graph.js';
import { link } from '../api/link.js';
import type { SourceFile } from '../api/source-file.js';
import { readManifestsOnce } from './manifests.js';
import { Pass, type Drafts, type PassInput } from './pass.js';
import { openSnapshot } from './snapshot.js';

/**
 * Renders one draft at each step, and adds it to `drafts` and to the log.
 * @param graph The graph of these sources, if it has been built already.
 */
export function* renderDrafts(
  sources: readonly SourceFile[],
  graph: ApiGraph | undefined,
  { settings, log, standalone }: Omit<PassInput, 'project' | 'snapshot'>,
  drafts: Drafts,
): Generator<void> {
  try {
    const snapshot = openSnapshot(settings);
    const files = new Map(sources.map((file) => [file.path, file]));
    const manifests = readManifestsOnce(settings.root, snapshot);
    const project = link(sources, settings, manifests, graph && { files, graph });
    yield;
    const pass = new Pass({ settings, project, snapshot, log, standalone });
    for (const { hash, contents } of pass.renderPages()) {
      drafts.set(hash, contents);
      yield;
    }
  } catch {
    // The build that follows meets the same fault. The compiler's reply must be awaited first.
  }
}
