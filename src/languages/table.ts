/**
 * The table of the languages that docspout ships. Each has a row here, and a folder of its name with all the rest.
 * A folder is loaded when something first asks about its language, so a project pays only for the languages it has.
 * @module
 */
import { findLanguage, type LanguageFiles } from '../extract/language.js';
import { loadOwnModule } from '../platform/package.js';
import type { LanguageSpec } from './spec.js';

/** What must be known of a language before its folder is loaded. */
interface TableRow extends LanguageFiles {
  /** The other names that a code fence may give it, in lower case. */
  aliases?: readonly string[];
  /** The package of its tree-sitter grammar. ast-grep must be told of all grammars at once. */
  grammar?: string;
}

/** One row for each shipped language. */
export const languageTable: readonly TableRow[] = [
  { name: 'javascript', extensions: ['.js', '.jsx', '.mjs', '.cjs'], aliases: ['js', 'jsx', 'mjs', 'cjs'] },
  { name: 'typescript', extensions: ['.ts', '.tsx', '.mts', '.cts'], aliases: ['ts', 'tsx', 'mts', 'cts'] },
  { name: 'vue', extensions: ['.vue'] },
  { name: 'svelte', extensions: ['.svelte'] },
  { name: 'java', extensions: ['.java'], grammar: '@ast-grep/lang-java' },
  { name: 'kotlin', extensions: ['.kt', '.kts'], aliases: ['kt', 'kts'], grammar: '@ast-grep/lang-kotlin' },
  { name: 'swift', extensions: ['.swift'], grammar: '@ast-grep/lang-swift' },
  {
    name: 'python',
    extensions: ['.py', '.pyi'],
    aliases: ['py', 'python3'],
    grammar: '@ast-grep/lang-python',
  },
  { name: 'go', extensions: ['.go'], grammar: '@ast-grep/lang-go' },
  { name: 'rust', extensions: ['.rs'], aliases: ['rs'], grammar: '@ast-grep/lang-rust' },
  { name: 'c', extensions: ['.c', '.h'], grammar: '@ast-grep/lang-c' },
  {
    name: 'cpp',
    extensions: ['.cpp', '.cc', '.cxx', '.hpp', '.hh', '.hxx', '.ipp', '.tcc'],
    aliases: ['c++', 'cc', 'cxx', 'h', 'hpp'],
    grammar: '@ast-grep/lang-cpp',
  },
  { name: 'csharp', extensions: ['.cs'], aliases: ['c#', 'cs'], grammar: '@ast-grep/lang-csharp' },
  { name: 'php', extensions: ['.php'], grammar: '@ast-grep/lang-php' },
  { name: 'shell', extensions: ['.sh', '.bash', '.zsh', '.ksh'], aliases: ['sh', 'zsh'] },
  { name: 'sql', extensions: ['.sql'] },
  { name: 'lua', extensions: ['.lua'] },
  { name: 'css', extensions: ['.css'] },
  { name: 'scss', extensions: ['.scss'] },
  { name: 'less', extensions: ['.less'] },
  { name: 'dart', extensions: ['.dart'] },
  { name: 'scala', extensions: ['.scala', '.sc'] },
  { name: 'r', extensions: ['.r'] },
  { name: 'haskell', extensions: ['.hs'], aliases: ['hs'] },
  { name: 'ocaml', extensions: ['.ml', '.mli'], aliases: ['ml'] },
  { name: 'pascal', extensions: ['.pas', '.pp', '.dpr', '.lpr'], aliases: ['pas'] },
  { name: 'protobuf', extensions: ['.proto'], aliases: ['proto'] },
  { name: 'solidity', extensions: ['.sol'] },
];

/** Loads the folder of a shipped language. */
export function loadSpec(name: string): LanguageSpec {
  return loadOwnModule<{ language: LanguageSpec }>(`languages/${name}/index`).language;
}

/** Loads the folder of the shipped language that a file is in, if there is one. */
export function loadSpecOfFile(path: string): LanguageSpec | undefined {
  const row = findLanguage(path, languageTable);
  return row && loadSpec(row.name);
}
