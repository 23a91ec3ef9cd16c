import { readFileSync } from 'node:fs';
import { finalizeDiagnostics, formatSource, type Settings } from '../engine/index.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import { ConfigError } from '../model/errors.js';
import { reasonOf, rewriteFile } from './atomic.js';
import { findInputs } from './inputs.js';

/** What formatting a project came to. */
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
export function formatProject(settings: Settings, mode: 'write' | 'check'): FormatResult {
  const { sources, unmatched, diagnostics } = findInputs(settings);
  if (unmatched.length > 0) throw new ConfigError(`The input "${unmatched[0]}" matches no source file.`);
  const changed: string[] = [];

  const found = [...sources].flatMap(([file, { path, isModel }]) => {
    if (isModel) return [];
    let bytes: Uint8Array;
    try {
      bytes = readFileSync(file);
    } catch (error) {
      return diagnose('unreadable-file', `Cannot read this file: ${reasonOf(error)}.`, path);
    }
    const { contents, problems, unformatted } = formatSource(bytes, path, settings);
    if (!contents) return problems;
    try {
      if (mode === 'write') rewriteFile(file, contents);
    } catch (error) {
      return diagnose('write-failed', `Cannot write this file: ${reasonOf(error)}.`, path);
    }
    changed.push(path);
    return mode === 'check' ? unformatted : [];
  });
  return {
    files: sources.size,
    changed,
    diagnostics: finalizeDiagnostics([...diagnostics, ...found], settings),
  };
}
