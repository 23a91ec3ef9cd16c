import { primedCharacter } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { odocDialect } from './odoc.js';

/** `[@@name …]` belongs to the declaration above it. As a string it carries that on, and ends its signature. */
const attribute = { open: /\[@@\w(?:[^[\]"]|"[^"]{0,300}"){0,200}\]/ };

/** OCaml, where a comment may stand above or below what it documents. */
export const syntax: Row = {
  doc: [['(**', '*)']],
  trailingDoc: [['(**', '*)']],
  comments: [['(*', '*)'], { open: /\(\*\*\/\*\*\)/, close: '' }],
  nested: true,
  strings: [
    { open: '"', escape: '\\', multiline: true },
    { open: /\{[a-z_]*\|/, close: (opening) => `|${opening.slice(1, -1)}}`, multiline: true },
    primedCharacter,
    attribute,
  ],
  dialect: odocDialect,
  continues: /\s+(?:->|[:*"])|(?<=(?:->|:|\*) ?)\n/y,
  skip: /\[(?=@)|[{|] /y,
  transparent: /(?:include|sig|struct|object)\b/y,
  declaration: [
    { kind: 'interface', pattern: /^(?:module|class) type (?<name>[\w']+)/ },
    /^(?<kind>module|class)(?: rec| virtual)? (?:\[[^\]]*\] )?(?<name>[\w']+)/,
    {
      kind: 'type',
      pattern: /^(?:type(?: nonrec)?|exception) (?:[+!-]*(?:'\w+|_) |\([^()]*\) )?(?<name>[\w']+)/,
    },
    { kind: 'function', pattern: /^(?:val|external|method) (?<name>[\w']+|\([^()]+\)) ?:.*->/ },
    {
      kind: 'constant',
      pattern: /^(?:val|let|and)(?: rec)? (?!_ )(?<name>[\w']+|\([^\w()]+\)) ?(?::|=(?! ?fun))/,
    },
    { kind: 'function', pattern: /^(?:let|and|method)(?: rec)? (?!_ |open )(?<name>[\w']+|\([^\w()]+\))/ },
    { kind: 'property', within: 'type', pattern: /^(?:mutable )?(?<name>[a-z_][\w']*) ?:/ },
    { kind: 'enum-member', within: 'type', pattern: /^(?<name>`?[A-Z][\w']*)/ },
  ],
  bodyStart: /=| "/,
};
