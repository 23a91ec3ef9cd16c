/**
 * Turns a config file and the flags into settings. A path in the file is relative to the file, and one in a flag to
 * the working directory.
 * @module
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { reasonOf } from '../disk/system-errors.js';
import { decodeText, resolveSettings, type Settings } from '../engine/index.js';
import { ConfigError, messageOf } from '../model/errors.js';
import type { Options } from '../options/options.js';

/** The flags that commands share. */
export interface CommonFlags {
  config?: string;
  root?: string;
  encoding?: string;
  strict?: boolean;
}

const configNames = ['js', 'mjs', 'cjs', 'ts', 'json'].map((extension) => `docspout.config.${extension}`);
/** For a stray token, `JSON.parse` gives no position, but quotes up to ten characters on either side of it. */
const excerpt = /(?<=^Unexpected token '(.)'), (\.{3})?"(.*)"(?:\.{3})? is not valid JSON$/s;
const imported = new Set<string>();

/** Adds the flags of {@link CommonFlags}. */
export function addCommonFlags(command: Command): Command {
  return command
    .option('-c, --config <file>', 'the config file (default: docspout.config.*)')
    .option('--root <dir>', 'the folder that source paths are relative to')
    .option('--encoding <name>', 'how to read files that are not UTF-8, such as shift_jis')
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
  const home = file ? dirname(file) : process.cwd();
  const root = flags.root
    ? resolve(flags.root)
    : resolve(home, typeof stored.root === 'string' ? stored.root : '.');

  const fromRoot = (path: string): string =>
    root === process.cwd() ? path : relative(root, resolve(path)) || '.';
  const { input, out, entry, templates } = overrides;
  const list = (paths: Options['input']): string[] =>
    [paths ?? []]
      .flat()
      .map((path) => (path.startsWith('!') ? `!${fromRoot(path.slice(1))}` : fromRoot(path)));
  const given = {
    ...overrides,
    encoding: flags.encoding,
    strict: flags.strict,
    input: list(input),
    entry: list(entry),
    out: out && fromRoot(out),
    templates: templates && fromRoot(templates),
  };
  const present = Object.entries(given).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return resolveSettings({ ...stored, ...Object.fromEntries(present), root });
}

async function readConfig(file: string): Promise<Options> {
  const name = relative(process.cwd(), file);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new ConfigError(`Cannot read the config file ${name}: ${reasonOf(error)}.`);
  }
  const text = decodeText(bytes, (message) => console.error(`${name}: ${message} Save it as UTF-8.`));
  let options: unknown;
  try {
    options = /\.json$/i.test(file)
      ? JSON.parse(text)
      : await evaluate(file, text, text === bytes.toString());
  } catch (error) {
    const reason = messageOf(error).replace(excerpt, ' in JSON').split('\n', 1)[0];
    throw new ConfigError(`Cannot load the config file ${name}${lineOf(error, file, text)}: ${reason}`);
  }
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new ConfigError(`The config file ${name} must export an object of options.`);
  return options;
}

/** Node imports a plain module fastest. jiti does all the rest: TypeScript, other encodings, and a second load. */
async function evaluate(file: string, text: string, isPlain: boolean): Promise<unknown> {
  const isNative =
    isPlain &&
    !imported.has(file) &&
    (/\.[cm]js$/.test(file) ||
      (file.endsWith('.js') && isModuleFolder(dirname(file)) === /^\s*export\s/m.test(text)));
  imported.add(file);
  let exported: { default?: unknown };
  if (isNative) exported = (await import(pathToFileURL(file).href)) as typeof exported;
  else {
    const { createJiti } = await import('jiti');
    const jiti = createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false });
    exported = (await jiti.evalModule(text, {
      filename: file,
      async: true,
      forceTranspile: true,
    })) as typeof exported;
  }
  return exported?.default ?? (exported && { ...exported });
}

function isModuleFolder(folder: string): boolean {
  const manifest = resolve(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isModuleFolder(dirname(folder));
}

/** Such as ":3", where the error tells. */
function lineOf(error: unknown, file: string, text: string): string {
  const [, token = '', isCut, quoted] = excerpt.exec(messageOf(error)) ?? [];
  const position = quoted
    ? text.indexOf(quoted) + (isCut ? 10 : quoted.indexOf(token))
    : /position (\d+)/.exec(messageOf(error))?.[1];
  if (position !== undefined) return `:${text.slice(0, Number(position)).split('\n').length}`;
  const trace = `${messageOf(error)} ${(error as Error | undefined)?.stack}`;
  return /^:\d+/.exec(trace.slice(trace.indexOf(file) + file.length))?.[0] ?? '';
}
