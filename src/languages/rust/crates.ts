/**
 * Finds a project's crates, and the module that each file is. It follows `mod` items from the root of each crate.
 * @module
 */
import { posix } from 'node:path';
import type { FileHeader, ModuleHost, ModulePath } from '../../extract/module-rules.js';
import type { Binding } from '../../model/docs.js';
import { folderOf, pathIn, searchUpwards, stepsFrom } from '../folders.js';
import { fieldOf, readToml, type Toml } from '../manifests.js';

/** What is compiled as one unit. */
export interface Crate {
  /** The first name of its module paths. That of a library is the name by which other crates use it. */
  id: string;
  name: string;
  /** The path of its `lib.rs` or `main.rs`. */
  rootFile: string;
  isLibrary: boolean;
  manifest?: Manifest;
}

/** A `Cargo.toml`. */
export interface Manifest {
  folder: string;
  toml: Toml;
}

/** The crates of a project, and the module of each file. */
export interface CrateMap {
  crates: Crate[];
  modules: Map<string, ModulePath>;
  /** The files that a `mod` item names and that are not among the inputs, each with the file of that item. */
  unread: { path: string; parent: string }[];
}

/** Whether a binding stands for a `mod` item. */
export function isModItem({ name, original, from = '' }: Binding): boolean {
  return original === '*' && (from === `self::${name}` || from.startsWith('./'));
}

/** Places every file. */
export function mapCrates(host: ModuleHost): CrateMap {
  const manifestIn = searchUpwards((folder): Manifest | undefined => {
    const toml = readToml(host, pathIn(folder, 'Cargo.toml'));
    return toml && { folder, toml };
  });
  const crates: Crate[] = [];
  for (const { path } of host.files.values()) {
    const crate = crateAt(path, manifestIn(folderOf(path)));
    if (!crate) continue;
    const isTaken = !crate.isLibrary || crates.some(({ id }) => id === crate.name);
    crates.push({ ...crate, id: isTaken ? path : crate.name });
  }
  // A file that both a library and a program use is the library's.
  crates.sort((a, b) => Number(b.isLibrary) - Number(a.isLibrary));

  const modules = new Map<string, ModulePath>(crates.map(({ rootFile, id }) => [rootFile, [id]]));
  const map: CrateMap = { crates, modules, unread: [] };
  for (const { rootFile } of crates) followModItems(host, map, rootFile, folderOf(rootFile));
  for (const file of host.files.values())
    if (!modules.has(file.path)) modules.set(file.path, moduleByLocation(file, crates));
  return map;
}

/** The crate whose root is at a path, if there is one. */
function crateAt(path: string, manifest: Manifest | undefined): Omit<Crate, 'id'> | undefined {
  const [packageName] = manifest?.toml.strings('package.name') ?? [];
  if (!manifest || packageName === undefined) {
    const [, folder = '', kind] =
      /^(.*\/)?(lib|main)\.rs$/.exec(path.replace(/(?<=^|\/)src\/(?=[^/]*$)/, '')) ?? [];
    const name = posix.basename(folder).replaceAll('-', '_') || 'crate';
    return kind ? { name, rootFile: path, isLibrary: kind === 'lib', manifest } : undefined;
  }
  const { folder, toml } = manifest;
  const [libraryName = packageName] = toml.strings('lib.name');
  const [libraryPath = 'src/lib.rs'] = toml.strings('lib.path');
  const programPaths = [toml.value('bin')].flat().map((bin) => fieldOf(bin, 'path'));
  const isLibrary = path === pathIn(folder, libraryPath);
  const isProgram = ['src/main.rs', ...programPaths].some(
    (each) => typeof each === 'string' && path === pathIn(folder, each),
  );
  const name = (isLibrary ? libraryName : packageName).replaceAll('-', '_');
  return isLibrary || isProgram ? { name, rootFile: path, isLibrary, manifest } : undefined;
}

/** @param folder Where the files of this file's modules are. */
function followModItems(host: ModuleHost, map: CrateMap, path: string, folder: string): void {
  const { modules, unread } = map;
  const parent = modules.get(path) ?? [];
  for (const { name, scope, from = '' } of host.files.get(path)?.imports?.filter(isModItem) ?? []) {
    const inline = scope?.split('.') ?? [];
    const own = pathIn(folder, ...inline, name);
    const hasPath = from.startsWith('./');
    const candidates = hasPath
      ? [pathIn(scope ? folderOf(own) : folderOf(path), from)]
      : [`${own}.rs`, `${own}/mod.rs`];
    const child = candidates.find((candidate) => host.files.has(candidate));
    const onDisk = child ?? candidates.find((candidate) => host.readText(candidate) !== undefined);
    if (onDisk !== undefined && child === undefined) unread.push({ path: onDisk, parent: path });
    if (child === undefined || modules.has(child)) continue;
    modules.set(child, [...parent, ...inline, name]);
    followModItems(host, map, child, hasPath ? folderOf(child) : own);
  }
}

/** The module of a file that no known `mod` item names. One that is in no crate's folder is a crate by itself. */
function moduleByLocation({ path }: FileHeader, crates: readonly Crate[]): ModulePath {
  const stem = path.replace(/(?:\/mod)?\.rs$/, '');
  const candidates = crates.flatMap(({ id, rootFile }) => {
    const steps = stepsFrom(folderOf(rootFile), stem);
    return steps?.length ? [[id, ...steps]] : [];
  });
  return candidates.sort((a, b) => a.length - b.length)[0] ?? [path];
}
