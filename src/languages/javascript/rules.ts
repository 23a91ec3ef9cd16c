/**
 * The rules that JavaScript, TypeScript and their components share.
 * @module
 */
import type { LanguageRules, Vocabulary } from '../../extract/language.js';
import { wordSet } from '../../model/collections.js';
import { anyOf } from '../../text/pattern.js';
import { compatibility } from './compatibility.js';
import { modules } from './modules.js';

const comment = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
const quoted = /'(?:\\.|[^'\\\n])*'?|"(?:\\.|[^"\\\n])*"?/;
const commentOrQuoted = anyOf([comment, quoted], 'g');
/** The variable, and not a property or a key of that name. */
const argumentsObject = /(?:\.\.\.|(?<![\w$.]))arguments(?![\w$]|:)/;
/** Tried after the first arrow of `(a) => (b) => a + b`. */
const secondArrow = /^\s*(?:async\s*)?(?:\([^()]*\)|[\w$]+)\s*=>/;

/** A function reads further arguments through `arguments`, or returns a function that takes them. */
function takesMoreArguments(code: string): boolean {
  const bare = code.replace(commentOrQuoted, ' ');
  const [head = '', ...afterArrows] = bare.split('=>');
  const isCurried = !/\)\s*\{/.test(head) && secondArrow.test(afterArrows.join('=>'));
  return isCurried || argumentsObject.test(bare);
}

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
  modules,
  compatibility,
  sharesOverloadDocs: true,
  readsUndeclaredArguments: takesMoreArguments,
  // The elements of `...[a, b]` are parameters in their own right.
  takesNamedArguments: (_, signature) => signature.includes('...['),
  highlighting: vocabulary,
  catalogReader: 'script',
};

/** The rules of a component. Its signatures are TypeScript, and a whole one in a code fence is coloured as markup. */
export const componentRules: Partial<LanguageRules> = {
  ...rules,
  codeLanguage: 'typescript',
  highlighting: 'xml',
};
