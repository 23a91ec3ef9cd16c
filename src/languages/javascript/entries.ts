/**
 * Finds the modules that users import: those that each `package.json` offers, or else the index file, or else each file.
 * @module
 */
import { posix } from 'node:path';
import {
  fileEntry,
  type EntryModule,
  type FileHeader,
  type ModuleHost,
  type ModulePath,
} from '../../extract/module-rules.js';
import { uniqueBy } from '../../model/collections.js';
import { isLibraryCode } from './library-code.js';
import { lineOfDamage } from './manifest.js';
import { exportTargets, splitSpecifier, type Package } from './packages.js';
import type { Resolver } from './resolver.js';
import { scriptEnding } from './sources.js';

/** An entry, with how it is loaded. */
export interface ScriptEntry extends EntryModule {
  isCommonJs?: boolean;
}

/** A subpath of a package, such as `.` or `./cart`, and its source if it has one. */
interface Offer {
  owner: Package;
  subpath: string;
  source?: string;
}

/** A subpath that says by its name that it is not for users, such as `./internal/queue` or `./_private`. */
const internalSubpath = /\/(?:internals?(?:\/|$)|[_.])/;
const indexFile = /^(?:src\/|lib\/)?(?:index|mod)(?:\.d)?\.[cm]?[jt]sx?$/;

/** The entries of a project. `modules` are all those that have something public. */
export function findEntries(
  host: ModuleHost,
  resolver: Resolver,
  modules: readonly ModulePath[],
): ScriptEntry[] {
  const topLevel = new Set(modules.flatMap((path) => (path.length === 1 ? path : [])));
  const offers = chooseOffers(host, resolver);
  for (const offer of offers) if (!offer.source) warnOfMissingSource(host, offer);
  for (const [path, text] of resolver.packages.damaged) warnOfDamage(host, path, text);

  const offered = uniqueBy(offers.flatMap(entryOf), ({ path }) => path[0]);
  const ambient = [...topLevel].flatMap((name) => ambientEntry(name, resolver));
  if (offered.some(({ path: [source = ''] }) => topLevel.has(source)))
    return [...offered, ...ambient.filter((entry) => entry.package)];

  const files = [...topLevel].flatMap((path) => host.files.get(path) ?? []);
  const index = files.find(({ relative }) => indexFile.test(relative));
  if (index) return [{ path: [index.path], name: 'index', isMain: true }];
  if (files.length === 0 && ambient.length === 1) return ambient.map((entry) => ({ ...entry, isMain: true }));
  return files.length === 0 ? ambient : entriesOfFiles(files);
}

/** Each file of the library as an entry. A folder `src` that holds them all is no part of their names. */
function entriesOfFiles(files: readonly FileHeader[]): ScriptEntry[] {
  const library = files.filter(({ relative }) => isLibraryCode(relative));
  const shown = library.length > 0 ? library : files;
  const prefix = shown.every(({ relative }) => relative.startsWith('src/')) ? 'src/' : '';
  return shown.map((file) => fileEntry({ ...file, relative: file.relative.slice(prefix.length) }));
}

/** Private packages and examples count only where there is nothing else. */
function chooseOffers(host: ModuleHost, resolver: Resolver): Offer[] {
  const all = resolver.packages.all();
  const libraries = all.filter(({ folder }) => isLibraryCode(posix.join(folder, 'index.js')));
  const published = libraries.filter(({ manifest }) => manifest.private !== true);
  for (const packages of [published, libraries, all]) {
    const offers = packages.flatMap((owner) => offersOf(host, resolver, owner));
    if (offers.length > 0) return offers;
  }
  return [];
}

function offersOf(host: ModuleHost, resolver: Resolver, owner: Package): Offer[] {
  const mainFirst = Object.keys(owner.exports).sort((a, b) => Number(b === '.') - Number(a === '.'));
  return mainFirst.flatMap((subpath): Offer[] => {
    const targets = owner.exports[subpath] ?? [];
    const isCode = targets.length === 0 || targets.some(mayBeCode);
    if (!isCode || subpath.endsWith('/') || internalSubpath.test(subpath)) return [];
    if (opensEveryFile(owner, subpath)) return [];
    if (subpath.includes('*')) return expandPattern(host, resolver, owner, subpath);
    const source = resolver.sources.findExport(owner, subpath);
    return source || targets.length > 0 ? [{ owner, subpath, source }] : [];
  });
}

