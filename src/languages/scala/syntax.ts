import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import {
  annotation,
  blockComment,
  characterLiteral,
  identifierWithDollar,
  starDoc,
} from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { extensionHead } from './extensions.js';
import { completeReading } from './imports.js';
import { scaladocDialect } from './scaladoc.js';

/** Words such as `private[shop] final `. */
const modifiers = /(?:[a-z]+(?:\[\w+\])? ){0,5}?/;
/** It matches `private[shop]` too, which is private to a package. */
const isPrivate = /^(?:[a-z]+ ){0,5}private\b/;
const keyword = /class|object|trait|enum|def|val|var|type/;
const quotedName = /`[^`]+`/;
/** After an underscore a name may go on with operator symbols, as `unary_!` does. */
const plainName = pattern('u')`${identifierWithDollar}(?:(?<=_)[^\s\w([:]+)?`;
const operatorName = /[^\s\w([]+/;

/** Scala 2 and 3. Indentation tells the members, with braces and without. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', blockComment],
  nested: true,
  strings: [{ open: '"""', multiline: true }, '"', characterLiteral],
  dialect: scaladocDialect,
  continues: /\s+(?:extends|with|derives)\b|\s+[:(]/y,
  skip: annotation,
  declaration: [
    { kind: 'enum-member', within: 'enum', pattern: /^case (?!class |object )(?<name>\w+)/ },
    pattern(
      'u',
    )`^(?:${extensionHead} )?${modifiers}(?<kind>${keyword}) (?<name>${quotedName}|${plainName}|${operatorName})`,
    { kind: 'constant', pattern: /^(?:\w+ ){0,2}?given (?<name>\w+)/ },
  ],
  deprecation: deprecatedBy(/@(?:scala\.)?deprecated\b/, ['message', 'since']),
  parameterProperties: {
    owner: pattern()`^${modifiers}(?:class|trait|enum) `,
    parameter: pattern()`^${modifiers}va[lr] `,
    ownerOfAll: pattern()`^${modifiers}case class `,
  },
  bodyStart: /\{|=(?!>)|:$/,
  exported: ({ signature }, parent) => parent?.exported !== false && !isPrivate.test(signature),
  complete: completeReading,
};
