/**
 * Reads what the `.csproj` files say of the sources below them.
 * @module
 */
import { posix } from 'node:path';
import type { FileHeader, ModuleHost } from '../../extract/module-rules.js';
import { lazy } from '../../model/collections.js';
import type { Binding } from '../../model/docs.js';
import { anyOf } from '../../text/pattern.js';
import { folderOf, foldersAround, searchUpwards } from '../folders.js';
import { elementText, withoutXmlComments } from '../manifests.js';
import { wildcardOf } from '../package-statements.js';

/** One `.csproj`. */
export interface Project {
  /** The name of its NuGet package, or else that of its file. */
  name?: string;
  /** Whether it is neither a program nor a set of tests, and does not say that it is not to be packed. */
  isLibrary: boolean;
  /** What it imports into each of its files. */
  usings: Binding[];
}

/** What `<ImplicitUsings>` imports. */
const implicitUsings = [
  'System',
  'System.Collections.Generic',
  'System.IO',
  'System.Linq',
  'System.Net.Http',
  'System.Threading',
  'System.Threading.Tasks',
].map(wildcardOf);

/** Stands in for the project of a source that has none. */
const unknownProject: Project = { isLibrary: true, usings: implicitUsings };

const notLibrary = anyOf(
  [
    /<IsPackable>\s*false/,
    /<IsTestProject>\s*true/,
    /<OutputType>\s*(?:Win)?Exe/,
    /Include="(?:Microsoft\.NET\.Test\.Sdk|BenchmarkDotNet)"/,
  ],
  'i',
);

/** Makes the lookup of the project that a source belongs to, which is the nearest one above it. */
export function projectFinder(host: ModuleHost): (file: FileHeader) => Project {
  const pathsByFolder = lazy(() => {
    // Only the top-level folders that have sources are searched. `?` stands in for what a glob would misread.
    const tops = new Set([...host.files.keys()].flatMap((path) => foldersAround(path).at(-2) ?? []));
    const globs = [...tops]
      .filter((top) => top !== '..')
      .map((top) => `${top.replace(/[^\w.-]/g, '?')}/**/*.csproj`);
    const paths = host.find(['*.csproj', ...globs]);
    return new Map(paths.map((path) => [folderOf(path), path]));
  });
  const projectIn = searchUpwards((folder) => {
    const path = pathsByFolder().get(folder);
    return path === undefined ? undefined : readProject(host, path);
  });
  return ({ path }) => projectIn(folderOf(path)) ?? unknownProject;
}

function readProject(host: ModuleHost, path: string): Project {
  const own = withoutXmlComments(host.readText(path) ?? '');
  const shared = foldersAround(path).flatMap(
    (folder) => host.readText(posix.join(folder, 'Directory.Build.props')) ?? [],
  );
  const all = own + withoutXmlComments(shared.join(''));
  const hasImplicitUsings = /^(?:enable|true)$/i.test(elementText(all, 'ImplicitUsings') ?? '');
  const listed = [...all.matchAll(/<Using Include="([\w.]+)"\s*\/>/g)].map(([, name = '']) =>
    wildcardOf(name),
  );
  const packageId = elementText(own, 'PackageId');
  return {
    name: packageId && !packageId.includes('$(') ? packageId : posix.basename(path, '.csproj'),
    isLibrary: !notLibrary.test(own),
    usings: [...(hasImplicitUsings ? implicitUsings : []), ...listed],
  };
}
