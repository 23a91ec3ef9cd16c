import type { Delimiter, Row } from '../../extract/scanner/row.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import { blockComment, characterLiteral, identifier, isImplicitlyPublic, starDoc } from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { attributeStart, deprecatedAttribute, hidingAttribute } from './attributes.js';
import { docAttributes, innerDocAttribute, outerDocAttribute, warnOfComputedDocs } from './doc-attributes.js';
import { addImports } from './imports.js';
import { placeMacros } from './macros.js';
import { rustdocDialect } from './rustdoc.js';

/** What `r##"` opens ends at `"##`. */
const rawString: Delimiter = {
  open: /\b[bc]?r#*"/,
  close: (opening) => `"${opening.replace(/[^#]/g, '')}`,
  multiline: true,
};

const name = pattern('u')`(?<name>${identifier})`;
/** Words such as `pub(crate) unsafe extern "C" `. */
const qualifiers = /(?:[\w"-]+(?:\([^()]*\))? ){0,5}?/;
const visibility = /(?:pub(?:\([^()]*\))? )?/;
const itemKeyword = /fn|struct|enum|union|trait|type|mod|macro/;
/** All up to the type that an `impl` is for: the trait if there is one, or else the type parameters. */
const implHead = /(?:unsafe )?impl\b(?:.* for |<.*?> | )/;
/** The `dyn `, `&'a mut ` or `*const ` before that type's name. */
const typePrefix = /dyn |[&*](?:'\w+ )?(?:mut |const )?/;

/** Rust. */
export const syntax: Row = {
  doc: ['///', starDoc, outerDocAttribute],
  moduleDoc: ['//!', ['/*!', '*/'], innerDocAttribute],
  comments: ['//', blockComment],
  nested: true,
  strings: [rawString, { open: '"', escape: '\\', multiline: true }, characterLiteral],
  dialect: rustdocDialect,
  layout: 'braces',
  joinsComments: true,
  docAttributes,
  receiver: /^&? ?(?:'\w+ )?(?:mut )?self\b/,
  skip: attributeStart,
  isHidden: (attributes) => hidingAttribute.test(attributes),
  deprecation: deprecatedBy(deprecatedAttribute),
  commas: ['enum', 'struct', 'union'],
  transparent: /(?:unsafe +)?extern(?: +"+)?\s*\{/y,
  declaration: [
    pattern('u')`^${qualifiers}(?<kind>${itemKeyword}) (?:r#)?${name}`,
    pattern('u')`^${visibility}(?<kind>const|static) (?:mut )?${name} ?:`,
    { kind: 'extension', pattern: pattern()`^${implHead}${typePrefix}?(?<name>[\w:]+|\S+)` },
    { kind: 'macro', pattern: /^macro_rules! ?(?<name>\w+)/ },
    { kind: 'property', pattern: pattern('u')`^${visibility}(?:r#)?${name} ?:(?!:)` },
  ],
  exported: (symbol, parent) =>
    hasAnyModifier(symbol, 'pub') ||
    ['extension', 'macro'].includes(symbol.kind) ||
    isImplicitlyPublic(symbol, parent) ||
    (parent?.kind === 'extension' && parent.signature.includes(' for ')),
  complete(reading, code, source) {
    addImports(reading, code, source);
    placeMacros(reading, code, source);
    warnOfComputedDocs(code, source);
  },
};
