import { block, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { styleRules, styleStrings, syntax as css } from '../css/syntax.js';
import { sassDialect } from './sassdoc.js';

/** SCSS, with SassDoc comments. */
export const syntax: Row = {
  ...css,
  doc: ['///', starDoc],
  moduleDoc: [{ open: /\/{4}(?=\n(?:\/{3}(?!\/).*\n){1,200}\/{4}(?!\/))/, close: '////' }],
  comments: ['//', block],
  strings: [...styleStrings, { open: /#\{[^{}\n]*\}/ }],
  dialect: sassDialect,
  declaration: [
    /^@(?<kind>mixin|function) (?<name>[\w-]+)/,
    { kind: 'variable', pattern: /^(?<name>\$[\w-]+) ?:/ },
    ...styleRules,
  ],
  exported: ({ name }) => !/^[$%]?(?:_|-(?!-))/.test(name),
};
