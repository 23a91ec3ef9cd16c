import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';

const parent = realpathSync(mkdtempSync(join(tmpdir(), 'docspout-')));
process.once('exit', () => rmSync(parent, { recursive: true, force: true }));

/** A new folder holding `{ 'path/name': contents }`. It is removed when the tests end. */
export function folder(files = {}) {
  const root = mkdtempSync(join(parent, 'case-'));
  write(root, files);
  return root;
}

export function write(root, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), contents);
  }
}

export const read = (...path) => readFileSync(join(...path), 'utf8');

/** Every file below a folder, as `{ 'path/name': text }` in order of path. */
export function tree(root) {
  const paths = readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return Object.fromEntries(paths.sort().map((path) => [path, read(root, path)]));
}
