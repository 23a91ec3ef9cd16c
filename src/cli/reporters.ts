import { resolve } from 'node:path';
import type { CheckResult } from '../disk/check.js';
import { countOf, percentOf, printable, type Coverage, type Settings } from '../engine/index.js';
import { projectPath } from '../platform/paths.js';
import { countProblems, printDiagnostics } from './terminal.js';

/** Prints what a check found. */
type Reporter = (result: CheckResult, settings: Settings) => void;

function summaryOf({ files, diagnostics, coverage }: CheckResult): string {
  const problems = countProblems(diagnostics).join(', ') || 'no problems';
  return `Checked ${countOf(files, 'source')}: ${coverage.percent}% documented, ${problems}`;
}

/** Gives a row such as ` 50.0%       1/2  src/cart.ts`. */
function coverageRow(file: Coverage): string {
  const percent = `${percentOf([file]).toFixed(1)}%`;
  const fraction = `${file.documented}/${file.total}`;
  return `${percent.padStart(6)} ${fraction.padStart(9)}  ${printable(file.path)}`;
}

/** A workflow command of GitHub Actions ends at a line break, and each of its properties at a colon or comma. */
const escapeMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** The reporters of `docspout check`. */
export const reporters = {
  // The diagnostics come last, where a long table cannot push them off the screen.
  terminal(result, settings) {
    const rows = result.coverage.files.filter(({ missing }) => missing.length > 0).map(coverageRow);
    if (rows.length > 0) console.log(`Not fully documented:\n${rows.join('\n')}\n`);
    printDiagnostics(result.diagnostics, settings);
    console.log(summaryOf(result));
  },

  json({ diagnostics, coverage }) {
    console.log(JSON.stringify({ version: 1, diagnostics, coverage }, undefined, 2));
  },

  github(result, { root }) {
    const repository = process.env.GITHUB_WORKSPACE || process.cwd();
    for (const { severity, path, line, column, code, message } of result.diagnostics) {
      const file = escapeProperty(projectPath(repository, resolve(root, path)));
      console.log(
        `::${severity} file=${file},line=${line},col=${column},title=${code}::${escapeMessage(message)}`,
      );
    }
    console.log(summaryOf(result));
  },
} satisfies Record<string, Reporter>;
