import { plainDialect } from '../../comments/dialects/plain.js';
import { heredocEnd } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';

/** In `$#` and `a#b` the hash starts no comment, and the first line's `#!` is no documentation. */
const hash = { open: /(?<=[\s;&|(])#|^#(?!!)/ };

/** Shell scripts, where the comment above a function is its documentation. */
export const syntax: Row = {
  doc: [hash],
  comments: [{ open: /^#!/ }, hash],
  strings: [
    { open: /\\[^\n]|\(\([^()\n]*\)\)/ },
    { open: /(?<!<)<<-? ?['"\\]?[A-Za-z_]\w*\b['"]?(?! ?\))/, close: heredocEnd },
    { open: '"', escape: '\\', multiline: true, interpolation: '$(' },
    { open: "$'", close: "'", escape: '\\', multiline: true },
    ["'", "'"],
  ],
  dialect: plainDialect,
  declaration: [
    { kind: 'function', pattern: /^(?:function )?(?<name>[\w:.@+-]+) ?\(\)/ },
    { kind: 'function', pattern: /^function (?<name>[\w:.@+-]+)/ },
    { kind: 'constant', pattern: /^(?:readonly|declare -\w*r\w*) (?:-\w+ )?(?<name>\w+)=/ },
    { kind: 'variable', pattern: /^export (?<name>\w+)=/ },
  ],
  bodyStart: /[{(]/,
  exported: ({ name }) => !name.startsWith('_'),
};
