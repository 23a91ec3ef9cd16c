import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The JavaScript and TypeScript below the folders that the command line names, as `{ path, text }`. */
export function sourcesOfArguments() {
  const sources = process.argv
    .slice(2)
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && /\.[cm]?[jt]sx?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
  if (sources.length > 0) return sources;
  console.error('Name one or more folders of JavaScript or TypeScript files.');
  process.exit(2);
}
