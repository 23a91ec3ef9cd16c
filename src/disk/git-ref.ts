/**
 * Writes the files of a git commit into a folder. It asks git only for stored objects, so the working tree and the index
 * stay as they are, and no hook or filter runs. No shell sees an argument.
 * @module
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, ConfigError } from '../model/errors.js';

/** A commit, and where a folder of the working tree lies in it. */
export interface Commit {
  hash: string;
  /** The absolute path of the working tree. */
  repository: string;
  /** The path from there to the folder, which is empty or ends with a slash. */
  prefix: string;
}

/** One line of `git ls-tree`. */
interface TreeEntry {
  mode: string;
  hash: string;
  size: number;
  path: string;
}

const symbolicLinkMode = '120000';
const submoduleMode = '160000';
const treeLine = /^(\d+) \w+ (\w+) +(\S+)\t([^]+)$/;
/** A step that would lead out of the folder, or into git's own. Git refuses to check such a path out too. */
const forbiddenStep = /(?:^|[/\\])(?:\.\.|\.git)(?:[/\\]|$)/i;
/** About how many bytes of files are held in memory at once. */
const batchSize = 64 * 1024 * 1024;

/**
 * The commit that a ref names, in the repository around a folder.
 * @throws {ConfigError} When there is no such repository or commit.
 */
export function findCommit(ref: string, folder: string): Commit {
  const notFound = `"${ref}" is not a file or a folder`;
  const place = git(folder, ['rev-parse', '--show-toplevel', '--show-prefix']);
  if ('problem' in place)
    throw new ConfigError(`${notFound}, and it cannot be read as a git ref: ${place.problem}`);
  const [repository = '', prefix = ''] = place.output.toString().split('\n');

  // No ref starts with a dash, and git would take one that does for an option.
  const found = ref.startsWith('-')
    ? undefined
    : git(folder, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
  const hash =
    found && 'output' in found ? /^[\da-f]+$/.exec(found.output.toString().trim())?.[0] : undefined;
  if (hash) return { hash, repository, prefix };
  throw new ConfigError(
    `${notFound}, and git has no commit of that name. In a shallow clone, fetch it first.`,
  );
}

/**
 * Writes a commit's files, with those of the submodules that the working tree has.
 * @param isWanted Picks files by their path in the commit and their size.
 * @throws {ConfigError} When git cannot give an object.
 */
export function writeCommit(
  { hash, repository }: Omit<Commit, 'prefix'>,
  target: string,
  isWanted: (path: string, size: number) => boolean,
): void {
  const links: [file: string, destination: string][] = [];
  const write = (repository: string, hash: string, prefix: string): void => {
    const entries = listTree(repository, hash);
    const blobs = entries.filter(
      ({ mode, path, size }) => mode !== submoduleMode && isWanted(prefix + path, size),
    );
    for (const [{ mode, path }, contents] of readBlobs(repository, blobs)) {
      const file = join(target, prefix, path);
      mkdirSync(dirname(file), { recursive: true });
      if (mode === symbolicLinkMode) links.push([file, contents.toString()]);
      else writeFileSync(file, contents);
    }
    for (const submodule of entries.filter(({ mode }) => mode === submoduleMode)) {
      const folder = join(repository, submodule.path);
      if (existsSync(join(folder, '.git'))) write(folder, submodule.hash, `${prefix}${submodule.path}/`);
    }
  };
  write(repository, hash, '');
  // Links come last, so that nothing is written through one.
  for (const [file, destination] of links) linkIfPossible(destination, file);
}

/** Windows lets few users make a link. Git then checks out a plain file, which leads nowhere either. */
function linkIfPossible(destination: string, file: string): void {
  try {
    symlinkSync(destination, file);
  } catch (error) {
    if (codeOf(error) !== 'EPERM' && codeOf(error) !== 'EEXIST') throw error;
  }
}

function listTree(repository: string, hash: string): TreeEntry[] {
  const lines = outputOf(repository, ['ls-tree', '-r', '-z', '--long', '--full-tree', hash])
    .toString()
    .split('\0');
  return lines.flatMap((line) => {
    const [, mode = '', hash = '', size = '', path] = treeLine.exec(line) ?? [];
    return path && !forbiddenStep.test(path) ? { mode, hash, size: Number(size), path } : [];
  });
}

function* readBlobs(repository: string, entries: readonly TreeEntry[]): Generator<[TreeEntry, Buffer]> {
  for (const batch of groupBySize(entries)) {
    const output = outputOf(
      repository,
      ['cat-file', '--batch'],
      batch.map(({ hash }) => `${hash}\n`).join(''),
    );
    let offset = 0;
    for (const entry of batch) {
      // Each object has a line with its hash, type and size before it, and a line break after it.
      const start = output.indexOf('\n', offset) + 1;
      if (!output.toString('latin1', offset, start).endsWith(` blob ${entry.size}\n`))
        throw new ConfigError(
          `Git cannot give ${entry.path} of that commit. The repository is damaged or incomplete.`,
        );
      offset = start + entry.size + 1;
      yield [entry, output.subarray(start, offset - 1)];
    }
  }
}

function groupBySize(entries: readonly TreeEntry[]): TreeEntry[][] {
  const batches: TreeEntry[][] = [];
  let bytes = Infinity;
  for (const entry of entries) {
    if (bytes > batchSize) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)?.push(entry);
    bytes += entry.size;
  }
  return batches;
}

function outputOf(folder: string, args: string[], input?: string): Buffer {
  const result = git(folder, args, input);
  if ('problem' in result)
    throw new ConfigError(`Git cannot read that commit in ${folder}: ${result.problem}`);
  return result.output;
}

function git(cwd: string, args: string[], input?: string): { output: Buffer } | { problem: string } {
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, input, maxBuffer: Infinity });
  if (error) return { problem: codeOf(error) === 'ENOENT' ? 'git is not installed.' : error.message };
  const [firstLine = ''] = stderr.toString().split('\n', 1);
  return status === 0 ? { output: stdout } : { problem: firstLine.replace(/^fatal: /, '') };
}
