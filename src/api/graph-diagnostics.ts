/**
 * Warns of what the graph could not follow, and of docs that are empty. Either would otherwise pass in silence.
 * @module
 */
import { memoize } from '../model/collections.js';
import { diagnose, isError, type Diagnostic } from '../model/diagnostic.js';
import { limits } from '../model/limits.js';
import { hasComments } from '../model/symbols.js';
import { declarationsOf } from './declarations.js';
import type { ApiGraph } from './graph.js';
import type { LinkedProject } from './link.js';
import type { PlacedBinding } from './nodes.js';

const cureForEntries = 'Name the files that users import with --entry';
const cureForName = 'Mend the name, or give it a plain declaration there.';

/** What is wrong with the entries, the re-exports behind them, and the hierarchy of types. */
export function diagnoseGraph(graph: ApiGraph): Diagnostic[] {
  const unresolved = graph.publicApi?.unresolved ?? [];
  return [
    ...graph.warnings,
    ...unresolved.map((placed) => diagnoseReexport(graph, placed)),
    ...diagnoseAmbiguousNames(graph),
    ...diagnoseAncestors(graph),
  ];
}

/** Warns of each public name under which two wildcards give different things. */
const diagnoseAmbiguousNames = memoize((graph: ApiGraph): Diagnostic[] => {
  const modules = [...(graph.publicApi?.homeOf.values() ?? [])];
  return modules.flatMap(({ module, names }) => {
    if (!module.family.rules.dropsAmbiguousNames) return [];
    return [...new Set(names.map(({ name }) => name))].flatMap((name) => {
      const sources = graph.exports.conflictingSourcesOf(module, name);
      const [shown, lost] = sources.map(({ sites }) => sites[0]?.path);
      if (lost === undefined) return [];
      const message = `Wildcards re-export "${name}" from both "${shown}" and "${lost}", so users may be unable to import it. The docs show the first. Re-export the one that you mean by its name.`;
      return diagnose('ambiguous-export', message, module.sites[0]?.path ?? lost);
    });
  });
});

/** One warning stands for all types with too many ancestors, since every heir of such a type has too many as well. */
function diagnoseAncestors(graph: ApiGraph): Diagnostic[] {
  const [first, ...others] = graph.heritage.withTooManyAncestors();
  const [declaration] = first ? declarationsOf(graph.files, first) : [];
  if (!declaration) return [];
  const { file, symbol } = declaration;
  const rest = others.length > 0 ? ` The same holds for ${others.length} more.` : '';
  const message = `"${symbol.name}" has over ${limits.lineage} ancestors, so the docs lack what it inherits from the furthest.${rest}`;
  return [diagnose('too-many-ancestors', message, file.path, symbol.loc.start)];
}

/** Warns of each import that the graph has needed, and that leads neither to a source nor to another project. */
export function diagnoseImports(graph: ApiGraph): Diagnostic[] {
  return [...graph.exports.resolutions].flatMap(([placed, { paths, external, problem }]) => {
    const { binding, module, path } = placed;
    const hasModule = paths.some((each) => graph.exports.walk(module.family.root, each).length > 0);
    // Only where imports name files can a source be found from its import.
    if (hasModule || external !== undefined || !module.family.rules.importsNameFiles) return [];
    const lost = binding.name === '*' ? 'its names add' : `"${binding.name}" adds`;
    const message = `Cannot follow "${binding.from}", so the docs lack what ${lost}. ${problem ?? 'There is no such source.'}`;
    return diagnose('unresolved-import', message, path);
  });
}

function diagnoseReexport(graph: ApiGraph, placed: PlacedBinding): Diagnostic {
  const { name, original, from } = placed.binding;
  const lost =
    name === '*' ? `The names that are re-exported from "${from}" are` : `The re-export "${name}" is`;
  const { paths, problem } = graph.exports.resolve(placed);
  const hasModule = paths.some((path) => graph.exports.walk(placed.module.family.root, path).length > 0);

  let cause = problem ?? `"${from}" is not among the inputs. Add its source to them.`;
  if (graph.exports.isTooDeep(placed))
    cause = `It leads through over ${limits.reexportDepth} re-exports. Export it from nearer its declaration.`;
  else if (from === undefined)
    cause = `This file declares no "${original}" that docspout can read. ${cureForName}`;
  else if (hasModule) cause = `"${from}" exports no "${original}" that docspout can read. ${cureForName}`;
  return diagnose('unresolved-export', `${lost} missing from the docs. ${cause}`, placed.path, {
    line: lineOfReexport(graph, placed),
    column: 1,
  });
}

/** The graph outlives edits that move a re-export, so its line comes from the current model. */
export function lineOfReexport(graph: ApiGraph, { binding, path }: PlacedBinding): number {
  const position = graph.scopeOf(path).index.header.reexports?.indexOf(binding) ?? -1;
  return graph.files.get(path)?.docs.reexports?.[position]?.line ?? 1;
}

/** The warning for a project that describes its declarations, but in no doc comment. */
function diagnosePlainComments(files: LinkedProject['files']): Diagnostic | undefined {
  const sources = [...files.values()];
  if (sources.some(({ docs }) => hasComments(docs))) return undefined;
  const commented = sources.find(({ docs }) => docs.hasOnlyPlainComments);
  const message =
    'No declaration has a doc comment, but some have a plain one. To read those, pass --plain-comments or set the option "plainComments".';
  return commented && diagnose('nothing-documented', message, commented.path);
}

/** The warning for docs that have neither a symbol nor a comment, or only plain comments. */
export function diagnoseEmptiness({ files, graph, layout }: LinkedProject): Diagnostic | undefined {
  const { settings, publicApi } = graph;
  const ofPlainComments = settings.catalogs.length > 0 ? undefined : diagnosePlainComments(files);
  if (ofPlainComments) return ofPlainComments;
  const [first] = files.values();
  // A source gets a page only if it has something to show, but a module always gets one.
  const hasContent =
    settings.pages === 'files'
      ? layout.pages.length > 0
      : layout.pages.some(({ outline }) => outline.intro.length + outline.groups.length > 0);
  if (!first || hasContent || settings.catalogs.length > 0 || settings.reports) return undefined;
  // A source with an error is cause enough, and has been reported.
  if ([...files.values()].some(({ diagnostics }) => diagnostics.some(isError))) return undefined;

  const [entry] = publicApi?.modules ?? [];
  let cause =
    'The inputs have no doc comment and no exported symbol that pages show. Check the inputs and the option "show"';
  if (entry) cause = `The entry "${entry.name}" exports nothing that pages show. ${cureForEntries}`;
  else if (publicApi) cause = `No input is a module that users can import. ${cureForEntries}`;
  const message = `Nothing was documented. ${cause}, or run "docspout explain" to see what is hidden.`;
  return diagnose('nothing-documented', message, entry?.module.sites[0]?.path ?? first.path);
}
