import type { Command } from 'commander';
import type { Settings } from '../engine/index.js';
import type { Format, Options } from '../options/options.js';
import { addCommonFlags, loadSettings, type CommonFlags } from './config.js';

/** The flags of the commands that build, or that compare with a build. */
export interface BuildFlags extends CommonFlags {
  out?: string;
  format?: Format[];
  entry?: string[];
  templates?: string;
  title?: string;
  cache: boolean;
  force?: boolean;
}

/** The parser of a flag that may be repeated. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Adds the inputs and the flags of {@link BuildFlags}. */
export function addBuildFlags(command: Command): Command {
  command
    .argument('[inputs...]', 'files, folders or globs (default: src)')
    .option('-o, --out <dir>', 'the output folder (default: docs/api)')
    .option(
      '-f, --format <format>',
      'md, html or json, or several with commas (default: md)',
      (value, earlier: string[] = []) => [...earlier, ...value.split(',')],
    )
    .option('--entry <file>', 'document only what this file exports; may be repeated', collect)
    .option('--templates <dir>', 'a folder of templates that replace built-in ones')
    .option('--title <text>', 'the heading of the index')
    .option('--no-cache', 'neither read nor write the disk cache');
  return addCommonFlags(command);
}

/** The settings that the config file and these flags come to. */
export function settingsFromFlags(
  input: string[],
  flags: BuildFlags,
  overrides?: Options,
): Promise<Settings> {
  const { out, format, entry, templates, title, force, cache } = flags;
  return loadSettings(flags, {
    input,
    out,
    format,
    entry,
    templates,
    title,
    force,
    cache: cache ? undefined : false,
    ...overrides,
  });
}
