import { posix } from 'node:path';
import { commonExports, type Declaration, type ExprOf, type Unit } from './syntax.js';

/** What a reference means: the members `rest` of one of some declarations, which differ by condition or by parameters. */
export interface Link {
  targets: Declaration[];
  rest: string[];
}

/** Finds what a reference means where it stands: inside the types or namespaces `owner`. */
export type Resolve = (reference: ExprOf<'reference'>, owner: readonly string[]) => Link | undefined;

type Table = Map<string, Declaration[]>;

const scriptSuffix = /(?:\/index)?(?:\.(?:[cm]?[jt]s|[jt]sx))?$/;

/** Indexes the declarations of all files. Swift's share one scope, and each JavaScript module has its own. */
export function createResolver(units: readonly Unit[]): Resolve {
  const byPath = new Map(units.map((unit) => [unit.path, unit]));
  const modules = units.filter(({ module }) => module);
  const byStem = new Map(modules.map((unit) => [unit.path.replace(scriptSuffix, ''), unit]));
  const shared = units.flatMap((unit) => (unit.module ? [] : unit.declarations));
  const fullName = ({ names }: Declaration): string => names.join('.');
  const program = tabulate(shared, fullName);
  const members = tabulate(
    shared.filter(({ names }) => names.length > 1),
    ({ names }) => names.at(-1) ?? '',
  );
  const tables = new Map(modules.map((unit) => [unit, tabulate(unit.declarations, fullName)]));

  function moduleOf(specifier: string, importer: Unit): Unit | undefined {
    if (specifier.startsWith('.')) {
      const path = posix.join(posix.dirname(importer.path), specifier).replace(/\/$/, '');
      return (
        byPath.get(path) ??
        byStem.get(path.replace(scriptSuffix, '')) ??
        byStem.get(posix.join(path, 'index'))
      );
    }
    // An alias such as `@/menu` is set in a bundler's configuration, so the end of a path has to do.
    const tail = /^[@~#$]\w*(\/.+)/.exec(specifier)?.[1]?.replace(scriptSuffix, '');
    const matches = tail ? [...byStem].filter(([stem]) => `/${stem}`.endsWith(tail)) : [];
    return matches.length === 1 ? matches[0]?.[1] : undefined;
  }

  function local(unit: Unit, names: string[], owner: readonly string[], seen: Set<string>): Link | undefined {
    const alias = unit.module?.imports.get(names[0] ?? '');
    const found = lookUp(tables.get(unit) ?? program, names, owner);
    return found ?? (alias && exported(alias.from, unit, [...alias.names, ...names.slice(1)], seen));
  }

  function exported(
    from: string | undefined,
    importer: Unit,
    names: string[],
    seen: Set<string>,
  ): Link | undefined {
    if (from === undefined) return local(importer, names, [], seen);
    const unit = moduleOf(from, importer);
    const [name = '', ...rest] = names;
    if (!unit?.module || seen.has(`${unit.path}:${name}`)) return undefined;
    seen.add(`${unit.path}:${name}`);
    const { exports, stars } = unit.module;
    const alias = exports.get(name);
    if (alias) return exported(alias.from, unit, [...alias.names, ...rest], seen);
    if (exports.has(commonExports))
      return local(unit, [commonExports, ...(name === 'default' ? rest : names)], [], seen);
    return stars.reduce<Link | undefined>(
      (link, star) => link ?? exported(star, unit, names, seen),
      undefined,
    );
  }

  return ({ path, names, implicit }, owner) => {
    const link = implicit
      ? implicitMember(members, names)
      : local(byPath.get(path) as Unit, names, owner, new Set());
    if (!link) return undefined;
    const near = link.targets.filter((target) => target.path === path);
    const targets = near.some(({ isPrivate }) => isPrivate)
      ? near
      : link.targets.filter(({ isPrivate }) => !isPrivate);
    return targets.length > 0 ? { targets, rest: link.rest } : undefined;
  };
}

function tabulate(declarations: readonly Declaration[], keyOf: (declaration: Declaration) => string): Table {
  const table: Table = new Map();
  for (const declaration of declarations) {
    const key = keyOf(declaration);
    if (!table.get(key)?.push(declaration)) table.set(key, [declaration]);
  }
  return table;
}

/** Finds the longest declared start of a dotted name, from the innermost scope outwards. */
function lookUp(table: Table, written: string[], owner: readonly string[]): Link | undefined {
  const isOwn = ['self', 'Self', 'this'].includes(written[0] ?? '');
  // A singleton's members are declared on its type.
  const names = written.filter((name, at) =>
    at === 0
      ? !isOwn
      : name !== 'shared' || at === written.length - 1 || !/^\p{Lu}/u.test(written[at - 1] ?? ''),
  );
  for (let depth = owner.length; depth >= (isOwn ? owner.length : 0); depth--) {
    for (let length = names.length; length > 0; length--) {
      const targets = table.get([...owner.slice(0, depth), ...names.slice(0, length)].join('.'));
      if (targets) return { targets, rest: names.slice(length) };
    }
  }
  return undefined;
}

/** Without type inference, `.name` is known only when one type alone has such a member. */
function implicitMember(members: Table, [name = '', ...rest]: string[]): Link | undefined {
  const targets = members.get(name) ?? [];
  return new Set(targets.map(({ names }) => names.join('.'))).size === 1 ? { targets, rest } : undefined;
}
