import { Option, type Command } from 'commander';
import { Builder } from '../../disk/builder.js';
import { finalizeDiagnostics, formatNames, printCatalog } from '../../engine/index.js';
import { isError, type Diagnostic } from '../../model/diagnostic.js';
import { ConfigError } from '../../model/errors.js';
import { addWriteFlags, collect } from '../build-flags.js';
import { catalogSettings, loadCatalogs, type CatalogFlags } from '../catalog-settings.js';
import { configFiles, findConfigFile } from '../config.js';
import { buildAndReport } from '../summary.js';
import { printDiagnostics } from '../terminal.js';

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
    .addOption(new Option('-f, --format <format>', 'what to write').choices(formatNames).default('html'));
  addWriteFlags(command)
    .option('-c, --config <file>', 'the config file (default: docspout.config.*)')
    .option('--encoding <name>', 'how to read files that are not UTF-8, such as shift_jis')
    .option('--strict', 'turn warnings into errors')
    .action(run);
}

async function run(workdir: string | undefined, flags: CatalogFlags): Promise<void> {
  const printsJson = flags.format === 'json' && flags.out === undefined;
  if (printsJson && flags.watch) throw new ConfigError('--watch needs a folder to write to. Add --out.');
  const commonFlags = { ...flags, root: workdir, config: flags.config ?? findConfigFile(workdir) };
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
  const loaded = loadCatalogs(settings);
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
