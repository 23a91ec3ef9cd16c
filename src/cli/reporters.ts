import { resolve } from 'node:path';
import type { CheckResult } from '../disk/check.js';
import { percentOf } from '../project/coverage.js';
import { projectPath } from '../project/paths.js';
import { countOf } from '../project/present.js';
import type { Settings } from '../project/settings.js';
import { countProblems, printDiagnostics } from './terminal.js';

/** Prints what a check found. */
type Reporter = (result: CheckResult, settings: Settings) => void;

const summaryOf = ({ files, diagnostics, coverage }: CheckResult): string =>
  `Checked ${countOf(files, 'source')}: ${coverage.percent}% documented${countProblems(diagnostics) || ', no problems'}`;

/** A workflow command ends at a line break, and its properties at a colon or comma. */
const encode = (text: string, special: RegExp): string =>
  text.replace(special, (char) => encodeURIComponent(char));

/** The reporters of `docspout check`. */
export const reporters = {
  terminal(result, settings) {
    printDiagnostics(result.diagnostics, settings);
    for (const file of result.coverage.files.filter(({ missing }) => missing.length > 0)) {
      console.log(
        `${`${percentOf([file]).toFixed(1)}%`.padStart(6)} ${`${file.documented}/${file.total}`.padStart(9)}  ${file.path}`,
      );
    }
    console.log(summaryOf(result));
  },

  json({ diagnostics, coverage }) {
    console.log(JSON.stringify({ version: 1, diagnostics, coverage }, undefined, 2));
  },

  github(result, { root }) {
    for (const { severity, path, line, column, code, message } of result.diagnostics) {
      const file = encode(
        projectPath(process.env.GITHUB_WORKSPACE ?? process.cwd(), resolve(root, path)),
        /[%\r\n:,]/g,
      );
      console.log(
        `::${severity} file=${file},line=${line},col=${column},title=${code}::${encode(message, /[%\r\n]/g)}`,
      );
    }
    console.log(summaryOf(result));
  },
} satisfies Record<string, Reporter>;
