import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { resolveSettings, type Settings } from '../../engine/index.js';
import { addBuildFlags, settingsFromFlags, type BuildFlags } from '../build-flags.js';
import { configFiles } from '../config.js';
import { createPreview } from '../preview.js';
import { listen } from '../server.js';
import { watch } from '../watch.js';

/** `docspout serve [inputs...]` */
export function define(command: Command): void {
  addBuildFlags(command)
    .option('-p, --port <number>', 'the port, or 0 for any (default: the first free one from 4000)', portOf)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addHelpText(
      'after',
      '\nWithout --out, the site is built in a temporary folder and your files stay as they are.',
    )
    .action(async (inputs: string[], flags: BuildFlags & { port?: number; host: string }) => {
      const scratch = flags.out ? undefined : mkdtempSync(join(tmpdir(), 'docspout-serve-'));
      if (scratch) process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
      const preview = createPreview();
      const server = await listen(preview.answer, flags);
      try {
        await watch({
          load: async () => forPreview(await settingsFromFlags(inputs, flags), scratch),
          configFiles: configFiles(flags),
          onBuild: preview.update,
        });
      } catch (error) {
        server.close();
        throw error;
      }
      console.log(`The site is at ${server.url}`);
    });
}

function portOf(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

/** The same settings with a site, and without what would edit the user's own files. */
function forPreview({ options, formats }: Settings, scratch: string | undefined): Settings {
  const { inject, reports, ...rest } = options;
  return resolveSettings({
    ...rest,
    // The first format stays first, since `templates` and `extension` may be meant for it.
    format: (options.format ?? options.templates ?? options.extension) ? [...formats, 'html'] : 'html',
    ...(reports && { reports: reports.filter(({ out }) => out).map(({ inject, ...report }) => report) }),
    ...(scratch && { out: scratch, cache: false }),
  });
}
