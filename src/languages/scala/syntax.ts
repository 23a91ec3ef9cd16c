import { annotation, block, character, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { scaladocDialect } from './scaladoc.js';

/** Scala 2 and 3. Indentation tells the members, with braces and without. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', block],
  nested: true,
  strings: [{ open: '"""', multiline: true }, '"', character],
  dialect: scaladocDialect,
  continues: /\s+(?:extends|with|derives)\b|\s+[:(]/y,
  skip: annotation,
  declaration: [
    { kind: 'enum-member', within: 'enum', pattern: /^case (?!class |object )(?<name>\w+)/ },
    /^(?:[a-z]+(?:\[\w+\])? ){0,5}?(?<kind>class|object|trait|enum|def|val|var|type) (?<name>`[^`]+`|[\p{L}_$][\p{L}\p{N}_$]*(?:(?<=_)[^\s\w([:]+)?|[^\s\w([]+)/u,
    { kind: 'constant', pattern: /^(?:\w+ ){0,2}?given (?<name>\w+)/ },
  ],
  bodyStart: /\{|=(?!>)|:$/,
};
