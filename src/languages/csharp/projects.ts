/**
 * Reads what the `.csproj` files say of the sources below them.
 * @module
 */
import { posix } from 'node:path';
import type { FileHeader, ModuleHost } from '../../extract/module-rules.js';
import { getOrCreate, lazy } from '../../model/collections.js';
import type { Binding } from '../../model/docs.js';
import { anyOf } from '../../text/pattern.js';
import { elementText, foldersAround, withoutXmlComments } from '../package-modules.js';
import { wildcardOf } from '../package-statements.js';

/** One `.csproj`. */
export interface Project {
  /** That of its NuGet package, or else that of its file. */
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
    return new Map(paths.map((path) => [foldersAround(path)[0], path]));
  });
  const projects = new Map<string, Project>();
  return (file) => {
    const [path] = foldersAround(file.path).flatMap((folder) => pathsByFolder().get(folder) ?? []);
    return path ? getOrCreate(projects, path, () => readProject(host, path)) : unknownProject;
  };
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
