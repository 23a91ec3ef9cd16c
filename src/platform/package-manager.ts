/**
 * Where optional packages belong, and the commands that put them there.
 * @module
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Whether Yarn's Plug'n'Play resolves packages, through hooks that `NODE_OPTIONS` installs. */
export function usesPlugAndPlay(): boolean {
  return process.versions.pnp !== undefined;
}

interface PackageManager {
  name: string;
  lockFiles: string[];
  /** Adds development dependencies. */
  add: string;
  /** Runs a program that the project has installed. */
  run: string;
}

const npm = { name: 'npm', lockFiles: ['package-lock.json'], add: 'npm install --save-dev', run: 'npx' };

const managers: PackageManager[] = [
  {
    name: 'pnpm',
    lockFiles: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'],
    add: 'pnpm add --save-dev',
    run: 'pnpm',
  },
  { name: 'yarn', lockFiles: ['yarn.lock'], add: 'yarn add --dev', run: 'yarn' },
  { name: 'bun', lockFiles: ['bun.lock', 'bun.lockb'], add: 'bun add --dev', run: 'bun run' },
  npm,
];

/** Whether the working directory belongs to a project with a `package.json`. */
export function isInPackage(): boolean {
  return foldersUpwards().some((folder) => existsSync(join(folder, 'package.json')));
}

/** The command that installs optional peers. A project without a `package.json` is not given one. */
export function installCommand(...names: string[]): string {
  return isInPackage() ? addCommand(...names) : `npm install --global ${names.join(' ')}`;
}

/** The command that adds development dependencies, in the words of the project's package manager. */
export function addCommand(...names: string[]): string {
  const { name, add } = findManager();
  // pnpm refuses to add to the root of a workspace unless it is told that this is meant.
  const flags = name === 'pnpm' && existsSync('pnpm-workspace.yaml') ? ['--workspace-root'] : [];
  return [add, ...flags, ...names].join(' ');
}

/** The command that runs a program which the project has installed. */
export function runCommand(program: string): string {
  return `${findManager().run} ${program}`;
}

/** The folder whose `node_modules` gets what `npm install --global` installs. `npx` tells its programs the prefix. */
export function globalFolder(): string {
  const prefix = process.env.npm_config_prefix ?? process.env.NPM_CONFIG_PREFIX;
  const nodeFolder = dirname(process.execPath);
  if (process.platform === 'win32') return prefix ?? nodeFolder;
  return join(prefix ?? dirname(nodeFolder), 'lib');
}

/** The package manager that the project names or has a lock file of, or else the one that has started docspout. */
function findManager(): PackageManager {
  for (const folder of foldersUpwards()) {
    const found =
      managerNamed(declaredManagerIn(folder)) ??
      managers.find(({ lockFiles }) => lockFiles.some((file) => existsSync(join(folder, file))));
    if (found) return found;
  }
  return managerNamed(usesPlugAndPlay() ? 'yarn' : process.env.npm_config_user_agent?.split('/')[0]) ?? npm;
}

function managerNamed(wanted: string | undefined): PackageManager | undefined {
  return managers.find(({ name }) => name === wanted);
}

function declaredManagerIn(folder: string): string | undefined {
  try {
    return /"packageManager"\s*:\s*"(\w+)@/.exec(readFileSync(join(folder, 'package.json'), 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

/** A folder and those above it, up to the top of its repository. */
function foldersUpwards(folder = process.cwd()): string[] {
  const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
  return isTop ? [folder] : [folder, ...foldersUpwards(dirname(folder))];
}
