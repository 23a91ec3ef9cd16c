/**
 * Finds the declaration that a name refers to. Swift's files share one scope, and each JavaScript module has its own.
 * @module
 */
import { appendTo } from '../model/collections.js';
import { createModuleFinder, type FindModule, type Manifests } from './imports.js';
import { commonJsExports, isSelf, type Declaration, type ExprOf, type Unit } from './syntax.js';

/** What a reference means. If only `Menu.items` is declared, `Menu.items.first` has that target and the rest `first`. */
export interface Link {
  /** There are several for the overloads of a function, and for a name that each branch of an `#if` declares. */
  targets: Declaration[];
  /** The members that are read from the target's value. */
  rest: string[];
}

/** Finds what a reference means where it stands: inside the types or namespaces `owner`. */
export type Resolve = (reference: ExprOf<'reference'>, owner: readonly string[]) => Link | undefined;

type SymbolTable = Map<string, Declaration[]>;

/** The files and the declarations of a catalog, arranged for look-up. */
interface Program {
  unitsByPath: Map<string, Unit>;
  findModule: FindModule;
  /** The declarations of each JavaScript module, by their full names. */
  moduleScopes: Map<Unit, SymbolTable>;
  /** The declarations of all Swift files, by their full names. */
  globalScope: SymbolTable;
  /** The members of all Swift types, by their own names alone. */
  members: SymbolTable;
}

/** One look-up. It remembers the exports that it has followed, because modules may re-export each other. */
interface Search {
  program: Program;
  visitedExports: Set<string>;
}

/** Indexes the declarations of all files. */
export function createResolver(units: readonly Unit[], manifests: Manifests): Resolve {
  const program = indexProgram(units, manifests);
  return ({ path, names, implicit }, owner) => {
    const unit = program.unitsByPath.get(path) as Unit;
    const link = implicit
      ? findImplicitMember(program.members, names)
      : findInUnit(unit, names, owner, { program, visitedExports: new Set() });
    if (!link) return undefined;
    const targets = visibleFrom(path, link.targets);
    return targets.length > 0 ? { targets, rest: link.rest } : undefined;
  };
}

function indexProgram(units: readonly Unit[], manifests: Manifests): Program {
  const modules = units.filter(({ module }) => module);
  const globals = units.flatMap((unit) => (unit.module ? [] : unit.declarations));
  const members = globals.filter(({ names }) => names.length > 1);
  return {
    unitsByPath: new Map(units.map((unit) => [unit.path, unit])),
    findModule: createModuleFinder(units, manifests),
    moduleScopes: new Map(modules.map((unit) => [unit, indexBy(unit.declarations, fullNameOf)])),
    globalScope: indexBy(globals, fullNameOf),
    members: indexBy(members, ({ names }) => names.at(-1) ?? ''),
  };
}

function indexBy(
  declarations: readonly Declaration[],
  keyOf: (declaration: Declaration) => string,
): SymbolTable {
  const table: SymbolTable = new Map();
  for (const declaration of declarations) appendTo(table, keyOf(declaration), declaration);
  return table;
}

function fullNameOf({ names }: Declaration): string {
  return names.join('.');
}

/** A private declaration is visible only in its own file, where it hides those of other files. */
function visibleFrom(path: string, declarations: Declaration[]): Declaration[] {
  const inSameFile = declarations.filter((declaration) => declaration.path === path);
  if (inSameFile.some(({ isPrivate }) => isPrivate)) return inSameFile;
  return declarations.filter(({ isPrivate }) => !isPrivate);
}

/** Looks a dotted name up among the declarations that a file sees, and then among its imports. */
function findInUnit(unit: Unit, names: string[], owner: readonly string[], search: Search): Link | undefined {
  const { moduleScopes, globalScope } = search.program;
  const declared = findInScope(moduleScopes.get(unit) ?? globalScope, names, owner);
  if (declared) return declared;
  const alias = unit.module?.imports.get(names[0] ?? '');
  return alias && followAlias(alias.from, unit, [...alias.names, ...names.slice(1)], search);
}

/** Looks a dotted name up among the exports of the module `specifier`. Without one, it is a name of `importer` itself. */
function followAlias(
  specifier: string | undefined,
  importer: Unit,
  names: string[],
  search: Search,
): Link | undefined {
  if (specifier === undefined) return findInUnit(importer, names, [], search);
  const unit = search.program.findModule(specifier, importer);
  if (!unit?.module) return undefined;
  const [name = '', ...members] = names;
  const exportId = `${unit.path}:${name}`;
  if (search.visitedExports.has(exportId)) return undefined;
  search.visitedExports.add(exportId);

  const { exports, starExports } = unit.module;
  const alias = exports.get(name);
  if (alias) return followAlias(alias.from, unit, [...alias.names, ...members], search);
  if (exports.has(commonJsExports)) {
    // The default export is `module.exports` itself, and any other is a member of it.
    const path = name === 'default' ? members : names;
    return findInUnit(unit, [commonJsExports, ...path], [], search);
  }
  for (const from of starExports) {
    const link = followAlias(from, unit, names, search);
    if (link) return link;
  }
  return undefined;
}

/** Finds the longest declared start of a dotted name, from the innermost scope outwards. */
function findInScope(table: SymbolTable, written: string[], owner: readonly string[]): Link | undefined {
  const startsWithSelf = isSelf(written[0]) || written[0] === 'Self';
  const names = written.filter((_, index) => (index === 0 ? !startsWithSelf : !isSingleton(written, index)));
  const outermostDepth = startsWithSelf ? owner.length : 0;
  for (let depth = owner.length; depth >= outermostDepth; depth--) {
    for (let length = names.length; length > 0; length--) {
      const targets = table.get([...owner.slice(0, depth), ...names.slice(0, length)].join('.'));
      if (targets) return { targets, rest: names.slice(length) };
    }
  }
  return undefined;
}

/** Whether a name is the `shared` of `Menu.shared.items`. It is skipped, since the member is declared as `Menu.items`. */
function isSingleton(names: string[], index: number): boolean {
  return names[index] === 'shared' && index < names.length - 1 && /^\p{Lu}/u.test(names[index - 1] ?? '');
}

/** Types are not inferred, so Swift's `.name` is known only when one type alone has such a member. */
function findImplicitMember(members: SymbolTable, [name = '', ...rest]: string[]): Link | undefined {
  const targets = members.get(name) ?? [];
  const fullNames = new Set(targets.map(fullNameOf));
  return fullNames.size === 1 ? { targets, rest } : undefined;
}
