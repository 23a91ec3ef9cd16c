import { basename, extname, posix, resolve } from 'node:path';
import type * as LoaderUtils from 'loader-utils';
import { Project, type OutputFile, type Settings } from '../engine/index.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { load } from '../platform/load.js';

/** A file for the bundler's output folder. */
export interface Asset {
  name: string;
  contents: string | Uint8Array;
}

/** One source, rendered on its own. */
export interface RenderedSource {
  docs: FileDocs;
  diagnostics: Diagnostic[];
  /** The page in the first format. It is empty for a source with nothing to document. */
  page: string;
  /** The absolute paths of the files that were read or looked for, and whether each exists. */
  dependencies: ReadonlyMap<string, boolean>;
  assets: Asset[];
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

/** Renders the source at a project path in each format. */
export function renderPages(settings: Settings, path: string, contents: Uint8Array): RenderedSource {
  // As in a watcher, the compiler that `types: 'inferred'` starts stays alive for the next import.
  const project = new Project(
    { ...settings, ...singleSourceSettings },
    { standalone: true, keepsLastGood: true },
  );
  const { docs } = project.update({ path, relative: basename(path) }, contents);
  const run = project.run(() => false);
  const outputs = [...run.files];
  return {
    docs,
    diagnostics: run.finish().diagnostics,
    page: String(outputs.find(({ source }) => source)?.contents ?? ''),
    dependencies: project.dependencies,
    assets: settings.emit ? assetsOf(settings, path, outputs) : [],
  };
}

/** Pages as assets, with their images beside them. In the name's pattern, `[ext]` is the page's extension. */
function assetsOf({ emit, root }: Settings, sourcePath: string, outputs: readonly OutputFile[]): Asset[] {
  const { interpolateName } = load<typeof LoaderUtils>('loader-utils');
  const pattern = typeof emit === 'string' ? emit : 'docs/[path][name].[ext]';
  const file = resolve(root, sourcePath);
  const withoutExtension = file.slice(0, file.length - extname(file).length);
  const assets: Asset[] = [];
  const pageFolders = new Set<string>();
  for (const { path, source, contents } of outputs) {
    if (source) {
      // Of a loader's context, `interpolateName` needs only the path.
      const pageContext = { resourcePath: withoutExtension + extname(path) };
      const name = interpolateName(pageContext as never, pattern, { context: root, content: contents });
      pageFolders.add(posix.dirname(name));
      assets.push({ name, contents });
    } else {
      // An output without a source is an image. The images come after all the pages.
      for (const folder of pageFolders) assets.push({ name: posix.join(folder, path), contents });
    }
  }
  return assets;
}
