/**
 * The modules of C#. Each namespace is one.
 * @module
 */
import { posix } from 'node:path';
import { type ModuleHost, type ModuleRules, type ModuleSystem } from '../../extract/module-rules.js';
import { appendTo, lazy } from '../../model/collections.js';
import type { Binding } from '../../model/docs.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { anyOf } from '../../text/pattern.js';
import {
  createLibraryTests,
  createPublishedTest,
  openPackages,
  packageRules,
  relativePaths,
} from '../package-modules.js';
import { everyFile } from './imports.js';
import { projectFinder, type Project } from './projects.js';
import { dotnetUrl } from './standard-library.js';

/** The folder of a project such as `Shop.UnitTests`, `Shop.Tests.Web` or `Shop.Benchmarks`. */
const asideProject = /Tests$|\.(?:Tests?|Specs|Benchmarks?|Samples?|Examples?|Demos?)(?:\.|$)/;
const asideFolder = /^(?:tests?|obj|bin)$/;

const { isLibraryPath, isLibraryCode } = createLibraryTests('.', anyOf([asideFolder, asideProject]));

function open(host: ModuleHost): ModuleSystem {
  const projectOf = projectFinder(host);
  const isPublicFile = createPublishedTest(host, isLibraryCode, (file) => projectOf(file).isLibrary);
  const globalUsings = lazy(() => {
    const byProject = new Map<Project, Binding[]>();
    for (const file of host.files.values()) {
      for (const binding of file.imports ?? [])
        if (binding.scope === everyFile) appendTo(byProject, projectOf(file), binding);
    }
    return byProject;
  });
  return {
    ...openPackages('.'),
    isPublicFile,
    implicitImports(file) {
      const project = projectOf(file);
      return [...project.usings, ...(globalUsings().get(project) ?? [])];
    },
    resolve: (specifier, _, module) => ({
      paths: relativePaths(specifier.split('.').filter(Boolean), module),
      external: specifier,
    }),
    title() {
      const files = [...host.files.values()].filter((file) => isPublicFile(file));
      const names = [...new Set(files.flatMap((file) => projectOf(file).name ?? []))];
      // Of `Shop` and `Shop.Web`, the first names the whole.
      const main = names.find((name) => names.every((other) => other.startsWith(name)));
      const [solution] = main ? [] : host.find(solutions);
      return solution ? posix.parse(solution).name : main;
    },
  };
}

const solutions = ['*.sln{,x}', '[Ss]rc/*.sln{,x}'];

/** The module rules of C#. */
export const modules: ModuleRules = {
  ...packageRules,
  open,
  manifests: [...solutions, '*.csproj', '[Ss]rc/*/*.csproj'],
  readsForApi: isLibraryPath,
  isFileLocal: ({ modifiers = [] }) => modifiers.includes('file'),
  // A class cannot extend one that is less public. It can implement such an interface, whose members stay unseen.
  isPublicMember: (member) =>
    /^(?:\w+ )*(?:public|protected) /.test(member.signature) && !hasAnyModifier(member, 'private'),
  seesOuterModules: true,
  overloadsByArity: true,
  importLine: ({ path }) => (path.length > 0 ? `using ${path.join('.')};` : undefined),
  externalUrl: dotnetUrl,
};
