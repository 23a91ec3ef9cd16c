/**
 * Finds the source behind a path. An import may leave out its ending, and a `package.json` names build output:
 * `./dist/esm/cart.js` comes from `src/cart.ts`.
 * @module
 */
import { posix } from 'node:path';
import { wordSet } from '../../model/collections.js';
import { exportTargets, type Package } from './packages.js';
import type { Tsconfigs } from './tsconfig.js';

/** What an import may leave out at the end of a path, in the order in which it is tried. */
const endings = [...wordSet('.ts .tsx .d.ts .js .jsx .mts .d.mts .mjs .cts .d.cts .cjs .vue .svelte')];

/** The ending of a script or of its type declarations. */
export const scriptEnding = /(?:\.d)?\.[cm]?[jt]sx?$/;

const sourceFolders = ['src', 'source', 'src/lib'];

/** The usual names of folders for build output, and for one format of it. */
const outputFolders = wordSet(`
  dist distribution build lib libs out output bundles pkg package compiled types typings dts declarations
  es esm mjs cjs commonjs umd module modules esnext modern legacy node browser main src development production
`);
const versionedFormat = /^(?:f?esm?|dist-\w*?)\d*$/;

/** Looks sources up by the paths that lead to them. */
export class Sources {
  constructor(
    private readonly hasSource: (path: string) => boolean,
    private readonly tsconfigs: Tsconfigs,
  ) {}

  /** The source that an import of a path reads. `a.js` may stand for `a.ts`, and `a` for `a.ts` or `a/index.ts`. */
  find(path: string): string | undefined {
    if (this.hasSource(path)) return path;
    const stems = [path, path.replace(/\.[cm]?jsx?$/, ''), posix.join(path, 'index')];
    for (const stem of stems) {
      const ending = endings.find((each) => this.hasSource(stem + each));
      if (ending) return stem + ending;
    }
    return undefined;
  }

  /** The source of what a package offers for a subpath, such as `.` or `./cart`. */
  findExport(owner: Package, subpath: string): string | undefined {
    const targets = exportTargets(owner, subpath);
    const isOpen = owner.manifest.exports === undefined;
    if (targets.length === 0 && !isOpen) return undefined;
    // A package without `exports` offers every file. A bundle's name says nothing of its source, but its subpath may.
    const guesses = subpath === '.' ? ['index', 'main', posix.basename(owner.name)] : [subpath];
    return this.trace(owner, targets) ?? this.trace(owner, guesses);
  }

  /** The source of the first of some files of a package that has one. */
  trace(owner: Package, targets: readonly string[]): string | undefined {
    for (const origin of this.originsOf(owner, targets)) {
      const source = this.find(origin);
      if (source) return source;
    }
    return undefined;
  }

  /** The paths that some files of a package may be built from, best first. A `*` in a target is kept. */
  originsOf({ folder }: Package, targets: readonly string[]): string[] {
    const inPackage = (...steps: string[]): string => posix.join(folder, ...steps);
    const paths = targets.map((target) => inPackage(target));
    const stems = targets.flatMap(stemsOf);
    return [
      ...paths.filter((path) => isWrittenByHand(posix.relative(folder, path))),
      ...paths.flatMap((path) => this.#configuredOrigins(folder, path)),
      ...stems.flatMap((stem) => sourceFolders.map((each) => inPackage(each, stem))),
      ...paths,
      ...stems.flatMap((stem) => [inPackage('lib', stem), inPackage(stem)]),
    ];
  }

  /** Undoes what the compiler does with `rootDir` and `outDir`. */
  #configuredOrigins(packageFolder: string, path: string): string[] {
    const stem = path.replace(scriptEnding, '');
    return this.tsconfigs.around(posix.join(packageFolder, 'package.json')).flatMap((layout) => {
      const { outDir, declarationDir, rootDir } = layout;
      const output = [declarationDir, outDir].find(
        (each) => each !== undefined && stem.startsWith(`${each}/`),
      );
      if (output === undefined) return [];
      const roots = rootDir === undefined ? [posix.join(packageFolder, 'src'), packageFolder] : [rootDir];
      return roots.map((root) => posix.join(root, stem.slice(output.length + 1)));
    });
  }
}

/** Whether a target is plainly no build output: it is in a source folder, or it is TypeScript with its code. */
function isWrittenByHand(target: string): boolean {
  return /^(?:src|source)\//.test(target) || /(?<!\.d)\.[cm]?tsx?$/.test(target);
}

/** `dist/esm/cart.min.js` gives `dist/esm/cart.min`, `esm/cart.min` and `cart.min`, and then each without `.min`. */
function stemsOf(target: string): string[] {
  const steps = posix.normalize(target).replace(scriptEnding, '').split('/');
  const stems = [steps.join('/')];
  while (steps.length > 1 && isOutputFolder(steps[0] ?? '')) {
    steps.shift();
    stems.push(steps.join('/'));
  }
  return [...new Set([...stems, ...stems.map((stem) => stem.replace(/(?<=[^./])\.[^/]*$/, ''))])];
}

function isOutputFolder(name: string): boolean {
  return outputFolders.has(name) || versionedFormat.test(name);
}
