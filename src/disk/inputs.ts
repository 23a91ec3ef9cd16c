/**
 * Finds the files that the `input` option stands for.
 * @module
 */
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  findFiles,
  guidePlaces,
  selectApiSources,
  type Settings,
  type SourcePlace,
} from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { commonParent, projectPath, staticPart } from '../platform/paths.js';
import { listedFiles } from './manifest.js';
import { originOf, type Origin } from './models.js';
import { walk, type Findings } from './walk.js';

/** Where a source stands, and whether its stored model is read in its place. */
export interface InputPlace extends SourcePlace {
  isModel: boolean;
}

/** The files that the `input` option matches. */
export interface Inputs {
  /** The key is the absolute path of the file to read. */
  sources: Map<string, InputPlace>;
  /** The folders in which a new source could appear. */
  folders: Set<string>;
  /** The inputs that gave no source. */
  unmatched: string[];
  diagnostics: Diagnostic[];
}

/** What one pattern matches. Paths are absolute. */
interface Match {
  /** The folder that output paths are relative to, such as `src` for the glob `src/*.ts`. */
  base: string;
  sources: string[];
  /** Stored models are read only when the pattern matches no source. */
  models: (Origin & { file: string })[];
}

/** The state of one search of the disk. */
interface Search extends Findings {
  settings: Settings;
  /** The patterns that start with `!`. */
  negations: string[];
  /** The files that this project's last build wrote. */
  ownOutputs: ReadonlySet<string>;
}

/** Lists the sources. A pattern that matches no source stands for the stored models that it matches. */
export function findInputs(settings: Settings): Inputs {
  const ownOutputs = new Set(listedFiles(settings.out));
  const search: Search = {
    settings,
    negations: settings.input.filter(isNegation),
    ownOutputs,
    generatedFiles: new Set(ownOutputs),
    folders: new Set(),
    diagnostics: [],
  };

  const matches: Match[] = [];
  const unmatched: string[] = [];
  for (const pattern of settings.input) {
    if (isNegation(pattern)) continue;
    const match = matchPattern(pattern, search);
    matches.push(match);
    if (match.sources.length === 0 && match.models.length === 0) unmatched.push(pattern);
  }

  // Catalogs and guides find their own files, but a watcher must know the folders in which a new one could appear.
  const catalogPlaces = settings.catalogs
    .flatMap(({ sources }) => sources)
    .map((pattern) => staticPart(resolve(settings.root, pattern)));
  for (const top of [...catalogPlaces, ...guidePlaces(settings)]) {
    const isFolder = existsSync(`${top}/.`);
    if (isFolder) noteFolders(top, search);
  }

  const sources = placeSources(matches, search);
  return { sources, folders: search.folders, unmatched, diagnostics: search.diagnostics };
}

function matchPattern(pattern: string, search: Search): Match {
  const { settings, generatedFiles, ownOutputs } = search;
  const { root } = settings;
  const { base, files } = expandPattern(pattern, search);

  const sources = files.filter(
    (file) => settings.isSource(projectPath(root, file)) && !generatedFiles.has(file),
  );
  if (sources.length > 0)
    return {
      base,
      sources: isWholeRepository(settings) ? libraryCodeAmong(sources, settings) : sources,
      models: [],
    };

  const models: Match['models'] = [];
  for (const file of files) {
    const origin = ownOutputs.has(file) ? undefined : originOf(file, base, root);
    if (origin && !settings.isExcluded(projectPath(root, origin.source))) models.push({ file, ...origin });
  }
  if (models.length > 0) return { base, sources: [], models };

  // A file that is named outright is read whatever it is, so that the user learns what is wrong with it.
  const target = resolve(root, pattern);
  const isNamedOutright = files[0] === target && !generatedFiles.has(target);
  return { base, sources: isNamedOutright ? [target] : [], models: [] };
}

function isWholeRepository({ pages, options }: Settings): boolean {
  return pages === 'api' && options.input === undefined;
}

function libraryCodeAmong(sources: readonly string[], settings: Settings): string[] {
  const { root } = settings;
  const paths = sources.map((file) => projectPath(root, file));
  return selectApiSources(paths, settings, (globs) => findFiles(root, globs).length > 0).map((path) =>
    resolve(root, path),
  );
}

/** All the files that a file name, a folder name or a glob stands for, whether they are sources or not. */
function expandPattern(pattern: string, search: Search): { base: string; files: string[] } {
  const { root } = search.settings;
  const target = resolve(root, pattern);
  if (existsSync(target)) {
    if (statSync(target).isDirectory()) return { base: target, files: walk(target, root, search) };
    return { base: dirname(target), files: [target] };
  }

  const base = staticPart(target);
  const files = findFiles(root, [pattern, ...search.negations]).map((path) => resolve(root, path));
  const isGlob = base !== target;
  if (isGlob && existsSync(base)) noteFolders(base, search);
  return { base, files };
}

/** Adds the folders and the generated files below `top` to a search, and reports no problem with them. */
function noteFolders(top: string, search: Search): void {
  walk(top, search.settings.root, { ...search, diagnostics: [] });
}

/** Gives each matched file its place. A stored model is left out when another input already covers its source. */
function placeSources(matches: readonly Match[], { settings, diagnostics }: Search): Inputs['sources'] {
  const { root } = settings;
  /** The source of each file to read. That is the file itself, unless it is a stored model. */
  const sourceOf = new Map<string, string>();
  const bases = new Set<string>();
  for (const { base, sources, models } of matches) {
    if (models.length === 0) bases.add(base);
    for (const file of sources) sourceOf.set(file, file);
    for (const model of models) {
      sourceOf.set(model.file, model.source);
      bases.add(model.base);
    }
  }

  const base = commonParent([...bases]);
  const files = [...sourceOf.keys()].sort();
  const coveredSources = new Set(files.filter((file) => sourceOf.get(file) === file));
  const places: Inputs['sources'] = new Map();
  for (const file of files) {
    const source = sourceOf.get(file) as string;
    const path = projectPath(root, source);
    const isModel = file !== source;
    if (isModel && coveredSources.has(source)) {
      const message = `Another input is also about ${path}. Build each package's models with --root set to this project's root.`;
      diagnostics.push(diagnose('invalid-model', message, projectPath(root, file)));
      continue;
    }
    places.set(file, { path, relative: projectPath(base, source), isModel });
    coveredSources.add(source);
  }
  return places;
}

function isNegation(pattern: string): boolean {
  return pattern.startsWith('!');
}
