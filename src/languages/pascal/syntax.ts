import { isDeclared } from '../../extract/scanner/common-syntax.js';
import type { Row } from '../../extract/scanner/row.js';
import { pasdocDialect } from './pasdoc.js';

/** Pascal and Delphi, with the comments of PasDoc and XML documentation. */
export const syntax: Row = {
  doc: ['///', ['{**', '}'], ['(**', '*)'], '//', ['{', '}'], ['(*', '*)']],
  trailingDoc: ['//<', ['{<', '}']],
  comments: ['//', ['{', '}'], ['(*', '*)'], ['{$', '}']],
  strings: [{ open: "'", escape: "'" }],
  dialect: pasdocDialect,
  skip: /(?:strict +)?(?<access>private|protected|public|published|implementation)\b|(?<label>(?:type|const|var)\b|\w+ ?= ?(?:class|interface);)|\[/iy,
  commas: ['enum'],
  header: /(?:unit|program|library)\b/iy,
  declaration: [
    { kind: 'constructor', pattern: /^constructor (?<name>\w+)\b(?!\.)/i },
    { kind: 'function', pattern: /^(?:class )?(?:function|procedure|destructor) (?<name>\w+)\b(?![.<])/i },
    { kind: 'property', pattern: /^(?:class )?property (?<name>\w+)/i },
    /^(?:generic )?(?<name>\w+)(?:<[^<>]*>)? ?= ?(?:packed )?(?<kind>class|interface|record|object)\b(?! of )/i,
    { kind: 'enum', pattern: /^(?<name>\w+) ?= ?\( ?[a-z_]\w* ?[,=]/i },
    { kind: 'type', pattern: /^(?<name>[TP][A-Z][a-z]\w*) ?= ?[a-z(^]/ },
    {
      kind: 'constant',
      pattern: /^(?<name>\w+) ?(?:: ?\w+ ?)?= ?\S/i,
      ifDocumented: true,
    },
    { kind: 'variable', within: 'class', pattern: /^(?<name>\w+)(?:, ?\w+)* ?:(?!=)/ },
  ],
  bodyStart: /;| ?= ?\(/,
  exported: (symbol) => !isDeclared(symbol, 'private', 'implementation'),
};
