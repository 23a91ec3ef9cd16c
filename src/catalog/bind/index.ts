/**
 * The third stage: references, calls and operators are replaced by the data that they stand for. Nothing is run.
 * @module
 */
import type { Selection } from '../filter.js';
import type { Flags } from '../flags.js';
import { defaultNameFields } from '../options.js';
import type { ReportProblem } from '../problem.js';
import type { Declaration } from '../syntax.js';
import { choice, onlyIf, placeOf, unknown, type Value } from '../value.js';
import { Doubts } from './doubts.js';
import { evaluate } from './evaluate.js';
import { finish } from './finish.js';
import { callWithUnknowns } from './functions.js';
import { Locals } from './locals.js';
import { asObject } from './objects.js';
import { evaluateProcedure, isProcedure } from './procedure.js';
import { evaluateDeclaration } from './reference.js';
import type { Scope } from './scope.js';
import type { Variable } from './variable.js';

/** Lists that each hold the one before twice grow exponentially, so the work of one catalog is limited. */
const maxValues = 5_000_000;

/** Binds a selection's root. Several roots become one dictionary, by their names. */
export function bind(
  selection: Selection,
  flags: Flags,
  reportProblem: ReportProblem,
  nameFields = defaultNameFields,
): Value {
  const scope = createScope(selection, flags, reportProblem, nameFields);
  const children = selection.roots.map((variants): Value => {
    const first = variants[0] as Declaration;
    const values = variants.map((declaration) => evaluateRoot(declaration, scope));
    return { ...choice(first, values), key: first.names.filter((name) => name !== 'init').join('.') };
  });
  const first = children[0] as Value;
  const root = finish(children.length === 1 ? first : { ...placeOf(first), kind: 'map', children }, scope);
  scope.doubts.report(nameFields, reportProblem);

  // A value that is used in many places was evaluated once, but crawling will visit it in each of them.
  countNodes(root, scope);
  return root;
}

function createScope(
  selection: Selection,
  flags: Flags,
  reportProblem: ReportProblem,
  nameFields: string[],
): Scope {
  let work = 0;
  return {
    ...selection,
    flags,
    nameFields,
    reportProblem,
    doubts: new Doubts(),
    countWork(values) {
      work += values;
      if (work > maxValues) throw new RangeError(`It expands to over ${maxValues} values.`);
    },
    variables: new Map(),
    placeholders: new Map(),
    steps: new Map(),
    inProgress: new Map(),
    reached: true,
    locals: new Locals(),
  };
}

/** A root that is a function is called, with an unknown value for each parameter that has no default. */
function evaluateRoot(declaration: Declaration, outer: Scope): Value {
  const written = declaration.value();
  const { innerRoot, comment, when } = declaration;
  if (written.kind !== 'function' && !innerRoot) return evaluateDeclaration(declaration, declaration, outer);

  const self = asObject({ ...placeOf(declaration), kind: 'record', children: [] }, outer);
  const found: Variable[] = [];
  const scope = { ...outer, self, innerRoot: innerRoot && { ...innerRoot, found } };
  if (written.kind === 'function' && !innerRoot && isProcedure(declaration))
    return onlyIf({ ...evaluateProcedure(written, scope), comment }, when);

  const returned =
    written.kind === 'function' ? callWithUnknowns(written, scope, !innerRoot) : evaluate(written, scope);
  const result = innerRoot
    ? (found[0]?.read() ?? unknown(declaration, 'These flags leave it out.'))
    : returned;
  return onlyIf({ ...result, comment }, when);
}

function countNodes(value: Value, scope: Scope): void {
  scope.countWork(1);
  if ('children' in value) for (const child of value.children) countNodes(child, scope);
}
