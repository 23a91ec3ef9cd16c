/**
 * What the `index.ts` of a language's folder exports under the name `language`. It is data, with small functions in it.
 * @module
 */
import type { Grammar } from '../extract/grammars/contract.js';
import type { ScriptCode } from '../extract/javascript/index.js';
import type { LanguageRules } from '../extract/language.js';
import type { Row } from '../extract/scanner/row.js';
import type { Source } from '../extract/source.js';

/** All that is true of one language, less its row in the table. Its fields decide which engine reads its files. */
export type LanguageSpec = ScannedSpec | ScriptSpec;

interface SharedSpec {
  /** Where the language differs from the defaults, once a file has been read. */
  rules?: Partial<LanguageRules>;
  /** Names another shipped language for a file whose extension misleads, as `.h` does for a C++ header. */
  actualLanguage?(source: Source): string | undefined;
}

/** A language that the scanner reads, alone or together with a tree-sitter grammar. */
interface ScannedSpec extends SharedSpec {
  /** Its comments, strings, statements and declarations, and the dialect of its doc comments. */
  syntax: Row;
  /** What the nodes of its grammar declare. The language's row must then name the grammar's package. */
  grammar?: Grammar;
  scriptOf?: never;
}

/** A language that oxc reads. */
interface ScriptSpec extends SharedSpec {
  /** The JavaScript or TypeScript in a file. */
  scriptOf(path: string, text: string): ScriptCode;
  syntax?: never;
  grammar?: never;
}
