/**
 * The contract between the core and a language. The shipped languages are in `src/languages`.
 * @module
 */
import { getOrCreate } from '../model/collections.js';
import type { FileDocs, Param } from '../model/docs.js';
import { defaultCompatibilityRules, type CompatibilityRules } from './compatibility-rules.js';
import { defaultModuleRules, type ModuleRules } from './module-rules.js';
import type { Source } from './source.js';

/** A language's name, and the files that are in it. */
export interface LanguageFiles {
  /** The `language` of its files' models. */
  name: string;
  /** The extensions of its files, in lower case and with the dot. */
  extensions: readonly string[];
  /** Whole file names, such as `Makefile`. */
  filenames?: readonly string[];
}

/** A language, whether docspout ships it or a user declares it. */
export interface Language extends LanguageFiles {
  /** Finds declarations and comments. Problems go to `source.report`. */
  read(source: Source): Reading;
  /** Where the language differs from the defaults. Asking a shipped language for them loads its code. */
  readonly rules?: Partial<LanguageRules>;
  /** The packages to install before its grammar can be used. */
  missingPackages?(): string[];
}

/**
 * What a language found. Symbols carry what the code says. The core then merges in what their tags say, and takes
 * away a licence header or a `@module` comment that was attached to one.
 */
export type Reading = Pick<
  FileDocs,
  | 'namespace'
  | 'defaultIsModule'
  | 'typeOnlyExports'
  | 'module'
  | 'symbols'
  | 'comments'
  | 'imports'
  | 'reexports'
> & {
  /** The file's language where its name misleads, as that of a C++ header does. */
  language?: string;
};

/** What linking, checks and pages ask of a language. They need only a file's model, and not its text. */
export interface LanguageRules {
  /** Languages of one family use each other's types, as Kotlin uses Java's. The default is the language's name. */
  family: string;
  /** Whether every type that a file neither declares nor imports starts with a capital letter. */
  capitalizesTypes: boolean;
  /** How its code is divided into modules, and what is public. The languages of a family share one object. */
  modules: ModuleRules;
  /** Which changes to an API break its users. */
  compatibility: CompatibilityRules;

  /** Whether overloads are signatures of one function, so that one without a comment takes that of the first. */
  sharesOverloadDocs: boolean;
  /** Whether several functions may share one set of `@param` tags, so that the tags cannot be checked. */
  sharesParamTags: boolean;
  /** The labels that callers write, by the name of their parameter. A `@param` tag may give either. */
  argumentLabels(signature: string): ReadonlyMap<string, string>;
  /** Whether a rest parameter takes arguments by name, so that `@param` tags may give any name. */
  takesNamedArguments(param: Param, signature: string): boolean;
  /** Whether the compiler passes a parameter, so that it needs no `@param` tag. */
  isImplicitParam(param: Param, signature: string): boolean;
  /** Whether a function's code reads arguments for which it declares no parameter. */
  readsUndeclaredArguments(code: string): boolean;

  /** What stands between the names of a type and its member in a heading. */
  memberSeparator: string;
  /** The name and the type of a rest parameter, as the language writes them. The default is `...name`. */
  spellRest(param: Param, signature: string): Pick<Param, 'name' | 'type'>;
  /** Rewrites the conventions of its comments, such as their links, in a file that `{@include}` names. */
  rewriteIncluded(markdown: string): string;
  /** The language of the code fences on its pages. The default is the language's name. */
  codeLanguage: string;
  /** How HTML pages colour a code fence that names this language. The default is the language's name. */
  highlighting: Highlighting;
  /** The reader in `src/catalog` that takes its files, if catalogs can be read from them. */
  catalogReader?: CatalogReader;
}

/** The folders of `src/catalog` that turn a file into declarations. */
export type CatalogReader = 'script' | 'swift';

/** The name of a language file of highlight.js, or the words for docspout's own, faster lexer of C-like code. */
export type Highlighting = string | Vocabulary;

/** The words of a language that have a colour, by their kind. */
export interface Vocabulary {
  keyword: ReadonlySet<string>;
  literal: ReadonlySet<string>;
  type: ReadonlySet<string>;
  /** The keywords that may also be names, as `from` is in `from(list)`. */
  softKeywords?: ReadonlySet<string>;
}

/** The first language that claims a file, by its whole name or by its extension in any case. */
export function findLanguage<Found extends LanguageFiles>(
  path: string,
  languages: readonly Found[],
): Found | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const lowerCaseName = name.toLowerCase();
  return languages.find(
    ({ extensions, filenames }) =>
      filenames?.includes(name) || extensions.some((extension) => lowerCaseName.endsWith(extension)),
  );
}

/** Gives the rules of the language that a model names. */
export type RulesOf = (language: string) => LanguageRules;

/** Makes the lookup of rules for a list of languages. One without rules takes those of a later one of its name. */
export function createRulesOf(languages: readonly Language[]): RulesOf {
  const known = new Map<string, LanguageRules>();
  const find = (name: string): LanguageRules => ({
    ...defaultRules(name),
    ...languages.find((language) => language.name === name && language.rules)?.rules,
  });
  return (name) => getOrCreate(known, name, () => find(name));
}

const noLabels: ReadonlyMap<string, string> = new Map();

function defaultRules(name: string): LanguageRules {
  return {
    family: name,
    capitalizesTypes: false,
    modules: defaultModuleRules,
    compatibility: defaultCompatibilityRules,
    sharesOverloadDocs: false,
    sharesParamTags: false,
    argumentLabels: () => noLabels,
    takesNamedArguments: () => false,
    isImplicitParam: () => false,
    readsUndeclaredArguments: () => false,
    memberSeparator: '.',
    spellRest: (param) => ({ name: param.name === '...' ? '...' : `...${param.name}`, type: param.type }),
    rewriteIncluded: (markdown) => markdown,
    codeLanguage: name,
    highlighting: name,
  };
}
