import { join } from 'node:path';
import { Builder } from '../../src/disk/builder.js';
import { resolveSettings } from '../../src/engine/index.js';
import { read } from '../support/files.js';
import { project } from '../support/hosts.js';

/** A small standard library is parsed much sooner than the default one. */
export const tsconfig = (options = {}, fields = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      lib: ['es5'],
      types: [],
      module: 'esnext',
      moduleResolution: 'bundler',
      ...options,
    },
    ...fields,
  });

/** A project in which one of the development copies of TypeScript is installed. */
export const projectWith = (typescript, files) =>
  project({ 'tsconfig.json': tsconfig(), ...files }, [typescript]);

/** A builder that infers types, and writes models and pages to `out`. */
export function builderIn(root, options, builderOptions) {
  const settings = resolveSettings({
    root,
    out: 'out',
    format: ['json', 'md'],
    types: 'inferred',
    ...options,
  });
  return new Builder(settings, builderOptions);
}

/** The symbols that were written for `src/<name>.ts`, by their names. */
export function symbolsOf(root, name = 'a') {
  const { symbols } = JSON.parse(read(join(root, 'out', `${name}.json`)));
  return Object.fromEntries(symbols.map((symbol) => [symbol.name, symbol]));
}

/** A package that claims to be a version of TypeScript, and runs some code when it is loaded. */
export const fakeTypeScript = (version, code = '') => ({
  'node_modules/typescript/package.json': JSON.stringify({ name: 'typescript', version }),
  'node_modules/typescript/index.js': code,
});
