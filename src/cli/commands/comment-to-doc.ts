/**
 * `docspout comment-to-doc`. It prints what comment-to-doc's command prints, and where, since scripts read it.
 * @module
 */
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import generateDocs, { type Config, type DocsJSON } from '../../compat/comment-to-doc/index.js';
import { ConfigError, messageOf } from '../../model/errors.js';

interface Flags {
  config: string;
  info?: boolean;
  verbose?: boolean;
}

/** Adds the flags and the action. */
export function define(command: Command): void {
  command
    .option('-c, --config <path>', 'the configuration file', './comment-to-doc.config.js')
    .option('-i, --info', 'list the generated files and the defined tags')
    .option('-v, --verbose', 'show errors in full')
    .action(run);
}

async function run(flags: Flags): Promise<void> {
  try {
    const config = loadConfig(flags.config);
    const docs = await generateDocs(config);
    const tags = config.tags?.length ? ` using ${config.tags.length} defined tags` : '';
    const noun = docs.length === 1 ? 'document' : 'documents';
    console.log(`DONE: ${docs.length} ${noun} generated${tags}.`);
    if (flags.info) console.log(infoOf(docs, config));
  } catch (error) {
    console.log(`FAILED: ${messageOf(error)}`);
    if (flags.verbose) console.error(error);
    else if (error instanceof ConfigError && error.cause) console.error(messageOf(error.cause));
    process.exitCode = error instanceof ConfigError ? 2 : 1;
  }
}

/** Loads the config file with `require`, so its extension may be left out. */
function loadConfig(path: string): Config {
  const file = resolve(path);
  let loaded: { default?: Partial<Config>; files?: Config['files'] } | null | undefined;
  try {
    loaded = createRequire(import.meta.url)(file) as typeof loaded;
  } catch (cause) {
    throw new ConfigError(`Didn't find configuration file from "${path}"`, existsSync(file) ? { cause } : {});
  }
  const config = loaded?.default ?? loaded;
  if (!config) throw new ConfigError(`Did not find configuration in "${path}"`);
  if (!config.files)
    throw new ConfigError(`"files" not specified in configuration file located in "${path}"`);
  return config as Config;
}

/** The text that `--info` prints. */
function infoOf(docs: DocsJSON, { tags }: Config): string {
  const lines = ['  • Generated files:', ...docs.map(({ path, output }) => `    ${path}  =>  ${output}`)];
  if (!tags) return lines.join('\n');
  const used = new Set(docs.flatMap(({ data }) => data.map(({ tag }) => tag)));
  const marked = tags.map(({ tag }) => `    ${used.has(tag) ? '+' : '-'} ${tag}`);
  return [...lines, '', '  • Defined tags (+ used, - unused):', ...marked].join('\n');
}
