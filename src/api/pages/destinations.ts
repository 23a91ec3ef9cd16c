/**
 * Turns what a name stands for into the page and anchor that show it.
 * @module
 */
import { memoize } from '../../model/collections.js';
import { symbolsByScope, wholeFile, type Declarations } from '../declarations.js';
import type { LinkedProject } from '../link.js';
import { resolveModule } from '../modules.js';
import type { SourceFile } from '../source-file.js';
import { entriesBySymbol, type Entry } from './outline.js';
import type { Page } from './page.js';

/** Where a link leads, or why it leads nowhere. */
export type Destination =
  | { route: string; anchor: string }
  | { problem: 'missing' | 'hidden' }
  | { problem: 'ambiguous'; paths: string[] };

/** How many files the warning about an ambiguous link names. */
const mostPaths = 3;

/** Of several pages with one title, the first counts. */
const pagesByTitle = memoize(
  ({ pages }: LinkedProject) => new Map([...pages.values()].reverse().map((page) => [page.title, page])),
);

const languagesOf = memoize(
  ({ graph }: LinkedProject) => new Set([...graph.files.values()].map(({ language }) => language)),
);

/** Where a link leads whose target is a name, the title of a page, or a path such as `./cart.ts#total`. */
export function findLink(
  project: LinkedProject,
  file: SourceFile,
  scope: string,
  target: string,
): Destination {
  if (/^\.\.?\//.test(target)) return findPathLink(project, file, target);
  const found = project.graph.names.findName(file, scope, target);
  if (found.length > 0) return destinationOf(project, found, target);
  const page = pagesByTitle(project).get(target.replace(/^module:/, ''));
  return page ? { route: page.route, anchor: page.anchor } : { problem: 'missing' };
}

function findPathLink(project: LinkedProject, file: SourceFile, target: string): Destination {
  const { graph } = project;
  const [specifier = '', name] = target.split('#');
  // A link may lead to a file of another language, and is then spelt as that language's imports are.
  for (const language of [file.language, ...languagesOf(project)]) {
    const module = resolveModule(graph, file, specifier, language);
    if (!module) continue;
    return destinationOf(project, name ? graph.names.findName(module, '', name) : [wholeFile(module)], name);
  }
  return { problem: 'missing' };
}

/** The one place at which some candidates are shown. `target` is the link's text, if there is one. */
export function destinationOf(
  { pages }: LinkedProject,
  candidates: readonly Declarations[],
  target = '',
): Destination {
  const shown: { path: string; route: string; anchor: string }[] = [];
  for (const candidate of candidates) {
    const page = pages.get(candidate.file.path);
    if (!page) continue;
    const entry = candidate.scope ? entryOf(page, candidate, target.includes('#')) : page;
    if (entry) shown.push({ path: candidate.file.path, route: page.route, anchor: entry.anchor });
    if (shown.length === mostPaths) break;
  }
  const [first, second] = shown;
  if (!first) return { problem: candidates.length > 0 ? 'hidden' : 'missing' };
  if (second) return { problem: 'ambiguous', paths: shown.map(({ path }) => path) };
  return { route: first.route, anchor: first.anchor };
}

/** Where a class has both, `Cart#add` is the instance's member and `Cart.add` is the static one. */
function entryOf(
  page: Page,
  { file, scope, symbols }: Declarations,
  wantsInstance: boolean,
): Entry | undefined {
  const kinds = new Set(symbols.map(({ kind }) => kind));
  const entries = entriesBySymbol(page.outline);
  // The model may have been packed and unpacked since `symbols` were found, so they are looked up again.
  const current = symbolsByScope(file).get(scope) ?? [];
  const shown = current.filter((symbol) => kinds.has(symbol.kind) && entries.has(symbol));
  const wanted =
    shown.find(({ modifiers = [] }) => modifiers.includes('static') !== wantsInstance) ?? shown[0];
  return wanted && entries.get(wanted);
}
