import { checkFileTags } from '../checks/tag-rules.js';
import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { comparePositions } from '../model/location.js';
import { compareText } from '../model/symbols.js';
import type { Settings } from '../options/settings.js';

/** What is wrong with one file on its own: what reading it found, and what breaks the tag rules. */
export function fileDiagnostics(docs: FileDocs, settings: Settings): Diagnostic[] {
  return [...docs.diagnostics, ...checkFileTags(docs, settings)];
}

/** Diagnostics as a user gets them: each once, in order, with the severities that the options ask for. */
export function finalizeDiagnostics(diagnostics: readonly Diagnostic[], settings: Settings): Diagnostic[] {
  const result: Diagnostic[] = [];
  const missingGrammars = new Set<string>();
  let previous: Diagnostic | undefined;
  for (const diagnostic of diagnostics.toSorted(compareDiagnostics)) {
    const { code, message } = diagnostic;
    const isRepeat = previous?.code === code && compareDiagnostics(previous, diagnostic) === 0;
    previous = diagnostic;
    const severity = settings.diagnostics?.[code] ?? diagnostic.severity;
    if (isRepeat || severity === 'off') continue;

    // One missing grammar is one problem, however many files need it.
    if (code === 'missing-grammar') {
      if (missingGrammars.has(message)) continue;
      missingGrammars.add(message);
    }
    result.push({ ...diagnostic, severity: settings.strict ? 'error' : severity });
  }
  return result;
}

function compareDiagnostics(a: Diagnostic, b: Diagnostic): number {
  return compareText(a.path, b.path) || comparePositions(a, b) || compareText(a.message, b.message);
}
