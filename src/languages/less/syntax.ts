import { block, starDoc } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { styleRules, styleStrings, syntax as css } from '../css/syntax.js';

/** Less. */
export const syntax: Row = {
  ...css,
  doc: ['///', starDoc],
  comments: ['//', block],
  strings: [...styleStrings, { open: /@\{[\w-]+\}/ }],
  declaration: [
    { kind: 'mixin', ifDocumented: true, pattern: /^(?<name>[.#][\w-]+) ?\(/ },
    { kind: 'variable', pattern: /^(?<name>@[\w-]+) ?:/ },
    ...styleRules,
  ],
};
