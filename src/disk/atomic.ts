import { chmodSync, existsSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/**
 * Writes a temporary file and renames it, so that neither a reader nor a killed process leaves anyone with half a file.
 * @param temporary Must be on the same disk as `file`, and must not exist.
 */
export function writeAtomically(
  file: string,
  contents: string | Uint8Array,
  temporary: string,
  mode?: number,
): void {
  try {
    writeFileSync(temporary, contents, { flag: 'wx' });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, file);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw error;
  }
}

/** Replaces the contents of a user's file, atomically. The file keeps its mode, and a symbolic link to it stays a link. */
export function rewriteFile(file: string, contents: string | Uint8Array): void {
  const real = realpathSync(file);
  writeAtomically(real, contents, `${real}.docspout-${process.pid}`, statSync(real).mode);
}
