import type { Delimiter, Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { blockComment, heredocEnd, identifier, starDoc } from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { attributeOrOpeningTag, completeReading } from './imports.js';
import { phpdocDialect } from './phpdoc.js';

/** The text before the first `<?`, and from each `?>` to the next `<?`. */
const outsideTags: Delimiter = { open: /^(?!<\?)[^]|\?>/, close: () => /(?=<\?)|$/g };
const heredoc: Delimiter = { open: /<<< ?['"]?\w+['"]?/, close: heredocEnd };
/** `#` starts a comment, but `#[` starts an attribute. */
const hashComment = { open: /#(?!\[)/ };

const keyword = /class|interface|trait|enum|function|case/;
const propertyModifier = /(?:public|protected|private|var|static|readonly)\b/;

/** PHP. What stands outside its tags counts as a string. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', hashComment, blockComment],
  strings: [
    outsideTags,
    heredoc,
    { open: '"', escape: '\\', multiline: true },
    { open: "'", escape: '\\', multiline: true },
  ],
  dialect: phpdocDialect,
  layout: 'braces',
  skip: attributeOrOpeningTag,
  header: /(?:declare|namespace)\b/y,
  transparent: /(?:namespace|if)\b/y,
  declaration: [
    { kind: 'constructor', pattern: /^(?:\w+ ){0,3}?function (?<name>__construct)\b/ },
    pattern('u')`^(?:\w+ ){0,3}?(?<kind>${keyword}) &?(?<name>${identifier})`,
    { kind: 'constant', pattern: /^(?:\w+ ){0,2}?const (?:\S+ )??(?<name>\w+) ?=/ },
    { kind: 'property', pattern: pattern()`^(?<type>${propertyModifier}[^$]*)\$(?<name>\w+)` },
  ],
  deprecation: deprecatedBy(/[[,]\s*[\w\\]*\bDeprecated(?=\s*[(,\]])/, ['message', 'since']),
  parameterProperties: {
    owner: /\bfunction\s+__construct\b/,
    parameter: /^(?:public|protected|private|readonly)\b/,
  },
  paramOrder: 'type-first',
  complete: completeReading,
};
