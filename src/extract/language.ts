/**
 * The contract between the core and a language. The shipped languages are in `src/languages`.
 * @module
 */
import { getOrCreate } from '../model/collections.js';
import type { FileDocs } from '../model/docs.js';
import type { Source } from './source.js';

/** A row of the language table. */
export interface Language {
  /** The `language` of its files' models. */
  name: string;
  /** In lower case, with the dot. */
  extensions: readonly string[];
  /** Whole file names, such as `Makefile`. */
  filenames?: readonly string[];
  /** Finds declarations and comments. Problems go to `source.report`. */
  read(source: Source): Reading;
  /** Where the language differs from the defaults, after a file has been read. */
  rules?: Partial<LanguageRules>;
}

/**
 * What a language found. Symbols carry what the code says. The core then merges in what their tags say, and takes
 * away a licence header or a `@module` comment that was attached to one.
 */
export type Reading = Pick<FileDocs, 'module' | 'symbols' | 'comments' | 'imports' | 'reexports'> & {
  /** The file's language where its name misleads, as that of a C++ header does. */
  language?: string;
};

/** What linking, checks and pages ask of a language. */
export interface LanguageRules {
  /** Languages of one family use each other's types, as Kotlin uses Java's. The default is the language's name. */
  family: string;
  /** The language of the code fences on its pages. The default is the language's name. */
  codeLanguage: string;
  /** Whether every type that a file neither declares nor imports starts with a capital letter. */
  capitalizesTypes: boolean;
  /** Whether an import names a package from outside the project. */
  isPackageImport(specifier: string): boolean;
  /** The project paths of the files that the path of an import may stand for, best first. */
  moduleFiles(path: string): string[];
  /** Whether several functions may share one set of `@param` tags, so that the tags cannot be checked. */
  sharesParamTags: boolean;
}

/** The first language that claims a file, by its whole name or by its extension in any case. */
export function findLanguage(path: string, languages: readonly Language[]): Language | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const lower = name.toLowerCase();
  return languages.find(
    ({ extensions, filenames }) =>
      filenames?.includes(name) || extensions.some((ending) => lower.endsWith(ending)),
  );
}

/** Gives the rules of the language that a model names. */
export type RulesOf = (language: string) => LanguageRules;

/** Makes the lookup of rules for a table. A language without rules takes those of a later row of its name. */
export function createRulesOf(languages: readonly Language[]): RulesOf {
  const known = new Map<string, LanguageRules>();
  const find = (name: string): LanguageRules => ({
    ...defaultRules(name),
    ...languages.find((language) => language.name === name && language.rules)?.rules,
  });
  return (name) => getOrCreate(known, name, () => find(name));
}

function defaultRules(name: string): LanguageRules {
  return {
    family: name,
    codeLanguage: name,
    capitalizesTypes: false,
    isPackageImport: () => false,
    moduleFiles: (path) => [path],
    sharesParamTags: false,
  };
}
