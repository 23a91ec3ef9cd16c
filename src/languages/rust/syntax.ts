import { block, character, isDeclared, isOpenMember, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { rustdocDialect } from './rustdoc.js';

/** Rust. */
export const syntax: Row = {
  doc: ['///', starDoc],
  moduleDoc: ['//!', ['/*!', '*/']],
  comments: ['//', block],
  nested: true,
  strings: [
    { open: /\b[bc]?r#*"/, close: (opening) => `"${opening.replace(/[^#]/g, '')}`, multiline: true },
    { open: '"', escape: '\\', multiline: true },
    character,
  ],
  dialect: rustdocDialect,
  layout: 'braces',
  joinsComments: true,
  receiver: /^&? ?(?:'\w+ )?(?:mut )?self\b/,
  skip: /#!?\[/y,
  commas: ['enum', 'struct', 'union'],
  transparent: /(?:unsafe +)?extern(?: +"+)?\s*\{/y,
  declaration: [
    /^(?:[\w"-]+(?:\([^()]*\))? ){0,5}?(?<kind>fn|struct|enum|union|trait|type|mod|macro) (?:r#)?(?<name>[\p{L}\p{N}_]+)/u,
    /^(?:pub(?:\([^()]*\))? )?(?<kind>const|static) (?:mut )?(?<name>[\p{L}\p{N}_]+) ?:/u,
    {
      kind: 'extension',
      pattern:
        /^(?:unsafe )?impl\b(?:.* for |<.*?> | )(?:dyn |[&*](?:'\w+ )?(?:mut |const )?)?(?<name>[\w:]+|\S+)/,
    },
    { kind: 'macro', pattern: /^macro_rules! ?(?<name>\w+)/ },
    { kind: 'property', pattern: /^(?:pub(?:\([^()]*\))? )?(?:r#)?(?<name>[\p{L}\p{N}_]+) ?:(?!:)/u },
  ],
  exported: (symbol, parent) =>
    isDeclared(symbol, 'pub') ||
    ['extension', 'macro'].includes(symbol.kind) ||
    isOpenMember(symbol, parent) ||
    (parent?.kind === 'extension' && parent.signature.includes(' for ')),
};
