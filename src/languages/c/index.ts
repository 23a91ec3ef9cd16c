import type { Source } from '../../extract/source.js';
import { pattern } from '../../text/pattern.js';
import type { LanguageSpec } from '../spec.js';
import { compatibility } from './compatibility.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

const classOrNamespace = /(?:class|namespace) \w[\w :,<>()]*(?:[{;]|$)/;
/** The first line of a definition such as `bool Cart::isEmpty() {`. */
const qualifiedDefinition = /^\w[\w <>*&]{0,100}::[\w:<> *&~]{1,200}\(.*[{,]$/;
const cppLine = pattern(
  'm',
)`^[ \t]*(?:${classOrNamespace}|template ?<|(?:public|private):)|${qualifiedDefinition}`;

function isCppHeader({ path, text }: Source): boolean {
  return /\.h$/i.test(path) && cppLine.test(text);
}

/** C. A `.h` file is read as C++ if it has code that only C++ has. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: { compatibility, modules },
  actualLanguage: (source) => (isCppHeader(source) ? 'cpp' : undefined),
};
