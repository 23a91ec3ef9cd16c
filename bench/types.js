// API pages with inferred types, beside TypeDoc, which always runs the compiler.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, copyPackage, docspout, measure, peer, work } from './measure.js';

const entry = ['src/index.ts', 'src/mini/index.ts', 'src/v3/index.ts', 'src/v4/core/index.ts'];

/** Both tools get the same entries and the same config. The compilers are the root's development dependencies. */
function zodRow(typescript, version) {
  rmSync(join(work, 'zod'), { recursive: true, force: true });
  copyPackage('zod');
  const configure = (name, json) => writeFileSync(join(work, 'zod', name), JSON.stringify(json));
  const modules = { target: 'esnext', module: 'esnext', moduleResolution: 'bundler' };
  configure('tsconfig.json', { compilerOptions: { ...modules, strict: true, types: [] }, files: entry });
  configure('docspout.config.json', { pages: 'api', types: 'inferred', typescript, entry, cache: false });

  // With `--strict`, a compiler that fails cannot pass for a fast one.
  const ours = docspout('--config', 'zod/docspout.config.json', '-f', 'html', '--strict');
  const flags =
    '--tsconfig zod/tsconfig.json --out out --skipErrorChecking --disableGit --disableSources --readme none';
  const theirs = peer('typedoc', ...entry.map((path) => `zod/${path}`), ...flags.split(' '));
  return {
    work: `zod → API pages in HTML, types by TypeScript ${version}`,
    peer: 'TypeDoc',
    ...compare(
      () => measure(ours),
      () => measure(theirs),
      Number(process.env.BENCH_ROUNDS ?? 3),
    ),
  };
}

export const typesRows = {
  'zod-7': () => zodRow('typescript-7', '7.1'),
  'zod-5': () => zodRow('typescript-5', '5.9'),
};
