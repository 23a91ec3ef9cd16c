import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Jiti from 'jiti';
import { codeOf } from '../model/errors.js';
import { globalFolder, isInPackage, usesPlugAndPlay } from './package-manager.js';

const require = createRequire(import.meta.url);
const loaded = new Map<string, unknown>();

/** Loads a package when it is first needed. It uses `require`, because parsing is synchronous and `import()` is not. */
export function load<Package>(name: string): Package {
  if (!loaded.has(name)) loaded.set(name, requirePackage(name));
  return loaded.get(name) as Package;
}

/**
 * Loads an optional peer, or gives `undefined` if it is not installed. It is looked for from the working directory too,
 * because under `npx` or a global install docspout is not in the project. A project without a `package.json` also has
 * the global packages.
 */
export function loadOptional<Package>(name: string): Package | undefined {
  let path = tryToResolve(name, require) ?? tryToResolve(name, requireFrom(process.cwd()));
  if (path === undefined && !isInPackage()) path = tryToResolve(name, requireFrom(globalFolder()));
  return path === undefined ? undefined : load<Package>(path);
}

/** Whether code in the working directory could import a package. */
export function isInstalledInProject(name: string): boolean {
  return isInPackage() && tryToResolve(name, requireFrom(process.cwd())) !== undefined;
}

/** The path of a package's main file, for another process to load. */
export function locatePackage(name: string): string {
  return require.resolve(name);
}

function requireFrom(folder: string): NodeJS.Require {
  return createRequire(join(folder, 'index.js'));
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
    if (!usesPlugAndPlay() || codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error;
    // In Node 20 and 22, the imports of a required ES module bypass Yarn's hooks. jiti turns them into `require` calls.
    const { createJiti } = require('jiti') as typeof Jiti;
    return createJiti(import.meta.url, { fsCache: false, interopDefault: false })(locatePackage(name));
  }
}
