import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { comparePositions } from '../model/location.js';
import { allComments, compareText } from '../model/symbols.js';
import { isLicence } from '../comments/roles.js';
import type { Settings } from '../options/settings.js';
import { checkTagRules } from '../checks/tag-rules.js';

/** What is wrong with one file on its own: what reading it found, and what breaks the tag rules. */
export function fileDiagnostics(docs: FileDocs, { tagRules, tags }: Settings): Diagnostic[] {
  if (!tagRules) return docs.diagnostics;
  const mainNames = (names: string[] | undefined): string[] | undefined =>
    names?.map((name) => tags.get(name)?.tag ?? name);
  const rules = {
    allowed: mainNames(tagRules.allowed),
    mandatory: mainNames(tagRules.mandatory),
    order: mainNames(tagRules.order),
  };
  const diagnostics = [...docs.diagnostics];
  const free = new Set([docs.module, ...docs.comments]);
  for (const comment of allComments(docs)) {
    if (free.has(comment) && isLicence(comment)) continue;
    // A comment that documents no symbol owes no tag.
    checkTagRules(comment, free.has(comment) ? { ...rules, mandatory: [] } : rules, (code, message, at) =>
      diagnostics.push({ ...diagnose(code, message, docs.path, at), severity: tagRules.severity ?? 'error' }),
    );
  }
  return diagnostics;
}

/** Diagnostics as a user gets them: each once, in order, with the severities that the options ask for. */
export function settleDiagnostics(diagnostics: readonly Diagnostic[], settings: Settings): Diagnostic[] {
  const sorted = diagnostics.toSorted(inOrder);
  const missingGrammars = new Set<string>();
  return sorted.flatMap((diagnostic, at) => {
    const { code, message } = diagnostic;
    const before = sorted[at - 1];
    const severity = settings.diagnostics?.[code] ?? diagnostic.severity;
    if (severity === 'off' || (before?.code === code && inOrder(before, diagnostic) === 0)) return [];
    // One missing grammar is one problem, however many files need it.
    if (code === 'missing-grammar' && missingGrammars.has(message)) return [];
    if (code === 'missing-grammar') missingGrammars.add(message);
    return { ...diagnostic, severity: settings.strict ? 'error' : severity };
  });
}

function inOrder(a: Diagnostic, b: Diagnostic): number {
  return compareText(a.path, b.path) || comparePositions(a, b) || compareText(a.message, b.message);
}
