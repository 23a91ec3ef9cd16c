import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { identifier } from '../common-syntax.js';
import { deprecatedBy } from '../deprecation.js';
import { addAttributes } from './attributes.js';
import { addImports } from './imports.js';
import { pythonDialect } from './docstring.js';

/** A type or a value follows the name. */
const afterVariable = / ?(?::|=(?!=))/;
/** These keywords are followed by a colon, as a name with a type is. */
const blockKeyword = /(?:else|try|except|finally)\b/;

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
    pattern('u')`^(?:async )?(?<kind>def|class) (?<name>${identifier})`,
    { kind: 'constant', pattern: pattern()`^(?<name>[A-Z][A-Z\d_]+)${afterVariable}` },
    { kind: 'variable', pattern: pattern('u')`^(?!${blockKeyword})(?<name>${identifier})${afterVariable}` },
  ],
  deprecation: deprecatedBy(/@(?:\w+\.)*deprecated\b(?!\.)/),
  annotationModifiers: [
    { modifier: 'override', annotation: /@(?:\w+\.)?override\b/ },
    // `define` and `frozen` are the names that attrs has for it.
    {
      modifier: 'dataclass',
      annotation: /@(?:\w+\.)*(?:dataclass|define|frozen)\b(?![^)]*\binit ?= ?False)/,
    },
  ],
  bodyStart: /:/,
  complete(reading, code, source) {
    addImports(reading, code, source);
    addAttributes(reading, code, source);
  },
  exported: ({ name, kind }) => !name.startsWith('_') || (kind === 'method' && /^__\w+__$/.test(name)),
};
