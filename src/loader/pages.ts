import { basename, extname, posix } from 'node:path';
import { interpolateName } from 'loader-utils';
import { Project, type OutputFile, type Settings } from '../engine/index.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { declareDependencies, type LoaderContext } from './context.js';

/** One source, rendered on its own. */
export interface RenderedSource {
  docs: FileDocs;
  diagnostics: Diagnostic[];
  /** The page in the first format. It is empty for a source with nothing to document. */
  page: string;
}

/** Turns off the settings that make sense only in a build of many sources. */
const singleSourceSettings: Partial<Settings> = {
  pages: 'files',
  publicOnly: false,
  entry: [],
  singleFile: false,
  reports: undefined,
  inject: undefined,
  catalogs: [],
};

/** Renders one source in each format, tells the bundler which files that used, and emits the pages if asked to. */
export function renderPages(
  context: LoaderContext,
  settings: Settings,
  path: string,
  contents: Uint8Array,
): RenderedSource {
  // As in a watcher, the compiler that `types: 'inferred'` starts stays alive for the next import.
  const project = new Project(
    { ...settings, ...singleSourceSettings },
    { standalone: true, keepsLastGood: true },
  );
  const { docs } = project.update({ path, relative: basename(path) }, contents);
  const run = project.run(() => false);
  const outputs = [...run.files];
  declareDependencies(context, project.dependencies);
  if (settings.emit) emitAssets(context, settings, outputs);
  const page = String(outputs.find(({ source }) => source)?.contents ?? '');
  return { docs, diagnostics: run.finish().diagnostics, page };
}

/** Writes pages as assets, with their images beside them. In the name's pattern, `[ext]` is the page's extension. */
function emitAssets(context: LoaderContext, { emit, root }: Settings, outputs: readonly OutputFile[]): void {
  const pattern = typeof emit === 'string' ? emit : 'docs/[path][name].[ext]';
  const { resourcePath } = context;
  const withoutExtension = resourcePath.slice(0, resourcePath.length - extname(resourcePath).length);
  const pageFolders = new Set<string>();
  for (const { path, source, contents } of outputs) {
    if (source) {
      // Of a loader's context, `interpolateName` needs only the path.
      const pageContext = { resourcePath: withoutExtension + extname(path) };
      const name = interpolateName(pageContext as never, pattern, { context: root, content: contents });
      pageFolders.add(posix.dirname(name));
      context.emitFile?.(name, contents);
    } else {
      // An output without a source is an image. The images come after all the pages.
      for (const folder of pageFolders) context.emitFile?.(posix.join(folder, path), contents);
    }
  }
}
