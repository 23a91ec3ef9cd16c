import type { Command } from 'commander';
import { publish, type Outcome, type PublishOptions } from '../../publish/index.js';
import { PublishError } from '../../publish/store.js';
import { createProgressLine, printError } from '../terminal.js';

/** `docspout publish DIR --to TARGET` */
export function define(command: Command): void {
  command
    .argument('<dir>', 'the built site')
    .requiredOption('--to <target>', 's3://bucket/prefix, or a local folder')
    .option('--endpoint <url>', 'the address of a service that is compatible with S3')
    .option('--label <version>', 'publish beside other versions, in a folder of this name')
    .option('--acl <name>', 'a canned ACL such as public-read (default: none, so private)')
    .option('--dry-run', 'list what would change, and change nothing')
    .action(run);
}

async function run(site: string, options: PublishOptions): Promise<void> {
  const progress = createProgress();
  try {
    const outcome = await publish(site, { ...options, onProgress: progress.show }).finally(progress.clear);
    process.stdout.write(options.dryRun ? describeDryRun(outcome) : describeUpload(outcome));
  } catch (error) {
    if (!(error instanceof PublishError)) throw error;
    printError(error.message);
    process.exitCode = 1;
  }
}

/** A terminal gets the usual progress line. A log gets a line for each quarter of the work, or for each 25 files. */
function createProgress(): { show: (uploaded: number, total: number) => void; clear: () => void } {
  const { update, clear } = createProgressLine();
  return {
    show(uploaded, total) {
      const filesPerLine = Math.max(25, Math.ceil(total / 4));
      if (process.stderr.isTTY) update('Uploaded', uploaded, total);
      else if (uploaded === total || uploaded % filesPerLine === 0)
        console.error(`Uploaded ${uploaded} of ${total}`);
    },
    clear,
  };
}

function describeUpload({ address, uploaded, deleted, unchanged, latest }: Outcome): string {
  const counts = `${uploaded.length} uploaded, ${unchanged} unchanged, ${deleted.length} deleted`;
  const aboutLatest = latest ? ` The latest version is ${latest}.` : '';
  return `Published to ${address}: ${counts}.${aboutLatest}\n`;
}

function describeDryRun({ address, uploaded, deleted, unchanged }: Outcome): string {
  const lines = [...uploaded.map((key) => `upload ${key}`), ...deleted.map((key) => `delete ${key}`)];
  const counts = `${uploaded.length} to upload, ${unchanged} unchanged, ${deleted.length} to delete`;
  return [...lines, `Dry run for ${address}: ${counts}.\n`].join('\n');
}
