import { parseTree } from '../../extract/grammar.js';
import { prepareGrammar } from '../../languages/index.js';
import type { Report } from '../../model/diagnostic.js';
import { ConfigError } from '../../model/errors.js';
import { createLocator } from '../../model/location.js';
import { createSourceCode } from '../code.js';
import type { Flags } from '../flags.js';
import type { Unit } from '../syntax.js';
import { chooseBranches } from './branches.js';
import { readDeclarations } from './declarations.js';
import { spanOf, wrap } from './nodes.js';

/** Evaluates a Swift file's `#if` directives, and lowers what is left. */
export function readSwift(path: string, text: string, flags: Flags, report: Report): Unit {
  const position = createLocator(text);
  const branches = chooseBranches(text, flags, (message, offset) =>
    report('catalog-condition', message, position(offset)),
  );
  const code = createSourceCode(path, text, branches.comments, branches.text, branches.conditionAt);
  const missing = prepareGrammar('swift');
  if (missing)
    throw new ConfigError(
      `A catalog of Swift code needs its grammar, which ${missing.state}. ${missing.advice}`,
    );
  const tree = parseTree('swift', code.withoutComments);

  const syntaxErrors = tree
    .findAll({ rule: { kind: 'ERROR' } })
    .map((node) => code.originOf(spanOf(wrap(node))));
  const unit: Unit = { path, declarations: [], steps: [], valueTypes: [], syntaxErrors };
  readDeclarations(wrap(tree), [], code, unit);
  return unit;
}
