import type { Command } from 'commander';
import { formatProject } from '../../disk/format.js';
import { countOf } from '../../engine/index.js';
import { isError } from '../../model/diagnostic.js';
import type { Options } from '../../options/options.js';
import { addCommonFlags, loadSettings, type CommonFlags } from '../config.js';
import { countProblems, printDiagnostics } from '../terminal.js';

interface Flags extends CommonFlags, Pick<Options, 'pages'> {
  check?: boolean;
}

/** `docspout fmt [inputs...]` */
export function define(command: Command): void {
  command
    .argument('[inputs...]', 'files, folders or globs (default: src, or with API pages the library code)')
    .option('--pages <kind>', 'files or api, which decides the default inputs as it does for a build')
    .option('--check', 'write nothing, and fail when a comment would change');
  addCommonFlags(command).action(async (input: string[], flags: Flags) => {
    const settings = await loadSettings(flags, { input, pages: flags.pages });
    const { files, changed, diagnostics } = formatProject(settings, flags.check ? 'check' : 'write');
    printDiagnostics(diagnostics, settings);
    for (const path of changed) console.log(path);
    const outcome = flags.check ? 'would change' : 'changed';
    const summary = `${changed.length} of ${countOf(files, 'source')} ${outcome}`;
    console.log([summary, ...countProblems(diagnostics)].join(', '));
    if (diagnostics.some(isError)) process.exitCode = 1;
  });
}
