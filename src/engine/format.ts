import { formatFile } from '../extract/format.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { Settings } from '../options/settings.js';

/** A source, formatted. */
export interface FormattedSource {
  /** Absent when nothing changes. */
  contents?: Uint8Array;
  /** Why the source was left alone, if it was. */
  problems: Diagnostic[];
  /** One for each comment that changes. */
  unformatted: Diagnostic[];
}

/** Formats the doc comments of one source. It writes nothing. */
export function formatSource(bytes: Uint8Array, path: string, settings: Settings): FormattedSource {
  const { contents, changes, diagnostics } = formatFile(bytes, path, settings);
  const message = 'This comment is not formatted. Run "docspout fmt".';
  return {
    contents,
    problems: diagnostics,
    unformatted: changes.map((at) => diagnose('unformatted', message, path, at)),
  };
}
