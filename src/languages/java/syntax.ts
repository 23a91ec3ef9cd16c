import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import {
  annotation,
  blockComment,
  characterLiteral,
  hasModifier,
  isImplicitlyPublic,
  starDoc,
  typeFirstMembers,
} from '../common-syntax.js';
import { readImports } from './imports.js';
import { javadocDialect } from './javadoc.js';

const typeKeyword = /class|interface|@interface|enum|record/;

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
  paramOrder: 'type-first',
  exported: (symbol, parent) =>
    hasModifier(symbol, 'public', 'protected') || isImplicitlyPublic(symbol, parent),
  complete: readImports,
};
