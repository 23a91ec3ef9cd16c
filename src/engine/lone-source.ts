import { extractFile } from '../extract/file.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { fileDiagnostics, settleDiagnostics } from './diagnostics.js';
import type { Settings } from '../options/settings.js';

/** One source's model without a project around it, and its diagnostics as a build would give them. */
export function readAlone(
  contents: Uint8Array,
  path: string,
  settings: Settings,
): { docs: FileDocs; diagnostics: Diagnostic[] } {
  const docs = extractFile(contents, path, settings);
  return { docs, diagnostics: settleDiagnostics(fileDiagnostics(docs, settings), settings) };
}
