import { block, isDeclared, isOpenMember, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { swiftDialect } from './markup.js';

/** Swift. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', block],
  nested: true,
  strings: [
    { open: /(?<!#)#+"(?:""(?!#))?/, close: (opening) => [...opening].reverse().join(''), multiline: true },
    { open: '"""', escape: '\\', multiline: true, interpolation: '\\(' },
    { open: '"', escape: '\\', interpolation: '\\(' },
  ],
  dialect: swiftDialect,
  layout: 'braces-and-lines',
  continues: /\s*(?:[{:.=]|->|(?:where|throws|rethrows|async)\b)|(?<=[,:=] ?)\n/y,
  skip: /@[\w.]+\(?|#(?:if|else|endif).*/y,
  declaration: [
    /^(?:[\w()]+ ){0,6}?(?<kind>func|var|let|typealias|associatedtype|case|macro) `?(?<name>[\p{L}\p{N}_]+|[^\s\w(`]+)/u,
    { kind: 'constructor', pattern: /^(?:\w+ ){0,5}?(?<name>init)\b[?!]?/ },
    { kind: 'function', pattern: /^(?:\w+ ){0,5}?(?<name>subscript|deinit)\b/ },
    /^(?:\w+ ){0,4}?(?<kind>class|struct|enum|protocol|extension|actor) `?(?<name>[\p{L}\p{N}_.]+|\[[^\]]*\])/u,
  ],
  exported: (symbol, parent) =>
    isDeclared(symbol, 'public', 'open') ||
    symbol.kind === 'extension' ||
    (!isDeclared(symbol, 'private', 'fileprivate', 'internal') &&
      (isOpenMember(symbol, parent) || (parent?.kind === 'extension' && isDeclared(parent, 'public')))),
};
