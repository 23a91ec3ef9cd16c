import { primedCharacter } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { haddockDialect } from './haddock.js';

/** An operator such as `-->`, which starts no comment. */
const dashedOperator = {
  open: /(?<![!#$%&*+./<=>?@\\^|~:-])(?:-{2,}[!#$%&*+./<=>?@\\^|~:]|[!#$%&*+./<=>?@\\^|~:]+--)/,
};

/** Haskell, with Haddock comments. */
export const syntax: Row = {
  doc: ['-- |', ['{-|', '-}'], ['{- |', '-}']],
  trailingDoc: ['-- ^', ['{-^', '-}'], ['{- ^', '-}']],
  comments: ['--', ['{-', '-}']],
  nested: true,
  plainLinesContinue: true,
  strings: ['"', primedCharacter, dashedOperator],
  dialect: haddockDialect,
  directives: true,
  continues: /\s+(?:::|->|=>)|(?<=(?:::|->|=>) {0,200})\n/y,
  skip: /[{|=] /y,
  header: /module\b/y,
  listsExports: true,
  transparent: /(?!)/y,
  declaration: [
    { kind: 'interface', pattern: /^class (?:.*=> )?(?<name>[A-Z][\w']*)/ },
    {
      kind: 'type',
      pattern:
        /^(?:data|newtype|type)(?: family)? (?!instance |role )(?:[^=]*=> )?(?<name>[A-Z][\w']*|\([^\s()]+\))/,
    },
    {
      kind: 'extension',
      ifDocumented: true,
      pattern: /^(?:deriving )?instance (?:.*=> )?(?<name>.+?)(?: where|$)/,
    },
    { kind: 'property', within: 'type', pattern: /^(?<name>[a-z_][\w']*) ?::/ },
    { kind: 'enum-member', within: 'type', pattern: /^(?<name>[A-Z][\w']*)/ },
    {
      kind: 'function',
      pattern: /^(?:pattern |foreign .*? )?(?<name>[\w'#]+|\([^\s()]+\))(?:, ?[\w']+)* ?::/,
    },
    {
      kind: 'function',
      ifDocumented: true,
      pattern: /^(?!module |import |infix)(?<name>[a-z_][\w']*) [^=]*=/,
    },
  ],
  bodyStart: / where\b|(?<![=<>:])=(?![=>])/,
};
