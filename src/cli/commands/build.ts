import type { Command } from 'commander';
import { Builder } from '../../disk/builder.js';
import { isError } from '../../model/diagnostic.js';
import { addBuildFlags, settingsFromFlags, type BuildFlags } from '../build-flags.js';
import { configFiles } from '../config.js';
import { buildAndTell } from '../summary.js';

/** `docspout [build] [inputs...]` */
export function define(command: Command): void {
  addBuildFlags(command)
    .option('-w, --watch', 'build again whenever a file changes')
    .option('--force', 'overwrite files that docspout did not write')
    .action(async (inputs: string[], flags: BuildFlags & { watch?: boolean }) => {
      if (flags.watch) {
        const { watch } = await import('../watch.js');
        await watch({ load: () => settingsFromFlags(inputs, flags), configFiles: configFiles(flags) });
        return;
      }
      const builder = new Builder(await settingsFromFlags(inputs, flags));
      const { diagnostics } = await buildAndTell(builder);
      builder.project.save();
      if (diagnostics.some(isError)) process.exitCode = 1;
    });
}
