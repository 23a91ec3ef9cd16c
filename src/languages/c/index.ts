import type { Source } from '../../extract/source.js';
import { pattern } from '../../text/pattern.js';
import type { LanguageSpec } from '../spec.js';
import { grammar } from './grammar.js';
import { modules } from './modules.js';
import { syntax } from './syntax.js';

const classOrNamespace = /(?:class|namespace) \w[\w :,<>()]*(?:[{;]|$)/;
const cppLine = pattern('m')`^[ \t]*(?:${classOrNamespace}|template ?<|(?:public|private):)`;

function isCppHeader({ path, text }: Source): boolean {
  return /\.h$/i.test(path) && cppLine.test(text);
}

/** C. A `.h` file is read as C++ if it has code that only C++ has. */
export const language: LanguageSpec = {
  syntax,
  grammar,
  rules: { modules },
  actualLanguage: (source) => (isCppHeader(source) ? 'cpp' : undefined),
};
