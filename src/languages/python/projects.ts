/**
 * Works out the name by which each Python file is imported, from the manifests and the `__init__.py` files around it.
 * @module
 */
import { basename } from 'node:path';
import type { FileHeader, ModuleHost, ModulePath } from '../../extract/module-rules.js';
import { lazy } from '../../model/collections.js';
import { folderOf, pathIn, searchUpwards, stepsFrom } from '../folders.js';
import { fieldOf, readToml, type Toml } from '../manifests.js';

/** A folder with a `pyproject.toml`, a `setup.py` or a `setup.cfg`. */
export interface Project {
  folder: string;
  /** The name that it is published under. */
  name?: string;
  /** The folders in it that may hold top-level packages, besides itself. */
  sourceFolders: string[];
  /** Why its `pyproject.toml` cannot be parsed. */
  problem?: string;
}

/** Where a file stands in Python's tree of modules. */
export interface Placement {
  path: ModulePath;
  project?: Project;
  /** The folder that must be on `sys.path` for the file to have this name. */
  root: string;
  /** Whether the file is inside a package, and is not a lone module or a script. */
  isInPackage: boolean;
}

const usualSourceFolders = ['src', 'lib', 'python'];

/** The keys of `pyproject.toml` under which build tools name the folder of the packages. */
const sourceFolderKeys = [
  // The key of the root package in this table is the empty string.
  'tool.setuptools.package-dir.',
  'tool.setuptools.packages.find.where',
  'tool.pdm.build.package-dir',
  'tool.maturin.python-source',
  'tool.uv.build-backend.module-root',
];

function readProject(host: ModuleHost, folder: string): Project | undefined {
  const toml = readToml(host, pathIn(folder, 'pyproject.toml'));
  const setup = ['setup.cfg', 'setup.py'].flatMap((name) => host.readText(pathIn(folder, name)) ?? []);
  if (!toml && setup.length === 0) return undefined;
  const [name = nameInSetup(setup)] = ['project.name', 'tool.poetry.name'].flatMap(
    (key) => toml?.strings(key) ?? [],
  );
  const sourceFolders = [...(toml ? configuredFolders(toml) : []), ...usualSourceFolders]
    .map((each) => pathIn(folder, each))
    .filter((each) => each !== folder);
  return { folder, name, sourceFolders, problem: toml?.problem };
}

function nameInSetup([first = '', second = '']: readonly string[]): string | undefined {
  const inConfig = /^name *= *([\w.-]+)$/m;
  const inCall = /\bsetup\(\s*name *= *["']([\w.-]+)["']/;
  return (inCall.exec(second || first) ?? inConfig.exec(first))?.[1];
}

function configuredFolders(toml: Toml): string[] {
  const ofPoetry = [toml.value('tool.poetry.packages')].flat().map((each) => fieldOf(each, 'from'));
  return [
    ...sourceFolderKeys.flatMap((key) => toml.strings(key)),
    ...ofPoetry.filter((each) => typeof each === 'string'),
  ];
}

/** A project's name as that of a module would be spelt: `Flask-Login` gives `flask_login`. */
export function importNameOf(project: Project | undefined): string {
  return project?.name?.toLowerCase().replace(/[-.]/g, '_') ?? '';
}

/** Makes the function that places the files of one build. */
export function createPlacer(host: ModuleHost): (file: FileHeader) => Placement {
  const projectOf = searchUpwards((folder) => readProject(host, folder));
  const isPackage = (folder: string): boolean =>
    host.files.has(pathIn(folder, '__init__.py')) || host.files.has(pathIn(folder, '__init__.pyi'));
  const importedPackages = lazy(() => {
    const bindings = [...host.files.values()].flatMap(({ imports = [], reexports = [] }) => [
      ...imports,
      ...reexports,
    ]);
    return new Set(bindings.map(({ from = '' }) => from.split('.')[0]));
  });

  /** The outermost folder with an `__init__.py` on the way from a project down to a folder. */
  function outermostPackage(projectFolder: string, folder: string): string | undefined {
    const steps = stepsFrom(projectFolder, folder) ?? [];
    const folders = steps.map((_, at) => pathIn(projectFolder, ...steps.slice(0, at + 1)));
    return folders.find((each) => isPackage(each) && basename(each) !== 'src');
  }

  function rootOf({ path, relative }: FileHeader, project: Project | undefined): [string, boolean] {
    const folder = folderOf(path);
    const base = project?.folder ?? '';
    const outermost = outermostPackage(base, folder);
    const sourceFolder = (project?.sourceFolders ?? ['src']).find(
      (each) => stepsFrom(each, folder) && each !== outermost,
    );
    if (sourceFolder !== undefined) return [sourceFolder, folder !== sourceFolder];

    // A folder without `__init__.py` is a namespace package if the code imports it, or if the project is named after it.
    const [first] = stepsFrom(base, folder) ?? [];
    const isNamespace =
      first !== undefined &&
      (importedPackages().has(first) || `${importNameOf(project)}_`.startsWith(`${first}_`));
    if (isNamespace) return [base, true];
    if (outermost !== undefined) return [folderOf(outermost), true];
    const inputFolder = path.endsWith(relative) ? pathIn(path.slice(0, -relative.length)) : folder;
    return [project?.folder ?? inputFolder, false];
  }

  return (file) => {
    const project = projectOf(folderOf(file.path));
    // The build may have been started inside the package.
    const isRootPackage = isPackage('') && !project;
    const [root, isInPackage] = isRootPackage ? ['', true] : rootOf(file, project);
    const steps = stepsFrom(root, file.path.replace(/\.\w+$/, '')) ?? [];
    const names = [...(isRootPackage ? [basename(host.root)] : []), ...steps];
    const path = names.filter((name) => name !== '__init__').map((name) => name.replace(/-stubs$/, ''));
    return { path: path.length > 0 ? path : ['__init__'], project, root, isInPackage };
  };
}
