import type { Delimiter, Row } from '../../extract/scanner/row.js';
import type { DocSymbol } from '../../model/docs.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { anyOf, pattern } from '../../text/pattern.js';
import { blockComment, isImplicitlyPublic, starDoc } from '../common-syntax.js';
import { readImports } from './imports.js';
import { swiftDialect } from './markup.js';
import { isHidden, readDeprecation } from './attributes.js';

/** What `##"` opens ends at `"##`. */
const rawString: Delimiter = {
  open: /(?<!#)#+"(?:""(?!#))?/,
  close: (opening) => [...opening].reverse().join(''),
  multiline: true,
};

const endsWithOperator = /(?<=[=,:.(&|+\-*/] {0,40}|(?:->|\bwhere|\?\?) {0,40})/;
const nextLineContinues = /\s+(?:[.:=?&|{]|->|(?:where|throws|rethrows|else)\b|async\b(?! let))/;
const loneModifier = /(?<=^[ \t]{0,40}(?:public|open|private|fileprivate|internal|static|final))/;
/** Where a statement goes on past the end of a line. */
const continues = anyOf([endsWithOperator, nextLineContinues, loneModifier], 'my');

const memberKeyword = /func|var|let|typealias|associatedtype|case|macro/;
/** A name, which may be in backticks, or an operator. */
const memberName = /`?(?<name>[\p{L}\p{N}_]+|[^\s\w(`]+)/u;
const typeKeyword = /class|struct|enum|protocol|extension|actor/;
/** An extension may be of a nested type such as `Outer.Inner`, or of an array such as `[Int]`. */
const typeName = /`?(?<name>[\p{L}\p{N}_.]+|\[[^\]]*\])/u;

function isExported(symbol: DocSymbol, parent: DocSymbol | undefined): boolean {
  if (parent?.exported === false) return false;
  if (hasAnyModifier(symbol, 'public', 'open') || symbol.kind === 'extension') return true;
  if (hasAnyModifier(symbol, 'private', 'fileprivate', 'internal')) return false;
  const isInPublicExtension = parent?.kind === 'extension' && hasAnyModifier(parent, 'public');
  return isInPublicExtension || isImplicitlyPublic(symbol, parent);
}

/** Swift. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', blockComment],
  nested: true,
  strings: [
    rawString,
    { open: '"""', escape: '\\', multiline: true, interpolation: '\\(' },
    { open: '"', escape: '\\', interpolation: '\\(' },
  ],
  dialect: swiftDialect,
  layout: 'braces-and-lines',
  continues,
  skip: /@[\w.]+\(?|#(?:if|else|endif).*/y,
  declaration: [
    pattern('u')`^(?:[\w()]+ ){0,6}?(?<kind>${memberKeyword}) ${memberName}`,
    { kind: 'constructor', pattern: /^(?:\w+ ){0,5}?(?<name>init)\b[?!]?/ },
    { kind: 'function', pattern: /^(?:\w+ ){0,5}?(?<name>subscript|deinit)\b/ },
    pattern('u')`^(?:\w+ ){0,4}?(?<kind>${typeKeyword}) ${typeName}`,
  ],
  exported: isExported,
  isHidden,
  deprecation: readDeprecation,
  complete: readImports,
};
