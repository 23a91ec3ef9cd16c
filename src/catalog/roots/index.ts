/**
 * Finds what the `root` option means.
 * @module
 */
import { appendTo } from '../../model/collections.js';
import { startOfFile, type ReportProblem } from '../problem.js';
import type { Resolve } from '../resolve.js';
import type { Declaration, Unit } from '../syntax.js';
import { findInnerRoots } from './inner.js';
import { findLikelyRoots } from './likely.js';

/** The code in which roots are looked for. */
interface Program {
  units: readonly Unit[];
  resolve: Resolve;
  /** The declarations that a root refers to, however indirectly. */
  reachedFrom: (root: Declaration[]) => Iterable<Declaration>;
}

/** Such as `menu/index.ts:default`. The groups are the end of the file's path, and the name. */
const rootInFile = /^([^:]+\.\w+):([^\s:]+)$/;

/** A message lists no more declarations than this. */
const maxCandidates = 20;

/**
 * Finds roots by their name, else by their declared type, else among local variables and calls. A root that is missing
 * or ambiguous is reported. For the empty name, the report only lists the likely roots.
 */
export function findRoots(
  written: string,
  program: Program,
  reportProblem: ReportProblem,
): Declaration[][] | undefined {
  const { resolve } = program;
  const [, file, root = written] = rootInFile.exec(written) ?? [];
  const units = program.units.filter(({ path }) => file === undefined || `/${path}`.endsWith(`/${file}`));
  const declarations = units.flatMap((unit) => unit.declarations);
  let named = findByName(declarations, root);
  if (named.length === 0 && root !== '') {
    const typed = findByType(declarations, root);
    if (typed.length > 0) return outermost(typed, program);
    const lastName = root.split('.').at(-1) ?? '';
    named = findByName(
      findInnerRoots(units, (source) => source.includes(lastName)),
      root,
    );
  }
  if (named.length === 1) return named;
  if (named.length > 1) {
    const rivals = named.flat();
    const message = `Several declarations are named "${root}": ${listForMessage(rivals)}. Add the name of its type or function, or its file as in "${rivals[0]?.path}:${root}".`;
    reportProblem('catalog-root', message, rivals[0] as Declaration);
    return undefined;
  }

  const candidates = findLikelyRoots(program.units, resolve);
  const hint =
    candidates.length > 0
      ? `Candidates: ${listForMessage(candidates)}.`
      : 'The sources declare no list or dictionary.';
  const message =
    root === '' ? hint : `Nothing has the name or the type "${written}" under these flags. ${hint}`;
  reportProblem('catalog-root', message, startOfFile(program.units[0]?.path));
  return undefined;
}

/** Prefers the full name to the end of one, such as `items` for `Menu.items`. Functions with parameters come last. */
function findByName(declarations: Declaration[], root: string): Declaration[][] {
  return bestMatches(declarations, [
    ({ names, hasParams }) => !hasParams && names.join('.') === root,
    ({ names, hasParams }) => !hasParams && names.join('.').endsWith(`.${root}`),
    ({ names }) => `.${names.join('.')}`.endsWith(`.${root}`),
    // A type stands for what its initialiser makes, or for its body in SwiftUI.
    ({ names }) => ['init', 'body'].some((member) => names.join('.') === `${root}.${member}`),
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
function outermost(roots: Declaration[][], { reachedFrom }: Program): Declaration[][] {
  const included = new Set<Declaration>();
  for (const root of roots) {
    for (const reached of reachedFrom(root)) if (!root.includes(reached)) included.add(reached);
  }
  const kept = roots.filter((root) => !root.some((declaration) => included.has(declaration)));
  return kept.length > 0 ? kept : roots;
}

function listForMessage(declarations: Declaration[]): string {
  const shown = declarations
    .slice(0, maxCandidates)
    .map(({ names, type, path, line }) => `${names.join('.')}${type ? `: ${type}` : ''} (${path}:${line})`);
  const more = declarations.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
