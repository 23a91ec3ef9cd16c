import { plainDialect } from '../../comments/dialects/plain.js';
import { shebang } from '../../extract/scanner/plain-comments.js';
import type { Row } from '../../extract/scanner/row.js';
import { heredocEnd } from '../common-syntax.js';

/** In `$#` and `a#b` the hash starts no comment, and the first line's `#!` is no documentation. */
const hash = { open: /(?<=[\s;&|(])#|^#(?!!)/ };

/** An escaped character and `(( 1 << 2 ))` count as strings, so that no quote or here-document starts inside them. */
const escapeOrArithmetic = { open: /\\[^\n]|\(\([^()\n]*\)\)/ };
/** `<<END` or `<<-'END'`, but not the here-string `<<<`. */
const heredoc = { open: /(?<!<)<<-? ?['"\\]?[A-Za-z_]\w*\b['"]?(?! ?\))/, close: heredocEnd };

/** Shell scripts, where the comment above a function is its documentation. */
export const syntax: Row = {
  doc: [hash],
  comments: [shebang, hash],
  strings: [
    escapeOrArithmetic,
    heredoc,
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
