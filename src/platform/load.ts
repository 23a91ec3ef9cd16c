import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Jiti from 'jiti';
import { codeOf } from '../model/errors.js';

const require = createRequire(import.meta.url);
const loaded = new Map<string, unknown>();

/** Whether Yarn's Plug'n'Play resolves packages, through hooks that `NODE_OPTIONS` installs. */
export const usesPlugAndPlay = process.versions.pnp !== undefined;

/** Loads a package when it is first needed. It uses `require`, because parsing is synchronous and `import()` is not. */
export function load<Package>(name: string): Package {
  if (!loaded.has(name)) loaded.set(name, requirePackage(name));
  return loaded.get(name) as Package;
}

/**
 * Loads an optional peer, or gives `undefined` if it is not installed. It is looked for from the working directory too,
 * because under `npx` or a global install docspout is not in the project.
 */
export function loadOptional<Package>(name: string): Package | undefined {
  const path =
    tryToResolve(name, require) ?? tryToResolve(name, createRequire(join(process.cwd(), 'index.js')));
  return path === undefined ? undefined : load<Package>(path);
}

/** The command that installs some optional peers, in the words of the package manager that has started docspout. */
export function installCommand(...names: string[]): string {
  const agent = process.env.npm_config_user_agent ?? '';
  const list = names.join(' ');
  if (usesPlugAndPlay || agent.startsWith('yarn/')) return `yarn add --dev ${list}`;
  if (agent.startsWith('pnpm/')) return `pnpm add --save-dev ${list}`;
  return `npm install --save-dev ${list}`;
}

/** The path of a package's main file, for another process to load. */
export function locatePackage(name: string): string {
  return require.resolve(name);
}

function tryToResolve(name: string, from: NodeJS.Require): string | undefined {
  try {
    return from.resolve(name);
  } catch {
    return undefined;
  }
}

function requirePackage(name: string): unknown {
  try {
    return require(name);
  } catch (error) {
    if (!usesPlugAndPlay || codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    // In Node 20 and 22, the imports of a required ES module bypass Yarn's hooks. jiti turns them into `require` calls.
    const { createJiti } = require('jiti') as typeof Jiti;
    return createJiti(import.meta.url, { fsCache: false, interopDefault: false })(locatePackage(name));
  }
}
