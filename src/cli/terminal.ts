/**
 * All that goes to the terminal. Diagnostics and progress go to stderr, results to stdout.
 * @module
 */
import picocolors from 'picocolors';
import { countOf, createPresenter, type Settings } from '../engine/index.js';
import { isError, type Diagnostic } from '../model/diagnostic.js';

const { env, stderr } = process;

/** For text on stderr. */
export const colors = picocolors.createColors(
  !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== '0' : stderr.isTTY === true),
);

/** Prints diagnostics with their code frames. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], settings: Settings): void {
  const present = createPresenter(settings, { colors });
  for (const diagnostic of diagnostics) stderr.write(`${present(diagnostic)}\n\n`);
}

/** Such as ", 1 error, 2 warnings". Empty when there are none. */
export function countProblems(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  return (
    (errors ? `, ${countOf(errors, 'error')}` : '') + (warnings ? `, ${countOf(warnings, 'warning')}` : '')
  );
}

/** A line that shows how far a long run is. It appears only on a terminal, and only after a moment. */
export function createProgressLine(): {
  update: (step: string, done: number, total: number) => void;
  clear: () => void;
} {
  let next = performance.now() + 300;
  let shown = false;
  return {
    update(step, done, total) {
      if (!stderr.isTTY || performance.now() < next) return;
      next = performance.now() + 80;
      shown = true;
      stderr.write(`\r\x1b[K${step} ${done} of ${total}`);
    },
    clear() {
      if (shown) stderr.write('\r\x1b[K');
      shown = false;
    },
  };
}
