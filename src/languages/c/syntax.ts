import {
  block,
  character,
  isDeclared,
  starDoc,
  typeFirstMembers,
} from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { doxygenDialect } from './doxygen.js';

/** C, with Doxygen comments. The row reads C++ as well, since headers serve both. */
export const syntax: Row = {
  doc: ['///', '//!', starDoc, ['/*!', '*/']],
  trailingDoc: ['///<', '//!<', ['/**<', '*/'], ['/*!<', '*/']],
  comments: ['//', block],
  strings: [
    {
      open: /\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(/,
      close: (opening) => `)${opening.slice(opening.indexOf('"') + 1, -1)}"`,
      multiline: true,
    },
    '"',
    character,
  ],
  dialect: doxygenDialect,
  layout: 'braces',
  directives: true,
  namedAfterBlock: /typedef /y,
  skip: /(?<access>public|protected|private)(?: +\w+)? *:(?!:)|\[(?=\[)|__attribute__ *\(|_*[A-Z]+_[A-Z_]+(?: *\(\w*\))?(?= *\n *\n)/y,
  commas: ['enum'],
  transparent: /extern *"+\s*\{|(?:struct|union|enum)\s*\{/y,
  declaration: [
    { kind: 'macro', pattern: /^# ?define (?<name>\w+)[ (]/ },
    { kind: 'macro', ifDocumented: true, pattern: /^# ?define (?<name>\w+)/ },
    /^typedef (?<kind>struct|union|enum)\b[^{]*\{ … \} \*?(?<name>\w+)/,
    { kind: 'type', pattern: /^typedef [^(]*\((?:\w+ )?(?<name>\w+)\) ?\(/ },
    { kind: 'type', pattern: /^typedef [^(]*\( ?(?:\w+ ?)?[*&] ?(?<name>\w+)/ },
    { kind: 'type', pattern: /^typedef [^(]*?\b(?<name>\w+) ?(?:$|[[(])/ },
    { kind: 'type', pattern: /^(?:template ?<.*> ?)?(?:using|concept) (?<name>\w+) ?=/ },
    /^(?:template ?<.*> ?|inline )?(?<kind>class|struct|union|enum|namespace)(?: class| struct)?(?: [A-Z\d_]+(?:\([^()]*\))?)*? (?!final\b)(?<name>\w+(?:::\w+)*)(?: ?<.*>)?(?: final| \w+_FINAL)?(?: ?:(?!:).*| [A-Z_]+\([^()]*\))?$/,
    {
      kind: 'function',
      pattern: /^(?:template ?<.*> ?)?(?<type>[^=(]*?)\b(?<name>operator\b ?(?:\(\)|[^(]+?)) ?\(/,
    },
    { kind: 'variable', pattern: /^[^=(]+\( ?(?:\w+ ?)?\* ?(?<name>\w+) ?\) ?\(/ },
    { kind: 'variable', pattern: /^[^=(]+(?:CALLBACK|PTR|POINTER)\((?<name>\w+)\)\(/ },
    { kind: 'function', pattern: /^(?<type>[^=(]+[ *])[A-Z\d]+_[A-Z\d_]*\((?<name>\w+)\)(?=\((?!\*))/ },
    ...typeFirstMembers,
  ],
  paramOrder: 'type-first',
  bodyStart: /(?<!:):(?!:)/,
  exported: (symbol, parent) =>
    parent && parent.kind !== 'namespace'
      ? isDeclared(symbol, 'public', 'protected') ||
        (parent.kind !== 'class' && !isDeclared(symbol, 'private'))
      : !isDeclared(symbol, 'static') || isDeclared(symbol, 'inline'),
};
