/**
 * The result of comparing two APIs, as `docspout diff -f json` prints it.
 * @module
 */
import type { Impact } from '../extract/compatibility-rules.js';

/** What happened to a name. One that is `exported` is a further name of a symbol that was public already. */
export type ChangeKind = 'added' | 'removed' | 'deprecated' | 'exported' | 'changed';

/** One difference between two APIs. */
export interface Change {
  /** The public name that it concerns, in the form of the ids in `api.json`. */
  id: string;
  kind: ChangeKind;
  /** Whether code that uses the old API may fail with the new one. */
  breaking: boolean;
  /** Set where the declarations cannot tell whether it breaks. */
  review: boolean;
  /** What changed, in plain text with code in backticks. */
  message: string;
  /** The old signature. */
  before?: string;
  /** The new signature. */
  after?: string;
}

/** All the differences between two APIs. */
export interface ApiDiff {
  /** The part of the version number that a release with these changes raises. */
  verdict: 'major' | 'minor' | 'patch';
  /** In order of id. */
  changes: Change[];
}

/** A change without its id, which the caller adds. */
export interface Finding extends Pick<Change, 'message' | 'before' | 'after'> {
  impact: Impact;
  /** The default is `changed`. */
  kind?: ChangeKind;
}

/** Makes a change of a finding, under a public name. */
export function changeOf(id: string, { kind = 'changed', impact, message, before, after }: Finding): Change {
  return { id, kind, breaking: impact === 'breaking', review: impact === 'review', message, before, after };
}

/** Lowers a break to a change to review, for a case that the declarations cannot decide. */
export function softened(finding: Finding): Finding {
  return finding.impact === 'breaking' ? { ...finding, impact: 'review' } : finding;
}
