// Bundles src/ into dist/: a process starts faster from a few chunks than from a hundred modules.
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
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

/** A plugin that puts some code in the place of a module, for the importers whose paths match. */
function standIn(specifier, importer, contents) {
  return {
    name: specifier,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /./ }, (wanted) =>
        wanted.path === specifier && importer.test(wanted.importer)
          ? { path: specifier, namespace: specifier }
          : null,
      );
      onLoad({ filter: /./, namespace: specifier }, () => ({ contents, resolveDir: '.' }));
    },
  };
}

/** A CommonJS bundle has the languages in it, in the place of `loadOwnModule`. Each still runs only when it is needed. */
const inlineLanguages = standIn(
  '../platform/package.js',
  /languages.table\.ts$/,
  `const modules = { ${languages.map((file) => `'${file}': () => require('./${file}')`).join()} };
   export const loadOwnModule = (path) => modules[\`src/\${path}.ts\`]();`,
);

const sourceHash = { DOCSPOUT_SOURCE_HASH: JSON.stringify(hashOfSource()) };

const shared = {
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  packages: 'external',
  // Under Yarn's Plug'n'Play, Node 20 and 22 cannot `require` an entry that imports a package. So this one is bundled.
  alias: { 'github-slugger': './node_modules/github-slugger/index.js' },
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
    'src/cli/import-file.ts',
    'src/disk/worker.ts',
    'src/disk/write-worker.ts',
    'src/loader/modules.ts',
    'src/loader/worker.ts',
    'src/checker/worker.ts',
    ...languages,
  ],
  chunkNames: 'chunks/[name]-[hash]',
  splitting: true,
  format: 'esm',
  define: sourceHash,
});
for (const { path, text } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, steadySpreads(text));
}
copyFileSync('node_modules/github-slugger/LICENSE', 'dist/github-slugger.LICENSE');

// The packages that docspout replaces can be required by tools that load no ES modules, such as Jest.
await build({
  ...shared,
  entryPoints: entries.flatMap((entry) => entry.require ?? []).map(sourceOf),
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
  plugins: [inlineLanguages],
});

// The command line is one script that holds one function, so that src/cli/start.ts can cache its compiled code.
const cli = await build({
  ...shared,
  write: false,
  entryPoints: ['src/cli/main.ts'],
  format: 'cjs',
  supported: { 'dynamic-import': false },
  define: { ...sourceHash, 'import.meta.url': '__filename' },
  banner: { js: '(function (module, require, __filename) {' },
  footer: { js: '})' },
  plugins: [inlineLanguages],
});
// V8 stores a source in half the room if it is all ASCII. esbuild has escaped all else but comments and patterns.
const escape = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/cli/main.cjs', steadySpreads(cli.outputFiles[0].text).replace(/[\x80-\uffff]/g, escape));
await build({ ...shared, entryPoints: ['src/cli/start.ts'], format: 'cjs', outExtension: { '.js': '.cjs' } });
