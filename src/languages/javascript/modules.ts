/**
 * The modules of JavaScript and TypeScript. Each file is one, and so is each name in a `declare module 'name'`.
 * @module
 */
import {
  defaultModuleRules,
  type FileHeader,
  type ModuleHost,
  type ModuleRules,
  type ModuleSystem,
} from '../../extract/module-rules.js';
import { findEntries, type ScriptEntry } from './entries.js';
import { isLibraryCode } from './library-code.js';
import { ambientModule, Resolver } from './resolver.js';
import { externalUrl } from './standard-library.js';

/** Holds what `declare global` declares. Nothing imports it, so it is never an entry. */
const globalModule = ['(global)'];

function open(host: ModuleHost): ModuleSystem {
  const resolver = new Resolver(host);
  return {
    moduleOf: ({ path }) => [path],
    moduleOfBlock({ name, signature }, { path }) {
      if (/^(?:declare\s+)?global$/.test(signature)) return globalModule;
      if (!/["']$/.test(signature)) return undefined;
      // A block with the name of a source adds to that source's module.
      return resolver.resolve(name, path).paths[0] ?? ambientModule(name);
    },
    resolve: (specifier, { path }) => resolver.resolve(specifier, path),
    findEntries: (modules) => findEntries(host, resolver, modules),
  };
}

/** The types in JSDoc comments need no import, and neither do those of a declaration file that is no module. */
function importsEverything({ language, path, imports = [] }: FileHeader): boolean {
  return (
    language === 'typescript' &&
    (imports.some(({ scope }) => scope === undefined) || !/\.d\.[cm]?ts$/.test(path))
  );
}

function importLine(entry: ScriptEntry, names: readonly string[], isDefault: boolean): string | undefined {
  // Without a package, the name that users import is not known.
  if (!entry.package) return undefined;
  const [name, inner] = names;
  const isWhole = name === undefined || (isDefault && inner === undefined) || name === 'default';
  const wholeName = name === undefined || name === 'default' ? variableNameFor(entry.name) : name;
  const binding = isWhole ? wholeName : `{ ${name} }`;
  if (entry.isCommonJs) return `const ${binding} = require('${entry.name}');`;
  return `import ${name === undefined ? '* as ' : ''}${binding} from '${entry.name}';`;
}

/** `queryCore` for `@tanstack/query-core`. */
function variableNameFor(specifier: string): string {
  const lastStep = specifier.slice(specifier.lastIndexOf('/') + 1).replace(/\.[cm]?js$/, '');
  return lastStep.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase()).replace(/^\d/, '_$&');
}

/** The module rules of the whole family. */
export const modules: ModuleRules = {
  ...defaultModuleRules,
  open,
  manifests: ['package.json', 'tsconfig.json', 'jsconfig.json'],
  readsForApi: isLibraryCode,
  isPublicFile: () => true,
  importsEverything,
  isOwnDefaultExport: ([path = '', inner]) => inner === undefined && /\.(?:vue|svelte)$/.test(path),
  importsNameFiles: true,
  inheritsConstructors: true,
  reexportsPrivateNames: true,
  exposesUnexportedTypes: true,
  dropsAmbiguousNames: true,
  typeOperators: { Omit: 'omit', Pick: 'pick', Partial: 'optional', Required: 'required', Readonly: 'same' },
  importLine,
  externalUrl,
};
