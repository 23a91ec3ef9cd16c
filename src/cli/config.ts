/**
 * Turns a config file and the flags into settings. A path in the file is relative to the file, and one in a flag to
 * the working directory.
 * @module
 */
import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { resolveSettings, type Settings } from '../engine/index.js';
import type { Options } from '../options/options.js';
import { readConfig } from './config-file.js';

/** The flags that commands share. */
export interface CommonFlags {
  config?: string;
  root?: string;
  encoding?: string;
  plainComments?: boolean;
  strict?: boolean;
}

const configNames = ['js', 'mjs', 'cjs', 'ts', 'json'].map((extension) => `docspout.config.${extension}`);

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

/**
 * Reads the config file, if there is one, and lays the flags over it.
 * @param overrides Further options from the command line. What is `undefined` or an empty list counts as not given.
 */
export async function loadSettings(flags: CommonFlags, overrides: Options = {}): Promise<Settings> {
  const file = flags.config ? resolve(flags.config) : configFiles(flags).find((each) => existsSync(each));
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
  const pathFromRoot = (path: string): string => relative(root, resolve(path)) || '.';
  const globFromRoot = (glob: string): string =>
    glob.startsWith('!') ? `!${pathFromRoot(glob.slice(1))}` : pathFromRoot(glob);

  const { input = [], entry = [], guides = [], out, templates } = options;
  return {
    ...options,
    input: [input].flat().map(globFromRoot),
    entry: [entry].flat().map(globFromRoot),
    guides: [guides].flat().map(globFromRoot),
    out: out && pathFromRoot(out),
    templates: templates && pathFromRoot(templates),
  };
}

function isGiven(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== undefined;
}
