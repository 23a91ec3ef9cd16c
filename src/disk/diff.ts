/**
 * `docspout diff`, on files on disk. It reads each side into an `api.json` in memory, both with the same options.
 * @module
 */
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import {
  compareApis,
  decodeText,
  describeApi,
  type ApiLayout,
  readApi,
  resolveSettings,
  type ApiDiff,
  type ApiVersion,
  type Settings,
} from '../engine/index.js';
import type { ApiDocs } from '../model/api.js';
import { severities, type Diagnostic } from '../model/diagnostic.js';
import { ConfigError, messageOf } from '../model/errors.js';
import type { Options } from '../options/options.js';
import { projectPath } from '../platform/paths.js';
import { planProject } from './explain.js';
import { findCommit, writeCommit, type Commit } from './git-ref.js';
import { reasonOf } from './system-errors.js';

/** Hears what may be missing from one side. It is called while that side's files still exist. */
export type OnProblems = (name: string, diagnostics: Diagnostic[], settings: Settings) => void;

/** What an argument of the command stands for. */
type Side = { name: string } & ({ docs: ApiDocs } | { folder: string } | { commit: Commit });

/** The warnings that say that a name may be missing. Those about comments do not concern a diff. */
const incompleteness = new Set([
  'unreadable-file',
  'binary-file',
  'unparsed-code',
  'missing-grammar',
  'checker-failed',
  'unresolved-entry',
  'unresolved-export',
]);

const severityOf: Record<string, string> = severities;

/** A larger file that is no source is no manifest either, so it is not taken out of a commit. */
const largestManifest = 1024 * 1024;

/**
 * Compares two public APIs.
 * @param names Each is the path of an `api.json` or of a folder, or else a git ref. The second defaults to the root.
 * @throws {ConfigError} For a side that cannot be read, or that has no API.
 */
export async function diffProjects(
  names: [string, string?],
  settings: Settings,
  onProblems: OnProblems,
): Promise<ApiDiff> {
  const [oldName, newName] = names;
  const before = openSide(oldName, settings);
  const after =
    newName === undefined ? { name: 'the working tree', folder: settings.root } : openSide(newName, settings);
  const options = optionsForSides(settings, typesFor([before, after], settings));
  const oldVersion = await readSide(before, options, onProblems);
  const newVersion = await readSide(after, options, onProblems);
  return compareApis(oldVersion, newVersion, settings.rulesOf);
}

function openSide(name: string, { root }: Settings): Side {
  if (!existsSync(name)) return { name, commit: findCommit(name, root) };
  if (statSync(name).isDirectory()) return { name, folder: resolve(name) };
  let text: string;
  try {
    text = decodeText(readFileSync(name), () => undefined);
  } catch (error) {
    throw new ConfigError(`Cannot read ${name}: ${reasonOf(error)}.`);
  }
  try {
    return { name, docs: readApi(text) };
  } catch (error) {
    throw new ConfigError(`Cannot use ${name}: ${messageOf(error)}.`);
  }
}

/**
 * What the compiler infers depends on what is installed, so sources are read by their written types unless the user
 * says otherwise. A stored side cannot be read again, so the other must follow it.
 */
function typesFor(sides: readonly Side[], { types = 'written' }: Settings): Options['types'] {
  const stored = sides.flatMap((side) =>
    'docs' in side ? { ...side, types: side.docs.types ?? ('written' as const) } : [],
  );
  const [first, second] = stored;
  if (first && second && first.types !== second.types) {
    const difference = `${first.name} has ${first.types} types and ${second.name} has ${second.types} ones`;
    throw new ConfigError(`${difference}, so they cannot be compared. Build both with the same --types.`);
  }
  return first?.types ?? types;
}

/** The project's options, as they hold below any root. Those that name files which only pages need are left out. */
function optionsForSides({ options, root, entry }: Settings, types: Options['types']): Options {
  const fromRoot = (path: string): string => (isAbsolute(path) ? projectPath(root, path) || '.' : path);
  return {
    ...options,
    root,
    input: options.input && [options.input].flat().map(fromRoot),
    entry: options.entry && entry,
    pages: 'api',
    types,
    singleFile: undefined,
    templates: undefined,
    catalogs: undefined,
    externalLinks: false,
    cache: false,
  };
}

async function readSide(side: Side, options: Options, onProblems: OnProblems): Promise<ApiVersion> {
  if ('docs' in side) return { docs: side.docs };
  const read = (root: string): Promise<ApiVersion> =>
    readSources(side.name, { ...options, root }, onProblems);
  if ('folder' in side) return read(side.folder);

  const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'docspout-diff-')));
  const remove = (): void => rmSync(temporary, { recursive: true, force: true });
  process.once('exit', remove);
  try {
    return await read(checkOut(side.commit, temporary, resolveSettings(options)));
  } finally {
    process.off('exit', remove);
    remove();
  }
}

/** Makes a folder that looks as the working tree would at a commit, and gives the project's root in it. */
function checkOut(commit: Commit, temporary: string, settings: Settings): string {
  // A package without a manifest is named after its folder, and the search for `.gitignore` files ends at `.git`.
  const top = join(temporary, basename(commit.repository));
  mkdirSync(join(top, '.git'), { recursive: true });
  const root = resolve(top, commit.prefix);
  mkdirSync(root, { recursive: true });
  writeCommit(commit, top, (path, size) => size <= largestManifest || settings.isSource(path));

  // Both sides see the packages that are installed now.
  for (let folder = root; folder !== temporary; folder = dirname(folder)) {
    const installed = join(commit.repository, projectPath(top, folder), 'node_modules');
    const link = join(folder, 'node_modules');
    if (!existsSync(installed)) continue;
    rmSync(link, { recursive: true, force: true });
    symlinkSync(installed, link, 'junction');
  }
  return root;
}

async function readSources(name: string, options: Options, onProblems: OnProblems): Promise<ApiVersion> {
  try {
    const settings = resolveSettings(options);
    const { project, diagnostics } = await planProject(settings);
    const problems = diagnostics.filter(
      ({ code }) => incompleteness.has(code) || severityOf[code] === 'error',
    );
    if (problems.length > 0) onProblems(name, problems, settings);

    const docs = describeApi(project.layout as ApiLayout);
    if (docs.modules.every(({ exports }) => exports.length === 0))
      throw new ConfigError('It has no public API. Name the files that users import with --entry.');
    return { docs, folderName: basename(settings.root) };
  } catch (error) {
    throw error instanceof ConfigError ? new ConfigError(`Cannot read ${name}. ${error.message}`) : error;
  }
}
