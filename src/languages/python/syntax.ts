import type { Row } from '../../extract/scanner/row.js';
import { pythonDialect } from './docstring.js';

/** Python. */
export const syntax: Row = {
  doc: ['#:'],
  trailingDoc: ['#:'],
  comments: ['#'],
  strings: ['"""', "'''", '"', "'"],
  docstrings: {
    prefix: /[rRuU]/,
    definition: /(?:async|def|class)\s/y,
    localDefinition: /\n[ \t]*(?:async +)?(?:def|class) /,
  },
  parentsInParentheses: true,
  receiver: /^(?:self|cls)\b/,
  dialect: pythonDialect,
  bracesHoldValues: true,
  continues: /(?<=\\)\n/y,
  skip: /@[\w.]+\(?/y,
  transparent: /(?:if(?! +__name__)|elif|else|try|except|finally|with)\b/y,
  declaration: [
    /^(?:async )?(?<kind>def|class) (?<name>[\p{L}\p{N}_]+)/u,
    { kind: 'constant', pattern: /^(?<name>[A-Z][A-Z\d_]+) ?(?::|=(?!=))/ },
    { kind: 'variable', pattern: /^(?!(?:else|try|except|finally)\b)(?<name>[\p{L}\p{N}_]+) ?(?::|=(?!=))/u },
  ],
  bodyStart: /:/,
  exported: ({ name, kind }) => !name.startsWith('_') || (kind === 'method' && /^__\w+__$/.test(name)),
};
