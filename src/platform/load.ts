import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const loaded = new Map<string, unknown>();

/** Loads a package at the moment that it is needed. Parsing is synchronous, so `import()` will not do. */
export function load<Package>(name: string): Package {
  if (!loaded.has(name)) loaded.set(name, require(name));
  return loaded.get(name) as Package;
}

/** The file that a package's name stands for. */
export function locatePackage(name: string): string {
  return require.resolve(name);
}
