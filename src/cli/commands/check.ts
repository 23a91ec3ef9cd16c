import { InvalidArgumentError, Option, type Command } from 'commander';
import { checkProject } from '../../disk/check.js';
import { isError } from '../../model/diagnostic.js';
import { addBuildFlags, settingsFromFlags, type BuildFlags } from '../build-flags.js';
import { limitHeapGrowth } from '../memory.js';
import { reporters } from '../reporters.js';

interface Flags extends BuildFlags {
  minCoverage?: number;
  stale?: boolean;
  reporter: keyof typeof reporters;
}

/** `docspout check [inputs...]` */
export function define(command: Command): void {
  addBuildFlags(command)
    .option('--min-coverage <percent>', 'fail when fewer exported symbols have a comment', parsePercent)
    .option('--stale', 'fail when the docs on disk differ from what a build would write')
    .addOption(
      new Option('--reporter <name>', 'how to print the result')
        .choices(Object.keys(reporters))
        .default('terminal'),
    )
    .action(async (inputs: string[], flags: Flags) => {
      const settings = await settingsFromFlags(inputs, flags, { minCoverage: flags.minCoverage });
      const result = await checkProject(settings, { stale: flags.stale, onMemoryPressure: limitHeapGrowth });
      reporters[flags.reporter](result, settings);
      if (result.diagnostics.some(isError)) process.exitCode = 1;
    });
}

function parsePercent(text: string): number {
  const digits = /^(\d+(?:\.\d+)?)%?$/.exec(text)?.[1];
  if (digits === undefined || Number(digits) > 100)
    throw new InvalidArgumentError('It must be a number from 0 to 100.');
  return Number(digits);
}
