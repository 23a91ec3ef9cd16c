import type { Command } from 'commander';
import { formatProject } from '../../disk/format.js';
import { countOf } from '../../engine/index.js';
import { isError } from '../../model/diagnostic.js';
import { addCommonFlags, loadSettings, type CommonFlags } from '../config.js';
import { countProblems, printDiagnostics } from '../terminal.js';

/** `docspout fmt [inputs...]` */
export function define(command: Command): void {
  command
    .argument('[inputs...]', 'files, folders or globs (default: src)')
    .option('--check', 'write nothing, and fail when a comment would change');
  addCommonFlags(command).action(async (input: string[], flags: CommonFlags & { check?: boolean }) => {
    const settings = await loadSettings(flags, { input });
    const { files, changed, diagnostics } = formatProject(settings, flags.check ? 'check' : 'write');
    printDiagnostics(diagnostics, settings);
    for (const path of changed) console.log(path);
    const outcome = flags.check ? 'would change' : 'changed';
    const summary = `${changed.length} of ${countOf(files, 'source')} ${outcome}`;
    console.log([summary, ...countProblems(diagnostics)].join(', '));
    if (diagnostics.some(isError)) process.exitCode = 1;
  });
}
