import { isAbsolute } from 'node:path';

/** An entry of a bundler's `resolve.alias`. A string matches a whole specifier, or its first steps. */
export interface Alias {
  find: string | RegExp;
  replacement: string;
}

/** The absolute paths that a specifier may stand for. An alias that leads to another package gives none. */
export function expandAliases(aliases: readonly Alias[], specifier: string): string[] {
  return aliases
    .filter(({ find }) => matches(find, specifier))
    .map(({ find, replacement }) => specifier.replace(find, replacement))
    .filter((path) => isAbsolute(path) && !isInstalled(path));
}

/** Whether a path leads into an installed package. */
export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

function matches(find: Alias['find'], specifier: string): boolean {
  if (typeof find !== 'string') return specifier.search(find) >= 0;
  return specifier === find || specifier.startsWith(`${find}/`);
}
