import { extractFile } from '../extract/file.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import type { Settings } from '../options/settings.js';
import { fileDiagnostics, finalizeDiagnostics } from './diagnostics.js';

/** Reads one source without a project around it. Its diagnostics are as a build would give them. */
export function extractSource(
  contents: Uint8Array,
  path: string,
  settings: Settings,
): { docs: FileDocs; diagnostics: Diagnostic[] } {
  const docs = extractFile(contents, path, settings);
  return { docs, diagnostics: finalizeDiagnostics(fileDiagnostics(docs, settings), settings) };
}
