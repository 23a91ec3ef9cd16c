import type { Row } from '../../extract/scanner/row.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import {
  annotation,
  blockComment,
  characterLiteral,
  isImplicitlyPublic,
  starDoc,
  typeFirstMembers,
} from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { readImports } from './imports.js';
import { javadocDialect } from './javadoc.js';

const typeKeyword = /class|interface|@interface|enum|record/;

const recordHead = /^(?:\w+\s+){0,5}record\s+[^\s(<]+\s*[(<]/;

/** Java. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', blockComment],
  strings: ['"""', '"', characterLiteral],
  dialect: javadocDialect,
  layout: 'braces',
  skip: annotation,
  commas: ['enum'],
  header: /(?:package|(?:open +)?module)\b/y,
  declaration: [
    pattern('u')`^(?:[\w@-]+ ){0,6}?(?<kind>${typeKeyword}) (?<name>[\p{L}\p{N}_$]+)`,
    ...typeFirstMembers,
  ],
  deprecation: deprecatedBy(/@(?:java\.lang\.)?Deprecated\b/),
  annotationModifiers: [{ modifier: 'override', annotation: /@Override\b/ }],
  parameterProperties: { owner: recordHead, ownerOfAll: recordHead },
  paramOrder: 'type-first',
  exported: (symbol, parent) =>
    hasAnyModifier(symbol, 'public', 'protected') || isImplicitlyPublic(symbol, parent),
  complete: readImports,
};
