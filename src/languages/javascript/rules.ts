/**
 * The rules that JavaScript, TypeScript and their components share.
 * @module
 */
import { posix } from 'node:path';
import type { LanguageRules, Vocabulary } from '../../extract/language.js';
import { wordSet } from '../../model/collections.js';
import { anyOf } from '../../text/pattern.js';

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
function moduleFiles(path: string): string[] {
  const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), posix.join(path, 'index')];
  return stems.flatMap((stem) => endings.map((ending) => stem + ending));
}

const passesArguments = /(?:[(,]\s*|\.\.\.)arguments\s*[,)]/;
const indexesArguments = /\barguments(?:\[|\.length\b)/;
const usesArguments = anyOf([passesArguments, indexesArguments]);

const vocabulary: Vocabulary = {
  keyword: wordSet(`
    abstract as async await break case catch class const continue declare default delete do else enum export extends
    finally for from function if implements import in instanceof interface keyof let namespace new of private
    protected public readonly return satisfies static super switch this throw try type typeof var void while yield`),
  literal: wordSet('true false null undefined NaN Infinity'),
  type: wordSet('any bigint boolean never number string symbol unknown'),
  softKeywords: wordSet('from of type namespace'),
};

/** The rules of a JavaScript or TypeScript file. */
export const rules: Partial<LanguageRules> = {
  family: 'javascript',
  capitalizesTypes: true,
  // A specifier that starts with `@/`, `~` or `#` is an alias for a folder of the project.
  isPackageImport: (specifier) => /^(?!@\/)[\w@]/.test(specifier),
  moduleFiles,
  readsUndeclaredArguments: (code) => usesArguments.test(code),
  highlighting: vocabulary,
  catalogReader: 'script',
};

/** The rules of a component. Its signatures are TypeScript, and a whole one in a code fence is coloured as markup. */
export const componentRules: Partial<LanguageRules> = {
  ...rules,
  codeLanguage: 'typescript',
  highlighting: 'xml',
};
