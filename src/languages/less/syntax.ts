import type { Row } from '../../extract/scanner/row.js';
import { block, starDoc } from '../../extract/scanner/common-syntax.js';
import { css, styleRules, styleStrings } from '../css/syntax.js';

/** Less. */
export const less: Row = {
  ...css,
  name: 'less',
  extensions: ['.less'],
  doc: ['///', starDoc],
  comments: ['//', block],
  strings: [...styleStrings, { open: /@\{[\w-]+\}/ }],
  declaration: [
    { kind: 'mixin', ifDocumented: true, pattern: /^(?<name>[.#][\w-]+) ?\(/ },
    { kind: 'variable', pattern: /^(?<name>@[\w-]+) ?:/ },
    ...styleRules,
  ],
};
