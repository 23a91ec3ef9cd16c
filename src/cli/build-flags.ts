import { Option, type Command } from 'commander';
import { formatNames, type Settings } from '../engine/index.js';
import type { Format, Options } from '../options/options.js';
import { addCommonFlags, loadSettings, type CommonFlags } from './config.js';

/** The flags of the commands that build, or that compare with a build. */
export interface BuildFlags extends CommonFlags {
  out?: string;
  format?: Format[];
  pages?: Options['pages'];
  types?: Options['types'];
  entry?: string[];
  guides?: string[];
  templates?: string;
  title?: string;
  cache: boolean;
}

/** The flags of the commands that write an output folder. */
export interface WriteFlags {
  watch?: boolean;
  poll?: boolean;
  force?: boolean;
}

/** The parser of a flag that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const collectFormats = (value: string, earlier: string[] = []): string[] => [...earlier, ...value.split(',')];

/** The `--poll` flag of a command that can watch. */
export function pollFlag(): Option {
  const description = 'watch by polling, for Docker volumes and network disks';
  return new Option('--poll', description).implies({ watch: true });
}

/** Adds the flags of {@link WriteFlags}. */
export function addWriteFlags(command: Command): Command {
  return command
    .option('-w, --watch', 'build again whenever a file changes')
    .addOption(pollFlag())
    .option('--force', 'overwrite files that docspout did not write');
}

const formats = `${formatNames.slice(0, -1).join(', ')} or ${formatNames.at(-1)}`;
const outputHelp = {
  out: 'the output folder (default: docs/api)',
  format: `${formats}, or several with commas (default: md)`,
};

/**
 * Adds the inputs and the flags of {@link BuildFlags}.
 * @param help What `--help` says of `--out` and `--format`, for a command that has other defaults than a build.
 */
export function addBuildFlags(command: Command, help = outputHelp): Command {
  command
    .argument('[inputs...]', 'files, folders or globs (default: src, or with API pages the library code)')
    .option('-o, --out <dir>', help.out)
    .option('-f, --format <format>', help.format, collectFormats)
    .option('--pages <kind>', 'files: a page for each source (default); api: one for each module and symbol')
    .option('--types <kind>', "written, or inferred by the project's TypeScript (default with API pages)")
    .option('--entry <file>', 'document only what this file exports; may be repeated', collect)
    .option('--guides <glob>', 'Markdown files or folders to add as pages; may be repeated', collect)
    .option('--templates <dir>', 'a folder of templates that replace built-in ones')
    .option('--title <text>', 'the heading of the index')
    .option('--no-cache', 'neither read nor write the disk cache');
  return addCommonFlags(command);
}

/** The settings from the config file, with these flags laid over it. */
export function settingsFromFlags(
  input: string[],
  flags: BuildFlags,
  overrides?: Options,
): Promise<Settings> {
  const { out, format, pages, types, entry, guides, templates, title, cache } = flags;
  return loadSettings(flags, {
    input,
    out,
    format,
    pages,
    types,
    entry,
    guides,
    templates,
    title,
    // Commander makes this true without `--no-cache`, and that must not overrule the config file.
    cache: cache ? undefined : false,
    ...overrides,
  });
}
