import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { Builder } from '../../disk/builder.js';
import {
  finalizeDiagnostics,
  findCatalogFiles,
  findFiles,
  indexRoute,
  loadCatalog,
  openSnapshot,
  printCatalog,
  resolveSettings,
  type Disk,
  type Settings,
} from '../../engine/index.js';
import { isError } from '../../model/diagnostic.js';
import { ConfigError } from '../../model/errors.js';
import type { Format, Options } from '../../options/options.js';
import { projectPath } from '../../platform/paths.js';
import { collect } from '../build-flags.js';
import { configFiles, loadSettings, type CommonFlags } from '../config.js';
import { buildAndTell } from '../summary.js';
import { printDiagnostics } from '../terminal.js';

interface Flags extends CommonFlags {
  source?: string[];
  /** Here it is the catalog's root. The project's is the argument. */
  root?: string;
  define?: string[];
  allFlags?: boolean;
  nameField?: string[];
  title?: string;
  out?: string;
  format: Format;
  watch?: boolean;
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
    .addOption(
      new Option('-f, --format <format>', 'what to write').choices(['html', 'md', 'json']).default('html'),
    )
    .option('-w, --watch', 'build again whenever a file changes')
    .option('--force', 'overwrite files that docspout did not write')
    .option('-c, --config <file>', 'the config file (default: docspout.config.*)')
    .option('--encoding <name>', 'how to read files that are not UTF-8, such as shift_jis')
    .option('--strict', 'turn warnings into errors')
    .action(run);
}

async function run(workdir: string | undefined, flags: Flags): Promise<void> {
  const prints = flags.format === 'json' && flags.out === undefined;
  if (prints && flags.watch) throw new ConfigError('--watch needs a folder to write to. Add --out.');
  const nearby = configFiles({}).map((file) => resolve(workdir ?? '.', basename(file)));
  const common = { ...flags, root: workdir, config: flags.config ?? nearby.find((file) => existsSync(file)) };
  const load = (): Promise<Settings> => settingsOf(common, flags);
  if (flags.watch) {
    const { watch } = await import('../watch.js');
    return watch({ load, configFiles: configFiles(common) });
  }

  const settings = await load();
  if (prints && settings.catalogs.length > 1)
    throw new ConfigError('Only one catalog can be printed. Choose it with --root, or add --out.');
  const disk = diskOf(settings);
  const loaded = settings.catalogs.map((options) => loadCatalog(options, settings, disk));
  let diagnostics = finalizeDiagnostics(
    loaded.flatMap((each) => each.diagnostics),
    settings,
  );
  // A mistyped root must not empty the output folder.
  const isMissing = loaded.some(({ catalog }) => !catalog);
  if (prints || isMissing) printDiagnostics(diagnostics, settings);
  else ({ diagnostics } = await buildAndTell(new Builder(settings)));
  if (prints && loaded[0]?.catalog) process.stdout.write(printCatalog(loaded[0].catalog));
  if (isMissing || diagnostics.some(isError)) process.exitCode = 1;
}

/** The config file's settings, less all that is about the API reference. */
async function settingsOf(common: CommonFlags, flags: Flags): Promise<Settings> {
  const stored = await loadSettings(common, { force: flags.force });
  const { input, entry, readme, reports, inject, extension, singleFile, ...shared } = stored.options;
  const catalogs = catalogsOf(stored, resolve(common.root ?? '.'), flags);
  const [only, second] = catalogs;
  if (!only) throw new ConfigError('Name the list with --root, or add "catalogs" to the config file.');
  const settings = resolveSettings({
    ...shared,
    catalogs: second ? catalogs : [{ ...only, title: flags.title ?? only.title, page: indexRoute }],
    title: flags.title ?? (second ? (shared.title ?? 'Catalogs') : (only.title ?? only.root)),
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

/** The catalog that `--root` names, or else all of the config file's, with the flags laid over each. */
function catalogsOf({ catalogs, root }: Settings, workdir: string, flags: Flags): Settings['catalogs'] {
  const fromRoot = (path: string): string =>
    path.startsWith('!') ? `!${fromRoot(path.slice(1))}` : projectPath(root, resolve(workdir, path)) || '.';
  const name = flags.root;
  const named = catalogs.filter((catalog) => name === undefined || catalog.root === name);
  const chosen =
    named.length === 0 && name !== undefined ? [{ root: name, sources: [fromRoot('.')] }] : named;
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
