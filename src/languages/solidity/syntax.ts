import { block, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { natspecDialect } from './natspec.js';

/** Solidity, with NatSpec comments. */
export const syntax: Row = {
  doc: ['///', starDoc],
  comments: ['//', block],
  strings: ['"', "'"],
  dialect: natspecDialect,
  layout: 'braces',
  commas: ['enum'],
  declaration: [
    /^(?:abstract )?(?<kind>contract|interface|library|struct|enum|event|function|type) (?<name>[\w$]+)/,
    { kind: 'constructor', pattern: /^(?<name>constructor) ?\(/ },
    { kind: 'function', pattern: /^(?:modifier |error |(?=(?:receive|fallback) ?\())(?<name>[\w$]+)/ },
    {
      kind: 'variable',
      pattern:
        /^(?!pragma |import |using )(?<type>mapping ?\(.*\)|[\w.[\]]+)(?: \w+)*? (?<name>[\w$]+)(?: ?=|$)/,
    },
  ],
  paramOrder: 'type-first',
  exported: ({ signature }) => !/\bprivate\b/.test(signature),
};
