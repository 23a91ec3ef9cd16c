import { resolve } from 'node:path';
import type { CheckResult } from '../disk/check.js';
import { countOf, percentOf, placeOf, printable, type Coverage, type Settings } from '../engine/index.js';
import type { Diagnostic } from '../model/diagnostic.js';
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

/** GitHub annotates only the first ten of a step, and its log shows no properties. So the text names the place too. */
function annotationOf(diagnostic: Diagnostic): string {
  const { severity, path, line, column, code, message } = diagnostic;
  const text = escapeMessage(`${placeOf(diagnostic)} ${message} [${code}]`);
  return `::${severity} file=${escapeProperty(path)},line=${line},col=${column},title=${code}::${text}`;
}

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
    for (const diagnostic of result.diagnostics) {
      const path = projectPath(repository, resolve(root, diagnostic.path)) || '.';
      console.log(annotationOf({ ...diagnostic, path }));
    }
    console.log(summaryOf(result));
  },
} satisfies Record<string, Reporter>;
