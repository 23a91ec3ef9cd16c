/**
 * Where docspout itself is installed, and which build of it this is.
 * @module
 */
import { dirname } from 'node:path';
import { load, locatePackage } from './load.js';

/** The bundler replaces this with a hash of all source files. It is undefined when the source runs unbundled. */
declare const DOCSPOUT_SOURCE_HASH: string | undefined;

/** The folder that holds docspout's `package.json`, `dist` and `templates`. */
export const packageFolder = dirname(locatePackage('docspout/package.json'));

/** The version in docspout's `package.json`. */
export function packageVersion(): string {
  return load<{ version: string }>('docspout/package.json').version;
}

/** Differs between any two builds of docspout, so that a cache from one is never read by another. */
export function buildId(): string {
  const hash = typeof DOCSPOUT_SOURCE_HASH === 'string' ? DOCSPOUT_SOURCE_HASH : 'unbundled';
  return `${packageVersion()} ${hash}`;
}

/**
 * Loads one of docspout's own modules at the moment that it is needed. scripts/bundle.js must make an entry of it.
 * @param path Its path in `src`, without the extension.
 */
export function loadOwnModule<Module>(path: string): Module {
  const isBundled = typeof DOCSPOUT_SOURCE_HASH === 'string';
  return load<Module>(isBundled ? `${packageFolder}/dist/${path}.js` : `${packageFolder}/src/${path}.ts`);
}
