import type { Command } from 'commander';
import { Builder } from '../../disk/builder.js';
import type { Settings } from '../../engine/index.js';
import { isError } from '../../model/diagnostic.js';
import {
  addBuildFlags,
  addWriteFlags,
  settingsFromFlags,
  type BuildFlags,
  type WriteFlags,
} from '../build-flags.js';
import { configFiles } from '../config.js';
import { limitHeapGrowth } from '../memory.js';
import { buildAndReport } from '../summary.js';

/** `docspout [build] [inputs...]` */
export function define(command: Command): void {
  addBuildFlags(command);
  addWriteFlags(command).action(run);
}

async function run(inputs: string[], flags: BuildFlags & WriteFlags): Promise<void> {
  const loadSettings = (): Promise<Settings> => settingsFromFlags(inputs, flags, { force: flags.force });
  if (flags.watch) {
    const { watch } = await import('../watch.js');
    await watch({ loadSettings, configFiles: configFiles(flags), poll: flags.poll });
    return;
  }
  const builder = new Builder(await loadSettings(), { onMemoryPressure: limitHeapGrowth });
  const { diagnostics } = await buildAndReport(builder);
  builder.project.save();
  if (diagnostics.some(isError)) process.exitCode = 1;
}
