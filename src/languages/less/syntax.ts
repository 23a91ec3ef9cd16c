import type { Row } from '../../extract/scanner/row.js';
import { blockComment, starDoc } from '../common-syntax.js';
import { styleRules, styleStrings, syntax as css } from '../css/syntax.js';

/** `@{name}` counts as a string, so that its braces open no block. */
const interpolation = { open: /@\{[\w-]+\}/ };

/** Less. */
export const syntax: Row = {
  ...css,
  doc: ['///', starDoc],
  comments: ['//', blockComment],
  strings: [...styleStrings, interpolation],
  declaration: [
    { kind: 'mixin', ifDocumented: true, pattern: /^(?<name>[.#][\w-]+) ?\(/ },
    { kind: 'variable', pattern: /^(?<name>@[\w-]+) ?:/ },
    ...styleRules,
  ],
};
