import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { resolveSettings, type Settings } from '../../engine/index.js';
import { addBuildFlags, pollFlag, settingsFromFlags, type BuildFlags } from '../build-flags.js';
import { configFiles } from '../config.js';
import { Preview } from '../preview.js';
import { listen } from '../server.js';
import { watch } from '../watch.js';

interface Flags extends BuildFlags {
  port?: number;
  host: string;
  poll?: boolean;
}

/** `docspout serve [inputs...]` */
export function define(command: Command): void {
  const help = {
    out: 'a folder in which to keep the site (default: a temporary one)',
    format: 'further formats to build beside the HTML site, with commas',
  };
  addBuildFlags(command, help)
    .option(
      '-p, --port <number>',
      'the port, or 0 for any (default: the first free one from 4000)',
      parsePort,
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(pollFlag())
    .addHelpText('after', '\nThe site is always HTML. Without --out, your files stay as they are.')
    .action(run);
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  const temporaryFolder = flags.out ? undefined : createTemporaryFolder();
  const preview = new Preview();
  const server = await listen((path, response) => preview.respond(path, response), flags);
  try {
    await watch({
      loadSettings: async () =>
        forPreview(findSources(await settingsFromFlags(inputs, flags)), temporaryFolder),
      configFiles: configFiles(flags),
      poll: flags.poll,
      onBuild: (outcome, settings) => preview.update(outcome, settings),
    });
  } catch (error) {
    server.close();
    throw error;
  }
  console.log(`The site is at ${server.url}`);
}

/** Makes a folder that is removed when the process exits. */
function createTemporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'docspout-serve-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

/** Turns to API pages, which find the sources themselves, when there is no `src` and no option says what to show. */
function findSources(settings: Settings): Settings {
  const { options, root } = settings;
  const isChosen = Boolean(options.input ?? options.pages ?? options.singleFile ?? options.catalogs);
  if (isChosen || existsSync(join(root, 'src'))) return settings;
  console.log(
    'There is no folder "src", so this shows the public API. "docspout init" writes a config for that.',
  );
  return resolveSettings({ ...options, pages: 'api' });
}

/** Adds the HTML site to the settings, and takes out every `inject`, since a preview must not edit the user's files. */
function forPreview({ options, formats }: Settings, temporaryFolder: string | undefined): Settings {
  const { inject, reports, ...rest } = options;
  const reportsWithFiles = reports?.filter(({ out }) => out).map(({ inject, ...report }) => report);
  // `templates` and `extension` are meant for the first format, so with either of them that format stays first.
  const keepsFormats = Boolean(options.format ?? options.templates ?? options.extension);
  return resolveSettings({
    ...rest,
    format: keepsFormats ? [...formats, 'html'] : 'html',
    ...(reportsWithFiles && { reports: reportsWithFiles }),
    ...(temporaryFolder && { out: temporaryFolder, cache: false }),
  });
}
