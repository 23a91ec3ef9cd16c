import { block, starDoc } from '../../extract/scanner/common-syntax.js';
import type { DeclarationRule } from '../../extract/scanner/definition.js';
import type { Row } from '../../extract/scanner/row.js';

/** An unquoted `url()` may hold what looks like a comment. */
export const styleStrings = ['"', "'", { open: /\burl\([^\s"'()]*\)/ }];

/** Custom properties, and any rule that has a doc comment. */
export const styleRules: DeclarationRule[] = [
  { kind: 'variable', pattern: /^(?<name>--[\w-]+) ?:/ },
  {
    kind: 'rule',
    ifDocumented: true,
    pattern: /^(?!@(?:import|use|forward|charset|include)\b|[\w-]+: )(?<name>.+)/,
  },
];

/** CSS. Only rules with a doc comment are listed. */
export const syntax: Row = {
  doc: [starDoc],
  comments: [block],
  strings: styleStrings,
  layout: 'braces',
  transparent: /@(?:media|supports|layer|container)\b|:root\b/y,
  declaration: styleRules,
};
