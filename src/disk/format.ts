import { readFileSync } from 'node:fs';
import { finalizeDiagnostics, formatSource, type Settings } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import { rewriteFile } from './atomic.js';
import { findInputs } from './inputs.js';
import { reasonOf } from './system-errors.js';

type Mode = 'write' | 'check';

/** The result of formatting a project. */
export interface FormatResult {
  /** The number of sources. */
  files: number;
  /** The project paths of the sources that changed, or in a check would change. */
  changed: string[];
  diagnostics: Diagnostic[];
}

/**
 * Formats the sources in place, or only reports the comments that would change.
 * @throws {ConfigError} When an input matches nothing.
 */
export function formatProject(settings: Settings, mode: Mode): FormatResult {
  const { sources, unmatched, diagnostics } = findInputs(settings);
  if (unmatched.length > 0) throw new ConfigError(`The input "${unmatched[0]}" matches no source file.`);

  const changed: string[] = [];
  const found = [diagnostics];
  for (const [file, { path, isModel }] of sources) {
    if (isModel) continue;
    const result = formatOnDisk(file, path, settings, mode);
    if (result.isChanged) changed.push(path);
    found.push(result.diagnostics);
  }
  return { files: sources.size, changed, diagnostics: finalizeDiagnostics(found.flat(), settings) };
}

function formatOnDisk(
  file: string,
  path: string,
  settings: Settings,
  mode: Mode,
): { isChanged: boolean; diagnostics: Diagnostic[] } {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const failure = diagnose('unreadable-file', `Cannot read this file: ${reasonOf(error)}.`, path);
    return { isChanged: false, diagnostics: [failure] };
  }

  const { contents, problems, unformatted } = formatSource(bytes, path, settings);
  if (!contents) return { isChanged: false, diagnostics: problems };
  if (mode === 'check') return { isChanged: true, diagnostics: unformatted };
  try {
    rewriteFile(file, contents);
    return { isChanged: true, diagnostics: [] };
  } catch (error) {
    const failure = diagnose('write-failed', `Cannot write this file: ${reasonOf(error)}.`, path);
    return { isChanged: false, diagnostics: [failure] };
  }
}
