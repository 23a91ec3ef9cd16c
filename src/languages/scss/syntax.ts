import type { Row } from '../../extract/scanner/row.js';
import { blockComment, starDoc } from '../common-syntax.js';
import { styleRules, styleStrings, syntax as css } from '../css/syntax.js';
import { sassDialect } from './sassdoc.js';

/** SassDoc describes a file in `///` lines between two lines of `////`. */
const fileComment = { open: /\/{4}(?=\n(?:\/{3}(?!\/).*\n){1,200}\/{4}(?!\/))/, close: '////' };
/** `#{$name}` counts as a string, so that its braces open no block. */
const interpolation = { open: /#\{[^{}\n]*\}/ };
/** A name that starts with `_` or with one `-`. Two dashes start a custom property, which is public. */
const privateName = /^[$%]?(?:_|-(?!-))/;

/** SCSS, with SassDoc comments. */
export const syntax: Row = {
  ...css,
  doc: ['///', starDoc],
  moduleDoc: [fileComment],
  comments: ['//', blockComment],
  strings: [...styleStrings, interpolation],
  dialect: sassDialect,
  declaration: [
    /^@(?<kind>mixin|function) (?<name>[\w-]+)/,
    { kind: 'variable', pattern: /^(?<name>\$[\w-]+) ?:/ },
    ...styleRules,
  ],
  exported: ({ name }) => !privateName.test(name),
};
