/**
 * The second stage: of all that the files declare, only the root and what it refers to is kept.
 * @module
 */
import { appendTo } from '../model/collections.js';
import { noManifests } from './imports.js';
import type { ReportProblem } from './problem.js';
import { createResolver, type Link, type Resolve } from './resolve.js';
import { findRoots } from './roots/index.js';
import {
  methodOf,
  ownerOf,
  type Declaration,
  type Expr,
  type ExprOf,
  type Statement,
  type Step,
  type Unit,
} from './syntax.js';
import { expressionsOf, expressionsRunBy, isCalledBy, partsOf, startOfChain } from './walk.js';

/** The part of a program that a catalog is made of. It grows when binding calls a closure or a method. */
export interface Selection {
  /** There is usually one root. It has several declarations when each branch of an `#if` declares it. */
  roots: Declaration[][];
  /** Every declaration that is reached, with the changes made to it, in the order of the files. */
  declarations: Map<Declaration, Change[]>;
  /** What each reference in them means, where the files declare that. */
  links: Map<Expr, Link>;
  /** The names of the types whose instances are copied. */
  valueTypes: ReadonlySet<string>;
  /** Adds what the body of a function refers to. */
  enter: (fn: ExprOf<'function'>) => void;
  /** Adds the members of a type that have a name, and gives them. */
  findMembers: (type: ExprOf<'reference'>, name: string) => Declaration[];
  /** Whether a name comes from another module, which may be outside the sources. */
  isImported: (reference: ExprOf<'reference'>) => boolean;
}

/** A step that may change a declaration, with all the declarations that it names as changed. */
interface Change {
  step: Step;
  targets: Declaration[];
}

/** Selects a root. One that is missing or ambiguous is reported. */
export function filter(
  units: readonly Unit[],
  root: string,
  reportProblem: ReportProblem,
  manifests = noManifests,
): Selection | undefined {
  const resolve = createResolver(units, manifests);
  const changes = changesByTarget(units, resolve);
  const select = (roots: Declaration[][]): Selection => selectReachable(roots, units, resolve, changes);
  const reachedFrom = (variants: Declaration[]): Iterable<Declaration> =>
    select([variants]).declarations.keys();
  const roots = findRoots(root, { units, resolve, reachedFrom }, reportProblem);
  return roots && select(roots);
}

function changesByTarget(units: readonly Unit[], resolve: Resolve): Map<Declaration, Change[]> {
  const declarationsOf = (expr: Expr, owner: readonly string[]): Declaration[] => {
    const start = startOfChain(expr);
    return (start && resolve(start, owner)?.targets) ?? [];
  };
  const changes = new Map<Declaration, Change[]>();
  for (const step of units.flatMap((unit) => unit.steps)) {
    const targets = changedBy(step.statement).flatMap((expr) => declarationsOf(expr, step.owner));
    const affected = new Set(targets);
    // After `const help = menu[3].submenu`, a change to `help` is one to `menu`. This loop goes on to what it adds.
    if (!isFoundBySpelling(step.statement)) {
      for (const target of affected)
        for (const whole of declarationsOf(target.value(), ownerOf(target))) affected.add(whole);
    }
    for (const declaration of affected) appendTo(changes, declaration, { step, targets });
  }
  return changes;
}

function isFoundBySpelling(statement: Statement): boolean {
  return 'value' in statement && statement.value.kind === 'edit' && statement.value.operation === 'unknown';
}

/** What a statement edits, loops over, calls a method of, or passes to a function. */
function changedBy(statement: Statement): Expr[] {
  const sequence = statement.kind === 'loop' ? [statement.value] : [];
  const others = expressionsRunBy([statement]).flatMap((expr) => {
    if (expr.kind === 'edit') return expr.target;
    if (expr.kind === 'each' && expr.method === 'forEach') return expr.left;
    return [];
  });
  const calls = expressionsOf([statement]).filter((expr) => expr.kind === 'call');
  const receivers = calls.flatMap(({ callee }) => methodOf(callee)?.receiver ?? []);
  return [...sequence, ...others, ...receivers, ...calls.flatMap(({ children }) => children)];
}

/** Follows the references from the roots, and from the changes that are made to whatever is reached. */
function selectReachable(
  roots: Declaration[][],
  units: readonly Unit[],
  resolve: Resolve,
  changes: Map<Declaration, Change[]>,
): Selection {
  const declarations = new Map<Declaration, Change[]>();
  const links = new Map<Expr, Link>();
  /** The types or namespaces around each closure that has not been entered yet, and around each constructor's name. */
  const owners = new Map<Expr, readonly string[]>();
  const pending: Declaration[] = [];

  function reach(declaration: Declaration): void {
    if (declarations.has(declaration)) return;
    declarations.set(declaration, changes.get(declaration) ?? []);
    pending.push(declaration);
  }

  /** Links the references in an expression. The body of a closure waits for `enter`, unless it `isCalled` right here. */
  function visit(expr: Expr, owner: readonly string[], isCalled = false): void {
    if (expr.kind === 'reference') {
      const link = resolve(expr, owner);
      if (link) links.set(expr, link);
      link?.targets.forEach(reach);
    } else if (expr.kind === 'call' && expr.isConstructor) {
      owners.set(expr.callee, owner);
    } else if (expr.kind === 'function' && !isCalled) {
      owners.set(expr, owner);
    } else if (expr.kind === 'function') {
      for (const { initial } of expr.params) if (initial) visit(initial, owner);
      for (const inner of expressionsOf(expr.body())) visit(inner, owner);
    }
    for (const part of partsOf(expr)) visit(part, owner, isCalledBy(expr, part));
  }

  function visitPending(): void {
    // Visiting adds declarations to the list, and this loop goes on to those too.
    for (const declaration of pending) {
      visit(declaration.value(), ownerOf(declaration), true);
      for (const { step } of declarations.get(declaration) ?? [])
        for (const expr of expressionsOf([step.statement])) visit(expr, step.owner);
    }
    pending.length = 0;
  }

  function enter(fn: Expr): void {
    const owner = owners.get(fn);
    owners.delete(fn);
    if (owner) visit(fn, owner, true);
    visitPending();
  }

  function findMembers(type: ExprOf<'reference'>, name: string): Declaration[] {
    const link = type.implicit
      ? undefined
      : resolve({ ...type, names: [...type.names, name] }, owners.get(type) ?? []);
    const members = link?.rest.length === 0 ? link.targets : [];
    members.forEach(reach);
    visitPending();
    return members;
  }

  roots.flat().forEach(reach);
  visitPending();
  const valueTypes = new Set(units.flatMap((unit) => unit.valueTypes ?? []));
  return { roots, declarations, links, valueTypes, enter, findMembers, isImported: importTest(units) };
}

function importTest(units: readonly Unit[]): Selection['isImported'] {
  const imports = new Map(units.map(({ path, module }) => [path, module?.imports]));
  return ({ path, names: [name = ''] }) => imports.get(path)?.has(name) ?? false;
}
