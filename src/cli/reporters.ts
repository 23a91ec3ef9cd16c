import { resolve } from 'node:path';
import type { CheckResult } from '../disk/check.js';
import { countOf, percentOf, printable, type Settings } from '../engine/index.js';
import { projectPath } from '../platform/paths.js';
import { countProblems, printDiagnostics } from './terminal.js';

/** Prints what a check found. */
type Reporter = (result: CheckResult, settings: Settings) => void;

const summaryOf = ({ files, diagnostics, coverage }: CheckResult): string =>
  `Checked ${countOf(files, 'source')}: ${coverage.percent}% documented${countProblems(diagnostics) || ', no problems'}`;

/** A workflow command ends at a line break, and its properties at a colon or comma. */
const asMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** The reporters of `docspout check`. */
export const reporters = {
  // The diagnostics come last, where a long table cannot push them off the screen.
  terminal(result, settings) {
    const rows = result.coverage.files
      .filter(({ missing }) => missing.length > 0)
      .map((file) => {
        const share = `${percentOf([file]).toFixed(1)}%`.padStart(6);
        return `${share} ${`${file.documented}/${file.total}`.padStart(9)}  ${printable(file.path)}`;
      });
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
      const file = asProperty(projectPath(repository, resolve(root, path)));
      console.log(
        `::${severity} file=${file},line=${line},col=${column},title=${code}::${asMessage(message)}`,
      );
    }
    console.log(summaryOf(result));
  },
} satisfies Record<string, Reporter>;
