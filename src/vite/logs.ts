/**
 * Diagnostics in the form that Vite and Rollup print, and that Vite shows in its overlay.
 * @module
 */
import { resolve } from 'node:path';
import type { Rollup } from 'vite';
import { createPresenter, printable, type Settings } from '../engine/index.js';
import { isError, type Diagnostic } from '../model/diagnostic.js';

/** Vite trims a frame, which would shift only its first row, so no row keeps this indent. */
const frameIndent = 2;

/** Logs each warning, and then throws if there is an error. */
export function report(
  context: Rollup.PluginContext,
  settings: Settings,
  diagnostics: readonly Diagnostic[],
  { warnsInText }: { warnsInText: boolean },
): void {
  const present = createPresenter(settings);
  const toLog = (diagnostic: Diagnostic): Rollup.RollupLog => {
    const { path, line, column, message, code } = diagnostic;
    const file = resolve(settings.root, path);
    // The first line has the place and the message, which a log holds apart from its frame.
    const [, ...frame] = present(diagnostic).split('\n');
    return {
      message: `${printable(message)} [${code}]`,
      id: file,
      loc: { file, line, column: column - 1 },
      frame: frame.map((row) => row.slice(frameIndent)).join('\n'),
    };
  };

  for (const warning of diagnostics.filter((each) => !isError(each)))
    context.warn(warnsInText ? present(warning) : toLog(warning));
  const [first, ...others] = diagnostics.filter(isError);
  if (!first) return;
  // A module can fail only once, so its further errors follow the frame of the first.
  const log = toLog(first);
  context.error({ ...log, frame: [log.frame, ...others.map(present)].join('\n'), stack: '' });
}
