import { posix } from 'node:path';
import type { ModuleHost } from '../extract/module-rules.js';
import { appendTo, lazy, uniqueBy } from '../model/collections.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { Settings } from '../options/settings.js';
import { placeAdditions } from './additions.js';
import {
  declarationsAt,
  declarationsOf,
  isType,
  siteOf,
  symbolsByScope,
  type Declaration,
} from './declarations.js';
import { Exports } from './exports.js';
import { ExternalLinks } from './external-links.js';
import { indexOf } from './file-index.js';
import { Heritage } from './heritage.js';
import { buildModuleTree, type FileScope, type ModuleTree } from './module-tree.js';
import { NameResolver } from './names.js';
import {
  createSymbol,
  keyOfSite,
  outermostSymbol,
  ownerOf,
  type ApiNode,
  type ApiSymbol,
  type External,
  type Site,
} from './nodes.js';
import { findPublicApi, type PublicApi } from './public-api.js';
import type { SourceFile } from './source-file.js';
import { SourceTable } from './source-table.js';
import { placeStubDeclarations } from './stub-declarations.js';
import { findSupportingTypes, type SupportingTypes } from './supporting-types.js';
import { typeParamsOf } from './type-expression.js';
import { isShown } from './visibility.js';

/** How the graph reads manifests, such as `package.json`. Whoever gives it must treat each read as a dependency. */
export interface ManifestReader extends Pick<
  ModuleHost,
  'readText' | 'find' | 'hasSource' | 'realPath' | 'expandAlias'
> {
  exists(path: string): boolean;
}

/**
 * What the sources mean together: modules, and symbols with their declarations, public names and relatives. It knows
 * nothing of pages. Most of it is worked out when it is first asked for.
 */
export class ApiGraph {
  /** Nothing else in the graph may hold on to a source, or to a part of its model. */
  readonly files: SourceTable;
  readonly tree: ModuleTree;
  readonly exports = new Exports(this);
  readonly names = new NameResolver(this);
  readonly heritage = new Heritage(this);
  readonly externalLinks: ExternalLinks;
  /** Present when the docs are limited to what is public. */
  readonly publicApi?: PublicApi;
  /** The types that public signatures need, though nothing exports them. */
  readonly supportingTypes = lazy((): SupportingTypes => findSupportingTypes(this));
  /** What the languages' rules could not follow. */
  readonly warnings: Diagnostic[] = [];

  /** @throws {ConfigError} For an entry that is not among the sources. */
  constructor(
    files: ReadonlyMap<string, SourceFile>,
    readonly settings: Settings,
    readonly manifests: ManifestReader,
  ) {
    this.files = new SourceTable(files);
    const warn: ModuleHost['warn'] = (message, path, line = 1) =>
      this.warnings.push(diagnose('unresolved-entry', message, path, { line, column: 1 }));
    this.externalLinks = new ExternalLinks(settings, manifests, this.warnings);
    this.tree = buildModuleTree(
      [...files.values()].map((file) => indexOf(file, settings)),
      {
        familyOf: (language) => ({
          name: settings.rulesOf(language).family,
          rules: settings.rulesOf(language).modules,
        }),
        host: {
          root: settings.root,
          readText: (path) => manifests.readText(path),
          find: (globs) => manifests.find(globs),
          hasSource: manifests.hasSource,
          realPath: manifests.realPath,
          expandAlias: manifests.expandAlias,
          warn,
        },
      },
    );
    placeStubDeclarations(this);
    placeAdditions(this);
    this.names.reset();
    if (settings.publicOnly) this.publicApi = findPublicApi(this);
  }

  /** The place of a source in the graph. */
  scopeOf(path: string): FileScope {
    return this.tree.scopes.get(path) as FileScope;
  }

  /** The source that a relative path in another names. It may be spelt as any of the project's languages spells it. */
  findFile(from: string, specifier: string): string | undefined {
    const { index, module } = this.scopeOf(from);
    const resolved = this.tree.families.flatMap(
      ({ system }) => system.resolve(specifier, index.header, module.path).paths,
    );
    const candidates = [posix.join(posix.dirname(from), specifier), ...resolved.map(([path = '']) => path)];
    return candidates.find((path) => this.tree.scopes.has(path));
  }

