// Bundles src/ into dist/: a process starts faster from a few chunks than from a hundred modules.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { steadySpreads } from './steady-spreads.js';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports);

/** The source of a file that `exports` names. */
const sourceOf = (file) => file.replace(/^\.\/dist(.*)\.c?js$/, 'src$1.ts');

/** Each language's folder is an entry of its own, which src/languages/table.ts loads when it is needed. */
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

/**
 * A CommonJS bundle cannot require the ES modules of the languages. This puts them into it, in the place of
 * `loadOwnModule`. Each is still run only when it is needed.
 */
const inlineLanguages = {
  name: 'inline-languages',
  setup({ onLoad }) {
    const rows = languages.map(
      (file) => `'${file.slice('src/'.length, -'.ts'.length)}': () => require('./${file}')`,
    );
    onLoad({ filter: /src.platform.package\.ts$/ }, () => ({
      contents: `const modules = { ${rows.join(', ')} };\nexport const loadOwnModule = (path) => modules[path]();`,
      resolveDir: '.',
    }));
  },
};

const shared = {
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
};

rmSync('dist', { recursive: true, force: true });
const { outputFiles } = await build({
  ...shared,
  write: false,
  entryPoints: [
    ...entries.flatMap((entry) => entry.default ?? []).map(sourceOf),
    'src/cli/main.ts',
    'src/disk/worker.ts',
    'src/loader/modules.ts',
    'src/loader/worker.ts',
    'src/checker/worker.ts',
    ...languages,
  ],
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
  define: { DOCSPOUT_SOURCE_HASH: JSON.stringify(hashOfSource()) },
});
for (const { path, text } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, steadySpreads(text));
}

// The packages that docspout replaces can be required by tools that load no ES modules, such as Jest.
await build({
  ...shared,
  entryPoints: entries.flatMap((entry) => entry.require ?? []).map(sourceOf),
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
  plugins: [inlineLanguages],
});
