import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const loaded = new Map<string, unknown>();

/** Loads a package when it is first needed. It uses `require`, because parsing is synchronous and `import()` is not. */
export function load<Package>(name: string): Package {
  if (!loaded.has(name)) loaded.set(name, require(name));
  return loaded.get(name) as Package;
}

/** The path of a package's main file, for another process to load. */
export function locatePackage(name: string): string {
  return require.resolve(name);
}
