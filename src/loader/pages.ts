import { basename, extname, posix } from 'node:path';
import { interpolateName } from 'loader-utils';
import { Project, type OutputFile, type Settings } from '../engine/index.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import type { LoaderContext } from './context.js';

/** What only a build of many sources can do. */
const projectWide: Partial<Settings> = {
  entry: [],
  singleFile: false,
  reports: undefined,
  inject: undefined,
  catalogs: [],
};

/**
 * Renders one source in each format, tells the bundler what that rested on, and emits the pages if asked to.
 * `page` is that of the first format, or empty for a source with nothing to document.
 */
export function renderPages(
  context: LoaderContext,
  settings: Settings,
  path: string,
  contents: Uint8Array,
): { docs: FileDocs; diagnostics: Diagnostic[]; page: string } {
  const project = new Project({ ...settings, ...projectWide }, { standalone: true });
  const { docs } = project.update({ path, relative: basename(path) }, contents);
  const run = project.run(() => false);
  const outputs = [...run.files];
  for (const [file, exists] of project.dependencies) {
    if (exists) context.addDependency(file);
    else context.addMissingDependency?.(file);
  }
  if (settings.emit) emit(context, settings, outputs);
  const page = String(outputs.find(({ source }) => source)?.contents ?? '');
  return { docs, diagnostics: run.finish().diagnostics, page };
}

/** Writes pages as assets, with their images beside them. In the name's pattern, `[ext]` is the page's extension. */
function emit(context: LoaderContext, { emit, root }: Settings, outputs: readonly OutputFile[]): void {
  const pattern = typeof emit === 'string' ? emit : 'docs/[path][name].[ext]';
  const stem = context.resourcePath.slice(0, -extname(context.resourcePath).length || undefined);
  const folders = new Set<string>();
  for (const { path, source, contents: content } of outputs) {
    if (source) {
      const page = { resourcePath: stem + extname(path) };
      const name = interpolateName(page as never, pattern, { context: root, content });
      folders.add(posix.dirname(name));
      context.emitFile?.(name, content);
    } else for (const folder of folders) context.emitFile?.(posix.join(folder, path), content);
  }
}
