/**
 * Links the project: builds the graph of its sources, and gives pages and anchors to what they document.
 * @module
 */
import type { TagTable } from '../comments/tag-table.js';
import { walkSymbols } from '../model/symbols.js';
import type { Settings } from '../options/settings.js';
import { buildGraph, type ApiGraph } from './graph.js';
import { inheritanceOf } from './inheritance.js';
import { routeFilePages, type FilePages } from './pages/file-pages.js';
import { entriesBySymbol } from './pages/outline.js';
import type { Page } from './pages/page.js';
import type { SourceFile } from './source-file.js';

/** The whole project at one moment. */
export interface LinkedProject extends FilePages {
  graph: ApiGraph;
}

/** Links sources. It takes over from `previous` what has not changed. */
export function link(
  sources: Iterable<SourceFile>,
  settings: Settings,
  previous?: LinkedProject,
): LinkedProject {
  const graph = buildGraph(sources, settings);
  return { graph, ...routeFilePages(graph, settings, previous) };
}

/** Whether every name leads in `after` to where it led in `before`, as it does after most edits. */
export function namesMeanTheSame(before: LinkedProject, after: LinkedProject): boolean {
  const { files, tags } = after.graph;
  if (before.graph.files.size !== files.size) return false;
  for (const [path, file] of files) {
    const oldFile = before.graph.files.get(path);
    if (!oldFile) return false;
    const oldPage = before.pages.get(path);
    const page = after.pages.get(path);
    if (oldFile === file && oldPage === page) continue;
    if (shapeOf(oldFile, oldPage, tags) !== shapeOf(file, page, tags)) return false;
  }
  return true;
}

/** All that the lookup of a name can learn from a file and its page. A lookup that reads more must add it here. */
function shapeOf({ docs }: SourceFile, page: Page | undefined, tags: TagTable): string {
  const shape: unknown[] = [
    docs.language,
    docs.imports,
    docs.reexports,
    page?.route,
    page?.anchor,
    page?.title,
  ];
  const entries = page && entriesBySymbol(page.outline);
  walkSymbols(docs.symbols, (symbol, parents) => {
    const { name, localName, kind, exported, modifiers } = symbol;
    const identity = [parents.length, name, localName, kind, exported, modifiers];
    const inheritance = [symbol.extends, symbol.implements, inheritanceOf([symbol], tags)];
    shape.push([identity, inheritance, entries?.get(symbol)?.anchor]);
  });
  return JSON.stringify(shape);
}
