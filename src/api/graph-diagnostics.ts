/**
 * Warns of what the graph could not follow, since the docs would otherwise lack it in silence.
 * @module
 */
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { ApiGraph } from './graph.js';
import type { PlacedBinding } from './nodes.js';

/** What is wrong with the entries and the re-exports behind them. */
export function diagnoseGraph(graph: ApiGraph): Diagnostic[] {
  const unresolved = graph.publicApi?.unresolved ?? [];
  return [...graph.warnings, ...unresolved.map((placed) => diagnoseReexport(graph, placed))];
}

function diagnoseReexport(graph: ApiGraph, placed: PlacedBinding): Diagnostic {
  const { name, original, from } = placed.binding;
  const lost =
    name === '*' ? `The names that are re-exported from "${from}" are` : `The re-export "${name}" is`;
  const { paths, problem } = graph.exports.resolve(placed);
  const hasModule = paths.some((path) => graph.exports.walk(placed.module.family.root, path).length > 0);

  let cause = problem ?? `"${from}" is not among the inputs. Add its source to them.`;
  if (from === undefined) cause = `This file declares no "${original}" that docspout can read.`;
  else if (hasModule) cause = `"${from}" exports no "${original}" that docspout can read.`;
  return diagnose('unresolved-export', `${lost} missing from the docs. ${cause}`, placed.path, {
    line: lineOf(graph, placed),
    column: 1,
  });
}

/** The graph outlives edits that move a re-export, so its line comes from the current model. */
function lineOf(graph: ApiGraph, { binding, path }: PlacedBinding): number {
  const position = graph.scopeOf(path).index.header.reexports?.indexOf(binding) ?? -1;
  return graph.files.get(path)?.docs.reexports?.[position]?.line ?? 1;
}
