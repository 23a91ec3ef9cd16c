// API pages with inferred types, beside TypeDoc, which always runs the compiler.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compare, copyPackage, docspout, measure, peer, work } from './measure.js';

const entries = {
  zod: ['src/index.ts', 'src/mini/index.ts', 'src/v3/index.ts', 'src/v4/core/index.ts'],
  effect: ['src/index.ts'],
};

/** Copies a package, and gives it the configs. The compilers are the root's development dependencies. */
export function setUpWithTypes(name, typescript) {
  const entry = entries[name];
  rmSync(join(work, name), { recursive: true, force: true });
  copyPackage(name);
  const configure = (file, json) => writeFileSync(join(work, name, file), JSON.stringify(json));
  const modules = { target: 'esnext', module: 'esnext', moduleResolution: 'bundler' };
  configure('tsconfig.json', { compilerOptions: { ...modules, strict: true, types: [] }, files: entry });
  configure('docspout.config.json', { pages: 'api', types: 'inferred', typescript, entry, cache: false });
}

/** Both tools get the same entries and the same config. */
function typesRow(name, typescript, version, rounds = 3) {
  setUpWithTypes(name, typescript);
  // With `--strict`, a compiler that fails cannot pass for a fast one.
  const ours = docspout('--config', `${name}/docspout.config.json`, '-f', 'html', '--strict');
  const flags = `--tsconfig ${name}/tsconfig.json --out out --skipErrorChecking --disableGit --disableSources --readme none`;
  const theirs = peer('typedoc', ...entries[name].map((path) => `${name}/${path}`), ...flags.split(' '));
  return {
    work: `${name} → API pages in HTML, types by TypeScript ${version}`,
    peer: 'TypeDoc',
    ...compare(
      () => measure(ours),
      () => measure(theirs),
      Number(process.env.BENCH_ROUNDS ?? rounds),
    ),
  };
}

export const typesRows = {
  'zod-7': () => typesRow('zod', 'typescript-7', '7.1', 5),
  'zod-5': () => typesRow('zod', 'typescript-5', '5.9'),
  // TypeDoc takes minutes over this one.
  'effect-7': () => typesRow('effect', 'typescript-7', '7.1', 1),
};
