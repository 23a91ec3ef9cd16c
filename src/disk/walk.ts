import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { gitignoreRules } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { codeOf } from '../model/errors.js';
import { projectPath } from '../platform/paths.js';
import { listedFiles, manifestName } from './manifest.js';

type IsIgnored = (file: string, isFolder: boolean) => boolean;

/**
 * The files below a folder, less `node_modules`, hidden entries and what `.gitignore` names.
 * @param notes Gains the folders that were read, and what could not be.
 * @param ownOutput Gains the files that the manifests on the way list.
 */
export function walk(
  top: string,
  root: string,
  notes: { folders: Set<string>; diagnostics: Diagnostic[] },
  ownOutput: Set<string>,
): string[] {
  const { folders, diagnostics } = notes;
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
