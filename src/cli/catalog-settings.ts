/**
 * Turns the flags of `docspout catalog` and the config file into settings.
 * @module
 */
import { resolve } from 'node:path';
import {
  findCatalogFiles,
  findFiles,
  indexRoute,
  loadCatalog,
  openSnapshot,
  resolveSettings,
  type Disk,
  type Settings,
} from '../engine/index.js';
import { ConfigError } from '../model/errors.js';
import type { Format, Options } from '../options/options.js';
import type { WriteFlags } from './build-flags.js';
import { globFromRoot, loadSettings, type CommonFlags } from './config.js';

/** The flags of `docspout catalog`. */
export interface CatalogFlags extends CommonFlags, WriteFlags {
  source?: string[];
  /** In this command, `--root` names the list to document. The project's root is the `workdir` argument. */
  root?: string;
  define?: string[];
  allFlags?: boolean;
  nameField?: string[];
  title?: string;
  out?: string;
  format: Format;
}

/** The settings for a build of catalogs alone: the config file's, without all that is about the API reference. */
export async function catalogSettings(commonFlags: CommonFlags, flags: CatalogFlags): Promise<Settings> {
  const stored = await loadSettings(commonFlags, { force: flags.force });
  const { input, entry, readme, guides, reports, inject, extension, singleFile, ...shared } = stored.options;
  const workdir = resolve(commonFlags.root ?? '.');
  const catalogs = chooseCatalogs(stored, workdir, flags);
  const [first] = catalogs;
  if (!first) throw missingRootError(stored, workdir, flags);

  // A single catalog becomes the home page, and gives the site its title.
  const isSingle = catalogs.length === 1;
  const defaultTitle = isSingle ? (first.title ?? first.root) : (shared.title ?? 'Catalogs');
  const settings = resolveSettings({
    ...shared,
    catalogs: isSingle ? [{ ...first, title: flags.title ?? first.title, page: indexRoute }] : catalogs,
    title: flags.title ?? defaultTitle,
    format: flags.format,
    out: flags.out === undefined ? 'docs/catalog' : resolve(flags.out),
    cache: false,
  } satisfies Options);

  for (const options of settings.catalogs) {
    const [pattern] = findCatalogFiles(options, settings, diskOf(settings)).unmatched;
    if (pattern !== undefined)
      throw new ConfigError(`The source "${pattern}" matches no Swift, JavaScript or TypeScript file.`);
  }
  return { ...settings, input: [] };
}

/** The error for a command without `--root`. Loading a catalog whose root is `''` reports the likely names for it. */
function missingRootError(settings: Settings, workdir: string, flags: CatalogFlags): ConfigError {
  const catalogs = chooseCatalogs(settings, workdir, { ...flags, root: '' });
  const hints = loadCatalogs({ ...settings, catalogs })
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(({ code }) => code === 'catalog-root')
    .map(({ message }) => message);
  return new ConfigError(
    ['Name the list with --root, or add "catalogs" to the config file.', ...hints].join(' '),
  );
}

/** The catalog that `--root` names, or else all of the config file's, with the flags laid over each. */
function chooseCatalogs(
  { catalogs, root }: Settings,
  workdir: string,
  flags: CatalogFlags,
): Settings['catalogs'] {
  const fromRoot = (glob: string): string => globFromRoot(glob, root, workdir);

  let chosen = catalogs;
  if (flags.root !== undefined) {
    const configured = catalogs.filter((catalog) => catalog.root === flags.root);
    chosen = configured.length > 0 ? configured : [{ root: flags.root, sources: [fromRoot('.')] }];
  }
  return chosen.map((catalog) => ({
    ...catalog,
    ...(flags.source && { sources: flags.source.map(fromRoot) }),
    ...(flags.define && { define: flags.define }),
    ...(flags.allFlags && { allFlags: true }),
    ...(flags.nameField && { nameFields: flags.nameField }),
  }));
}

/** Reads each catalog of the settings from the disk. */
export function loadCatalogs(settings: Settings): ReturnType<typeof loadCatalog>[] {
  const disk = diskOf(settings);
  return settings.catalogs.map((options) => loadCatalog(options, settings, disk));
}

function diskOf(settings: Settings): Disk {
  const snapshot = openSnapshot(settings);
  return {
    find: (patterns) => findFiles(settings.root, patterns),
    read: (path) => snapshot.bytes(resolve(settings.root, path)),
  };
}
