/**
 * Turns a config file and the flags into settings. A path in the file is relative to the file, and one in a flag to
 * the working directory.
 * @module
 */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { resolveSettings, type Settings } from '../engine/index.js';
import type { Options } from '../options/options.js';
import { projectPath } from '../platform/paths.js';
import { readConfig } from './config-file.js';

/** The flags that commands share. */
export interface CommonFlags {
  config?: string;
  root?: string;
  encoding?: string;
  plainComments?: boolean;
  strict?: boolean;
}

const configExtensions = ['js', 'mjs', 'cjs', 'ts', 'json', 'mts', 'cts'];
const configNames = configExtensions.map((extension) => `docspout.config.${extension}`);

/** Adds the flags of {@link CommonFlags}. */
export function addCommonFlags(command: Command): Command {
  return command
    .option('-c, --config <file>', 'the config file (default: docspout.config.*)')
    .option('--root <dir>', 'the folder that source paths are relative to')
    .option('--encoding <name>', 'how to read files that are not UTF-8, such as shift_jis')
    .option('--plain-comments', 'read a plain comment right above a declaration as its documentation')
    .option('--strict', 'turn warnings into errors');
}

/** The absolute paths where the config file is, or could be. */
export function configFiles({ config }: CommonFlags): string[] {
  return (config ? [config] : configNames).map((name) => resolve(name));
}

/** The absolute path of the config file in a folder, if that has one. */
export function findConfigFile(folder = '.'): string | undefined {
  return configNames.map((name) => resolve(folder, name)).find((file) => existsSync(file));
}

/**
 * Reads the config file, if there is one, and lays the flags over it.
 * @param overrides Further options from the command line. What is `undefined` or an empty list counts as not given.
 */
export async function loadSettings(flags: CommonFlags, overrides: Options = {}): Promise<Settings> {
  const file = flags.config ? resolve(flags.config) : findConfigFile();
  const stored = file ? await readConfig(file) : {};
  const configFolder = file ? dirname(file) : process.cwd();
  const storedRoot = typeof stored.root === 'string' ? stored.root : '.';
  const root = flags.root ? resolve(flags.root) : resolve(configFolder, storedRoot);

  const fromFlags = {
    ...withPathsFromRoot(overrides, root),
    encoding: flags.encoding,
    plainComments: flags.plainComments,
    strict: flags.strict,
  };
  const given = Object.entries(fromFlags).filter(([, value]) => isGiven(value));
  return resolveSettings({ ...stored, ...Object.fromEntries(given), root });
}

/** Makes the paths in options from the command line, which start at the working directory, relative to the root. */
function withPathsFromRoot(options: Options, root: string): Options {
  if (root === process.cwd()) return options;
  const pathFromRoot = (path: string): string => projectPath(root, resolve(path)) || '.';
  const globsFromRoot = (globs: Options['input'] = []): string[] =>
    [globs].flat().map((glob) => globFromRoot(glob, root));

  const { input, entry, guides, out, templates } = options;
  return {
    ...options,
    input: globsFromRoot(input),
    entry: globsFromRoot(entry),
    guides: globsFromRoot(guides),
    out: out && pathFromRoot(out),
    templates: templates && pathFromRoot(templates),
  };
}

/** Makes a glob that starts at a folder relative to the root. From `work`, `!*.js` becomes `!work/*.js`. */
export function globFromRoot(glob: string, root: string, folder = '.'): string {
  if (glob.startsWith('!')) return `!${globFromRoot(glob.slice(1), root, folder)}`;
  return projectPath(root, resolve(folder, glob)) || '.';
}

function isGiven(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== undefined;
}
