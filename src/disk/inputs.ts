/**
 * Finds the files that the `input` option stands for.
 * @module
 */
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { findFiles, type Settings, type SourcePlace } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { commonParent, projectPath } from '../platform/paths.js';
import { listedFiles } from './manifest.js';
import { originOf } from './models.js';
import { walk } from './walk.js';

/** Where a source stands, and whether its stored model is read in its place. */
export interface InputPlace extends SourcePlace {
  isModel: boolean;
}

/** What the inputs came to. */
export interface Inputs {
  /** By absolute path. */
  sources: Map<string, InputPlace>;
  /** The folders in which a new source could appear. */
  folders: Set<string>;
  /** The inputs that gave no source. */
  unmatched: string[];
  diagnostics: Diagnostic[];
}

/** Lists the sources. An input without any stands for the stored models in it. */
export function findInputs(settings: Settings, input: readonly string[] = settings.input): Inputs {
  const { root } = settings;
  const inputs: Inputs = { sources: new Map(), folders: new Set(), unmatched: [], diagnostics: [] };
  const thisOutput = new Set(listedFiles(settings.out));
  const ownOutput = new Set(thisOutput);
  /** Each file to read, with its source: itself, unless it is a stored model. */
  const files = new Map<string, string>();
  const bases = new Set<string>();
  const negations = input.filter((pattern) => pattern.startsWith('!'));
  const isSource = (file: string): boolean => settings.isSource(projectPath(root, file));

  for (const pattern of input.filter((each) => !negations.includes(each))) {
    const target = resolve(root, pattern);
    let base = dirname(target);
    let found = [target];
    if (!existsSync(target)) {
      base = staticPart(target);
      found = findFiles(root, [pattern, ...negations]).map((path) => resolve(root, path));
      if (base !== target && existsSync(base)) walk(base, root, { ...inputs, diagnostics: [] }, ownOutput);
    } else if (statSync(target).isDirectory()) {
      base = target;
      found = walk(target, root, inputs, ownOutput);
    }

    const sources = found.filter((file) => isSource(file) && !ownOutput.has(file));
    const models = (sources.length > 0 ? [] : found).flatMap((file) => {
      const origin = thisOutput.has(file) ? undefined : originOf(file, base, root);
      return origin && !settings.isExcluded(projectPath(root, origin.source)) ? { file, ...origin } : [];
    });
    // A file that is named outright is read whatever it is, so that the user hears what is wrong with it.
    if (sources.length + models.length === 0 && found[0] === target && !ownOutput.has(target))
      sources.push(target);
    if (sources.length + models.length === 0) inputs.unmatched.push(pattern);
    if (models.length === 0) bases.add(base);
    for (const file of sources) files.set(file, file);
    for (const model of models) {
      files.set(model.file, model.source);
      bases.add(model.base);
    }
  }

  // A catalog finds its own files, but a new one must be noticed.
  const tops = settings.catalogs
    .flatMap(({ sources }) => sources)
    .map((each) => staticPart(resolve(root, each)));
  for (const top of tops)
    if (existsSync(`${top}/.`)) walk(top, root, { ...inputs, diagnostics: [] }, ownOutput);

  const base = commonParent([...bases]);
  const taken = new Set([...files].flatMap(([file, source]) => (file === source ? file : [])));
  for (const file of [...files.keys()].sort()) {
    const source = files.get(file) as string;
    const path = projectPath(root, source);
    if (file !== source && taken.has(source)) {
      const message = `Another input is also about ${path}. Build each package's models with --root set to this project's root.`;
      inputs.diagnostics.push(diagnose('invalid-model', message, projectPath(root, file)));
    } else inputs.sources.set(file, { path, relative: projectPath(base, source), isModel: file !== source });
    taken.add(source);
  }
  return inputs;
}

/** The folders of a glob before its first special character. */
function staticPart(glob: string): string {
  const special = glob.search(/[*?{[]|[!+@]\(/);
  return special === -1 ? glob : dirname(`${glob.slice(0, special)}x`);
}
