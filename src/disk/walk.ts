import { existsSync, readdirSync, readFileSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { gitignoreRules } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { codeOf } from '../model/errors.js';
import { projectPath, recordName } from '../platform/paths.js';
import { listedFiles, manifestName } from './manifest.js';

/** The rules of one `.gitignore`. */
type IsIgnored = (file: string, isFolder: boolean) => boolean;

/** What a walk finds besides files. It adds to each of these. */
export interface Findings {
  /** The folders that were read. */
  folders: Set<string>;
  /** The files that docspout wrote or published, according to its lists in those folders. */
  generatedFiles: Set<string>;
  diagnostics: Diagnostic[];
}

/** The state of one walk. */
interface Walk extends Findings {
  root: string;
  files: string[];
}

/** What a folder's entry is, after a symbolic link has been followed. */
interface Target {
  realPath: string;
  stats: Pick<Dirent, 'isFile' | 'isDirectory'>;
}

/** Lists the files below a folder, without `node_modules`, hidden entries and what `.gitignore` names. */
export function walk(top: string, root: string, findings: Findings): string[] {
  const files: string[] = [];
  // A folder that the user names is wanted, even if a `.gitignore` above it ignores it.
  const rules = rulesAbove(top).filter((isIgnored) => !isIgnored(top, true));
  visit(top, rules, [realpathSync(top)], { ...findings, root, files });
  return files;
}

/** @param ancestors The real paths of the folders from the top of the walk down to this one. */
function visit(
  folder: string,
  outerRules: readonly IsIgnored[],
  ancestors: readonly string[],
  state: Walk,
): void {
  const entries = readFolder(folder, state);
  const hasEntry = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
  const rules = hasEntry('.gitignore') ? [...outerRules, ...rulesIn(folder)] : outerRules;
  if (hasEntry(manifestName)) for (const file of listedFiles(folder)) state.generatedFiles.add(file);
  if (hasEntry(recordName)) for (const file of publishedFiles(folder)) state.generatedFiles.add(file);

  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const file = folder.endsWith(sep) ? folder + entry.name : folder + sep + entry.name;
    const target = entry.isSymbolicLink()
      ? followLink(file)
      : { realPath: `${ancestors.at(-1)}${sep}${entry.name}`, stats: entry };
    const isFolder = target?.stats.isDirectory() === true;
    if (rules.some((isIgnored) => isIgnored(file, isFolder))) continue;

    if (!target) {
      warn(file, 'This symbolic link leads nowhere or in a loop, so it was skipped.', state);
    } else if (target.stats.isFile()) {
      state.files.push(file);
    } else if (isFolder) {
      const leadsUpwards = ancestors.some((ancestor) => (ancestor + sep).startsWith(target.realPath + sep));
      if (leadsUpwards) warn(file, 'This symbolic link leads in a loop, so it was skipped.', state);
      else visit(file, rules, [...ancestors, target.realPath], state);
    }
  }
}

function readFolder(folder: string, { root, folders, diagnostics }: Walk): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    folders.add(folder);
    return entries;
  } catch (error) {
    const message = `This folder cannot be read (${codeOf(error)}).`;
    diagnostics.push(diagnose('unreadable-file', message, projectPath(root, folder)));
    return [];
  }
}

/** The absolute paths of the files that `docspout publish` copied to a folder. */
function publishedFiles(folder: string): string[] {
  try {
    const record = JSON.parse(readFileSync(join(folder, recordName), 'utf8')) as {
      files: { path: string }[];
    };
    return record.files.map(({ path }) => join(folder, path));
  } catch {
    // The next `publish` reports a damaged record.
    return [];
  }
}

function warn(file: string, message: string, { root, diagnostics }: Walk): void {
  diagnostics.push({ ...diagnose('unreadable-file', message, projectPath(root, file)), severity: 'warning' });
}

function followLink(link: string): Target | undefined {
  try {
    return { realPath: realpathSync(link), stats: statSync(link) };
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