  /** The symbol that is declared at a site. */
  symbolAt({ path, scope }: Site): ApiSymbol | undefined {
    const declared = this.tree.scopes
      .get(path)
      ?.nodes.get(scope)
      ?.find((node) => node.node === 'symbol');
    if (declared) return declared;
    // A member's own name may have dots in it, so each dot is tried as the one after its owner.
    for (let outer = ownerOf(scope); outer; outer = ownerOf(outer)) {
      const isDeclared = symbolsByScope(this.files.get(path) as SourceFile).has(outer);
      const owner = isDeclared ? this.symbolAt({ path, scope: outer }) : undefined;
      if (owner) return this.memberOf(owner, scope.slice(outer.length + 1));
    }
    return undefined;
  }

  /** The innermost node that a site is, or is inside of. */
  nodeAround({ path, scope }: Site): ApiNode {
    const { nodes, module } = this.scopeOf(path);
    for (let outer = scope; outer; outer = ownerOf(outer)) {
      const node = this.symbolAt({ path, scope: outer }) ?? nodes.get(outer)?.[0];
      if (node) return node;
    }
    return module;
  }

  /** A symbol's own member of a name, from all the symbol's declarations. */
  memberOf(owner: ApiSymbol, name: string): ApiSymbol | undefined {
    const known = owner.members?.get(name);
    if (known) return known;
    const declarations: Declaration[] = [];
    for (const { path, scope: outer } of owner.sites) {
      const scope = `${outer}.${name}`;
      // A namespace of the same name as a type holds symbols of a module, which are not the type's members.
      if (this.scopeOf(path).nodes.has(scope)) continue;
      for (const declaration of declarationsAt(this.files, { path, scope })) declarations.push(declaration);
    }
    if (declarations.length === 0) return undefined;

    const member = createSymbol(name, owner);
    const documentedFirst = declarations.toSorted((a, b) => Number(!a.symbol.doc) - Number(!b.symbol.doc));
    member.sites = uniqueBy(documentedFirst.map(siteOf), keyOfSite);
    member.isType = declarations.some(({ symbol }) => isType(symbol));
    member.exported = declarations.some(({ symbol }) => symbol.exported);
    member.shown = declarations.some(({ symbol }) => isShown(symbol, this.settings));
    owner.members ??= new Map();
    owner.members.set(name, member);
    return member;
  }

  /** Makes the declarations at a site part of a symbol, as those of an extension are. */
  addSite(symbol: ApiSymbol, site: Site): void {
    const { nodes } = this.scopeOf(site.path);
    if (symbol.sites.some(({ path, scope }) => path === site.path && scope === site.scope)) return;
    symbol.sites.push(site);
    appendTo(nodes, site.scope, symbol);
    for (const [name, member] of symbol.members ?? []) {
      const inner = { path: site.path, scope: `${site.scope}.${name}` };
      if (declarationsAt(this.files, inner).length > 0) member.sites.push(inner);
    }
  }

  /** The type that a declaration means where it names a parent. That is never one of its own members. */
  findParentType({ path, scope }: Site, name: string): ApiSymbol | External | undefined {
    const outer = { path, scope: ownerOf(scope) };
    const type = this.names.findType(outer, name);
    if (type) return type;
    // In JavaScript a parent may be any value, such as a constructor function.
    const [match, second] = this.names.findName(outer, name.split('.'));
    const isValue =
      match?.target.node === 'symbol' &&
      !second &&
      declarationsOf(this.files, match.target).some(({ symbol }) => symbol.members);
    return isValue ? (match.target as ApiSymbol) : undefined;
  }

  /** The names of the type parameters of the declarations at a site, and of those around it. */
  typeParamsAround({ path, scope }: Site): string[] {
    const names: string[] = [];
    for (let outer = scope; outer; outer = ownerOf(outer)) {
      for (const { symbol } of declarationsAt(this.files, { path, scope: outer }))
        names.push(...typeParamsOf(symbol));
    }
    return names;
  }

  /** Whether a symbol is documented in its own right: it is shown, and public where the docs are limited to that. */
  isDocumented(symbol: ApiSymbol): boolean {
    for (let each: ApiNode = symbol; each.node === 'symbol'; each = each.owner) if (!each.shown) return false;
    return this.publicApi?.namesOf.has(outermostSymbol(symbol)) ?? true;
  }
}
