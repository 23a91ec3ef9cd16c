import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { splice, type OutputFile, type Settings } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { reasonOf, rewriteFile } from './atomic.js';

/** What a user's file should hold with an output between its markers, unless it holds just that. */
export function injected(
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
  const contents = injected(file, settings, diagnostics);
  try {
    if (contents) rewriteFile(resolve(settings.root, file.path), contents);
    return contents !== undefined;
  } catch (error) {
    diagnostics.push(diagnose('write-failed', `Cannot write this file: ${reasonOf(error)}.`, file.path));
    return false;
  }
}
