/**
 * The second stage: of all that the files declare, only the root and what it refers to goes on.
 * @module
 */
import type { Complain } from './problem.js';
import { createResolver, type Link, type Resolve } from './resolve.js';
import { partsOf, type Change, type Declaration, type Expr, type Statement, type Unit } from './syntax.js';

/** The part of a program that a catalog is made of. */
export interface Selection {
  /** Usually one. Each is the declarations of one name, which differ by their `#if` condition. */
  roots: Declaration[][];
  /** Every declaration that is reached, with the changes made to it, in the order of the files. */
  declarations: Map<Declaration, Change[]>;
  /** What each reference in them means, where the files declare that. */
  links: Map<Expr, Link>;
}

const mostCandidates = 20;

/** Selects a root, by its name or else by its declared type. A root that is missing or ambiguous is reported. */
export function filter(units: readonly Unit[], root: string, complain: Complain): Selection | undefined {
  const declared = units.flatMap(({ declarations }) => declarations);
  const all = declared.filter(({ hasParams }) => !hasParams);
  const resolve = createResolver(units);
  const changes = changesByTarget(units, resolve);
  const select = (roots: Declaration[][]): Selection => follow(roots, resolve, changes);

  const named = firstMatches(declared, [
    ({ names, hasParams }) => !hasParams && names.join('.') === root,
    ({ names, hasParams }) => !hasParams && names.join('.').endsWith(`.${root}`),
    ({ names }) => `.${names.join('.')}`.endsWith(`.${root}`),
  ]);
  const [first, second] = named;
  if (first?.[0] && second) {
    const message = `Several declarations are named "${root}": ${listed(named.flat())}. Add the name of its type, or leave out a file.`;
    complain('catalog-root', message, first[0]);
    return undefined;
  }
  if (first) return select(named);

  const typed = firstMatches(all, [
    ({ type }) => type?.replace(/\s+/g, '') === root.replace(/\s+/g, ''),
    ({ type = '' }) => /[[<]/.test(type) && type.split(/[^\p{L}\p{N}_.]+/u).includes(root),
  ]);
  if (typed.length > 0) {
    // A list that another one of the type takes in is a part of the catalog, and no root.
    const parts = new Set(
      typed.flatMap((group) =>
        [...select([group]).declarations.keys()].filter((found) => !group.includes(found)),
      ),
    );
    const outermost = typed.filter((group) => !group.some((found) => parts.has(found)));
    return select(outermost.length > 0 ? outermost : typed);
  }

  const candidates = declared.filter(isCollection);
  const hint =
    candidates.length > 0
      ? `Candidates: ${listed(candidates)}.`
      : 'The sources declare no list or dictionary.';
  complain('catalog-root', `Nothing has the name or the type "${root}" under these flags. ${hint}`, {
    path: units[0]?.path ?? '.',
    line: 1,
    column: 1,
  });
  return undefined;
}

/** The declarations that pass the first test which any passes, grouped by what they declare. */
function firstMatches(all: Declaration[], tests: ((declaration: Declaration) => boolean)[]): Declaration[][] {
  const groups = new Map<string, Declaration[]>();
  for (const found of tests.map((test) => all.filter(test)).find(({ length }) => length > 0) ?? []) {
    const key = `${found.names.join('.')} ${(found.when ?? true) === true ? found.path : ''}`;
    groups.set(key, [...(groups.get(key) ?? []), found]);
  }
  return [...groups.values()];
}

function isCollection({ type = '', value }: Declaration): boolean {
  const isLiteral = (expr: Expr): boolean =>
    expr.kind === 'sum' ? expr.children.some(isLiteral) : ['list', 'map', 'merge'].includes(expr.kind);
  return /\[|Array|Record|Dictionary/.test(type) || isLiteral(value());
}

function listed(declarations: Declaration[]): string {
  const shown = declarations
    .slice(0, mostCandidates)
    .map(({ names, type, path, line }) => `${names.join('.')}${type ? `: ${type}` : ''} (${path}:${line})`);
  const more = declarations.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function changesByTarget(units: readonly Unit[], resolve: Resolve): Map<Declaration, Change[]> {
  const changes = new Map<Declaration, Change[]>();
  for (const change of units.flatMap((unit) => unit.changes)) {
    for (const target of resolve(change.target, change.owner)?.targets ?? [])
      if (!changes.get(target)?.push(change)) changes.set(target, [change]);
  }
  return changes;
}

function follow(roots: Declaration[][], resolve: Resolve, changes: Map<Declaration, Change[]>): Selection {
  const declarations = new Map<Declaration, Change[]>();
  const links = new Map<Expr, Link>();
  const reach = (found: Declaration): unknown => declarations.set(found, changes.get(found) ?? []);

  /** A closure is looked into only where it may be called: as a callee, or as the value of a declaration. */
  function visit(expr: Expr, owner: readonly string[], isCalled = false): void {
    if (expr.kind === 'reference') {
      const link = resolve(expr, owner);
      if (link) links.set(expr, link);
      link?.targets.forEach(reach);
    } else if (expr.kind === 'function' && isCalled) {
      for (const { initial } of expr.params) if (initial) visit(initial, owner);
      for (const statement of expr.body()) visitStatement(statement, owner);
    }
    for (const part of partsOf(expr)) visit(part, owner, expr.kind === 'call' && part === expr.callee);
  }

  function visitStatement(statement: Statement, owner: readonly string[]): void {
    const parts = statement.kind === 'change' ? [statement.target, ...statement.keys, statement.at] : [];
    for (const part of [statement.value, ...statement.guards, ...parts]) if (part) visit(part, owner);
  }

  roots.flat().forEach(reach);
  // The map grows while it is walked.
  for (const [declaration, itsChanges] of declarations) {
    visit(declaration.value(), declaration.names.slice(0, -1), true);
    for (const change of itsChanges) visitStatement(change, change.owner);
  }
  return { roots, declarations, links };
}
