/**
 * The second stage: of all that the files declare, only the root and what it refers to is kept.
 * @module
 */
import { appendTo } from '../model/collections.js';
import { startOfFile, type ReportProblem } from './problem.js';
import { createResolver, type Link, type Resolve } from './resolve.js';
import { partsOf, type Change, type Declaration, type Expr, type Statement, type Unit } from './syntax.js';

/** The part of a program that a catalog is made of. */
export interface Selection {
  /** There is usually one root. It has several declarations when each branch of an `#if` declares it. */
  roots: Declaration[][];
  /** Every declaration that is reached, with the changes made to it, in the order of the files. */
  declarations: Map<Declaration, Change[]>;
  /** What each reference in them means, where the files declare that. */
  links: Map<Expr, Link>;
}

/** A message lists no more declarations than this. */
const maxCandidates = 20;

/** Selects a root, by its name or else by its declared type. A root that is missing or ambiguous is reported. */
export function filter(
  units: readonly Unit[],
  root: string,
  reportProblem: ReportProblem,
): Selection | undefined {
  const declarations = units.flatMap((unit) => unit.declarations);
  const resolve = createResolver(units);
  const changes = changesByTarget(units, resolve);
  const select = (roots: Declaration[][]): Selection => selectReachable(roots, resolve, changes);

  const named = findByName(declarations, root);
  if (named.length === 1) return select(named);
  if (named.length > 1) {
    const rivals = named.flat();
    const message = `Several declarations are named "${root}": ${listForMessage(rivals)}. Add the name of its type, or leave out a file.`;
    reportProblem('catalog-root', message, rivals[0] as Declaration);
    return undefined;
  }

  const typed = findByType(declarations, root);
  if (typed.length > 0) return select(outermost(typed, select));

  const candidates = declarations.filter(isCollection);
  const hint =
    candidates.length > 0
      ? `Candidates: ${listForMessage(candidates)}.`
      : 'The sources declare no list or dictionary.';
  const message = `Nothing has the name or the type "${root}" under these flags. ${hint}`;
  reportProblem('catalog-root', message, startOfFile(units[0]?.path));
  return undefined;
}

/** Prefers the full name to the end of one, such as `items` for `Menu.items`. Functions with parameters come last. */
function findByName(declarations: Declaration[], root: string): Declaration[][] {
  return bestMatches(declarations, [
    ({ names, hasParams }) => !hasParams && names.join('.') === root,
    ({ names, hasParams }) => !hasParams && names.join('.').endsWith(`.${root}`),
    ({ names }) => `.${names.join('.')}`.endsWith(`.${root}`),
  ]);
}

/** Prefers the whole type to the type of an element, such as `Item` for `[Item]` or `Array<Item>`. */
function findByType(declarations: Declaration[], root: string): Declaration[][] {
  const withoutSpaces = (type: string): string => type.replace(/\s+/g, '');
  const typeNamesIn = (type: string): string[] => type.split(/[^\p{L}\p{N}_.]+/u);
  return bestMatches(
    declarations.filter(({ hasParams }) => !hasParams),
    [
      ({ type }) => type !== undefined && withoutSpaces(type) === withoutSpaces(root),
      ({ type = '' }) => /[[<]/.test(type) && typeNamesIn(type).includes(root),
    ],
  );
}

/** Tries some tests in order, and gives the declarations that pass the first test that has any match. */
function bestMatches(
  declarations: Declaration[],
  tests: ((declaration: Declaration) => boolean)[],
): Declaration[][] {
  for (const test of tests) {
    const matches = declarations.filter(test);
    if (matches.length > 0) return groupVariants(matches);
  }
  return [];
}

/** Declarations of one name are variants of one thing if they are in one file, or if each is inside an `#if`. */
function groupVariants(declarations: Declaration[]): Declaration[][] {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    const { names, path, when = true } = declaration;
    appendTo(groups, `${names.join('.')} ${when === true ? path : ''}`, declaration);
  }
  return [...groups.values()];
}

/** Drops each root that another root refers to, since that one shows it already. If that would drop all, all stay. */
function outermost(roots: Declaration[][], select: (roots: Declaration[][]) => Selection): Declaration[][] {
  const included = new Set<Declaration>();
  for (const root of roots) {
    for (const reached of select([root]).declarations.keys())
      if (!root.includes(reached)) included.add(reached);
  }
  const kept = roots.filter((root) => !root.some((declaration) => included.has(declaration)));
  return kept.length > 0 ? kept : roots;
}

/** Whether a declaration looks like a list or a dictionary, by its type or by its value. */
function isCollection({ type = '', value }: Declaration): boolean {
  const isLiteral = (expr: Expr): boolean =>
    expr.kind === 'sum' ? expr.children.some(isLiteral) : ['list', 'map', 'merge'].includes(expr.kind);
  return /\[|Array|Record|Dictionary/.test(type) || isLiteral(value());
}

function listForMessage(declarations: Declaration[]): string {
  const shown = declarations
    .slice(0, maxCandidates)
    .map(({ names, type, path, line }) => `${names.join('.')}${type ? `: ${type}` : ''} (${path}:${line})`);
  const more = declarations.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

function changesByTarget(units: readonly Unit[], resolve: Resolve): Map<Declaration, Change[]> {
  const changes = new Map<Declaration, Change[]>();
  for (const change of units.flatMap((unit) => unit.changes)) {
    for (const target of resolve(change.target, change.owner)?.targets ?? [])
      appendTo(changes, target, change);
  }
  return changes;
}

/** Follows the references from the roots, and from the changes that are made to whatever is reached. */
function selectReachable(
  roots: Declaration[][],
  resolve: Resolve,
  changes: Map<Declaration, Change[]>,
): Selection {
  const declarations = new Map<Declaration, Change[]>();
  const links = new Map<Expr, Link>();
  const reach = (declaration: Declaration): void => {
    declarations.set(declaration, changes.get(declaration) ?? []);
  };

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
  // Visiting adds declarations to the map, and this loop goes on to those too.
  for (const [declaration, itsChanges] of declarations) {
    visit(declaration.value(), declaration.names.slice(0, -1), true);
    for (const change of itsChanges) visitStatement(change, change.owner);
  }
  return { roots, declarations, links };
}
