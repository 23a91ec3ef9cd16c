import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { splice, type OutputFile, type Settings } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { rewriteFile } from './atomic.js';
import { reasonOf } from './system-errors.js';

/**
 * The contents that a user's file would have with an output between its markers. The result is `undefined` when nothing
 * would change, and when there is a problem, which is added to `diagnostics`.
 */
export function contentsAfterInjection(
  { path, contents }: OutputFile,
  settings: Settings,
  diagnostics: Diagnostic[],
): Uint8Array | undefined {
  let before: Buffer;
  try {
    before = readFileSync(resolve(settings.root, path));
  } catch (error) {
    diagnostics.push(diagnose('unreadable-file', `Cannot inject into this file: ${reasonOf(error)}.`, path));
    return undefined;
  }
  const after = splice(before, String(contents), settings.encoding, (code, message, at) =>
    diagnostics.push(diagnose(code, message, path, at)),
  );
  return after && !before.equals(after) ? after : undefined;
}

/** Puts an output between the markers of a user's file, and says whether that changed the file. */
export function injectInto(file: OutputFile, settings: Settings, diagnostics: Diagnostic[]): boolean {
  const contents = contentsAfterInjection(file, settings, diagnostics);
  if (!contents) return false;
  try {
    rewriteFile(resolve(settings.root, file.path), contents);
    return true;
  } catch (error) {
    diagnostics.push(diagnose('write-failed', `Cannot write this file: ${reasonOf(error)}.`, file.path));
    return false;
  }
}
