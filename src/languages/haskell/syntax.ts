import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { characterAfterNoName } from '../common-syntax.js';
import { applyExportList } from './exports.js';
import { haddockDialect } from './haddock.js';
import { markDeprecated } from './pragmas.js';

const operatorSymbol = /[!#$%&*+./<=>?@\\^|~:]/;
const operatorStart = /(?<![!#$%&*+./<=>?@\\^|~:-])/;
/** An operator such as `-->` or `|--` starts no comment. It counts as a string, so that the scanner passes over it. */
const dashedOperator = { open: pattern()`${operatorStart}(?:-{2,}${operatorSymbol}|${operatorSymbol}+--)` };

/** A type signature goes on where one of these starts the next line or ends this one. */
const signatureArrow = /::|->|=>/;
const typeName = /[A-Z][\w']*/;
const valueName = /[a-z_][\w']*/;
/** An operator in parentheses, such as `(<+>)`. */
const operatorName = /\([^\s()]+\)/;
/** The optional `Eq a => ` before a class or an instance. */
const constraints = /(?:.*=> )?/;
const typeKeyword = /(?:data|newtype|type)(?: family)? (?!instance |role )/;
/** The other names of `min, max :: Int`. */
const moreNames = /(?:, ?[\w']+)*/;

/** Haskell, with Haddock comments. */
export const syntax: Row = {
  doc: ['-- |', ['{-|', '-}'], ['{- |', '-}']],
  trailingDoc: ['-- ^', ['{-^', '-}'], ['{- ^', '-}']],
  comments: ['--', ['{-', '-}']],
  nested: true,
  plainLinesContinue: true,
  strings: ['"', characterAfterNoName, dashedOperator],
  dialect: haddockDialect,
  directives: true,
  continues: pattern('y')`\s+${signatureArrow}|(?<=${signatureArrow} {0,200})\n`,
  skip: /[{|=] /y,
  header: /module\b/y,
  // This never matches: what is indented below a function is local to it.
  transparent: /(?!)/y,
  declaration: [
    { kind: 'interface', pattern: pattern()`^class ${constraints}(?<name>${typeName})` },
    { kind: 'type', pattern: pattern()`^${typeKeyword}(?:[^=]*=> )?(?<name>${typeName}|${operatorName})` },
    {
      kind: 'extension',
      ifDocumented: true,
      pattern: pattern()`^(?:deriving )?instance ${constraints}(?<name>.+?)(?: where|$)`,
    },
    { kind: 'property', within: 'type', pattern: pattern()`^(?<name>${valueName}) ?::` },
    { kind: 'enum-member', within: 'type', pattern: pattern()`^(?<name>${typeName})` },
    {
      kind: 'function',
      pattern: pattern()`^(?:pattern |foreign .*? )?(?<name>[\w'#]+|${operatorName})${moreNames} ?::`,
    },
    // A function without a type signature.
    {
      kind: 'function',
      ifDocumented: true,
      pattern: pattern()`^(?!module |import |infix)(?<name>${valueName}) [^=]*=`,
    },
  ],
  complete(reading, code, _source, comments) {
    applyExportList(reading, code);
    markDeprecated(reading, code, comments);
  },
  bodyStart: / where\b|(?<![=<>:])=(?![=>])/,
};
