/**
 * All that goes to the terminal. Diagnostics and progress go to stderr, results to stdout.
 * @module
 */
import picocolors from 'picocolors';
import { countOf, createPresenter, type Settings } from '../engine/index.js';
import { inBatches } from '../model/collections.js';
import { isError, type Diagnostic } from '../model/diagnostic.js';

const { env, stderr, stdout } = process;

const colors = picocolors.createColors(wantsColor(stderr));
/** The colours of a result, which goes to stdout. */
export const resultColors = picocolors.createColors(wantsColor(stdout));

const diagnosticsPerWrite = 100;

/** A build that is over sooner than this shows no progress line. */
const progressDelayMs = 300;
const progressIntervalMs = 80;
/** Moves the cursor to the start of the line, and erases the line. */
const clearLine = '\r\x1b[K';

/** Whether text on a stream gets colours. */
function wantsColor(stream: NodeJS.WriteStream): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0';
  return stream.isTTY === true;
}

/** Prints an error that belongs to no place in a source. */
export function printError(message: string): void {
  console.error(`${colors.red('error')} ${message}`);
}

/** Prints a warning that belongs to no place in a source. */
export function printWarning(message: string): void {
  console.error(`${colors.yellow('warning')} ${message}`);
}

/** Prints diagnostics with their code frames. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], settings: Settings): void {
  const present = createPresenter(settings, { colors });
  for (const batch of inBatches(diagnostics, diagnosticsPerWrite))
    stderr.write(batch.map((diagnostic) => `${present(diagnostic)}\n\n`).join(''));
}

/** Gives a list such as `['1 error', '2 warnings']`. A count of zero is left out. */
export function countProblems(diagnostics: readonly Diagnostic[]): string[] {
  const errors = diagnostics.filter(isError).length;
  const warnings = diagnostics.length - errors;
  const counts: string[] = [];
  if (errors > 0) counts.push(countOf(errors, 'error'));
  if (warnings > 0) counts.push(countOf(warnings, 'warning'));
  return counts;
}

/** A line that shows how far a long run is. It appears only on a terminal, and only after a moment. */
export function createProgressLine(): {
  update: (step: string, done: number, total: number) => void;
  clear: () => void;
} {
  let nextUpdate = performance.now() + progressDelayMs;
  let isShown = false;
  return {
    update(step, done, total) {
      if (!stderr.isTTY || performance.now() < nextUpdate) return;
      nextUpdate = performance.now() + progressIntervalMs;
      isShown = true;
      stderr.write(`${clearLine}${step} ${done} of ${total}`);
    },
    clear() {
      if (isShown) stderr.write(clearLine);
      isShown = false;
    },
  };
}
