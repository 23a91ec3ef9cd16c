import type { Vocabulary } from '../../extract/language.js';
import { wordSet } from '../../model/collections.js';
import type { LanguageSpec } from '../spec.js';
import { dotsAfterType } from '../common-syntax.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

const vocabulary: Vocabulary = {
  keyword: wordSet(`
    abstract assert break case catch class continue default do else enum extends final finally for if implements
    import instanceof interface native new package private protected public return sealed static super switch
    synchronized this throw throws transient try var void volatile while`),
  literal: wordSet('true false null'),
  type: wordSet('boolean byte char double float int long short'),
};

/** Java. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: {
    compatibility,
    capitalizesTypes: true,
    modules,
    spellRest: dotsAfterType,
    highlighting: vocabulary,
  },
};
