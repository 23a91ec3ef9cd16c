import type { Row } from '../../extract/scanner/row.js';
import { hasAnyModifier } from '../../model/symbols.js';
import { pattern } from '../../text/pattern.js';
import { deprecatedBy } from '../deprecation.js';
import { pasdocDialect } from './pasdoc.js';

/** `implementation` counts as an access label, since all below it is private to the unit. */
const accessLabel = /(?:strict +)?(?<access>private|protected|public|published|implementation)\b/;
const sectionKeyword = /(?:type|const|var)\b/;
const forwardDeclaration = /\w+ ?= ?(?:class|interface);/;

const typeName = /(?:generic )?(?<name>\w+)(?:<[^<>]*>)?/;
/** `class of TShape` is a reference to a class, and has no members. */
const structuredType = /(?:packed )?(?<kind>class|interface|record|object)\b(?! of )/;

/** Pascal and Delphi, with the comments of PasDoc and XML documentation. */
export const syntax: Row = {
  doc: ['///', ['{**', '}'], ['(**', '*)'], '//', ['{', '}'], ['(*', '*)']],
  trailingDoc: ['//<', ['{<', '}']],
  comments: ['//', ['{', '}'], ['(*', '*)'], ['{$', '}']],
  strings: [{ open: "'", escape: "'" }],
  dialect: pasdocDialect,
  skip: pattern('iy')`${accessLabel}|(?<label>${sectionKeyword}|${forwardDeclaration})|\[`,
  commas: ['enum'],
  header: /(?:unit|program|library)\b/iy,
  declaration: [
    // A name with a dot, as in `constructor TCart.Create`, is the implementation of a method that is declared above.
    { kind: 'constructor', pattern: /^constructor (?<name>\w+)\b(?!\.)/i },
    { kind: 'function', pattern: /^(?:class )?(?:function|procedure|destructor) (?<name>\w+)\b(?![.<])/i },
    { kind: 'property', pattern: /^(?:class )?property (?<name>\w+)/i },
    pattern('i')`^${typeName} ?= ?${structuredType}`,
    { kind: 'enum', pattern: /^(?<name>\w+) ?= ?\( ?[a-z_]\w* ?[,=]/i },
    // Only the naming convention, as in `TName` and `PName`, tells another type from a constant.
    { kind: 'type', pattern: /^(?<name>[TP][A-Z][a-z]\w*) ?= ?[a-z(^]/ },
    {
      kind: 'constant',
      pattern: /^(?<name>\w+) ?(?:: ?\w+ ?)?= ?\S/i,
      ifDocumented: true,
    },
    { kind: 'variable', within: 'class', pattern: /^(?<name>\w+)(?:, ?\w+)* ?:(?!=)/ },
  ],
  deprecation: deprecatedBy(/(?<=[\w);]\s{1,80})deprecated(?=\s*[;"]|$)/i),
  bodyStart: /;| ?= ?\(/,
  exported: (symbol) => !hasAnyModifier(symbol, 'private', 'implementation'),
};
