import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { blockComment, starDoc } from '../common-syntax.js';
import { natspecDialect } from './natspec.js';

const name = /(?<name>[\w$]+)/;
const keyword = /contract|interface|library|struct|enum|event|function|type/;
/** `receive()` and `fallback()` are functions without a keyword. */
const otherFunction = /modifier |error |(?=(?:receive|fallback) ?\()/;
const directive = /pragma |import |using /;
const variableType = /mapping ?\(.*\)|[\w.[\]]+/;

/** Solidity, with NatSpec comments. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', blockComment],
  strings: ['"', "'"],
  dialect: natspecDialect,
  layout: 'braces',
  commas: ['enum'],
  declaration: [
    pattern()`^(?:abstract )?(?<kind>${keyword}) ${name}`,
    { kind: 'constructor', pattern: /^(?<name>constructor) ?\(/ },
    { kind: 'function', pattern: pattern()`^${otherFunction}${name}` },
    {
      kind: 'variable',
      pattern: pattern()`^(?!${directive})(?<type>${variableType})(?: \w+)*? ${name}(?: ?=|$)`,
    },
  ],
  paramOrder: 'type-first',
  exported: ({ signature }) => !/\bprivate\b/.test(signature),
};
