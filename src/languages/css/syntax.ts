import type { DeclarationRule } from '../../extract/scanner/definition.js';
import type { Row } from '../../extract/scanner/row.js';
import { pattern } from '../../text/pattern.js';
import { blockComment, starDoc } from '../common-syntax.js';

/** The strings of a style sheet. An unquoted `url()` counts as one, since it may hold what looks like a comment. */
export const styleStrings = ['"', "'", { open: /\burl\([^\s"'()]*\)/ }];

/** The at-rules that define nothing, and a plain property such as `color: red`. */
const notRule = /@(?:import|use|forward|charset|include)\b|[\w-]+: /;

/** Custom properties, and any rule that has a doc comment. */
export const styleRules: DeclarationRule[] = [
  { kind: 'variable', pattern: /^(?<name>--[\w-]+) ?:/ },
  { kind: 'rule', ifDocumented: true, pattern: pattern()`^(?!${notRule})(?<name>.+)` },
];

/** CSS. Only rules with a doc comment are listed. */
export const syntax: Row = {
  doc: [starDoc],
  comments: [blockComment],
  strings: styleStrings,
  layout: 'braces',
  transparent: /@(?:media|supports|layer|container)\b|:root\b/y,
  declaration: styleRules,
};
