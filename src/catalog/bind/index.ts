/**
 * The third stage: references, calls and operators are replaced by the data that they stand for. Nothing is run.
 * @module
 */
import type { Selection } from '../filter.js';
import type { Flags } from '../flags.js';
import type { ReportProblem } from '../problem.js';
import type { Declaration } from '../syntax.js';
import { choice, onlyIf, placeOf, unknown, type Value } from '../value.js';
import { callDeclaredFunction } from './call.js';
import { evaluateDeclaration } from './reference.js';
import type { Scope } from './scope.js';

/** Lists that each hold the one before twice grow exponentially, so the work of one catalog is limited. */
const maxValues = 5_000_000;

/** Binds a selection's root. Several roots become one dictionary, by their names. */
export function bind(selection: Selection, flags: Flags, reportProblem: ReportProblem): Value {
  const scope = createScope(selection, flags, reportProblem);
  const children = selection.roots.map((variants): Value => {
    const first = variants[0] as Declaration;
    const values = variants.map((declaration) => evaluateRoot(declaration, scope));
    return { ...choice(first, values), key: first.names.join('.') };
  });
  const first = children[0] as Value;
  const root: Value = children.length === 1 ? first : { ...placeOf(first), kind: 'map', children };

  // A value that is used in many places was evaluated once, but crawling will visit it in each of them.
  countNodes(root, scope);
  return root;
}

function createScope({ declarations, links }: Selection, flags: Flags, reportProblem: ReportProblem): Scope {
  let work = 0;
  return {
    declarations,
    links,
    flags,
    reportProblem,
    countWork(values) {
      work += values;
      if (work > maxValues) throw new RangeError(`It expands to over ${maxValues} values.`);
    },
    variables: new Map(),
    inProgress: new Set(),
    locals: new Map(),
  };
}

/** A root that is a function is called, with an unknown value for each parameter that has no default. */
function evaluateRoot(declaration: Declaration, scope: Scope): Value {
  const written = declaration.value();
  if (written.kind !== 'function') return evaluateDeclaration(declaration, declaration, scope);
  const required = declaration.hasParams ? written.params.filter(({ initial }) => !initial) : [];
  const args = required.map(({ label }) => ({ ...unknown(declaration), key: label }));
  const result = callDeclaredFunction(declaration, written, args, declaration, scope);
  return onlyIf({ ...result, comment: declaration.comment }, declaration.when);
}

function countNodes(value: Value, scope: Scope): void {
  scope.countWork(1);
  if ('children' in value) for (const child of value.children) countNodes(child, scope);
}
