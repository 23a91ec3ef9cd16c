import {
  annotation,
  block,
  character,
  isDeclared,
  isOpenMember,
  starDoc,
  typeFirstMembers,
} from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { javadocDialect } from './javadoc.js';

/** Java. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', block],
  strings: ['"""', '"', character],
  dialect: javadocDialect,
  layout: 'braces',
  skip: annotation,
  commas: ['enum'],
  header: /(?:package|(?:open +)?module)\b/y,
  declaration: [
    /^(?:[\w@-]+ ){0,6}?(?<kind>class|interface|@interface|enum|record) (?<name>[\p{L}\p{N}_$]+)/u,
    ...typeFirstMembers,
  ],
  paramOrder: 'type-first',
  exported: (symbol, parent) => isDeclared(symbol, 'public', 'protected') || isOpenMember(symbol, parent),
};
