import type { Row } from '../row.js';
import { block, starDoc } from './common.js';
import { css, styleRules, styleStrings } from './css.js';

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
