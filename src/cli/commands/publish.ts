import type { Command } from 'commander';
import { publish, type Outcome, type PublishOptions } from '../../publish/index.js';
import { PublishError } from '../../publish/store.js';
import { colors, createProgressLine } from '../terminal.js';

/** `docspout publish DIR --to TARGET` */
export function define(command: Command): void {
  command
    .argument('<dir>', 'the built site')
    .requiredOption('--to <target>', 's3://bucket/prefix, or a local folder')
    .option('--endpoint <url>', 'the address of a service that is compatible with S3')
    .option('--label <version>', 'publish beside other versions, in a folder of this name')
    .option('--acl <name>', 'a canned ACL such as public-read (default: none, so private)')
    .option('--dry-run', 'list what would change, and change nothing')
    .action(async (site: string, options: PublishOptions) => {
      const progress = createProgress();
      try {
        const outcome = await publish(site, { ...options, onProgress: progress.show }).finally(
          progress.clear,
        );
        process.stdout.write(options.dryRun ? preview(outcome) : summary(outcome));
      } catch (error) {
        if (!(error instanceof PublishError)) throw error;
        console.error(`${colors.red('error')} ${error.message}`);
        process.exitCode = 1;
      }
    });
}

/** The usual line on a terminal. A log gets a line for each quarter of the work. */
function createProgress(): { show: (uploaded: number, total: number) => void; clear: () => void } {
  const { update, clear } = createProgressLine();
  return {
    show(uploaded, total) {
      if (process.stderr.isTTY) update('Uploaded', uploaded, total);
      else if (uploaded === total || uploaded % Math.max(25, Math.ceil(total / 4)) === 0)
        console.error(`Uploaded ${uploaded} of ${total}`);
    },
    clear,
  };
}

function summary({ address, uploaded, deleted, unchanged, latest }: Outcome): string {
  const counts = `${uploaded.length} uploaded, ${unchanged} unchanged, ${deleted.length} deleted`;
  return `Published to ${address}: ${counts}.${latest ? ` The latest version is ${latest}.` : ''}\n`;
}

function preview({ address, uploaded, deleted, unchanged }: Outcome): string {
  const lines = [...uploaded.map((key) => `upload ${key}`), ...deleted.map((key) => `delete ${key}`)];
  const counts = `${uploaded.length} to upload, ${unchanged} unchanged, ${deleted.length} to delete`;
  return [...lines, `Dry run for ${address}: ${counts}.\n`].join('\n');
}
