import type { Grammar } from '../../extract/grammars/contract.js';
import { grammar as c } from '../c/grammar.js';

/**
 * C++ has a tree-sitter grammar of its own, whose nodes are read by the rules of C. It exports what C would, except for
 * what is `private` or in a namespace without a name.
 */
export const grammar: Grammar = { ...c, name: 'cpp' };
