import type { Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';

/** What a build did. Paths are relative to the output folder. */
export interface BuildResult {
  /** The model of every source, in order of path. */
  readonly files: FileDocs[];
  /** Every output, whether it changed or not. */
  outputs: string[];
  /** The outputs that had to be rendered. */
  rendered: string[];
  /** The outputs whose contents changed. */
  written: string[];
  /** The outputs of an earlier build that no longer belong. */
  removed: string[];
  /** In order of path and line. */
  diagnostics: Diagnostic[];
}
