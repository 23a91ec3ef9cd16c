// Bundles src/ into dist/: a process starts faster from a few chunks than from a hundred modules.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const published = Object.values(exports).flatMap((entry) => entry.default ?? []);

/** Each language's folder is an entry of its own, which src/languages/index.ts loads when it is needed. */
const languages = readdirSync('src/languages', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `src/languages/${name}/index.ts`);

/** Part of every cache key, so that a changed docspout trusts nothing that an older one cached. */
function hashOfSource() {
  const hash = createHash('sha1');
  const files = readdirSync('src', { recursive: true }).filter((file) => file.endsWith('.ts'));
  for (const file of files.sort()) hash.update(readFileSync(join('src', file)));
  return hash.digest('base64url');
}

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: [
    ...published.map((file) => file.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts')),
    'src/cli/main.ts',
    'src/disk/worker.ts',
    'src/checker/worker.ts',
    ...languages,
  ],
  outbase: 'src',
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  define: { DOCSPOUT_SOURCE_HASH: JSON.stringify(hashOfSource()) },
  logLevel: 'warning',
});
