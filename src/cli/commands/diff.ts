import { constants } from 'node:os';
import { Option, type Command } from 'commander';
import { diffProjects, type OnProblems } from '../../disk/diff.js';
import { printable, type Change } from '../../engine/index.js';
import { isError } from '../../model/diagnostic.js';
import type { Options } from '../../options/options.js';
import { collect } from '../build-flags.js';
import { addCommonFlags, loadSettings, type CommonFlags } from '../config.js';
import { diffFormats } from '../diff-formats.js';
import { printDiagnostics } from '../terminal.js';

/** The changes that each value of `--fail-on` does not allow. */
const failures = {
  breaking: ({ breaking }) => breaking,
  review: ({ breaking, review }) => breaking || review,
  any: () => true,
} satisfies Record<string, (change: Change) => boolean>;

interface Flags extends CommonFlags {
  format: keyof typeof diffFormats;
  failOn?: keyof typeof failures;
  input?: string[];
  entry?: string[];
  types?: Options['types'];
}

const help = `
Each side is an api.json, a folder, or a git ref such as v1.2.0 or origin/main.
The config file and the flags of this run apply to both sides.`;

/** `docspout diff OLD [NEW]` */
export function define(command: Command): void {
  const format = new Option('-f, --format <format>', 'how to print the result');
  const failOn = new Option('--fail-on <changes>', 'exit with 1 if there are such changes, or worse ones');
  command
    .argument('<old>', 'the earlier version')
    .argument('[new]', 'the later version (default: the working tree)')
    .addOption(format.choices(Object.keys(diffFormats)).default('terminal'))
    .addOption(failOn.choices(Object.keys(failures)))
    .option('--input <path>', 'read only this file, folder or glob of each side; may be repeated', collect)
    .option('--entry <file>', 'compare only what this file exports; may be repeated', collect)
    .option('--types <kind>', "written (default), or inferred by the project's TypeScript");
  addCommonFlags(command).addHelpText('after', help).action(run);
}

async function run(oldName: string, newName: string | undefined, flags: Flags): Promise<void> {
  // A signal would end the process without its `exit` event, on which the files of a ref are removed.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));

  const { input, entry, types, failOn } = flags;
  const settings = await loadSettings(flags, { input, entry, types });
  const diff = await diffProjects([oldName, newName], settings, printProblems);
  console.log(diffFormats[flags.format](diff));
  if (failOn && diff.changes.some(failures[failOn])) process.exitCode = 1;
}

const printProblems: OnProblems = (name, diagnostics, settings) => {
  console.error(`The API of ${printable(name)} may be incomplete:\n`);
  printDiagnostics(diagnostics, settings);
  if (diagnostics.some(isError)) process.exitCode = 1;
};
