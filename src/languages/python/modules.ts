/**
 * The modules of Python. A file is a module, a folder is a package, and a stub shares the module of its source.
 * @module
 */
import {
  defaultModuleRules,
  isAside,
  type EntryModule,
  type FileHeader,
  type ModuleHost,
  type ModulePath,
  type ModuleRules,
  type ModuleSystem,
  type Resolution,
} from '../../extract/module-rules.js';
import { appendTo, memoize, uniqueBy } from '../../model/collections.js';
import { anyOf } from '../../text/pattern.js';
import { pathIn } from '../folders.js';
import { isPackageFile, isPublicName } from './names.js';
import { createPlacer, importNameOf, type Placement, type Project } from './projects.js';
import { standardLibraryUrl } from './standard-library.js';

/** A package may well be named `test` or `testing`, as those of Django and NumPy are, but not `tests`. */
const testFolder = /(?:^|\/)tests\//;
const testFile = /(?:^|\/)(?:test_[^/]*|[^/]*_test|tests|conftest)\.pyi?$/;
const test = anyOf([testFolder, testFile]);
const toolFile = /^(?:setup|noxfile|fabfile|manage|versioneer)\.py$/;
const installedCode = /(?:^|\/)(?:site-packages|__pycache__)\//;

function open(host: ModuleHost): ModuleSystem {
  const placementOf = memoize(createPlacer(host));
  const topLevelNames = new Set([...host.files.values()].map((file) => placementOf(file).path[0]));

  function resolve(specifier: string, file: FileHeader, module: ModulePath): Resolution {
    const dots = specifier.length - specifier.replace(/^\.+/, '').length;
    const names = specifier.slice(dots).split('.').filter(Boolean);
    if (dots === 0)
      return topLevelNames.has(names[0]) ? { paths: [names] } : { paths: [], external: specifier };
    // One dot stands for the file's package, which for an `__init__.py` is the file's own module.
    const isPackage = isPackageFile(file.path) && module[0] !== '__init__';
    const depth = module.length - dots + Number(isPackage);
    return { paths: depth < 0 ? [] : [[...module.slice(0, depth), ...names]] };
  }

  return {
    moduleOf: (file) => placementOf(file).path,
    resolve,
    findEntries(modules) {
      const byProject = new Map<Project | undefined, Placement[]>();
      for (const file of host.files.values())
        if (!test.test(file.relative)) appendTo(byProject, placementOf(file).project, placementOf(file));
      // A package whose `__init__.py` is empty has a page too, which lists its modules.
      const wanted = new Set(modules.flatMap((path) => path.map((_, at) => path.slice(0, at + 1).join('.'))));
      const entries = [...byProject].flatMap(([project, placements]) => {
        if (project?.problem) host.warn(project.problem, pathIn(project.folder, 'pyproject.toml'));
        return entriesOf(
          project,
          libraryAmong(placements).filter(({ path }) => wanted.has(path.join('.'))),
        );
      });
      return uniqueBy(entries, ({ name }) => name);
    },
  };
}

/** The public modules of one project. Where it has packages, the files that lie around them are its tools. */
function libraryAmong(placements: readonly Placement[]): Placement[] {
  const named = placements.filter(({ path }) => path.every((name) => /^\p{L}[\p{L}\p{N}_]*$/u.test(name)));
  const isNamedAfterProject = ({ path, project }: Placement): boolean => path[0] === importNameOf(project);
  const isInSourceFolder = ({ root, project }: Placement): boolean =>
    project?.sourceFolders.includes(root) === true;
  // In a project with a folder of sources, a package beside that folder is not published.
  const isFlat = !named.some(isInSourceFolder);
  const isLibrary = (each: Placement): boolean =>
    isNamedAfterProject(each) ||
    isInSourceFolder(each) ||
    (isFlat && each.isInPackage && !isAside(`${each.root}/${each.path[0]}/`));
  const library = named.filter(isLibrary);
  const hasManifest = placements[0]?.project !== undefined;
  if (hasManifest && library.length > 0) return library;
  return named.filter((each) => isLibrary(each) || !toolFile.test(`${each.path.join('/')}.py`));
}

function entriesOf(project: Project | undefined, placements: readonly Placement[]): EntryModule[] {
  const paths = placements.map(({ path }) => path).sort((a, b) => a.length - b.length);
  const [top = []] = paths;
  const hasOneTop = paths.every((path) => top.every((name, at) => path[at] === name));
  const name = project?.name ?? (hasOneTop ? top.join('.') : undefined);
  const owner = name === undefined ? undefined : { name, folder: project?.folder ?? '' };
  return paths.map((path) => ({
    path,
    name: path.join('.'),
    package: owner,
    isMain: hasOneTop && path.length === top.length,
  }));
}

/** Python's module rules. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  manifests: ['pyproject.toml', 'setup.py', 'setup.cfg'],
  // Only a folder at the top is taken for examples or tools, since a package may have a `tools` of its own.
  readsForApi: (path) =>
    !test.test(path) &&
    !installedCode.test(path) &&
    !toolFile.test(path) &&
    !isAside(path.replace(/\/.*/, '/')),
  isPublicFile: ({ relative }) => !test.test(relative),
  // A module's `__getattr__` and `__dir__` are hooks that only the interpreter calls.
  isFileLocal: ({ name }) => name === '__getattr__' || name === '__dir__',
  isPublicMember: ({ name }) => isPublicName(name),
  inheritsConstructors: true,
  importsEverything: ({ imports, reexports }) => (imports ?? reexports) !== undefined,
  reexportsPrivateNames: true,
  isStub: (path) => path.endsWith('.pyi'),
  importLine(entry, names) {
    const [first] = names;
    if (entry.name.includes('/')) return undefined;
    return first === undefined ? `import ${entry.name}` : `from ${entry.name} import ${first}`;
  },
  externalUrl: standardLibraryUrl,
};
