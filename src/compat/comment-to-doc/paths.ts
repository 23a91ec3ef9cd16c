/**
 * Finds sources and names their documents. Paths are spelt as the user's globs spell them.
 * @module
 */
import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, parse, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import type { Config } from './types.js';

/** The files that the globs match, each once: by glob, then in alphabetical order. */
export async function findSources({ files, excludeFiles }: Config): Promise<string[]> {
  const patterns = [files].flat();
  if (patterns.some((pattern) => typeof pattern !== 'string'))
    throw new TypeError('"files" must be a glob or a list of globs.');
  const ignore = [excludeFiles ?? []].flat();
  const { compare } = new Intl.Collator('en');
  const sources = new Map<string, string>();
  for (const pattern of patterns.filter(canMatchFiles)) {
    const matches = await glob(pattern, {
      ignore,
      expandDirectories: false,
      absolute: isAbsolute(pattern),
      cwd: process.cwd(),
    });
    for (const match of matches.sort(compare)) {
      const absolute = resolve(match);
      const asWritten = pattern.startsWith('./') ? `./${match}` : match;
      if (!sources.has(absolute)) sources.set(absolute, asWritten);
    }
  }
  return [...sources.values()];
}

/** An empty glob and a negated one, such as `!a.js`, find nothing. `!(a).js` is an extended glob, and no negation. */
function canMatchFiles(pattern: string): boolean {
  const isNegated = pattern.startsWith('!') && !pattern.startsWith('!(');
  return pattern !== '' && !isNegated;
}

/** Where a source's document goes. */
export function outputOf(source: string, { output, outputExt = 'md' }: Config): string {
  const { dir, name } = parse(source);
  if (typeof output !== 'function') return `${dir || '.'}/${name}.${outputExt}`;
  const chosen = output(dir || '.', name);
  return isAbsolute(chosen) ? chosen : `${process.cwd()}/${chosen}`;
}

/** The same string for every path of one file, even through symbolic links and on disks that ignore case. */
export function canonicalPath(path: string): string {
  // Most documents do not exist yet, and an error for each would be slow.
  if (!existsSync(path)) return resolve(path);
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}
