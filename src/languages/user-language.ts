/**
 * Makes a user's language into one like those that docspout ships.
 * @module
 */
import type { Language } from '../extract/language.js';
import type { ModuleRules } from '../extract/module-rules.js';
import { readWithHook } from '../extract/read-hook.js';
import type { LanguageDefinition } from '../extract/scanner/definition.js';
import { createScannerReader } from '../extract/scanner/index.js';
import { openPackages, packageRules } from './package-modules.js';

/** Makes a language of an entry of the `languages` option, which must have been validated. */
export function defineLanguage(definition: LanguageDefinition): Language {
  const { name, extensions = [], filenames, read, packages } = definition;
  return {
    name,
    extensions: extensions.map(normalizeExtension),
    filenames,
    read: read ? (source) => readWithHook(source, name, read) : createScannerReader(definition),
    rules: packages && { modules: rulesOfPackages(packages) },
  };
}

/** `Scene` and `.SCENE` both become `.scene`. */
function normalizeExtension(extension: string): string {
  return extension.toLowerCase().replace(/^\.?/, '.');
}

function rulesOfPackages({
  separator,
  importLine,
}: NonNullable<LanguageDefinition['packages']>): ModuleRules {
  return {
    ...packageRules,
    separator,
    open: () => openPackages(separator),
    describesModule: () => true,
    importsEverything: ({ imports }) => imports !== undefined,
    linksNeedImports: false,
    importLine(entry, names) {
      if (entry.path.length === 0 || names.length === 0) return undefined;
      const parts = { package: entry.name, name: names.join(separator) };
      return importLine?.replace(/\{(package|name)\}/g, (_, key: keyof typeof parts) => parts[key]);
    },
  };
}
