import { Option, type Command } from 'commander';
import { checkProject } from '../../disk/check.js';
import { isError } from '../../model/diagnostic.js';
import { addBuildFlags, settingsFromFlags, type BuildFlags } from '../build-flags.js';
import { reporters } from '../reporters.js';

interface Flags extends BuildFlags {
  minCoverage?: number;
  stale?: boolean;
  reporter: keyof typeof reporters;
}

/** A link that leads nowhere is worth a warning in a build, and is just what a check is for. */
const raised = {
  'broken-link': 'error',
  'ambiguous-link': 'error',
  'broken-include': 'error',
  'missing-image': 'error',
} as const;

/** `docspout check [inputs...]` */
export function define(command: Command): void {
  addBuildFlags(command)
    .option('--min-coverage <percent>', 'fail when fewer exported symbols have a comment', (value) =>
      Number(value.replace(/%$/, '')),
    )
    .option('--stale', 'fail when the docs on disk differ from what a build would write')
    .addOption(
      new Option('--reporter <name>', 'how to print the result')
        .choices(Object.keys(reporters))
        .default('terminal'),
    )
    .action(async (inputs: string[], flags: Flags) => {
      const settings = await settingsFromFlags(inputs, flags, { minCoverage: flags.minCoverage });
      const result = checkProject(
        { ...settings, diagnostics: { ...raised, ...settings.diagnostics } },
        flags.stale === true,
      );
      reporters[flags.reporter](result, settings);
      if (result.diagnostics.some(isError)) process.exitCode = 1;
    });
}
