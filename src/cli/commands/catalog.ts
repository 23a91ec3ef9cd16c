import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { Builder } from '../../disk/builder.js';
import {
  finalizeDiagnostics,
  findCatalogFiles,
  findFiles,
  formatNames,
  indexRoute,
  loadCatalog,
  openSnapshot,
  printCatalog,
  resolveSettings,
  type Disk,
  type Settings,
} from '../../engine/index.js';
import { isError, type Diagnostic } from '../../model/diagnostic.js';
import { ConfigError } from '../../model/errors.js';
import type { Format, Options } from '../../options/options.js';
import { projectPath } from '../../platform/paths.js';
import { collect, pollFlag } from '../build-flags.js';
import { configFiles, loadSettings, type CommonFlags } from '../config.js';
import { buildAndReport } from '../summary.js';
import { printDiagnostics } from '../terminal.js';

interface Flags extends CommonFlags {
  source?: string[];
  /** In this command, `--root` names the list to document. The project's root is the `workdir` argument. */
  root?: string;
  define?: string[];
  allFlags?: boolean;
  nameField?: string[];
  title?: string;
  out?: string;
  format: Format;
  watch?: boolean;
  poll?: boolean;
  force?: boolean;
}

/** `docspout catalog [workdir] -s FILE... --root NAME` */
export function define(command: Command): void {
  command
    .argument('[workdir]', 'the folder that sources are relative to (default: this one)')
    .option(
      '-s, --source <files...>',
      'Swift, JavaScript or TypeScript: files, folders or globs (default: .)',
    )
    .option('--root <name>', "the name or the type of the list (default: the config file's catalogs)")
    .option('-D, --define <flag>', 'a build flag such as BETA or os=iOS; may be repeated', collect)
    .option('--all-flags', 'show every item, with the condition under which it exists')
    .option('--name-field <label>', 'the argument that names an item; may be repeated', collect)
    .option('--title <text>', 'the heading of the page')
    .option('-o, --out <dir>', 'the output folder (default: docs/catalog, or stdout for json)')
    .addOption(new Option('-f, --format <format>', 'what to write').choices(formatNames).default('html'))
    .option('-w, --watch', 'build again whenever a file changes')
    .addOption(pollFlag())
    .option('--force', 'overwrite files that docspout did not write')
    .option('-c, --config <file>', 'the config file (default: docspout.config.*)')
    .option('--encoding <name>', 'how to read files that are not UTF-8, such as shift_jis')
    .option('--strict', 'turn warnings into errors')
    .action(run);
}

async function run(workdir: string | undefined, flags: Flags): Promise<void> {
  const printsJson = flags.format === 'json' && flags.out === undefined;
  if (printsJson && flags.watch) throw new ConfigError('--watch needs a folder to write to. Add --out.');
  const commonFlags = { ...flags, root: workdir, config: flags.config ?? findConfigIn(workdir ?? '.') };
  if (flags.watch) {
    const { watch } = await import('../watch.js');
    await watch({
      loadSettings: () => catalogSettings(commonFlags, flags),
      configFiles: configFiles(commonFlags),
      poll: flags.poll,
    });
    return;
  }

  const settings = await catalogSettings(commonFlags, flags);
  if (printsJson && settings.catalogs.length > 1)
    throw new ConfigError('Only one catalog can be printed. Choose it with --root, or add --out.');
  const disk = diskOf(settings);
  const loaded = settings.catalogs.map((options) => loadCatalog(options, settings, disk));
  const isRootMissing = loaded.some(({ catalog }) => !catalog);

  let diagnostics: Diagnostic[];
  // A mistyped root must not empty the output folder, so then nothing is built.
  if (printsJson || isRootMissing) {
    diagnostics = finalizeDiagnostics(
      loaded.flatMap((each) => each.diagnostics),
      settings,
    );
    printDiagnostics(diagnostics, settings);
  } else {
    const result = await buildAndReport(new Builder(settings));
    diagnostics = result.diagnostics;
  }
  if (printsJson && loaded[0]?.catalog) process.stdout.write(printCatalog(loaded[0].catalog));
  if (isRootMissing || diagnostics.some(isError)) process.exitCode = 1;
}

function findConfigIn(folder: string): string | undefined {
  const candidates = configFiles({}).map((file) => resolve(folder, basename(file)));
  return candidates.find((file) => existsSync(file));
}

/** The settings for a build of catalogs alone: the config file's, without all that is about the API reference. */
async function catalogSettings(commonFlags: CommonFlags, flags: Flags): Promise<Settings> {
  const stored = await loadSettings(commonFlags, { force: flags.force });
  const { input, entry, readme, guides, reports, inject, extension, singleFile, ...shared } = stored.options;
  const catalogs = chooseCatalogs(stored, resolve(commonFlags.root ?? '.'), flags);
  const [first] = catalogs;
  if (!first) throw askForRoot(stored, resolve(commonFlags.root ?? '.'), flags);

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

/** The error for a command without a root. It lists the likely ones, which a catalog with the empty root reports. */
function askForRoot(settings: Settings, workdir: string, flags: Flags): ConfigError {
  const hints = chooseCatalogs(settings, workdir, { ...flags, root: '' })
    .flatMap((options) => loadCatalog(options, settings, diskOf(settings)).diagnostics)
    .filter(({ code }) => code === 'catalog-root')
    .map(({ message }) => message);
  return new ConfigError(
    ['Name the list with --root, or add "catalogs" to the config file.', ...hints].join(' '),
  );
}

/** The catalog that `--root` names, or else all of the config file's, with the flags laid over each. */
function chooseCatalogs({ catalogs, root }: Settings, workdir: string, flags: Flags): Settings['catalogs'] {
  const fromRoot = (glob: string): string =>
    glob.startsWith('!') ? `!${fromRoot(glob.slice(1))}` : projectPath(root, resolve(workdir, glob)) || '.';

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

function diskOf(settings: Settings): Disk {
  const snapshot = openSnapshot(settings);
  return {
    find: (patterns) => findFiles(settings.root, patterns),
    read: (path) => snapshot.bytes(resolve(settings.root, path)),
  };
}
