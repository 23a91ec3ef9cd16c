import { posix } from 'node:path';
import { grammarLanguages } from '../extract/grammars/index.js';
import { javascriptLanguages } from '../extract/javascript/index.js';
import type { Language, LanguageRules } from '../extract/language.js';
import { scannedLanguages } from '../extract/scanner/index.js';

const endings = ['', ...'.ts .tsx .d.ts .js .jsx .mts .mjs .cts .cjs .vue .svelte'.split(' ')];

const script: Partial<LanguageRules> = {
  family: 'javascript',
  capitalizesTypes: true,
  // `@/`, `~` and `#` start a project's own aliases.
  isPackageImport: (specifier) => /^(?!@\/)[\w@]/.test(specifier),
  moduleFiles(path) {
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), posix.join(path, 'index')];
    return stems.flatMap((stem) => endings.map((ending) => stem + ending));
  },
};

const rules: Record<string, Partial<LanguageRules>> = {
  javascript: script,
  typescript: script,
  vue: { ...script, codeLanguage: 'typescript' },
  svelte: { ...script, codeLanguage: 'typescript' },
  cpp: { family: 'c' },
  java: { capitalizesTypes: true },
  kotlin: { family: 'java', capitalizesTypes: true },
  scala: { family: 'java', capitalizesTypes: true },
  csharp: { capitalizesTypes: true },
  swift: { capitalizesTypes: true },
  dart: { capitalizesTypes: true },
  r: { sharesParamTags: true },
};

/** The languages that docspout ships. */
export const builtInLanguages: readonly Language[] = [
  ...javascriptLanguages,
  ...grammarLanguages,
  ...scannedLanguages,
].map((language) => ({ ...language, rules: rules[language.name] }));
