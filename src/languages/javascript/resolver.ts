/**
 * Says what the specifier of an import stands for: a source of the project, or another package.
 * @module
 */
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import type { ModuleHost, ModulePath, Resolution } from '../../extract/module-rules.js';
import { getOrCreate } from '../../model/collections.js';
import { importTargets, Packages, splitSpecifier } from './packages.js';
import { Sources } from './sources.js';
import { Tsconfigs } from './tsconfig.js';

const relativeSpecifier = /^\.\.?(?:\/|$)/;
/** No package has a name such as `@/cart`, `~/cart` or `$lib`. */
const packageSpecifier = /^(?:@[\w-][^/]*\/)?\w/;
/** Such as `node:fs`, `jsr:@std/path` or a URL. */
const withScheme = /^[a-z]+:/;
/** The files that bundlers let code import, and that have no declarations. */
const assetSpecifier = /\.(?:json|css|scss|less|svg|png|jpe?g|gif|webp|wasm|node|html|txt)$|\?\w+$/;

/** The module that `declare module 'name'` makes, if no source has that name. The quotes set it apart from files. */
export function ambientModule(name: string): ModulePath {
  return [`'${name}'`];
}

/** Resolves the specifiers of one project. It reads no manifest until a specifier needs one. */
export class Resolver {
  readonly packages: Packages;
  readonly sources: Sources;
  readonly #tsconfigs: Tsconfigs;
  readonly #resolutions = new Map<string, Resolution>();

  constructor(private readonly host: ModuleHost) {
    this.packages = new Packages(host);
    this.#tsconfigs = new Tsconfigs(host, this.packages);
    this.sources = new Sources(host.hasSource ?? ((path) => host.files.has(path)), this.#tsconfigs);
  }

  /** What a specifier in the file at a project path stands for. */
  resolve(specifier: string, from: string): Resolution {
    if (relativeSpecifier.test(specifier)) return this.#resolveRelative(specifier, from);
    const key = `${posix.dirname(from)}\0${specifier}`;
    return getOrCreate(this.#resolutions, key, () => this.#resolveBare(specifier, from));
  }

  #resolveRelative(specifier: string, from: string): Resolution {
    const path = posix.join(posix.dirname(from), specifier);
    const namesFolder = /(?:^|\/)\.{0,2}$/.test(specifier);
    const source = this.sources.find(namesFolder ? posix.join(path, 'index') : path);
    // A large project has many imports of each source, and the graph keeps the resolution of each.
    if (source) return getOrCreate(this.#resolutions, source, () => ({ paths: [[source]] }));
    return assetSpecifier.test(specifier) ? { paths: [], external: specifier } : { paths: [] };
  }

  #resolveBare(specifier: string, from: string): Resolution {
    const ambient = ambientModule(specifier);
    if (withScheme.test(specifier)) return { paths: [ambient], external: specifier };

    const aliased = [
      ...this.#tsconfigs.expandAlias(specifier, from),
      ...(this.host.expandAlias?.(specifier) ?? []),
    ];
    const source = aliased.map((path) => this.sources.find(path)).find((path) => path !== undefined);
    if (source) return { paths: [[source]] };
    if (specifier.startsWith('#')) return this.#resolveSubpathImport(specifier, from);
    if (assetSpecifier.test(specifier)) return { paths: [], external: specifier };
    if (packageSpecifier.test(specifier)) return this.#resolvePackage(specifier, from);
    return {
      paths: [ambient],
      problem: `No source matches the alias "${specifier}". Declare it in "paths" in tsconfig.json or jsconfig.json, and add its source to the inputs.`,
    };
  }

  #resolveSubpathImport(specifier: string, from: string): Resolution {
    const owner = this.packages.of(from);
    const targets = owner ? importTargets(owner, specifier) : [];
    const files = targets.filter((target) => relativeSpecifier.test(target));
    const source = owner && this.sources.trace(owner, files);
    if (source) return { paths: [[source]] };

    const dependency = targets.find((target) => packageSpecifier.test(target));
    if (dependency) return this.#resolvePackage(dependency, from);
    const problem =
      files.length > 0
        ? `"${specifier}" leads to "${files[0]}", whose source is not among the inputs. Add it to them.`
        : `"${specifier}" matches nothing. Declare it in "imports" in package.json.`;
    return { paths: [], problem };
  }

  #resolvePackage(specifier: string, from: string): Resolution {
    const { name, subpath } = splitSpecifier(specifier);
    const paths = [ambientModule(specifier)];
    const owner = this.packages.named(name, from);
    const source = owner && this.sources.findExport(owner, subpath);
    if (source) return { paths: [[source], ...paths] };

    const problem = isBuiltin(specifier) ? undefined : this.#problemWithPackage(specifier, from);
    return { paths, external: specifier, problem };
  }

  /** Why a package that has no source here cannot simply be another project's. */
  #problemWithPackage(specifier: string, from: string): string | undefined {
    const { name } = splitSpecifier(specifier);
    if (this.packages.named(name, from))
      return `The package "${name}" has no source for "${specifier}" among the inputs. Add it to them, or name it in a "source" condition of the package's "exports".`;

    const range = this.packages.declaredRange(name, from);
    if (range?.startsWith('workspace:'))
      return `"${name}" is a package of the workspace, and is not among the inputs. Add its sources to them.`;
    if (range !== undefined || this.packages.isInstalled(name, from)) return undefined;
    return `"${name}" is not among the inputs, and is no declared or installed dependency. Add its sources to the inputs, or declare it in package.json, or in "paths" in tsconfig.json.`;
  }
}
