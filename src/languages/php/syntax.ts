import { block, heredocEnd, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { phpdocDialect } from './phpdoc.js';

/** PHP. What stands outside its tags counts as a string. */
export const syntax: Row = {
  doc: [starDoc],
  comments: ['//', { open: /#(?!\[)/ }, block],
  strings: [
    { open: /^(?!<\?)[^]|\?>/, close: () => /(?=<\?)|$/g },
    { open: /<<< ?['"]?\w+['"]?/, close: heredocEnd },
    { open: '"', escape: '\\', multiline: true },
    { open: "'", escape: '\\', multiline: true },
  ],
  dialect: phpdocDialect,
  layout: 'braces',
  skip: /#\[|"*<\?(?:php)?/y,
  header: /(?:declare|namespace)\b/y,
  transparent: /(?:namespace|if)\b/y,
  declaration: [
    { kind: 'constructor', pattern: /^(?:\w+ ){0,3}?function (?<name>__construct)\b/ },
    /^(?:\w+ ){0,3}?(?<kind>class|interface|trait|enum|function|case) &?(?<name>[\p{L}\p{N}_]+)/u,
    { kind: 'constant', pattern: /^(?:\w+ ){0,2}?const (?:\S+ )??(?<name>\w+) ?=/ },
    {
      kind: 'property',
      pattern: /^(?<type>(?:public|protected|private|var|static|readonly)\b[^$]*)\$(?<name>\w+)/,
    },
  ],
  paramOrder: 'type-first',
};
