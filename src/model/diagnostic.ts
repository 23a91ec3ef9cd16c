import type { Position } from './location.js';

/** A problem in the input, with its place. */
export interface Diagnostic {
  /** A stable id, such as `broken-link`. */
  code: string;
  /** An error fails the build; a warning does not. */
  severity: 'error' | 'warning';
  /** What is wrong and, where known, how to mend it. */
  message: string;
  /** Relative to the project root, with forward slashes. */
  path: string;
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

/** Every code with its default severity. Each has a line in docs/diagnostics.md. */
export const severities = {
  // Reading files
  'unreadable-file': 'error',
  'binary-file': 'warning',
  'unknown-encoding': 'warning',
  'damaged-text': 'warning',
  'unknown-language': 'error',
  'file-too-large': 'error',
  'comment-too-large': 'error',
  'nesting-too-deep': 'error',
  'trial-failed': 'error',
  'invalid-model': 'error',
  'invalid-api': 'error',
  // Reading code and comments
  'syntax-error': 'error',
  'unparsed-code': 'warning',
  'missing-grammar': 'warning',
  'language-hook-failed': 'error',
  'plugin-error': 'error',
  'plugin-warning': 'warning',
  'unclosed-comment': 'error',
  'stray-comment': 'warning',
  'malformed-tag': 'warning',
  'unclosed-fence': 'warning',
  'orphan-tag': 'warning',
  'checker-failed': 'warning',
  // Linking and rendering
  'unresolved-entry': 'warning',
  'unresolved-export': 'warning',
  'ambiguous-export': 'warning',
  'too-many-ancestors': 'warning',
  'unresolved-import': 'warning',
  'nothing-documented': 'warning',
  'broken-link': 'warning',
  'ambiguous-link': 'warning',
  'broken-include': 'warning',
  'missing-image': 'warning',
  'missing-guides': 'warning',
  'invalid-front-matter': 'warning',
  'unsupported-element': 'warning',
  'unused-templates': 'warning',
  'template-error': 'error',
  'inject-markers': 'error',
  // Writing
  'output-conflict': 'error',
  'write-failed': 'error',
  // Checks
  'forbidden-tag': 'error',
  'missing-tag': 'error',
  'tag-order': 'error',
  'misspelt-tag': 'error',
  'unknown-param': 'error',
  'missing-param': 'error',
  'low-coverage': 'error',
  'stale-docs': 'error',
  unformatted: 'error',
  // Catalogs
  'catalog-root': 'error',
  'catalog-cycle': 'error',
  'catalog-condition': 'error',
  'catalog-stage': 'error',
  'catalog-unresolved': 'warning',
} as const satisfies Record<string, Diagnostic['severity']>;

/** The id of a kind of diagnostic. */
export type DiagnosticCode = keyof typeof severities;

/** Takes note of a problem in the file at hand. */
export type Report = (code: DiagnosticCode, message: string, at?: Position) => void;

/** Makes a diagnostic of its code's default severity. Without a position it is about the whole file. */
export function diagnose(code: DiagnosticCode, message: string, path: string, at?: Position): Diagnostic {
  return { code, severity: severities[code], message, path, line: at?.line ?? 1, column: at?.column ?? 1 };
}

/** Whether a diagnostic fails a build. */
export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** The codes of problems that can pass although no file that docspout tracks has changed. */
const transientCodes: ReadonlySet<string> = new Set<DiagnosticCode>([
  'missing-grammar',
  'trial-failed',
  'template-error',
  'plugin-error',
]);

/** Whether the next build might not have this problem even with the same inputs, so that its result is not cached. */
export function isTransient({ code }: Diagnostic): boolean {
  return transientCodes.has(code);
}

const wholeFileCodes: ReadonlySet<string> = new Set<DiagnosticCode>([
  'unreadable-file',
  'binary-file',
  'damaged-text',
  'unknown-language',
  'file-too-large',
  'trial-failed',
  'invalid-model',
  'invalid-api',
  'missing-grammar',
  'checker-failed',
  'plugin-error',
  'unresolved-import',
  'nothing-documented',
  'missing-guides',
  'unused-templates',
  'output-conflict',
  'write-failed',
  'low-coverage',
  'stale-docs',
]);

/** Whether a diagnostic is about a file as a whole, so that showing a line of it would not help. */
export function isAboutWholeFile({ code }: Diagnostic): boolean {
  return wholeFileCodes.has(code);
}
