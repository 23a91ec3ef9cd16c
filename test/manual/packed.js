import { execSync } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { folder, read, write } from '../support/files.js';
import { checkout } from '../support/hosts.js';

/** What `npm start` and the examples leave in a checkout. None of it may be shipped. */
export const leftovers = [
  'docs/api/index.md',
  'docs/site/index.html',
  'examples/gulp/docs/api/index.md',
  'examples/gulp/node_modules/gulp/index.js',
  'examples/gulp/package-lock.json',
  'examples/webpack/dist/main.js',
];

let packed;

/** The paths that npm packs, and a folder that holds only those files and can load their dependencies. */
export function packedPackage() {
  packed ??= pack();
  return packed;
}

function pack() {
  const source = copyOfCheckout();
  const output = execSync('npm pack --dry-run --json --offline --no-update-notifier', { cwd: source });
  const [{ files }] = Object.values(JSON.parse(output));
  const paths = files.map(({ path }) => path);
  const root = folder();
  for (const path of paths) cpSync(join(source, path), join(root, path));
  symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'), 'junction');
  return { root, paths };
}

/** The copy has no scripts, because npm 10 builds the package again even with `--ignore-scripts`. */
function copyOfCheckout() {
  const root = folder();
  const manifest = { ...JSON.parse(read(checkout, 'package.json')), scripts: {} };
  const names = manifest.files.filter((name) => !name.startsWith('!')).map((name) => name.split('/')[0]);
  const filter = (path) => basename(path) !== 'node_modules';
  for (const name of new Set([...names, 'README.md', 'LICENSE']))
    cpSync(join(checkout, name), join(root, name), { recursive: true, filter });
  write(root, Object.fromEntries(leftovers.map((path) => [path, ''])));
  write(root, { 'package.json': JSON.stringify(manifest) });
  return root;
}
