// Bundles src/ into dist/: a process starts faster from a few chunks than from a hundred modules.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const published = Object.values(exports).flatMap((entry) => entry.default ?? []);

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: [
    ...published.map((file) => file.replace(/^\.\/dist(.*)\.js$/, 'src$1.ts')),
    'src/cli/main.ts',
    'src/disk/worker.ts',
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
  logLevel: 'warning',
});
