/**
 * The modules of JavaScript and TypeScript. Each file is one.
 * @module
 */
import { posix } from 'node:path';
import {
  defaultModuleRules,
  type ModuleHost,
  type ModuleRules,
  type ModuleSystem,
} from '../../extract/module-rules.js';

/** What an import may leave out at the end of a path, in the order in which it is tried. */
const endings = [
  '',
  '.ts',
  '.tsx',
  '.d.ts',
  '.js',
  '.jsx',
  '.mts',
  '.mjs',
  '.cts',
  '.cjs',
  '.vue',
  '.svelte',
];

/** `./a.js` may stand for `./a.ts`, and `./a` for `./a.ts` or `./a/index.ts`. */
function findFile({ files }: ModuleHost, path: string): string | undefined {
  const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), posix.join(path, 'index')];
  return stems
    .flatMap((stem) => endings.map((ending) => stem + ending))
    .find((candidate) => files.has(candidate));
}

function open(host: ModuleHost): ModuleSystem {
  return {
    ...defaultModuleRules.open(host),
    resolve(specifier, { path }) {
      // A specifier that starts with `@/`, `~` or `#` is an alias for a folder of the project.
      if (/^(?!@\/)[\w@]/.test(specifier)) return { paths: [], external: specifier };
      const file = specifier.startsWith('.')
        ? findFile(host, posix.join(posix.dirname(path), specifier).replace(/\/$/, ''))
        : undefined;
      return { paths: file ? [[file]] : [] };
    },
  };
}

/** The module rules of the whole family. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  manifests: ['package.json'],
  isPublicFile: () => true,
  exposesUnexportedTypes: true,
  typeOperators: { Omit: 'omit', Pick: 'pick', Partial: 'optional', Required: 'required', Readonly: 'same' },
};
