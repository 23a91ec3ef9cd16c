/**
 * Lets plugins change a file's model.
 * @module
 */
import { copyChecked } from '../model/check-model.js';
import { diagnose, type Diagnostic } from '../model/diagnostic.js';
import type { FileDocs } from '../model/docs.js';
import { messageOf, requireSynchronous } from '../model/errors.js';
import { comparePositions, type Position } from '../model/location.js';

/** Changes a model in place, or returns a new one. It cannot change `path` or `diagnostics`. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- A function without `return` must fit.
export type Transform = (docs: FileDocs, context: TransformContext) => FileDocs | void;

/** What a transform has besides the model. */
export interface TransformContext {
  /** The source's text, with `\n` line ends. */
  text: string;
  /** Reports a problem in the source as a warning. */
  warn(message: string, at?: Position): void;
}

/** A transform, with the name of its plugin. */
export interface NamedTransform {
  plugin: string;
  transform: Transform;
}

/** The model after each transform in turn. One that fails gives an error, and leaves the model as it was. */
export function applyTransforms(
  model: FileDocs,
  text: string,
  transforms: readonly NamedTransform[],
): FileDocs {
  const { path } = model;
  const diagnostics: Diagnostic[] = [...model.diagnostics];
  let current = model;
  for (const { plugin, transform } of transforms) {
    const warn: TransformContext['warn'] = (message, at) => {
      diagnostics.push(diagnose('plugin-warning', `${plugin}: ${message}`, path, at));
    };
    try {
      const draft = structuredClone(current);
      const result = requireSynchronous(transform(draft, { text, warn })) ?? draft;
      current = { ...copyChecked(result), schemaVersion: 1, path };
    } catch (error) {
      const message = `The transform of the plugin "${plugin}" failed: ${messageOf(error)}`;
      diagnostics.push(diagnose('plugin-error', message, path));
    }
  }
  return { ...current, diagnostics: diagnostics.sort(comparePositions) };
}