/** Beside a main entry, `"./*": "./dist/*"` only keeps imports of any file working, and makes none an entry. */
function opensEveryFile({ exports }: Package, subpath: string): boolean {
  if (!('.' in exports)) return false;
  const namesFiles = subpath === './*' && exports[subpath]?.some((target) => target.endsWith('*')) === true;
  return namesFiles || /^\.\/(?:src|lib|dist|build)\/.*\*/.test(subpath);
}

function mayBeCode(target: string): boolean {
  return scriptEnding.test(target) || ['', '.vue', '.svelte'].includes(posix.extname(target));
}

/** An offer for each source that a pattern such as `./icons/*` reaches. */
function expandPattern(host: ModuleHost, { sources }: Resolver, owner: Package, pattern: string): Offer[] {
  const targets = owner.exports[pattern] ?? [];
  for (const origin of sources.originsOf(owner, targets)) {
    const [prefix = '', suffix] = origin.replace(scriptEnding, '').split('*');
    if (suffix === undefined) continue;
    const keepsEnding = targets.every((target) => target.endsWith('*'));
    const offers = [...host.files.keys()].flatMap((source) => {
      const stem = source.replace(scriptEnding, '');
      if (!stem.startsWith(prefix) || !stem.endsWith(suffix)) return [];
      const star = (keepsEnding ? source.replace(/\.tsx?$/, '.js') : stem).slice(prefix.length);
      const subpath = pattern.split('*').join(star.slice(0, star.length - suffix.length));
      return { owner, subpath, source };
    });
    if (offers.length > 0) return offers.filter(isOffered);
  }
  const namesScripts = targets.some((target) => scriptEnding.test(target));
  return namesScripts ? [{ owner, subpath: pattern }] : [];
}

/** Another key of `exports` may take a subpath out of a pattern, as `"./private/*": null` does. */
function isOffered({ owner, subpath, source = '' }: Offer): boolean {
  const isTaken = subpath in owner.exports || exportTargets(owner, subpath).length === 0;
  return !isTaken && !internalSubpath.test(subpath) && isLibraryCode(posix.relative(owner.folder, source));
}

function entryOf({ owner, subpath, source }: Offer): ScriptEntry[] {
  if (!source) return [];
  const { folder, manifest } = owner;
  const name = posix.join(owner.name || 'index', subpath);
  const isPublishedAsItIs = [...exportTargets(owner, subpath), 'index'].some((target) =>
    source.startsWith(posix.join(folder, target)),
  );
  const isModulePackage = manifest.type === 'module' || manifest.module !== undefined;
  const isCommonJs =
    source.endsWith('.cjs') || (source.endsWith('.js') && isPublishedAsItIs && !isModulePackage);
  const route = name.replace(/(?<=\/.*)\.[cm]?js$/, '');
  const info = owner.name ? { name: owner.name, folder } : undefined;
  return [{ path: [source], name, route, package: info, isMain: subpath === '.', isCommonJs }];
}

/** The entry for a module of `declare module 'name'`. A pattern such as `'*.css'` is none. */
function ambientEntry(moduleName: string, { packages }: Resolver): ScriptEntry[] {
  const name = /^'([^.*][^*]*)'$/.exec(moduleName)?.[1];
  if (name === undefined) return [];
  const owner = packages.all().find((each) => each.name === splitSpecifier(name).name);
  return [
    { path: [moduleName], name, route: name, package: owner && { name: owner.name, folder: owner.folder } },
  ];
}

function warnOfDamage(host: ModuleHost, path: string, text: string): void {
  // A test's fixture may be broken on purpose.
  if (!isLibraryCode(posix.join(posix.dirname(path), 'index.js'))) return;
  const message =
    "This is not a valid JSON object. The package's name and entries are unknown until that is mended.";
  host.warn(message, path, lineOfDamage(text));
}

function warnOfMissingSource(host: ModuleHost, { owner, subpath }: Offer): void {
  const path = posix.join(owner.folder, 'package.json');
  const target = owner.exports[subpath]?.find(mayBeCode) ?? subpath;
  const text = host.readText(path) ?? '';
  const line = text.slice(0, Math.max(0, text.indexOf(`"${target}"`))).split('\n').length;
  host.warn(
    `The entry "${posix.join(owner.name, subpath)}" is missing from the docs, since no input is the source of "${target}". Add its source to the inputs, and name it in a "source" condition of "exports" or in the option "entry".`,
    path,
    line,
  );
}
