/**
 * Finds the files that the `input` option stands for.
 * @module
 */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { codeOf } from '../model/errors.js';
import { commonParent, projectPath } from '../project/paths.js';
import { findFiles } from '../project/reader.js';
import { gitignoreRules, type Settings } from '../project/settings.js';
import type { SourcePlace } from '../project/source-file.js';
import { listedFiles, manifestName } from './manifest.js';

/** What the inputs came to. */
export interface Inputs {
  /** By absolute path. */
  sources: Map<string, SourcePlace>;
  /** The folders in which a new source could appear. */
  folders: Set<string>;
  /** The inputs that gave no source. */
  unmatched: string[];
  diagnostics: Diagnostic[];
}

type IsIgnored = (file: string, isFolder: boolean) => boolean;

/** Lists the sources. Folders lose `node_modules`, hidden entries, what `.gitignore` names, and docspout's own output. */
export function findInputs(settings: Settings, input: readonly string[] = settings.input): Inputs {
  const { root } = settings;
  const inputs: Inputs = { sources: new Map(), folders: new Set(), unmatched: [], diagnostics: [] };
  const ownOutput = new Set(listedFiles(settings.out));
  const files = new Set<string>();
  const bases: string[] = [];
  const negations = input.filter((pattern) => pattern.startsWith('!'));

  for (const pattern of input.filter((each) => !negations.includes(each))) {
    const target = resolve(root, pattern);
    const isWanted = (file: string): boolean =>
      settings.isSource(projectPath(root, file)) && !ownOutput.has(file);
    let found: string[];
    if (!existsSync(target)) {
      const base = staticPart(target);
      bases.push(base);
      found = findFiles(root, [pattern, ...negations])
        .map((path) => resolve(root, path))
        .filter(isWanted);
      if (base !== target && existsSync(base)) walk(base, root, { ...inputs, diagnostics: [] }, ownOutput);
    } else if (statSync(target).isDirectory()) {
      bases.push(target);
      found = walk(target, root, inputs, ownOutput).filter(isWanted);
    } else {
      bases.push(dirname(target));
      found = ownOutput.has(target) ? [] : [target];
    }
    if (found.length === 0) inputs.unmatched.push(pattern);
    for (const file of found) files.add(file);
  }

  const base = commonParent(bases);
  for (const file of [...files].sort())
    inputs.sources.set(file, { path: projectPath(root, file), relative: projectPath(base, file) });
  return inputs;
}

/** The folders of a glob before its first special character. */
function staticPart(glob: string): string {
  const special = glob.search(/[*?{[]|[!+@]\(/);
  return special === -1 ? glob : dirname(`${glob.slice(0, special)}x`);
}

function walk(top: string, root: string, { folders, diagnostics }: Inputs, ownOutput: Set<string>): string[] {
  const files: string[] = [];
  const warn = (file: string, message: string): number =>
    diagnostics.push({
      ...diagnose('unreadable-file', message, projectPath(root, file)),
      severity: 'warning',
    });

  function visit(folder: string, outerRules: readonly IsIgnored[], trail: readonly string[]): void {
    let entries: Dirent[];
    try {
      entries = readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      return void diagnostics.push(
        diagnose(
          'unreadable-file',
          `This folder cannot be read (${codeOf(error)}).`,
          projectPath(root, folder),
        ),
      );
    }
    folders.add(folder);
    const rules = entries.some(({ name }) => name === '.gitignore')
      ? [...outerRules, ...rulesIn(folder)]
      : outerRules;
    if (entries.some(({ name }) => name === manifestName))
      for (const file of listedFiles(folder)) ownOutput.add(file);

    for (const entry of entries) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const file = folder.endsWith(sep) ? folder + entry.name : folder + sep + entry.name;
      const target = entry.isSymbolicLink()
        ? followLink(file)
        : { real: `${trail.at(-1)}${sep}${entry.name}`, stats: entry };
      if (rules.some((isIgnored) => isIgnored(file, target?.stats.isDirectory() === true))) continue;
      if (!target) warn(file, 'This symbolic link leads nowhere or in a loop, so it was skipped.');
      else if (target.stats.isFile()) files.push(file);
      else if (!target.stats.isDirectory()) continue;
      else if (trail.some((real) => `${real}${sep}`.startsWith(`${target.real}${sep}`)))
        warn(file, 'This symbolic link leads in a loop, so it was skipped.');
      else visit(file, rules, [...trail, target.real]);
    }
  }

  // A folder that the user names is wanted, even if it is ignored itself.
  visit(
    top,
    rulesAbove(top).filter((isIgnored) => !isIgnored(top, true)),
    [realpathSync(top)],
  );
  return files;
}

function followLink(
  link: string,
): { real: string; stats: Pick<Dirent, 'isFile' | 'isDirectory'> } | undefined {
  try {
    return { real: realpathSync(link), stats: statSync(link) };
  } catch {
    return undefined;
  }
}

/** The rules of the folders above, up to the top of the repository. */
function rulesAbove(folder: string): IsIgnored[] {
  const parent = dirname(folder);
  return parent === folder || existsSync(join(folder, '.git'))
    ? []
    : [...rulesAbove(parent), ...rulesIn(parent)];
}

function rulesIn(folder: string): IsIgnored[] {
  const file = join(folder, '.gitignore');
  if (!existsSync(file)) return [];
  const rules = gitignoreRules(readFileSync(file, 'utf8'));
  return [(path, isFolder) => rules.ignores(projectPath(folder, path) + (isFolder ? '/' : ''))];
}
