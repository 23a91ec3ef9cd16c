/**
 * Reads a config file, which may be JSON, JavaScript or TypeScript, and says where a broken one is wrong.
 * @module
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { reasonOf } from '../disk/system-errors.js';
import { decodeText } from '../engine/index.js';
import { ConfigError, messageOf } from '../model/errors.js';
import type { Options } from '../options/options.js';
import { blankComments, parseJsonWithComments } from '../platform/json.js';
import { loadOwnModule } from '../platform/package.js';
import { lineOfJsonError, withoutJsonExcerpt } from '../text/json-errors.js';
import { escapeRegExp } from '../text/pattern.js';
import type * as ImportFile from './import-file.js';

type Exports = { default?: unknown } | undefined;

/** Node caches a module for ever, so a file that it has imported once needs jiti when it changes. */
const loadedFiles = new Set<string>();

/**
 * The options in a config file. They are not validated yet.
 * @throws {ConfigError} When the file cannot be read or run, or gives no object.
 */
export async function readConfig(file: string): Promise<Options> {
  const name = relative(process.cwd(), file);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new ConfigError(`Cannot read the config file ${name}: ${reasonOf(error)}.`);
  }

  const text = decodeText(bytes, (message) => console.error(`${name}: ${message} Save it as UTF-8.`));
  const isJson = /\.jsonc?$/i.test(file);
  let options: unknown;
  try {
    options = isJson ? parseJsonWithComments(text) : await runModule(file, text, bytes);
  } catch (error) {
    const line = isJson ? lineOfJsonError(error, blankComments(text)) : lineInStack(error, file);
    const place = line === undefined ? name : `${name}:${line}`;
    const [reason] = withoutJsonExcerpt(messageOf(error)).split('\n', 1);
    throw new ConfigError(`Cannot load the config file ${place}: ${reason}`);
  }
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new ConfigError(`The config file ${name} must export an object of options.`);
  // `$schema` is for editors, and is no option.
  const { $schema, ...rest } = options as Options & { $schema?: unknown };
  return rest;
}

/** Runs a module, and gives its default export, or else an object of its named exports. */
async function runModule(file: string, text: string, bytes: Buffer): Promise<unknown> {
  // Node imports a plain module fastest. jiti does all the rest: TypeScript, other encodings, and a second load.
  const isPlainUtf8 = text === bytes.toString();
  const useNode = isPlainUtf8 && !loadedFiles.has(file) && nodeCanImport(file, text);
  loadedFiles.add(file);
  const exports = (await (useNode ? runWithNode(file) : runWithJiti(file, text))) as Exports;
  return exports?.default ?? (exports && { ...exports });
}

function runWithNode(file: string): Promise<unknown> {
  return loadOwnModule<typeof ImportFile>('cli/import-file').importFile(file);
}

async function runWithJiti(file: string, text: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false });
  return jiti.evalModule(text, { filename: file, async: true, forceTranspile: true });
}

/** Whether a file is JavaScript, in the module system that Node will take it for. */
function nodeCanImport(file: string, text: string): boolean {
  if (/\.[cm]js$/.test(file)) return true;
  if (!file.endsWith('.js')) return false;
  const isWrittenAsEsm = /(?:^|;)\s*export\s/m.test(text);
  return isWrittenAsEsm === isInEsmPackage(dirname(file));
}

/** Whether the nearest `package.json` says `"type": "module"`. */
function isInEsmPackage(folder: string): boolean {
  const manifest = resolve(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  const parent = dirname(folder);
  return parent !== folder && isInEsmPackage(parent);
}

/** The number after the file's name in an error's message or stack, as in `docspout.config.js:3:7`. */
function lineInStack(error: unknown, file: string): number | undefined {
  const trace = `${messageOf(error)} ${(error as Error | undefined)?.stack}`;
  // Node names an ES module by its URL, in which a space is `%20`.
  const names = [file, pathToFileURL(file).href].map(escapeRegExp);
  const line = new RegExp(`(?:${names.join('|')}):(\\d+)`).exec(trace)?.[1];
  return line === undefined ? undefined : Number(line);
}
